// The exact tests of space, each behind a floating-point filter. A filter bounds the determinant's rounding error by
// a power of the sum of its rows' squared lengths, which costs less than the usual sum of absolute terms. Both sides
// are squared to spare a root; on overflow or underflow the comparison fails and the exact test decides.
import { inSphere, volumeSign } from '../geometry/predicates'
import { finerSphereSide } from './finerSphereSide'
import { squaredDistance } from './points'
import { isInSafeRange, wideInSphere, wideVolumeSign } from './wideSigns'

// Shewchuk's (1997) relative bounds, times the most that the absolute terms can sum to for rows of a given length.
const ORIENT_ERROR_SQUARED = (7.8e-16 * 0.23) ** 2
const SPHERE_ERROR_SQUARED = (1.8e-15 * 0.15) ** 2
const UNDERFLOW = 1e-290

/** Positive when abc is counter-clockwise seen from d, zero when the four lie in one plane. */
export function orient(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const x = xyz[3 * a]
  const y = xyz[3 * a + 1]
  const z = xyz[3 * a + 2]
  const bx = xyz[3 * b] - x
  const by = xyz[3 * b + 1] - y
  const bz = xyz[3 * b + 2] - z
  const cx = xyz[3 * c] - x
  const cy = xyz[3 * c + 1] - y
  const cz = xyz[3 * c + 2] - z
  const dx = xyz[3 * d] - x
  const dy = xyz[3 * d + 1] - y
  const dz = xyz[3 * d + 2] - z
  const determinant = bx * (cy * dz - cz * dy) + by * (cz * dx - cx * dz) + bz * (cx * dy - cy * dx)
  const size = bx * bx + by * by + bz * bz + cx * cx + cy * cy + cz * cz + dx * dx + dy * dy + dz * dz
  if (determinant * determinant > size * size * size * ORIENT_ERROR_SQUARED + UNDERFLOW) return determinant
  return exactOrient(xyz, a, b, c, d)
}

const areSafe = (xyz: Float64Array, a: number, b: number, c: number, d: number): boolean =>
  isInSafeRange(xyz, a) && isInSafeRange(xyz, b) && isInSafeRange(xyz, c) && isInSafeRange(xyz, d)

// Grids tie at every turn, and a tie is the dearest case to compute. The commonest are told at a glance.

/** With differences of at most this many steps, the filters' bounds are under half of the least determinant but 0. */
const LATTICE_STEPS = 512

/** Whether the points are a few steps apart on a lattice of a power of two. A filter in doubt has then met a tie. */
function areOnSmallLattice(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): boolean {
  const reach = Math.sqrt(
    Math.max(
      squaredDistance(xyz, a, b),
      squaredDistance(xyz, a, c),
      squaredDistance(xyz, a, d),
      squaredDistance(xyz, a, e),
    ),
  )
  if (!(reach > 2 ** -20 && reach < 2 ** 10)) return false
  // The power of two above `reach`. No two of the points are twice that apart.
  const span = ((2 ** 31) >>> (Math.clz32(reach * 2 ** 20) - 1)) / 2 ** 20
  const stepsPerUnit = LATTICE_STEPS / (2 * span)
  for (let axis = 0; axis < 3; axis++) {
    const isOnIt =
      Number.isInteger(xyz[3 * a + axis] * stepsPerUnit) &&
      Number.isInteger(xyz[3 * b + axis] * stepsPerUnit) &&
      Number.isInteger(xyz[3 * c + axis] * stepsPerUnit) &&
      Number.isInteger(xyz[3 * d + axis] * stepsPerUnit) &&
      Number.isInteger(xyz[3 * e + axis] * stepsPerUnit)
    if (!isOnIt) return false
  }
  return true
}

const shareCoordinate = (xyz: Float64Array, axis: number, a: number, b: number, c: number, d: number): boolean =>
  xyz[3 * a + axis] === xyz[3 * b + axis] &&
  xyz[3 * a + axis] === xyz[3 * c + axis] &&
  xyz[3 * a + axis] === xyz[3 * d + axis]

function exactOrient(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  for (let axis = 0; axis < 3; axis++) if (shareCoordinate(xyz, axis, a, b, c, d)) return 0
  if (areOnSmallLattice(xyz, a, b, c, d, d)) return 0
  return areSafe(xyz, a, b, c, d) ? volumeSign(xyz, a, b, c, d) : wideVolumeSign(xyz, a, b, c, d)
}

/** Whether five points are corners of one upright box, and so lie on one sphere. */
function areBoxCorners(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const one = xyz[3 * e + axis]
    const p = xyz[3 * a + axis]
    const q = xyz[3 * b + axis]
    const r = xyz[3 * c + axis]
    const s = xyz[3 * d + axis]
    const other = p !== one ? p : q !== one ? q : r !== one ? r : s
    if ((q !== one && q !== other) || (r !== one && r !== other) || (s !== one && s !== other)) return false
  }
  return true
}

