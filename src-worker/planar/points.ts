// Measures in plain floating point, of points named by their indices in a flat array of coordinates.
import { distanceToSegment, type Vec2 } from '../geometry/vector'

export function squaredDistance(xy: Float64Array, a: number, b: number): number {
  const dx = xy[2 * a] - xy[2 * b]
  const dy = xy[2 * a + 1] - xy[2 * b + 1]
  return dx * dx + dy * dy
}

export const distance = (xy: Float64Array, a: number, b: number): number =>
  Math.hypot(xy[2 * a] - xy[2 * b], xy[2 * a + 1] - xy[2 * b + 1])

/** How far rounding can have put a point from a segment: a few units in the last place of its coordinates. */
export function roundingReach(xy: Float64Array, a: number, b: number): number {
  const largest = Math.max(Math.abs(xy[2 * a]), Math.abs(xy[2 * a + 1]), Math.abs(xy[2 * b]), Math.abs(xy[2 * b + 1]))
  return 4 * Number.EPSILON * largest
}

export const distanceToEdge = (xy: Float64Array, p: number, a: number, b: number): number =>
  distanceToSegment(xy[2 * p], xy[2 * p + 1], xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1])

export const twiceAreaOf = (xy: Float64Array, a: number, b: number, c: number): number =>
  (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1]) - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a])

export function circumcentre(xy: Float64Array, a: number, b: number, c: number): Vec2 {
  const [bx, by] = [xy[2 * b] - xy[2 * a], xy[2 * b + 1] - xy[2 * a + 1]]
  const [cx, cy] = [xy[2 * c] - xy[2 * a], xy[2 * c + 1] - xy[2 * a + 1]]
  const [bLift, cLift, twiceArea] = [bx * bx + by * by, cx * cx + cy * cy, bx * cy - by * cx]
  return [
    xy[2 * a] + (cy * bLift - by * cLift) / (2 * twiceArea),
    xy[2 * a + 1] + (bx * cLift - cx * bLift) / (2 * twiceArea),
  ]
}
