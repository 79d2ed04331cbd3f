// Points in space, named by their indices in a flat array of coordinates.
import { cross, minus, type Vec3 } from '../geometry/vector'

export const placeOf = (xyz: ArrayLike<number>, point: number): Vec3 => [
  xyz[3 * point],
  xyz[3 * point + 1],
  xyz[3 * point + 2],
]

export function squaredDistance(xyz: Float64Array, a: number, b: number): number {
  const x = xyz[3 * a] - xyz[3 * b]
  const y = xyz[3 * a + 1] - xyz[3 * b + 1]
  const z = xyz[3 * a + 2] - xyz[3 * b + 2]
  return x * x + y * y + z * z
}

export const distance = (xyz: Float64Array, a: number, b: number): number => Math.sqrt(squaredDistance(xyz, a, b))

/** As long as twice the area of abc, which is counter-clockwise seen from where it points. */
export function normalOf(xyz: ArrayLike<number>, a: number, b: number, c: number): Vec3 {
  const origin = placeOf(xyz, a)
  return cross(minus(placeOf(xyz, b), origin), minus(placeOf(xyz, c), origin))
}

/** The coordinates of some of the points, in the order given. */
export function gather(xyz: Float64Array, points: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(3 * points.length)
  for (let i = 0; i < points.length; i++) {
    for (let axis = 0; axis < 3; axis++) gathered[3 * i + axis] = xyz[3 * points[i] + axis]
  }
  return gathered
}
