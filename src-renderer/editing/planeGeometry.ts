import type { Vec2 } from '../../src-worker/geometry/vector'

export const distance = (a: Vec2, b: Vec2): number => Math.hypot(b[0] - a[0], b[1] - a[1])

export const samePlace = (a: Vec2, b: Vec2): boolean => a[0] === b[0] && a[1] === b[1]

export const difference = (a: Vec2, b: Vec2): Vec2 => [a[0] - b[0], a[1] - b[1]]

export function circumcentre(a: Vec2, b: Vec2, c: Vec2): Vec2 {
  const [bx, by] = difference(b, a)
  const [cx, cy] = difference(c, a)
  const [bb, cc] = [bx * bx + by * by, cx * cx + cy * cy]
  const twiceArea = bx * cy - by * cx
  return [a[0] + (cy * bb - by * cc) / (2 * twiceArea), a[1] + (bx * cc - cx * bb) / (2 * twiceArea)]
}

/** The bulge of the arc from a to b through a third point. 0 when that is in line with them. */
export function bulgeThrough(a: Vec2, b: Vec2, through: Vec2): number {
  const [ux, uy] = difference(through, a)
  const [vx, vy] = difference(b, through)
  const cross = ux * vy - uy * vx
  // The path turns at the third point by half of the angle that the arc sweeps.
  return cross === 0 ? 0 : Math.tan(Math.atan2(cross, ux * vx + uy * vy) / 2)
}

export const arcRadius = (chord: number, bulge: number): number => (chord * (1 + bulge * bulge)) / (4 * Math.abs(bulge))

/** The bulge that gives an arc another radius, on the same side of its chord and of a half circle. */
export function bulgeForRadius(chord: number, bulge: number, radius: number): number {
  const minor = Math.tan(Math.asin(Math.min(chord / (2 * radius), 1)) / 2)
  return Math.sign(bulge) * (Math.abs(bulge) > 1 ? 1 / minor : minor)
}

export const rectangleCorners = (a: Vec2, c: Vec2): Vec2[] => [a, [c[0], a[1]], c, [a[0], c[1]]]

/** From the start of an arc to its centre. */
export function toArcCentre(a: Vec2, b: Vec2, bulge: number): Vec2 {
  const [x, y] = difference(b, a)
  const aside = (1 - bulge * bulge) / (4 * bulge)
  return [x / 2 - y * aside, y / 2 + x * aside]
}
