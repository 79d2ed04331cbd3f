import { boundsOf, type Bounds } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { hasPoint, pointAt, pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { SketchItems } from '../stores/selection'
import { itemBounds } from '../viewport/segmentShapes'

export const allItems = (sketch: Sketch): SketchItems => ({
  points: [...Array(pointSlots(sketch)).keys()].filter((id) => hasPoint(sketch, id)),
  segments: [...sketch.segments.keys()].filter((id) => sketch.segments[id]),
})

/** The points among the items, and the ends of their segments. */
export function pointsOf({ segments }: Sketch, items: SketchItems): Set<number> {
  const points = new Set(items.points)
  for (const id of items.segments) points.add(segments[id]!.a).add(segments[id]!.b)
  return points
}

export function boundsOfItems(sketch: Sketch, items: SketchItems): Bounds {
  const points = pointsOf(sketch, items)
  if (sketch.dimension === 3)
    return boundsOf(
      [...points].flatMap((id) => pointAt(sketch, id)),
      3,
    )
  const curves = Array.from(items.segments, (id) => sketch.segments[id]).filter((segment) => segment?.curve)
  return itemBounds(sketch, points, curves)
}

/** What some edits add: their segments, and the points that are no ends of those. */
export function itemsAddedBy(edits: SketchEdit[]): SketchItems {
  const points = new Set(edits.flatMap((edit) => (edit.kind === 'point' ? edit.id : [])))
  const segments: number[] = []
  for (const edit of edits) {
    if (edit.kind !== 'segment' || !edit.segment) continue
    segments.push(edit.id)
    points.delete(edit.segment.a)
    points.delete(edit.segment.b)
  }
  return { points, segments }
}
