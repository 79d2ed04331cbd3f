import type { Vec2 } from '../../geometry/vector'
import type { Sketch } from '../sketch/sketch'

/** A plane sketch whose coordinates may be a typed array, so that the library need not copy its input. */
export type PlaneSketch = Omit<Sketch, 'points'> & { points: ArrayLike<number> }

export const placeOf = ({ points }: { points: ArrayLike<number> }, point: number): Vec2 => [
  points[2 * point],
  points[2 * point + 1],
]

/** The label numbers of one kind that are switched off. */
export const labelsOff = (sketch: PlaneSketch, of: 'facet' | 'point'): Set<number | undefined> =>
  new Set(sketch.labels.filter((label) => label.off && label.of === of).map((label) => label.number))

/** The points that go with what is switched off, and that no other segment needs. */
export function pointsOff(sketch: PlaneSketch): Set<number> {
  const [segmentLabels, pointLabels] = [labelsOff(sketch, 'facet'), labelsOff(sketch, 'point')]
  const off = new Set<number>()
  if (segmentLabels.size + pointLabels.size === 0) return off
  for (const [point, { label }] of sketch.pointDetails) if (pointLabels.has(label)) off.add(point)
  for (const segment of sketch.segments)
    if (segment && segmentLabels.has(segment.label)) off.add(segment.a).add(segment.b)
  for (const segment of sketch.segments) {
    if (segment && !segmentLabels.has(segment.label)) [segment.a, segment.b].forEach((end) => off.delete(end))
  }
  return off
}
