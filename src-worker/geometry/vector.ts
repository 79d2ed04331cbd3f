export type Vec2 = [x: number, y: number]
export type Vec3 = [x: number, y: number, z: number]

export const minus = (p: Vec3, q: Vec3): Vec3 => [p[0] - q[0], p[1] - q[1], p[2] - q[2]]
export const dot = (u: Vec3, v: Vec3): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2]
export const cross = (u: Vec3, v: Vec3): Vec3 => [
  u[1] * v[2] - u[2] * v[1],
  u[2] * v[0] - u[0] * v[2],
  u[0] * v[1] - u[1] * v[0],
]
export const lengthOf = (u: Vec3): number => Math.sqrt(dot(u, u))

/** Where along a→b the point of that segment nearest to p lies, from 0 to 1. */
export function nearestFraction(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax
  const dy = by - ay
  const fraction = ((px - ax) * dx + (py - ay) * dy) / (dx * dx + dy * dy)
  return fraction > 0 ? Math.min(fraction, 1) : 0
}

export function distanceToSegment(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const fraction = nearestFraction(px, py, ax, ay, bx, by)
  return Math.hypot(px - ax - fraction * (bx - ax), py - ay - fraction * (by - ay))
}

export interface Bounds {
  min: number[]
  max: number[]
}

/** The box around flat coordinates. NaN is passed over; with no points, `min` is above `max`. */
export function boundsOf(points: ArrayLike<number>, dimension: number): Bounds {
  const min: number[] = []
  const max: number[] = []
  for (let axis = 0; axis < dimension; axis++) {
    let low = Infinity
    let high = -Infinity
    for (let i = axis; i < points.length; i += dimension) {
      if (points[i] < low) low = points[i]
      if (points[i] > high) high = points[i]
    }
    min.push(low)
    max.push(high)
  }
  return { min, max }
}

export const diagonalOf = ({ min, max }: Bounds): number =>
  Math.hypot(...min.map((low, axis) => Math.max(0, max[axis] - low)))
