import { cross, dot, lengthOf, type Vec3 } from '../../geometry/vector'
import { placeOf } from '../points'

/** The vector from vertex a to vertex b. */
export const arrow = (xyz: Float64Array, a: number, b: number): Vec3 => [
  xyz[3 * b] - xyz[3 * a],
  xyz[3 * b + 1] - xyz[3 * a + 1],
  xyz[3 * b + 2] - xyz[3 * a + 2],
]

export const scaled = (u: Vec3, factor: number): Vec3 => [u[0] * factor, u[1] * factor, u[2] * factor]
export const unit = (u: Vec3): Vec3 => scaled(u, 1 / lengthOf(u))

/** u + factor · v */
export const plus = (u: Vec3, v: Vec3, factor = 1): Vec3 => [
  u[0] + factor * v[0],
  u[1] + factor * v[1],
  u[2] + factor * v[2],
]

export function middleOf(xyz: Float64Array, vertices: readonly number[]): Vec3 {
  let sum: Vec3 = [0, 0, 0]
  for (const vertex of vertices) sum = plus(sum, arrow(xyz, vertices[0], vertex))
  return plus(placeOf(xyz, vertices[0]), sum, 1 / vertices.length)
}

/** The centre of the circle through a, b and c. */
export function circleCentre(xyz: Float64Array, a: number, b: number, c: number): Vec3 {
  const u = arrow(xyz, a, b)
  const v = arrow(xyz, a, c)
  const normal = cross(u, v)
  return plus(placeOf(xyz, a), cross(plus(scaled(v, dot(u, u)), u, -dot(v, v)), normal), 0.5 / dot(normal, normal))
}
