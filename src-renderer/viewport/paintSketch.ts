import type { Vec2 } from '../../src-worker/geometry/vector'
import { planePointAt, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import { switchedOff } from '../editing/labels'
import type { SketchItems } from '../stores/selection'
import type { Painter, Style } from './painter'
import { traceSegment } from './segmentShapes'
import { contains, visibleBounds } from './view'

/** With more points than this in view they become specks, and with more than the second they are left out. */
const MOST_HANDLES = 600
const MOST_SPECKS = 30_000

/** The ids may be of removed items too. */
export function paintSketch(painter: Painter, sketch: Sketch, items: SketchItems): void {
  const { palette, view } = painter
  const isOff = switchedOff(sketch, 'facet')
  const lines = { outline: [], wall: [], line: [], off: [] } satisfies Record<string, number[]>
  for (const id of items.segments) {
    const segment = sketch.segments[id]
    if (!segment) continue
    const kind = isOff(segment.label) ? 'off' : segment.wall ? 'wall' : segment.line ? 'line' : 'outline'
    traceSegment(sketch, segment, view, lines[kind])
  }
  painter.lines(lines.off, { stroke: palette.faintText, dash: [2, 4], opacity: 0.6 })
  painter.lines(lines.line, { stroke: palette.sketch, width: 1.1 })
  painter.lines(lines.outline, { stroke: palette.sketch, width: 1.6 })
  painter.lines(lines.wall, { stroke: palette.wall, width: 3 })
  paintPoints(painter, sketch, items.points, { fill: palette.background, stroke: palette.sketch, width: 1.3 }, 3)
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

/** Points and segments that are selected, or about to be acted on. */
export function paintItems(painter: Painter, sketch: Sketch, items: Partial<SketchItems>, colour: string): void {
  paintSegments(
    painter,
    sketch,
    Array.from(items.segments ?? [], (id) => sketch.segments[id]!),
    { stroke: colour, width: 2.8 },
  )
  paintPoints(painter, sketch, items.points ?? [], { fill: colour, stroke: colour, width: 1.3 }, 4)
}

export function paintSegments(painter: Painter, sketch: Sketch, segments: Segment[], style: Style): void {
  const lines: number[] = []
  for (const segment of segments) traceSegment(sketch, segment, painter.view, lines)
  painter.lines(lines, style)
}

function paintPoints(painter: Painter, sketch: Sketch, ids: Iterable<number>, style: Style, radiusPx: number): void {
  const visible = visibleBounds(painter.view, radiusPx)
  const places: Vec2[] = []
  for (const id of ids) {
    const shown = contains(visible, sketch.points[2 * id], sketch.points[2 * id + 1])
    if (shown && places.push(planePointAt(sketch, id)) > MOST_SPECKS) return
  }
  if (places.length > MOST_HANDLES) painter.squares(places.flat(), radiusPx - 0.8, style.stroke!)
  else for (const at of places) painter.dot(at, radiusPx, style)
}
