// Measures of tetrahedra by textbook formulas, to hold the engine's against.
import { cellCount, nodesPerCell } from '../../src-worker/geometry/mesh'
import { volumeSign } from '../../src-worker/geometry/predicates'
import { cross, dot, lengthOf } from '../../src-worker/geometry/vector'
import { distance, normalOf } from '../../src-worker/volume/points'

const measureCells = (mesh, measure) =>
  Float64Array.from({ length: cellCount(mesh) }, (_, cell) =>
    measure(mesh.points, ...mesh.cells.subarray(cell * nodesPerCell(mesh), cell * nodesPerCell(mesh) + 4)),
  )

/** At the edge ab, in degrees. */
function dihedralAngle(xyz, a, b, c, d) {
  const [one, other] = [normalOf(xyz, a, b, c), normalOf(xyz, a, b, d)]
  return (Math.atan2(lengthOf(cross(one, other)), dot(one, other)) * 180) / Math.PI
}

export const largestDihedralAngles = (mesh) =>
  measureCells(mesh, (xyz, a, b, c, d) =>
    Math.max(
      dihedralAngle(xyz, a, b, c, d),
      dihedralAngle(xyz, a, c, b, d),
      dihedralAngle(xyz, a, d, b, c),
      dihedralAngle(xyz, b, c, a, d),
      dihedralAngle(xyz, b, d, a, c),
      dihedralAngle(xyz, c, d, a, b),
    ),
  )

/** By Crelle's formula: the products of opposite edges are the sides of a triangle whose area is 6 × volume × radius. */
export const radiusEdgeRatios = (mesh) =>
  measureCells(mesh, (xyz, a, b, c, d) => {
    const [ab, ac, ad] = [distance(xyz, a, b), distance(xyz, a, c), distance(xyz, a, d)]
    const [cd, bd, bc] = [distance(xyz, c, d), distance(xyz, b, d), distance(xyz, b, c)]
    const [p, q, r] = [ab * cd, ac * bd, ad * bc]
    const area = Math.sqrt(Math.max(0, (p + q + r) * (p + q - r) * (p - q + r) * (q + r - p))) / 4
    const sixVolumes = Math.abs(volumeSign(xyz, a, b, c, d))
    if (sixVolumes === 0) return Infinity
    // The area cancels away for four points nearly on a circle, but a radius is never under half an edge.
    return Math.max(area / sixVolumes, Math.max(ab, ac, ad, cd, bd, bc) / 2) / Math.min(ab, ac, ad, cd, bd, bc)
  })
