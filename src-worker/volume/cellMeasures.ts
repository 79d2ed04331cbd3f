// Measures of the straight-sided tetrahedron through the corners of each cell of a mesh in space.
import { cellCount, nodesPerCell, type Mesh } from '../geometry/mesh'
import { volumeSign } from '../geometry/predicates'
import { DEGREES } from '../geometry/trig'

/** A sliver has a dihedral angle under the first or over the second, in degrees. */
export const SLIVER_ANGLES = [10, 165]

type CellMeasure = (xyz: Float64Array, a: number, b: number, c: number, d: number) => number

function measureCells(mesh: Mesh, measure: CellMeasure): Float64Array {
  const { points, cells } = mesh
  const stride = nodesPerCell(mesh)
  const values = new Float64Array(cellCount(mesh))
  for (let cell = 0, i = 0; cell < values.length; cell++, i += stride) {
    values[cell] = measure(points, cells[i], cells[i + 1], cells[i + 2], cells[i + 3])
  }
  return values
}

/** The squared lengths of the edges from a corner to b, c and d, and their dot products. Filled anew for each corner. */
const corner = { bb: NaN, cc: NaN, dd: NaN, bc: NaN, cd: NaN, db: NaN }

function cornerAt(xyz: Float64Array, a: number, b: number, c: number, d: number): typeof corner {
  const bx = xyz[3 * b] - xyz[3 * a]
  const by = xyz[3 * b + 1] - xyz[3 * a + 1]
  const bz = xyz[3 * b + 2] - xyz[3 * a + 2]
  const cx = xyz[3 * c] - xyz[3 * a]
  const cy = xyz[3 * c + 1] - xyz[3 * a + 1]
  const cz = xyz[3 * c + 2] - xyz[3 * a + 2]
  const dx = xyz[3 * d] - xyz[3 * a]
  const dy = xyz[3 * d + 1] - xyz[3 * a + 1]
  const dz = xyz[3 * d + 2] - xyz[3 * a + 2]
  corner.bb = bx * bx + by * by + bz * bz
  corner.cc = cx * cx + cy * cy + cz * cz
  corner.dd = dx * dx + dy * dy + dz * dz
  corner.bc = bx * cx + by * cy + bz * cz
  corner.cd = cx * dx + cy * dy + cz * dz
  corner.db = dx * bx + dy * by + dz * bz
  return corner
}

const volume: CellMeasure = (xyz, a, b, c, d) => volumeSign(xyz, a, b, c, d) / 6

/** Of the dihedral angles at a's three edges: the largest cotangent, times six times the volume. */
function dihedralCotangent(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const { bb, cc, dd, bc, cd, db } = cornerAt(xyz, a, b, c, d)
  return Math.max(
    (bb * cd - bc * db) / Math.sqrt(bb),
    (cc * db - cd * bc) / Math.sqrt(cc),
    (dd * bc - db * cd) / Math.sqrt(dd),
  )
}

/** The cotangent falls as the angle grows, so one arc tangent serves all six edges, which three corners cover. */
const smallestDihedralAngle: CellMeasure = (xyz, a, b, c, d) => {
  const cotangent = Math.max(
    dihedralCotangent(xyz, a, b, c, d),
    dihedralCotangent(xyz, b, a, c, d),
    dihedralCotangent(xyz, c, a, b, d),
  )
  return DEGREES * Math.atan2(Math.abs(volumeSign(xyz, a, b, c, d)), cotangent || 0)
}

/** The cotangent of half the solid angle at a, times six times the volume (Van Oosterom and Strackee 1983). */
function solidCotangent(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const { bb, cc, dd, bc, cd, db } = cornerAt(xyz, a, b, c, d)
  const ab = Math.sqrt(bb)
  const ac = Math.sqrt(cc)
  const ad = Math.sqrt(dd)
  return ab * ac * ad + ab * cd + ac * db + ad * bc
}

export const smallestSolidAngle: CellMeasure = (xyz, a, b, c, d) => {
  const cotangent = Math.max(
    solidCotangent(xyz, a, b, c, d),
    solidCotangent(xyz, b, a, c, d),
    solidCotangent(xyz, c, a, b, d),
    solidCotangent(xyz, d, a, b, c),
  )
  return 2 * Math.atan2(Math.abs(volumeSign(xyz, a, b, c, d)), cotangent)
}

/** Negative for an inverted cell. */
export const cellVolumes = (mesh: Mesh): Float64Array => measureCells(mesh, volume)

/** In degrees. */
export const smallestDihedralAngles = (mesh: Mesh): Float64Array => measureCells(mesh, smallestDihedralAngle)

/** In steradians. */
export const smallestSolidAngles = (mesh: Mesh): Float64Array => measureCells(mesh, smallestSolidAngle)
