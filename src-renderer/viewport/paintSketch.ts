import type { Segment, Sketch } from '../../src-worker/project/sketch/sketch'
import { switchedOff } from '../editing/labels'
import type { SketchItems } from '../stores/selection'
import type { Painter, Style } from './painter'
import { Pen } from './pen'
import { traceSegment } from './segmentShapes'
import { contains, visibleBounds, type View } from './view'

/** With more points than this in view they become specks, and with more than the second they are left out. */
const MOST_HANDLES = 600
const MOST_SPECKS = 30_000
const MARKED_WIDTH_PX = 2.8
/** A handle or a wide line shows from this far outside the view. */
export const REACH_PX = 5

interface IdSets {
  points: ReadonlySet<number>
  segments: ReadonlySet<number>
}

/** The items, whose ids may be of removed ones too, but for those that are `leftOut`. */
export function paintSketch(
  painter: Painter,
  sketch: Sketch,
  items: SketchItems,
  selected: IdSets,
  leftOut?: IdSets,
): void {
  const { palette, view } = painter
  const isOff = switchedOff(sketch, 'facet')
  const styles = {
    off: { stroke: palette.faintText, dash: [2, 4], opacity: 0.6 },
    line: { stroke: palette.sketch, width: 1.1 },
    outline: { stroke: palette.sketch, width: 1.6 },
    wall: { stroke: palette.wall, width: 3 },
    selected: { stroke: palette.selection, width: MARKED_WIDTH_PX },
  } satisfies Record<string, Style>
  const pens = new Map<Style, Pen>(Object.values(styles).map((style) => [style, new Pen(view)]))
  const styleOf = ({ label, wall, line }: Segment): Style =>
    isOff(label) ? styles.off : wall ? styles.wall : line ? styles.line : styles.outline
  const [chosen, skipped] = [selected.segments, leftOut?.segments]
  for (const id of items.segments) {
    const segment = sketch.segments[id]
    if (!segment || skipped?.has(id)) continue
    traceSegment(sketch, segment, view, pens.get(chosen.has(id) ? styles.selected : styleOf(segment))!)
  }
  for (const [style, pen] of pens) painter.stroke(pen, style)

  const places = placesInView(view, sketch, items.points, leftOut?.points)
  paintPoints(painter, places, { fill: palette.background, stroke: palette.sketch, width: 1.3 }, 3)
  paintMarkedPoints(painter, placesInView(view, sketch, selected.points, leftOut?.points), palette.selection)
}

/** Flipped and forbidden edges, and seeds. */
export function paintMarks(painter: Painter, sketch: Sketch): void {
  const { palette } = painter
  painter.edges(sketch.points, sketch.flippedEdges.flat(), { stroke: palette.success, width: 1.6 })
  painter.edges(sketch.points, sketch.forbiddenEdges.flat(), { stroke: palette.danger, width: 1.4, dash: [4, 5] })
  for (const { at, hole } of sketch.seeds) {
    if (hole) painter.cross(at, 3.5, { stroke: palette.faintText, width: 1.4 })
    else painter.dot(at, 3.5, { stroke: palette.faintText, width: 1.4 })
  }
}

/** Points and segments that are about to be acted on. */
export function paintItems(painter: Painter, sketch: Sketch, items: Partial<SketchItems>, colour: string): void {
  const pen = new Pen(painter.view)
  for (const id of items.segments ?? []) traceSegment(sketch, sketch.segments[id]!, painter.view, pen)
  painter.stroke(pen, { stroke: colour, width: MARKED_WIDTH_PX })
  paintMarkedPoints(painter, placesInView(painter.view, sketch, items.points ?? []), colour)
}

export function paintSegments(painter: Painter, sketch: Sketch, segments: Segment[], style: Style): void {
  const pen = new Pen(painter.view)
  for (const segment of segments) traceSegment(sketch, segment, painter.view, pen)
  painter.stroke(pen, style)
}

/** Flat x, y pairs; none when there are too many to paint. */
function placesInView(view: View, { points }: Sketch, ids: Iterable<number>, leftOut?: ReadonlySet<number>): number[] {
  const visible = visibleBounds(view, REACH_PX)
  const places: number[] = []
  for (const id of ids) {
    if (!contains(visible, points[2 * id], points[2 * id + 1]) || leftOut?.has(id)) continue
    if (places.push(points[2 * id], points[2 * id + 1]) > 2 * MOST_SPECKS) return []
  }
  return places
}

const paintMarkedPoints = (painter: Painter, places: number[], colour: string): void =>
  paintPoints(painter, places, { fill: colour, stroke: colour, width: 1.3 }, 4)

function paintPoints(painter: Painter, places: number[], style: Style, radiusPx: number): void {
  if (places.length > 2 * MOST_HANDLES) return painter.squares(places, radiusPx - 0.8, style.stroke!)
  for (let i = 0; i < places.length; i += 2) painter.dot([places[i], places[i + 1]], radiusPx, style)
}
