// Measures of the straight-sided tetrahedron through the corners of each cell of a mesh in space.
import { cellCount, nodesPerCell, type Mesh } from '../geometry/mesh'
import { volumeSign } from '../geometry/predicates'

const DEGREES = 180 / Math.PI

export type CellMeasure = (xyz: Float64Array, a: number, b: number, c: number, d: number) => number

function measureCells(mesh: Mesh, measure: CellMeasure): Float64Array {
  const { points, cells } = mesh
  const stride = nodesPerCell(mesh)
  const values = new Float64Array(cellCount(mesh))
  for (let cell = 0, i = 0; cell < values.length; cell++, i += stride) {
    values[cell] = measure(points, cells[i], cells[i + 1], cells[i + 2], cells[i + 3])
  }
  return values
}

/** The dot product of a→b and a→c. */
function dot(xyz: Float64Array, a: number, b: number, c: number): number {
  let sum = 0
  for (let axis = 0; axis < 3; axis++) {
    sum += (xyz[3 * b + axis] - xyz[3 * a + axis]) * (xyz[3 * c + axis] - xyz[3 * a + axis])
  }
  return sum
}

export const distance = (xyz: Float64Array, a: number, b: number): number => Math.sqrt(dot(xyz, a, b, b))

export const volume: CellMeasure = (xyz, a, b, c, d) => volumeSign(xyz, a, b, c, d) / 6

/** The cotangent of the dihedral angle at the edge ab, times six times the volume. */
function dihedralCotangent(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const squared = dot(xyz, a, b, b)
  return (squared * dot(xyz, a, c, d) - dot(xyz, a, b, c) * dot(xyz, a, b, d)) / Math.sqrt(squared) || 0
}

/** The cotangent falls as the angle grows, so one arc tangent serves all six edges. */
function dihedralAngle(pickCotangent: (...values: number[]) => number): CellMeasure {
  return (xyz, a, b, c, d) => {
    const cotangent = pickCotangent(
      dihedralCotangent(xyz, a, b, c, d),
      dihedralCotangent(xyz, a, c, b, d),
      dihedralCotangent(xyz, a, d, b, c),
      dihedralCotangent(xyz, b, c, a, d),
      dihedralCotangent(xyz, b, d, a, c),
      dihedralCotangent(xyz, c, d, a, b),
    )
    return DEGREES * Math.atan2(Math.abs(volumeSign(xyz, a, b, c, d)), cotangent)
  }
}

export const smallestDihedralAngle = dihedralAngle(Math.max)

/** The cotangent of half the solid angle at a, times six times the volume (Van Oosterom and Strackee 1983). */
function solidCotangent(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const ab = distance(xyz, a, b)
  const ac = distance(xyz, a, c)
  const ad = distance(xyz, a, d)
  return ab * ac * ad + ab * dot(xyz, a, c, d) + ac * dot(xyz, a, b, d) + ad * dot(xyz, a, b, c)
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

/** By Crelle's formula: the products of opposite edges are the sides of a triangle whose area is 6 × volume × radius. */
const radiusEdgeRatio: CellMeasure = (xyz, a, b, c, d) => {
  const [ab, ac, ad] = [distance(xyz, a, b), distance(xyz, a, c), distance(xyz, a, d)]
  const [cd, bd, bc] = [distance(xyz, c, d), distance(xyz, b, d), distance(xyz, b, c)]
  const [p, q, r] = [ab * cd, ac * bd, ad * bc]
  const area = Math.sqrt(Math.max(0, (p + q + r) * (p + q - r) * (p - q + r) * (q + r - p))) / 4
  const sixVolumes = Math.abs(volumeSign(xyz, a, b, c, d))
  if (sixVolumes === 0) return Infinity
  // The area cancels away for four points nearly on a circle, but a radius is never under half an edge.
  return Math.max(area / sixVolumes, Math.max(ab, ac, ad, cd, bd, bc) / 2) / Math.min(ab, ac, ad, cd, bd, bc)
}

/** Negative for an inverted cell. */
export const cellVolumes = (mesh: Mesh): Float64Array => measureCells(mesh, volume)

/** In degrees. */
export const smallestDihedralAngles = (mesh: Mesh): Float64Array => measureCells(mesh, smallestDihedralAngle)

/** In degrees. */
export const largestDihedralAngles = (mesh: Mesh): Float64Array => measureCells(mesh, dihedralAngle(Math.min))

/** In steradians. */
export const smallestSolidAngles = (mesh: Mesh): Float64Array => measureCells(mesh, smallestSolidAngle)

/** The radius of each cell's sphere over its shortest edge; infinite for a flat cell. */
export const radiusEdgeRatios = (mesh: Mesh): Float64Array => measureCells(mesh, radiusEdgeRatio)
