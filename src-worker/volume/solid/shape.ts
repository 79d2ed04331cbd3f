// The measures that the inner loops need, in plain floating point and without allocation.
import { volumeSign } from '../../geometry/predicates'
import { sinOf } from '../../geometry/trig'
import { SLIVER_ANGLES } from '../cellMeasures'
import type { CellId, Tetrahedra } from '../tetrahedra'

export function squaredDistance(xyz: Float64Array, a: number, b: number): number {
  const x = xyz[3 * a] - xyz[3 * b]
  const y = xyz[3 * a + 1] - xyz[3 * b + 1]
  const z = xyz[3 * a + 2] - xyz[3 * b + 2]
  return x * x + y * y + z * z
}

/** Six times the volume of abcd. */
export function estimateVolume(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const x = xyz[3 * a]
  const y = xyz[3 * a + 1]
  const z = xyz[3 * a + 2]
  const cx = xyz[3 * c] - x
  const cy = xyz[3 * c + 1] - y
  const cz = xyz[3 * c + 2] - z
  const dx = xyz[3 * d] - x
  const dy = xyz[3 * d + 1] - y
  const dz = xyz[3 * d + 2] - z
  return (
    (xyz[3 * b] - x) * (cy * dz - cz * dy) +
    (xyz[3 * b + 1] - y) * (cz * dx - cx * dz) +
    (xyz[3 * b + 2] - z) * (cx * dy - cy * dx)
  )
}

export const sineOf = (degrees: number): number => sinOf((degrees * Math.PI) / 180)
/** Weighs the squared sine of an obtuse angle, so that both kinds of sliver begin at one value. */
const OBTUSE_WEIGHT = (sineOf(SLIVER_ANGLES[0]) / sineOf(SLIVER_ANGLES[1])) ** 2
/** A squared determinant under this share of the cubed size is mostly rounding. */
const DOUBTFUL = 1e-26

/** The cell last given to `measure`. */
export const shape = {
  /** Its sign is exact. */
  volume: NaN,
  /** The least sine of its dihedral angles, obtuse ones weighed; 0 unless the volume is positive. */
  sine: NaN,
  squaredRadius: NaN,
  squaredShortest: NaN,
  squaredLongest: NaN,
  /** Summed over all six. */
  squaredEdges: NaN,
  /** From its first corner to the centre of its sphere. */
  x: NaN,
  y: NaN,
  z: NaN,
}

// Math.min and Math.max, which mind NaN and the sign of zero, cost several times as much.
const less = (one: number, other: number): number => (one < other ? one : other)
const more = (one: number, other: number): number => (one > other ? one : other)

/** The inward normals at an obtuse angle have a positive dot product. */
const weightOf = (dotProduct: number): number => (dotProduct > 0 ? OBTUSE_WEIGHT : 1)

