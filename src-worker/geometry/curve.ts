import { cosOf, sinOf } from './trig'
import type { Vec2 } from './vector'

/**
 * The shape of a curved segment. The segment's two ends place it, so it follows when they move; a closed curve has
 * the same point for both.
 */
export type Curve =
  /** `bulge` is the tangent of a quarter of the angle swept, positive counter-clockwise. */
  | { kind: 'arc'; bulge: number }
  /** A whole circle, counter-clockwise. `toCentre` leads from its one point to its centre. */
  | { kind: 'circle'; toCentre: Vec2 }
  /** `u·cos θ + v·sin θ` about its centre, for θ from `start` to `start + sweep`, in radians. */
  | { kind: 'ellipse'; u: Vec2; v: Vec2; start: number; sweep: number }
  /** A B-spline, rational when it has weights, from knot number `degree` to the same number from the end. */
  | { kind: 'spline'; degree: number; knots: number[]; controls: number[]; weights?: number[] }

/** A curve in its place: the point at each parameter from 0 to 1. */
export type Path = (t: number) => Vec2

/** The path of a curve from `a` to `b`. A shape whose own ends lie elsewhere is sheared evenly to meet them. */
export function pathOf(curve: Curve, a: Vec2, b: Vec2): Path {
  const shape = shapeOf(curve, a, b)
  const first = shape(0)
  const last = shape(1)
  const gapX = b[0] - a[0] - (last[0] - first[0])
  const gapY = b[1] - a[1] - (last[1] - first[1])
  return (t) => {
    if (t <= 0) return a
    if (t >= 1) return b
    const [x, y] = shape(t)
    return [a[0] + (x - first[0] + t * gapX), a[1] + (y - first[1] + t * gapY)]
  }
}

function shapeOf(curve: Curve, a: Vec2, b: Vec2): Path {
  switch (curve.kind) {
    case 'arc':
      return arcShape(b[0] - a[0], b[1] - a[1], 4 * Math.atan(curve.bulge))
    case 'circle': {
      const [x, y] = curve.toCentre
      return ellipseShape([-x, -y], [y, -x], 0, 2 * Math.PI)
    }
    case 'ellipse':
      return ellipseShape(curve.u, curve.v, curve.start, curve.sweep)
    case 'spline':
      return splineShape(curve)
  }
}

/** Works from the chord, not the centre, which for a nearly straight arc is too far away to be of use. */
function arcShape(chordX: number, chordY: number, sweep: number): Path {
  return (t) => {
    const scale = sweep === 0 ? t : sinOf((t * sweep) / 2) / sinOf(sweep / 2)
    const cos = scale * cosOf(((t - 1) * sweep) / 2)
    const sin = scale * sinOf(((t - 1) * sweep) / 2)
    return [chordX * cos - chordY * sin, chordX * sin + chordY * cos]
  }
}

function ellipseShape(u: Vec2, v: Vec2, start: number, sweep: number): Path {
  return (t) => {
    const cos = cosOf(start + t * sweep)
    const sin = sinOf(start + t * sweep)
    return [u[0] * cos + v[0] * sin, u[1] * cos + v[1] * sin]
  }
}

type Spline = Extract<Curve, { kind: 'spline' }>

/** De Boor's algorithm in homogeneous coordinates. */
function splineShape({ degree, knots, controls, weights }: Spline): Path {
  const count = controls.length / 2
  const work = new Float64Array(3 * (degree + 1))
  return (t) => {
    const knot = knots[degree] + t * (knots[count] - knots[degree])
    let span = degree
    for (let high = count - 1; span < high;) {
      const middle = (span + high + 1) >> 1
      if (knots[middle] <= knot && knots[middle] < knots[count]) span = middle
      else high = middle - 1
    }
    for (let j = 0; j <= degree; j++) {
      const control = span - degree + j
      const weight = weights?.[control] ?? 1
      work[3 * j] = (controls[2 * control] - controls[0]) * weight
      work[3 * j + 1] = (controls[2 * control + 1] - controls[1]) * weight
      work[3 * j + 2] = weight
    }
    for (let level = 1; level <= degree; level++) {
      for (let j = degree; j >= level; j--) {
        const low = knots[span - degree + j]
        const share = (knot - low) / (knots[span + 1 + j - level] - low) || 0
        for (let k = 3 * j; k < 3 * j + 3; k++) work[k] = (1 - share) * work[k - 3] + share * work[k]
      }
    }
    return [work[3 * degree] / work[3 * degree + 2], work[3 * degree + 1] / work[3 * degree + 2]]
  }
}

/** The parameters from 0 to 1 between which a curve is smooth and simple: a spline's knots, or the two ends. */
export function smoothSpans(curve: Curve): number[] {
  if (curve.kind !== 'spline') return [0, 1]
  const used = curve.knots.slice(curve.degree, curve.controls.length / 2 + 1)
  const range = used[used.length - 1] - used[0]
  return [...new Set(used.map((knot) => (knot - used[0]) / range))]
}
