import type { Curve } from '../../../geometry/curve'
import type { Vec2 } from '../../../geometry/vector'
import { FULL_TURN } from './pieces'

export type Spline = Extract<Curve, { kind: 'spline' }>

/** The part of a curve between two parameters from 0 to 1. It must not be the whole of a circle. */
export function partOf(curve: Curve, from: number, to: number): Curve {
  switch (curve.kind) {
    case 'arc':
      return { kind: 'arc', bulge: Math.tan(Math.atan(curve.bulge) * (to - from)) }
    case 'circle':
      return { kind: 'arc', bulge: Math.tan((FULL_TURN / 4) * (to - from)) }
    case 'ellipse':
      return { ...curve, start: curve.start + from * curve.sweep, sweep: (to - from) * curve.sweep }
    case 'spline':
      return splinePart(curve, from, to)
  }
}

/** The last index whose knot is at most `knot`, among those that start a span of the curve. */
function spanOf({ degree, knots, controls }: Spline, knot: number): number {
  let [low, high] = [degree, controls.length / 2 - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (knots[middle] <= knot) low = middle
    else high = middle - 1
  }
  return low
}

/** The polar form of one span (Ramshaw 1987): de Boor's steps, each with a parameter of its own. Gives x, y, weight. */
function blossom({ degree, knots, controls, weights }: Spline, span: number, parameters: number[]): number[] {
  let row = Array.from({ length: degree + 1 }, (_, j) => {
    const control = span - degree + j
    const weight = weights?.[control] ?? 1
    return [controls[2 * control] * weight, controls[2 * control + 1] * weight, weight]
  })
  for (const parameter of parameters) {
    row = row.slice(1).map((next, j) => {
      const low = knots[span - row.length + 2 + j]
      const share = (parameter - low) / (knots[span + 1 + j] - low)
      return next.map((value, axis) => (1 - share) * row[j][axis] + share * value)
    })
  }
  const [x, y, weight] = row[0]
  return [x / weight, y / weight, weight]
}

/** The part is clamped: it starts and ends at its first and last control points. */
export function splinePart(spline: Spline, from: number, to: number): Spline {
  const { degree } = spline
  const [first, last] = [spline.knots[degree], spline.knots[spline.controls.length / 2]]
  const [start, end] = [from, to].map((t) => (1 - t) * first + t * last)
  const near = spline.knots.slice(spanOf(spline, start), spanOf(spline, end) + 1)
  const repeated = (knot: number): number[] => new Array<number>(degree + 1).fill(knot)
  const knots = [...repeated(start), ...near.filter((knot) => knot > start && knot < end), ...repeated(end)]
  const points = Array.from({ length: knots.length - degree - 1 }, (_, i) => {
    const parameters = knots.slice(i + 1, i + degree + 1)
    const within = knots[i] < end ? knots[i] : start
    return blossom(spline, spanOf(spline, within), parameters)
  })
  const controls = points.flatMap(([x, y]) => [x, y])
  return {
    kind: 'spline',
    degree,
    knots,
    controls,
    ...(spline.weights && { weights: points.map((point) => point[2]) }),
  }
}

export const controlOf = ({ controls }: Spline, index: number): Vec2 => [
  controls.at(2 * index)!,
  controls.at(2 * index + 1)!,
]
