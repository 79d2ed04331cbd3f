// The one door to `robust-predicates`. Its signs are turned here so that positive always means
// counter-clockwise (y up), right-handed or inside. The sign of each result is exact; its size is an estimate.
import { incircle, insphere, orient2d, orient3d } from 'robust-predicates'
import { exactInCircleSign, exactTurnSign } from './exact'

/** Shewchuk's (1997) bounds on the relative rounding error of the two determinants, rounded up. */
const TURN_ERROR = 3.4e-16
const IN_CIRCLE_ERROR = 1.2e-15
/** Below this a determinant may have lost bits to underflow, which those bounds do not cover. */
const UNDERFLOW = 1e-280
/** The same for the circle test, where what a square loses is then multiplied by another square. */
const IN_CIRCLE_UNDERFLOW = 1e-175
/** Above this the plane's determinants could overflow. */
export const LARGEST_COORDINATE = 1e70

const isTiny = (value: number): boolean => value !== 0 && Math.abs(value) < 1e-50

/** Twice the area of abc: positive when c is to the left of a→b. */
export function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const determinant = 0 - orient2d(ax, ay, bx, by, cx, cy)
  if (Math.abs(determinant) > UNDERFLOW) return determinant
  const mayUnderflow = isTiny(ax) || isTiny(ay) || isTiny(bx) || isTiny(by) || isTiny(cx) || isTiny(cy)
  return mayUnderflow ? exactTurnSign([ax, ay, bx, by, cx, cy]) * Number.MIN_VALUE : determinant
}

/** `orientation` of two points of a flat array and a third. The filter settles all but near-collinear cases. */
export function turnTo(xy: Float64Array, a: number, b: number, x: number, y: number): number {
  const left = (xy[2 * a] - x) * (xy[2 * b + 1] - y)
  const right = (xy[2 * a + 1] - y) * (xy[2 * b] - x)
  const determinant = left - right
  if (Math.abs(determinant) > TURN_ERROR * Math.abs(left + right) + UNDERFLOW) return determinant
  return orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], x, y)
}

/** `orientation` of three points of a flat array. */
export const turn = (xy: Float64Array, a: number, b: number, c: number): number =>
  turnTo(xy, a, b, xy[2 * c], xy[2 * c + 1])

/** `inCircle` where plain floating point is sure of the sign. Otherwise 0, as also for NaN coordinates. */
export function quickInCircle(xy: Float64Array, a: number, b: number, c: number, x: number, y: number): number {
  const ax = xy[2 * a] - x
  const ay = xy[2 * a + 1] - y
  const bx = xy[2 * b] - x
  const by = xy[2 * b + 1] - y
  const cx = xy[2 * c] - x
  const cy = xy[2 * c + 1] - y
  const aLift = ax * ax + ay * ay
  const bLift = bx * bx + by * by
  const cLift = cx * cx + cy * cy
  const determinant = aLift * (bx * cy - cx * by) + bLift * (cx * ay - ax * cy) + cLift * (ax * by - bx * ay)
  // |bx·cy| + |cx·by| ≤ (bLift + cLift) / 2, and so on round: a bound on the permanent that needs no absolute values.
  const permanent = aLift * (bLift + cLift) + bLift * cLift
  return Math.abs(determinant) > IN_CIRCLE_ERROR * permanent + IN_CIRCLE_UNDERFLOW ? determinant : 0
}

/** Positive when d is inside the circle through the counter-clockwise abc, zero when on it. */
export function inCircle(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  const ax = xy[2 * a]
  const ay = xy[2 * a + 1]
  const bx = xy[2 * b]
  const by = xy[2 * b + 1]
  const cx = xy[2 * c]
  const cy = xy[2 * c + 1]
  const dx = xy[2 * d]
  const dy = xy[2 * d + 1]
  // The corners of an upright rectangle are the tie that grids are full of, and the dearest case to compute.
  if (ax === bx && cx === dx && ((ay === dy && by === cy) || (ay === cy && by === dy))) return 0
  if (ax === cx && bx === dx && ((ay === dy && by === cy) || (ay === by && cy === dy))) return 0
  if (ax === dx && bx === cx && ((ay === by && cy === dy) || (ay === cy && by === dy))) return 0
  const determinant = incircle(ax, ay, bx, by, cx, cy, dx, dy)
  if (Math.abs(determinant) > IN_CIRCLE_UNDERFLOW) return determinant
  const mayUnderflow =
    isTiny(ax) || isTiny(ay) || isTiny(bx) || isTiny(by) || isTiny(cx) || isTiny(cy) || isTiny(dx) || isTiny(dy)
  return mayUnderflow ? exactInCircleSign([ax, ay, bx, by, cx, cy, dx, dy]) * Number.MIN_VALUE : determinant
}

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

/** Of three distinct points on one line, whether b is the middle one. */
export const isBetween = (xy: Float64Array, a: number, b: number, c: number): boolean =>
  precedes(xy, a, b) ? precedes(xy, b, c) : precedes(xy, b, a) && precedes(xy, c, b)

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