/** Positive when e is inside the sphere through the positively oriented abcd, zero when on it. */
export function sphereSide(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): number {
  if (areBoxCorners(xyz, a, b, c, d, e)) return 0
  if (areOnSmallLattice(xyz, a, b, c, d, e)) return quickSphereSide(xyz, a, b, c, d, e)
  const side = finerSphereSide(xyz, a, b, c, d, e)
  if (side !== 0) return side
  return areSafe(xyz, a, b, c, d) && isInSafeRange(xyz, e)
    ? inSphere(xyz, a, b, c, d, e)
    : wideInSphere(xyz, a, b, c, d, e)
}

/** The sign of `sphereSide` where plain floating point is sure of it. Otherwise 0. */
export function quickSphereSide(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): number {
  const x = xyz[3 * e]
  const y = xyz[3 * e + 1]
  const z = xyz[3 * e + 2]
  const ax = xyz[3 * a] - x
  const ay = xyz[3 * a + 1] - y
  const az = xyz[3 * a + 2] - z
  const bx = xyz[3 * b] - x
  const by = xyz[3 * b + 1] - y
  const bz = xyz[3 * b + 2] - z
  const cx = xyz[3 * c] - x
  const cy = xyz[3 * c + 1] - y
  const cz = xyz[3 * c + 2] - z
  const dx = xyz[3 * d] - x
  const dy = xyz[3 * d + 1] - y
  const dz = xyz[3 * d + 2] - z
  const ab = ax * by - bx * ay
  const bc = bx * cy - cx * by
  const cd = cx * dy - dx * cy
  const da = dx * ay - ax * dy
  const ac = ax * cy - cx * ay
  const bd = bx * dy - dx * by
  const aLift = ax * ax + ay * ay + az * az
  const bLift = bx * bx + by * by + bz * bz
  const cLift = cx * cx + cy * cy + cz * cz
  const dLift = dx * dx + dy * dy + dz * dz
  const first = cLift * (dz * ab + az * bd + bz * da) - dLift * (az * bc - bz * ac + cz * ab)
  const second = aLift * (bz * cd - cz * bd + dz * bc) - bLift * (cz * da + dz * ac + az * cd)
  const determinant = first + second
  const size = aLift + bLift + cLift + dLift
  const squared = size * size
  if (!(determinant * determinant > squared * squared * size * SPHERE_ERROR_SQUARED + UNDERFLOW)) return 0
  return determinant > 0 ? 1 : -1
}

/** Whether e is inside the sphere through the positively oriented abcd, with no ties. */
export const enspheres = (xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): boolean =>
  (quickSphereSide(xyz, a, b, c, d, e) || sphereSide(xyz, a, b, c, d, e) || breakTie(xyz, a, b, c, d, e)) > 0

/**
 * Of five points on one sphere, the last by `comparePoints` counts as lying just outside the sphere of the others;
 * where those lie in one plane, the last but one decides, and so on (Devillers and Teillaud 2003). No point moves, so
 * no cell comes out flat, and the mesh depends neither on the order of the input nor on the history of edits.
 */
function breakTie(xyz: Float64Array, a: number, b: number, c: number, d: number, e: number): number {
  for (let decided = -1; ;) {
    let last = e
    for (let i = 0; i < 4; i++) {
      const corner = i === 0 ? a : i === 1 ? b : i === 2 ? c : d
      const isLeft = decided < 0 || comparePoints(xyz, corner, decided) < 0
      if (isLeft && comparePoints(xyz, corner, last) > 0) last = corner
    }
    if (last === e) return -1
    const side = orient(xyz, last === a ? e : a, last === b ? e : b, last === c ? e : c, last === d ? e : d)
    if (side !== 0) return side
    decided = last
  }
}

/** Orders points by x, then y, then z. Zero for two at one place. */
export const comparePoints = (xyz: Float64Array, a: number, b: number): number =>
  xyz[3 * a] - xyz[3 * b] || xyz[3 * a + 1] - xyz[3 * b + 1] || xyz[3 * a + 2] - xyz[3 * b + 2]

/** Whether the line through p and q passes through the interior of the triangle abc. */
export function pierces(xyz: Float64Array, p: number, q: number, [a, b, c]: readonly number[]): boolean {
  const side = Math.sign(orient(xyz, p, q, a, b))
  return side !== 0 && side === Math.sign(orient(xyz, p, q, b, c)) && side === Math.sign(orient(xyz, p, q, c, a))
}
