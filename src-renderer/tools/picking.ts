import type { Bounds } from '../../src-worker/geometry/vector'
import { pointSlots, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { SketchItems } from '../stores/selection'
import { nearestPlace, segmentBounds, type PlaceOnSegment } from '../viewport/segmentShapes'
import { contains } from '../viewport/view'
import type { Pointer } from './planeTool'

export const PICK_RADIUS_PX = 8

export interface Pick {
  kind: keyof SketchItems
  id: number
}

export function pickPoint(
  sketch: Sketch,
  { at, pixel }: Pointer,
  accepts = (_id: number): boolean => true,
): number | undefined {
  const { points } = sketch
  let nearest: number | undefined
  let reach = PICK_RADIUS_PX * pixel
  for (let id = 0; 2 * id < points.length; id++) {
    if (!(Math.abs(points[2 * id] - at[0]) <= reach)) continue
    const distance = Math.hypot(points[2 * id] - at[0], points[2 * id + 1] - at[1])
    if (distance <= reach && accepts(id)) [nearest, reach] = [id, distance]
  }
  return nearest
}

export function pickSegment(
  sketch: Sketch,
  { at, pixel }: Pointer,
  accepts = (_segment: Segment): boolean => true,
): (PlaceOnSegment & { id: number }) | undefined {
  let nearest: (PlaceOnSegment & { id: number }) | undefined
  sketch.segments.forEach((segment, id) => {
    const place = segment && nearestPlace(sketch, segment, at, nearest?.distance ?? PICK_RADIUS_PX * pixel)
    if (place && accepts(segment)) nearest = { ...place, id }
  })
  return nearest
}

/** Points come before segments. */
export function pick(sketch: Sketch, pointer: Pointer): Pick | undefined {
  const point = pickPoint(sketch, pointer)
  if (point !== undefined) return { kind: 'points', id: point }
  const segment = pickSegment(sketch, pointer)
  return segment && { kind: 'segments', id: segment.id }
}

export const itemsOf = (picked: Pick | undefined): SketchItems => ({
  points: [],
  segments: [],
  ...(picked && { [picked.kind]: [picked.id] }),
})

/** What lies wholly inside a box. */
export function itemsWithin(sketch: Sketch, box: Bounds): SketchItems {
  const holds = (id: number): boolean => contains(box, sketch.points[2 * id], sketch.points[2 * id + 1])
  const holdsSegment = (segment: Segment | null): boolean => {
    if (!segment || !holds(segment.a)) return false
    const { min, max } = segmentBounds(sketch, segment)
    return contains(box, min[0], min[1]) && contains(box, max[0], max[1])
  }
  return {
    points: [...Array(pointSlots(sketch)).keys()].filter(holds),
    segments: [...sketch.segments.keys()].filter((id) => holdsSegment(sketch.segments[id])),
  }
}
