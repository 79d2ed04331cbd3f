import type { Vec2 } from '../../src-worker/geometry/vector'
import { planePointAt, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import { canSplit, type Place } from '../editing/figure'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import type { Painter } from '../viewport/painter'
import { nearestPlace } from '../viewport/segmentShapes'
import { gridOf, roundTo } from '../viewport/view'
import { pickPoint, pickSegment } from './picking'
import type { Pointer } from './planeTool'

export interface Snap extends Place {
  to: 'point' | 'segment' | 'grid' | 'nothing'
  point?: number
}

export interface SnapOptions {
  /** Shift keeps the place level with this one, or straight above or below it. */
  from?: Vec2
  /** Points that are on the move. They and their segments are no targets. */
  moving?: { has(id: number): boolean }
}

const snaps = ({ ctrl }: Pointer): boolean => usePreferences().snapping !== ctrl

/** What free coordinates are rounded to: the grid, or else a decimal finer than a pixel. */
export function stepOf(pointer: Pointer): number {
  if (snaps(pointer) && usePreferences().grid) return gridOf({ scale: 1 / pointer.pixel }).step
  return Number(`1e${Math.floor(Math.log10(pointer.pixel))}`)
}

/** Where the pointer means: a point, else a segment, else the grid. */
export function snap(pointer: Pointer, { from, moving }: SnapOptions = {}): Snap {
  const rounded = pointer.at.map((value) => roundTo(value, stepOf(pointer))) as Vec2
  const to = snaps(pointer) && usePreferences().grid ? 'grid' : 'nothing'
  if (from && pointer.shift) {
    const level = Math.abs(pointer.at[0] - from[0]) >= Math.abs(pointer.at[1] - from[1])
    return { to, at: level ? [rounded[0], from[1]] : [from[0], rounded[1]] }
  }
  return (snaps(pointer) && snapToSketch(useDocument().sketch, pointer, rounded, moving)) || { to, at: rounded }
}

function snapToSketch(
  sketch: Sketch,
  pointer: Pointer,
  rounded: Vec2,
  moving: SnapOptions['moving'],
): Snap | undefined {
  const point = pickPoint(sketch, pointer, (id) => !moving?.has(id))
  if (point !== undefined) return { to: 'point', at: planePointAt(sketch, point), point }
  const stays = (segment: Segment): boolean => canSplit(segment) && !moving?.has(segment.a) && !moving?.has(segment.b)
  const picked = pickSegment(sketch, pointer, stays)
  if (!picked) return undefined
  const segment = sketch.segments[picked.id]!
  // Along a segment that runs on a grid line, the grid still gives round coordinates.
  const onGrid = segment.curve ? undefined : nearestPlace(sketch, segment, rounded, 1e-6 * pointer.pixel)
  const { t, at } = onGrid && onGrid.t > 0 && onGrid.t < 1 ? { t: onGrid.t, at: rounded } : picked
  return { to: 'segment', at, on: { segment, t } }
}

export function paintSnap(painter: Painter, { to, at }: Snap): void {
  const { accent, success } = painter.palette
  if (to === 'point') painter.dot(at, 8, { stroke: success, width: 2 })
  else if (to === 'segment') painter.cross(at, 5, { stroke: success, width: 2 })
  else painter.dot(at, 3.5, { fill: accent })
}