// One function, as splitting it would mean passing its dozens of terms through memory.
export function measure(xyz: Float64Array, a: number, b: number, c: number, d: number): typeof shape {
  const bx = xyz[3 * b] - xyz[3 * a]
  const by = xyz[3 * b + 1] - xyz[3 * a + 1]
  const bz = xyz[3 * b + 2] - xyz[3 * a + 2]
  const cx = xyz[3 * c] - xyz[3 * a]
  const cy = xyz[3 * c + 1] - xyz[3 * a + 1]
  const cz = xyz[3 * c + 2] - xyz[3 * a + 2]
  const dx = xyz[3 * d] - xyz[3 * a]
  const dy = xyz[3 * d + 1] - xyz[3 * a + 1]
  const dz = xyz[3 * d + 2] - xyz[3 * a + 2]
  // p, q, r and s are the inward normals of the faces opposite b, c, d and a.
  const px = cy * dz - cz * dy
  const py = cz * dx - cx * dz
  const pz = cx * dy - cy * dx
  const qx = dy * bz - dz * by
  const qy = dz * bx - dx * bz
  const qz = dx * by - dy * bx
  const rx = by * cz - bz * cy
  const ry = bz * cx - bx * cz
  const rz = bx * cy - by * cx
  const sx = -px - qx - rx
  const sy = -py - qy - ry
  const sz = -pz - qz - rz
  const ab = bx * bx + by * by + bz * bz
  const ac = cx * cx + cy * cy + cz * cz
  const ad = dx * dx + dy * dy + dz * dz
  const bc = (bx - cx) * (bx - cx) + (by - cy) * (by - cy) + (bz - cz) * (bz - cz)
  const bd = (bx - dx) * (bx - dx) + (by - dy) * (by - dy) + (bz - dz) * (bz - dz)
  const cd = (cx - dx) * (cx - dx) + (cy - dy) * (cy - dy) + (cz - dz) * (cz - dz)
  const size = ab + ac + ad
  let determinant = bx * px + by * py + bz * pz
  if (determinant * determinant < DOUBTFUL * size * size * size) determinant = volumeSign(xyz, a, b, c, d)
  const half = 0.5 / determinant
  const x = (shape.x = (ab * px + ac * qx + ad * rx) * half)
  const y = (shape.y = (ab * py + ac * qy + ad * ry) * half)
  const z = (shape.z = (ab * pz + ac * qz + ad * rz) * half)
  shape.volume = determinant * (1 / 6)
  shape.squaredRadius = x * x + y * y + z * z
  shape.squaredShortest = less(less(less(ab, ac), less(ad, bc)), less(bd, cd))
  shape.squaredLongest = more(more(more(ab, ac), more(ad, bc)), more(bd, cd))
  shape.squaredEdges = size + bc + bd + cd
  const pp = px * px + py * py + pz * pz
  const qq = qx * qx + qy * qy + qz * qz
  const rr = rx * rx + ry * ry + rz * rz
  const ss = sx * sx + sy * sy + sz * sz
  // The sine at an edge is the determinant times the edge over the two normals there.
  const atAb = ab * pp * ss * weightOf(qx * rx + qy * ry + qz * rz)
  const atAc = ac * qq * ss * weightOf(px * rx + py * ry + pz * rz)
  const atAd = ad * rr * ss * weightOf(px * qx + py * qy + pz * qz)
  const atBc = bc * pp * qq * weightOf(sx * rx + sy * ry + sz * rz)
  const atBd = bd * pp * rr * weightOf(sx * qx + sy * qy + sz * qz)
  const atCd = cd * qq * rr * weightOf(sx * px + sy * py + sz * pz)
  const least = less(less(less(atAb, atAc), less(atAd, atBc)), less(atBd, atCd)) / (pp * qq * rr * ss)
  shape.sine = determinant > 0 && least < Infinity ? determinant * Math.sqrt(least) : 0
  return shape
}

export function measureCell({ xyz, corners }: Tetrahedra, cell: CellId): typeof shape {
  return measure(xyz, corners[4 * cell], corners[4 * cell + 1], corners[4 * cell + 2], corners[4 * cell + 3])
}

/** The places in a cell of the two ends of each of its edges. */
export const EDGES = [
  [0, 1],
  [0, 2],
  [0, 3],
  [1, 2],
  [1, 3],
  [2, 3],
]

/** The ends of the shortest or the longest edge among some corners. */
export function extremeEdge(xyz: Float64Array, corners: number[], which: 'shortest' | 'longest'): [number, number] {
  const sign = which === 'shortest' ? 1 : -1
  const ends: [number, number] = [corners[0], corners[1]]
  let least = Infinity
  for (let i = 0; i < corners.length; i++) {
    for (let j = i + 1; j < corners.length; j++) {
      const key = sign * squaredDistance(xyz, corners[i], corners[j])
      if (key >= least) continue
      least = key
      ends[0] = corners[i]
      ends[1] = corners[j]
    }
  }
  return ends
}
