import type { Vec3 } from '../../../geometry/vector'
import { scaled, unit } from './frames'
import type { DxfRecord } from './records'

export interface SpaceSpline {
  degree: number
  knots: number[]
  controls: Vec3[]
  weights?: number[]
}

const CLOSED = 1
const PERIODIC = 2
/** As in AutoCAD. */
const HIGHEST_DEGREE = 25

const distance = (a: Vec3, b: Vec3): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2])
const plus = (a: Vec3, b: Vec3, times: number): Vec3 => [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]]

/** Undefined for one with too few points to draw. The control points rule where there are fit points too. */
export function splineOf(record: DxfRecord): SpaceSpline | undefined {
  const controls = record.points(10)
  if (record.number(73) > controls.length)
    throw record.fault(`announces ${record.number(73)} control points but has ${controls.length}`)
  if (controls.length < 2) return throughFitPoints(record)
  const stated = record.number(71, 3)
  if (!Number.isInteger(stated) || stated < 1 || stated > HIGHEST_DEGREE)
    throw record.fault(`cannot have degree ${stated}`)
  const degree = Math.min(stated, controls.length - 1)
  const weights = weightsOf(record, controls.length)
  const spline = { degree, controls, knots: degree === stated ? record.numbers(40) : [], ...(weights && { weights }) }
  const fitted = withFittingKnots(spline, record.number(70))
  const { knots } = fitted
  const needed = fitted.controls.length + degree + 1
  if (knots.length !== needed) throw record.fault(`has ${knots.length} knots, where its control points need ${needed}`)
  const falls = knots.some((knot, i) => knot < knots[i - 1] - 1e-9 * Math.abs(knots[needed - 1] - knots[0]))
  for (let i = 1; i < needed; i++) knots[i] = Math.max(knots[i], knots[i - 1])
  if (falls || knots[degree] === knots[needed - degree - 1]) throw record.fault('has knots that do not rise')
  return fitted
}

function weightsOf(record: DxfRecord, count: number): number[] | undefined {
  const weights = record.numbers(41)
  if (weights.every((weight) => weight === weights[0]) && (weights.length === count || (weights[0] ?? 1) === 1))
    return undefined
  if (weights.length !== count) throw record.fault(`has ${weights.length} weights for ${count} control points`)
  if (weights.some((weight) => weight <= 0)) throw record.fault('has a weight that is not positive')
  return weights
}

/** Writers differ in the knots that they leave out, and in whether a closed spline repeats its first control points. */
function withFittingKnots(spline: SpaceSpline, flags: number): SpaceSpline {
  const { degree, knots, controls } = spline
  const count = controls.length
  const isClamped = knots.length === 0 || knots[0] === knots[degree]
  const reach = controls.reduce((most, control) => Math.max(most, distance(control, controls[0])), 0)
  const endsApart = distance(controls[0], controls[count - 1]) > 1e-3 * reach
  if (flags & CLOSED && endsApart && (knots.length === 0 || (flags & PERIODIC && isClamped))) {
    return wrapped(
      spline,
      Array.from({ length: count + 1 }, (_, i) => i),
    )
  }
  if (knots.length === 0) {
    const even = Array.from({ length: count + degree + 1 }, (_, i) => Math.min(Math.max(i - degree, 0), count - degree))
    return { ...spline, knots: even }
  }
  if (flags & (CLOSED | PERIODIC) && knots.length === count + 1 && !isClamped) return wrapped(spline, knots)
  return knots.length === count + degree - 1
    ? { ...spline, knots: [knots[0], ...knots, knots[knots.length - 1]] }
    : spline
}

/** A periodic spline in the ordinary form. `period` has the knots of one round. */
function wrapped({ degree, controls, weights }: SpaceSpline, period: number[]): SpaceSpline {
  const count = controls.length
  const length = period[count] - period[0]
  const knots = Array.from({ length: count + 2 * degree + 1 }, (_, i) => {
    const rounds = Math.floor((i - degree) / count)
    return period[i - degree - rounds * count] + rounds * length
  })
  const round = <Item>(items: Item[]): Item[] => [...items, ...items.slice(0, degree)]
  return { degree, knots, controls: round(controls), ...(weights && { weights: round(weights) }) }
}

/** The cubic that CAD programs draw: spaced by chord length, with the end tangents given or else unbent ends. */
function throughFitPoints(record: DxfRecord): SpaceSpline | undefined {
  const points = record.points(11).filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > 0)
  if (points.length < 2) return undefined
  const closed = (record.number(70) & CLOSED) !== 0 && points.length > 2
  if (closed && distance(points[0], points[points.length - 1]) > 0) points.push(points[0])
  const tangents = [record.point(12), record.point(13)].map((tangent) =>
    Math.hypot(...tangent) > 0 ? unit(tangent) : undefined,
  )
  const spans = points.slice(1).map((point, i) => distance(point, points[i]))
  const slopes = slopesAt(points, spans, closed, tangents)
  const spline: SpaceSpline = { degree: 3, knots: [0, 0, 0, 0], controls: [points[0]] }
  let knot = 0
  spans.forEach((span, i) => {
    knot += span
    spline.controls.push(
      plus(points[i], slopes[i], span / 3),
      plus(points[i + 1], slopes[i + 1], -span / 3),
      points[i + 1],
    )
    spline.knots.push(knot, knot, knot)
  })
  spline.knots.push(knot)
  return spline
}

/** Each equation's diagonal is twice the rest, so a sweep at least halves the error. */
const SWEEPS = 55

/** The derivatives that make the curvature continuous. Iteration serves the open and the closed case alike. */
function slopesAt(points: Vec3[], spans: number[], closed: boolean, tangents: (Vec3 | undefined)[]): Vec3[] {
  const last = spans.length
  const chords = spans.map((span, i) => scaled(plus(points[i + 1], points[i], -1), 1 / span))
  const slopes = points.map((_, i) => chords[Math.min(i, last - 1)])
  /** The slope at one end of a span that leaves no bend there, given the slope at its other end. */
  const unbent = (span: number, other: number): Vec3 => plus(scaled(chords[span], 1.5), slopes[other], -0.5)
  const between = (before: number, after: number): Vec3 => {
    const share = spans[after] / (spans[before] + spans[after])
    return plus(scaled(unbent(before, before), share), unbent(after, after + 1), 1 - share)
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    slopes[0] = tangents[0] ?? (closed ? between(last - 1, 0) : unbent(0, 1))
    for (let i = 1; i < last; i++) slopes[i] = between(i - 1, i)
    slopes[last] = tangents[1] ?? (closed ? slopes[0] : unbent(last - 1, last - 1))
  }
  return slopes
}
