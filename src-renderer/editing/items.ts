import type { Bounds } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { hasPoint, idsWhere, pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { SketchItems } from '../stores/selection'
import { segmentBounds } from '../viewport/segmentShapes'

export const allItems = (sketch: Sketch): SketchItems => ({
  points: idsWhere(pointSlots(sketch), (id) => hasPoint(sketch, id)),
  segments: idsWhere(sketch.segments.length, (id) => sketch.segments[id]),
})

export const boundsOfSketch = (sketch: Sketch): Bounds =>
  boundsOfItems(sketch, { points: Array(pointSlots(sketch)).keys(), segments: sketch.segments.keys() })

/** The points among the items, and the ends of their segments. */
export function pointsOf({ segments }: Sketch, items: SketchItems): Set<number> {
  const points = new Set(items.points)
  for (const id of items.segments) points.add(segments[id]!.a).add(segments[id]!.b)
  return points
}

/** Around some points and segments, with the bows of their curves. */
export function boundsOfItems(sketch: Sketch, { points, segments }: SketchItems): Bounds {
  const { dimension } = sketch
  const min = new Float64Array(dimension).fill(Infinity)
  const max = new Float64Array(dimension).fill(-Infinity)
  const include = (coordinates: number[], first: number): void => {
    for (let axis = 0; axis < dimension; axis++) {
      // Comparing passes over the NaN of a removed point.
      if (coordinates[first + axis] < min[axis]) min[axis] = coordinates[first + axis]
      if (coordinates[first + axis] > max[axis]) max[axis] = coordinates[first + axis]
    }
  }
  for (const id of points) include(sketch.points, dimension * id)
  for (const id of segments) {
    const segment = sketch.segments[id]
    if (!segment) continue
    include(sketch.points, dimension * segment.a)
    include(sketch.points, dimension * segment.b)
    if (segment.curve) for (const corner of Object.values(segmentBounds(sketch, segment))) include(corner, 0)
  }
  return { min: [...min], max: [...max] }
}

/** What some edits add: their segments, and the points that are no ends of those. */
export function itemsAddedBy(edits: SketchEdit[]): SketchItems {
  const points: number[] = []
  const segments: number[] = []
  const isEnd = new Uint8Array(edits.reduce((most, edit) => Math.max(most, edit.kind === 'point' ? edit.id + 1 : 0), 0))
  for (const edit of edits) {
    if (edit.kind === 'point') points.push(edit.id)
    if (edit.kind !== 'segment' || !edit.segment) continue
    segments.push(edit.id)
    isEnd[edit.segment.a] = isEnd[edit.segment.b] = 1
  }
  return { points: points.filter((id) => !isEnd[id]), segments }
}
