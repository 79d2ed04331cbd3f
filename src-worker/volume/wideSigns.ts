// Signs in whole numbers of any length, for coordinates so large or small that products of five leave the doubles.
import { asIntegers, signOf } from '../geometry/exact'

const SMALLEST_SAFE = 2 ** -150
const LARGEST_SAFE = 2 ** 190

function isSafe(coordinate: number): boolean {
  const size = Math.abs(coordinate)
  return size === 0 || (size > SMALLEST_SAFE && size < LARGEST_SAFE)
}

/** Whether arithmetic on doubles can take this point without overflow or underflow. */
export const isInSafeRange = (xyz: Float64Array, point: number): boolean =>
  isSafe(xyz[3 * point]) && isSafe(xyz[3 * point + 1]) && isSafe(xyz[3 * point + 2])

/** The vectors from `origin` to each of `points`, all scaled by one power of two. */
function wholeVectors(xyz: Float64Array, origin: number, points: number[]): bigint[][] {
  const { integers } = asIntegers([origin, ...points].flatMap((point) => [...xyz.subarray(3 * point, 3 * point + 3)]))
  return points.map((_, row) => [0, 1, 2].map((axis) => integers[3 * row + 3 + axis] - integers[axis]))
}

function determinant([first, ...rest]: bigint[][]): bigint {
  if (rest.length === 0) return first[0]
  const minor = (column: number): bigint => determinant(rest.map((row) => row.filter((_, at) => at !== column)))
  return first.reduce((sum, value, column) => sum + (column % 2 === 0 ? value : -value) * minor(column), 0n)
}

export const wideVolumeSign = (xyz: Float64Array, a: number, b: number, c: number, d: number): number =>
  signOf(determinant(wholeVectors(xyz, a, [b, c, d])))

export function wideInSphere(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): number {
  const lifted = wholeVectors(xyz, e, [a, b, c, d]).map(([x, y, z]) => [x, y, z, x * x + y * y + z * z])
  return signOf(-determinant(lifted))
}

export function areCollinear(xyz: Float64Array, a: number, b: number, c: number): boolean {
  const [[ux, uy, uz], [vx, vy, vz]] = wholeVectors(xyz, a, [b, c])
  return ux * vy === uy * vx && uy * vz === uz * vy && uz * vx === ux * vz
}
