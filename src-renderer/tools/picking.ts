import type { Bounds, Vec2 } from '../../src-worker/geometry/vector'
import type { Segment, Sketch } from '../../src-worker/project/sketch/sketch'
import { pointsNear, segmentsNear } from '../plane/sketchIndex'
import type { SketchItems } from '../stores/selection'
import { nearestPlace, segmentBounds, type PlaceOnSegment } from '../viewport/segmentShapes'
import { contains } from '../viewport/view'
import type { Pointer } from './planeTool'

export const PICK_RADIUS_PX = 8

export interface Pick {
  kind: keyof SketchItems
  id: number
}

const boxAround = ([x, y]: Vec2, reach: number): Bounds => ({
  min: [x - reach, y - reach],
  max: [x + reach, y + reach],
})

/** Of two that are equally near the later wins, in whatever order the index gives them. */
const isBetter = (distance: number, id: number, reach: number, best = -1): boolean =>
  distance < reach || (distance === reach && id > best)

export function pickPoint(
  sketch: Sketch,
  { at, pixel }: Pointer,
  accepts = (_id: number): boolean => true,
): number | undefined {
  const { points } = sketch
  let nearest: number | undefined
  let reach = PICK_RADIUS_PX * pixel
  for (const id of pointsNear(sketch, boxAround(at, reach))) {
    if (!(Math.abs(points[2 * id] - at[0]) <= reach)) continue
    const distance = Math.hypot(points[2 * id] - at[0], points[2 * id + 1] - at[1])
    if (isBetter(distance, id, reach, nearest) && accepts(id)) [nearest, reach] = [id, distance]
  }
  return nearest
}

export function pickSegment(
  sketch: Sketch,
  { at, pixel }: Pointer,
  accepts = (_segment: Segment): boolean => true,
): (PlaceOnSegment & { id: number }) | undefined {
  let nearest: (PlaceOnSegment & { id: number }) | undefined
  for (const id of segmentsNear(sketch, boxAround(at, PICK_RADIUS_PX * pixel))) {
    const segment = sketch.segments[id]
    const reach = nearest?.distance ?? PICK_RADIUS_PX * pixel
    const place = segment && nearestPlace(sketch, segment, at, reach)
    if (place && isBetter(place.distance, id, reach, nearest?.id) && accepts(segment)) nearest = { ...place, id }
  }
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

const ascending = (a: number, b: number): number => a - b

/** What lies wholly inside a box. */
export function itemsWithin(sketch: Sketch, box: Bounds): SketchItems {
  const holds = (id: number): boolean => contains(box, sketch.points[2 * id], sketch.points[2 * id + 1])
  const holdsSegment = (segment: Segment | null): boolean => {
    if (!segment || !holds(segment.a)) return false
    const { min, max } = segmentBounds(sketch, segment)
    return contains(box, min[0], min[1]) && contains(box, max[0], max[1])
  }
  return {
    points: [...pointsNear(sketch, box)].filter(holds).sort(ascending),
    segments: [...segmentsNear(sketch, box)].filter((id) => holdsSegment(sketch.segments[id])).sort(ascending),
  }
}
