// The one door to `robust-predicates`. Its signs are turned here so that positive always means
// counter-clockwise (y up), right-handed or inside. The sign of each result is exact; its size is an estimate.
import { incircle, insphere, orient2d, orient3d } from 'robust-predicates'

/** Twice the area of abc: positive when c is to the left of a→b. */
export const orientation = (ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number =>
  0 - orient2d(ax, ay, bx, by, cx, cy)

/** `orientation` of three points of a flat array. The floating-point filter settles all but near-collinear cases. */
export function turn(xy: Float64Array, a: number, b: number, c: number): number {
  const cx = xy[2 * c]
  const cy = xy[2 * c + 1]
  const left = (xy[2 * a] - cx) * (xy[2 * b + 1] - cy)
  const right = (xy[2 * a + 1] - cy) * (xy[2 * b] - cx)
  const determinant = left - right
  if (Math.abs(determinant) > TURN_ERROR * Math.abs(left + right)) return determinant
  return orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], cx, cy)
}

/** Shewchuk's (1997) bounds on the relative rounding error of the two determinants, rounded up. */
const TURN_ERROR = 3.4e-16
export const IN_CIRCLE_ERROR = 1.2e-15

/** Positive when d is inside the circle through the counter-clockwise abc, zero when on it. */
export const inCircle = (xy: Float64Array, a: number, b: number, c: number, d: number): number =>
  incircle(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1])

/** Whether point a comes before point b, by x and then by y. */
export const precedes = (xy: Float64Array, a: number, b: number): boolean =>
  xy[2 * a] < xy[2 * b] || (xy[2 * a] === xy[2 * b] && xy[2 * a + 1] < xy[2 * b + 1])

/**
 * Whether d is inside the circle through the counter-clockwise abc, with no ties. Of four points on one circle, the
 * last by `precedes` counts as lying just outside the circle of the others. The rule looks at coordinates alone,
 * so the Delaunay triangulation does not depend on the order of the input or on the history of edits.
 */
export function encircles(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const side = inCircle(xy, a, b, c, d)
  if (side !== 0) return side > 0
  if (d === a || d === b || d === c) return false
  let last = d
  if (precedes(xy, last, a)) last = a
  if (precedes(xy, last, b)) last = b
  if (precedes(xy, last, c)) last = c
  if (last === a) return turn(xy, d, b, c) > 0
  if (last === b) return turn(xy, a, d, c) > 0
  return last === c && turn(xy, a, b, d) > 0
}

/** Six times the volume of abcd: positive when abc is counter-clockwise seen from d. */
export function volumeSign(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const i = 3 * a
  const j = 3 * b
  const k = 3 * c
  const l = 3 * d
  // prettier-ignore
  return 0 - orient3d(
    xyz[i], xyz[i + 1], xyz[i + 2], xyz[j], xyz[j + 1], xyz[j + 2],
    xyz[k], xyz[k + 1], xyz[k + 2], xyz[l], xyz[l + 1], xyz[l + 2],
  )
}

/** Positive when e is inside the sphere through abcd, whose `volumeSign` is positive; zero when on it. */
export function inSphere(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): number {
  const i = 3 * a
  const j = 3 * b
  const k = 3 * c
  const l = 3 * d
  const m = 3 * e
  // prettier-ignore
  return insphere(
    xyz[i], xyz[i + 1], xyz[i + 2], xyz[j], xyz[j + 1], xyz[j + 2], xyz[k], xyz[k + 1], xyz[k + 2],
    xyz[l], xyz[l + 1], xyz[l + 2], xyz[m], xyz[m + 1], xyz[m + 2],
  )
}
