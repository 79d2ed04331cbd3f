import { pathOf } from '../../geometry/curve'
import type { Vec2 } from '../../geometry/vector'
import type { PlaneGraph } from '../../planar/build'
import { cutCurve, pointOnCurve } from '../../planar/cutCurve'
import { NONE } from '../../planar/topology'
import type { Segment, Sketch } from '../sketch/sketch'

/** A plane sketch whose coordinates may be a typed array, so that the library need not copy its input. */
export type PlaneSketch = Omit<Sketch, 'points'> & { points: ArrayLike<number> }

/** The straight segments that stand for a sketch's segments, and where each came from. */
export interface FlatSketch extends PlaneGraph {
  /** By straight segment, the sketch's segment. */
  sources: ArrayLike<number>
  /** By straight segment, the parameters of its two ends along the sketch's segment. */
  spans: ArrayLike<number>
  /** The sketch's point that a point stands for; NONE for one on a curve. */
  sketchPointOf(point: number): number
}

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

const UNCUT = { cuts: [0, 1], inner: [] }

/** The parameters at which a segment is cut, its ends included, and the points between its ends. */
export function cutSegment(sketch: PlaneSketch, { a, b, curve, size }: Segment): { cuts: number[]; inner: Vec2[] } {
  if (!curve) return UNCUT
  const { curveTolerance, size: overallSize = Infinity } = sketch.settings
  const ends = [placeOf(sketch, a), placeOf(sketch, b)] as const
  const cuts = cutCurve(curve, ...ends, { tolerance: curveTolerance, size: Math.min(size ?? Infinity, overallSize) })
  return { cuts, inner: cuts.slice(1, -1).map(pathOf(curve, ...ends)) }
}

/** The sketch's points keep their indices; those on curves follow. */
export function flatten(sketch: PlaneSketch): FlatSketch {
  const sketchPoints = sketch.points.length / 2
  const off = labelsOff(sketch, 'facet')
  const onCurves: number[] = []
  const [segments, sources, spans]: number[][] = [[], [], []]
  sketch.segments.forEach((segment, source) => {
    if (!segment || off.has(segment.label)) return
    const { cuts, inner } = cutSegment(sketch, segment)
    for (let i = 0, from = segment.a; i <= inner.length; i++) {
      const to = i < inner.length ? sketchPoints + onCurves.push(...inner[i]) / 2 - 1 : segment.b
      segments.push(from, to)
      sources.push(source)
      spans.push(cuts[i], cuts[i + 1])
      from = to
    }
  })
  const sketchPointOf = (point: number): number => (point < sketchPoints ? point : NONE)
  const left = pointsOff(sketch)
  if (onCurves.length + left.size === 0) return { points: sketch.points, segments, sources, spans, sketchPointOf }
  const points = new Float64Array(sketch.points.length + onCurves.length)
  points.set(sketch.points)
  points.set(onCurves, sketch.points.length)
  for (const point of left) points.fill(NaN, 2 * point, 2 * point + 2)
  return { points, segments, sources, spans, sketchPointOf }
}

/** Gives, for a place on a straight segment, the matching place on the curve that the segment stands for. */
export function truePlaces(
  sketch: PlaneSketch,
  { sources, spans }: FlatSketch,
): (segment: number, x: number, y: number) => Vec2 {
  const paths = sketch.segments.map(
    (segment) => segment?.curve && pathOf(segment.curve, placeOf(sketch, segment.a), placeOf(sketch, segment.b)),
  )
  return (segment, x, y) => {
    const path = segment < sources.length && paths[sources[segment]]
    return path ? pointOnCurve(path, spans[2 * segment], spans[2 * segment + 1], x, y) : [x, y]
  }
}
