import { pathOf } from '../../geometry/curve'
import type { Vec2 } from '../../geometry/vector'
import type { PlaneGraph } from '../../planar/build'
import { pointOnCurve } from '../../geometry/cutCurve'
import { NONE } from '../../planar/topology'
import { type Segment } from '../sketch/sketch'
import { labelsOff, placeOf, pointsOff, type PlaneSketch } from './planeSketch'
import { SegmentCutter, UNCUT, type CutSegment } from './segmentCutter'

/** The straight segments that stand for a sketch's segments, and where each came from. */
export interface FlatSketch extends PlaneGraph {
  /** By straight segment, the sketch's segment. */
  sources: ArrayLike<number>
  /** By straight segment, the parameters of its two ends along the sketch's segment. */
  spans: ArrayLike<number>
  /** The sketch's point that a point stands for; NONE for one on a curve. */
  sketchPointOf(point: number): number
}

/** The sketch's points keep their indices; those on curves follow. */
export function flatten(sketch: PlaneSketch, cutter = new SegmentCutter()): FlatSketch {
  const sketchPoints = sketch.points.length / 2
  const off = labelsOff(sketch, 'facet')
  const onCurves: number[] = []
  const isOn = (segment: Segment | null): segment is Segment =>
    Boolean(segment) && !(off.size > 0 && off.has(segment?.label))
  const curves = new Map<number, CutSegment>()
  let parts = 0
  sketch.segments.forEach((segment, source) => {
    if (!isOn(segment)) return
    const cut = cutter.cut(sketch, source)
    if (cut !== UNCUT) curves.set(source, cut)
    parts += cut.inner.length + 1
  })
  const sources = new Int32Array(parts)
  const segments = new Int32Array(2 * sources.length)
  const spans = new Float64Array(2 * sources.length)
  for (let source = 0, part = 0; part < sources.length; source++) {
    const segment = sketch.segments[source]
    if (!isOn(segment)) continue
    const { a, b, curve } = segment
    const { cuts, inner } = (curve && curves.get(source)) ?? UNCUT
    for (let i = 0; i <= inner.length; i++, part++) {
      sources[part] = source
      segments[2 * part] = i === 0 ? a : segments[2 * part - 1]
      segments[2 * part + 1] = i < inner.length ? sketchPoints + onCurves.push(...inner[i]) / 2 - 1 : b
      spans[2 * part] = cuts[i]
      spans[2 * part + 1] = cuts[i + 1]
    }
  }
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
  return (segment, x, y) => {
    const source = segment < sources.length ? sketch.segments[sources[segment]] : null
    if (!source?.curve) return [x, y]
    const path = pathOf(source.curve, placeOf(sketch, source.a), placeOf(sketch, source.b))
    return pointOnCurve(path, spans[2 * segment], spans[2 * segment + 1], x, y)
  }
}
