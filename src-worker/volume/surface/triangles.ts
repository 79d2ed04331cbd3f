// Measures of triangles in space, given as three corners each in a flat list. Side `3t + i` of triangle t runs from
// its corner i to the next.
import { orientation } from '../../geometry/predicates'
import { cross, dot, lengthOf, minus, type Vec3 } from '../../geometry/vector'
import { next } from '../../planar/topology'
import { distance, normalOf, placeOf, squaredDistance } from '../points'

export interface Triangles {
  points: Float64Array
  triangles: Uint32Array
}

export { next as nextSide, previous as previousSide, triangleOf as triangleOfSide } from '../../planar/topology'

export const cornersOf = ({ points, triangles }: Triangles, triangle: number): Vec3[] =>
  [0, 1, 2].map((corner) => placeOf(points, triangles[3 * triangle + corner]))

export const areaOf = ({ points, triangles }: Triangles, t: number): number =>
  lengthOf(normalOf(points, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2])) / 2

export function longestSide({ points, triangles }: Triangles, triangle: number): number {
  const squared = (side: number): number => squaredDistance(points, triangles[side], triangles[next(side)])
  let longest = 3 * triangle
  for (let side = longest + 1; side < 3 * triangle + 3; side++) if (squared(side) > squared(longest)) longest = side
  return longest
}

/** Over its longest side. */
export function heightOf(surface: Triangles, triangle: number): number {
  const side = longestSide(surface, triangle)
  return (
    (2 * areaOf(surface, triangle)) / distance(surface.points, surface.triangles[side], surface.triangles[next(side)])
  )
}

export function centreOf(surface: Triangles, triangle: number): Vec3 {
  const [a, b, c] = cornersOf(surface, triangle)
  return a.map((coordinate, axis) => coordinate + (b[axis] - coordinate + (c[axis] - coordinate)) / 3) as Vec3
}

/** The normal's component along an axis, with its exact sign. */
export function turnAbout(xyz: ArrayLike<number>, axis: number, a: number, b: number, c: number): number {
  const u = (axis + 1) % 3
  const v = (axis + 2) % 3
  return orientation(xyz[3 * a + u], xyz[3 * a + v], xyz[3 * b + u], xyz[3 * b + v], xyz[3 * c + u], xyz[3 * c + v])
}

/** An axis along which abc looks like a triangle, or -1 if its corners lie on one line. */
export function viewingAxis(xyz: Float64Array, a: number, b: number, c: number): number {
  for (let axis = 0; axis < 3; axis++) if (turnAbout(xyz, axis, a, b, c) !== 0) return axis
  return -1
}

/** Where along a→b the point of that line nearest to p lies, and how far p is from the segment. */
export function reachOfSegment(p: Vec3, a: Vec3, b: Vec3): { fraction: number; distance: number } {
  const along = minus(b, a)
  const offset = minus(p, a)
  const fraction = dot(offset, along) / dot(along, along)
  const distance =
    fraction > 0 && fraction < 1
      ? lengthOf(cross(offset, along)) / lengthOf(along)
      : lengthOf(fraction >= 1 ? minus(p, b) : offset)
  return { fraction, distance }
}

export function distanceToTriangle(surface: Triangles, triangle: number, p: Vec3): number {
  const corners = cornersOf(surface, triangle)
  const normal = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]))
  const sides = corners.map((corner, i) => [corner, corners[(i + 1) % 3]])
  if (sides.every(([a, b]) => dot(cross(minus(b, a), minus(p, a)), normal) > 0)) {
    return Math.abs(dot(minus(p, corners[0]), normal)) / lengthOf(normal)
  }
  return Math.min(...sides.map(([a, b]) => reachOfSegment(p, a, b).distance))
}
