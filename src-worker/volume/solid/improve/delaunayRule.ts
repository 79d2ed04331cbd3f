// The constrained Delaunay rule on rounded points, and changes that are taken back unless it still holds after them.
import { dot, minus } from '../../../geometry/vector'
import { quickSphereSide } from '../../signs'
import { cellOf, faceOf, type CellId, type FaceId } from '../../tetrahedra'
import { measureCell } from '../shape'
import { NO_WALL, type Solid } from '../solid'
import { Trial } from '../trial'
import { arrow } from '../vectors'

/**
 * A vertex this near a sphere, as a share of its squared radius, counts as on it. Files hold six or seven digits, so
 * that is how their circles and rectangles arrive, and to decide such ties exactly would make cells with no thickness.
 */
const ON_SPHERE = 1e-5

/** Whether the apex beyond a face is inside the sphere of the face's own cell, and not on it. */
function isIntruded({ mesh }: Solid, face: FaceId): boolean {
  const { x, y, z, squaredRadius } = measureCell(mesh, cellOf(face))
  const gap = minus(arrow(mesh.xyz, mesh.corners[4 * cellOf(face)], mesh.apex(mesh.twin(face))), [x, y, z])
  return dot(gap, gap) < (1 - ON_SPHERE) * squaredRadius
}

/** Whether plain floating point is sure that a face is not locally Delaunay, however slightly. */
export function leansFromDelaunay({ mesh, walls }: Solid, face: FaceId): boolean {
  if (walls[face] !== NO_WALL) return false
  const beyond = mesh.apex(mesh.twin(face))
  return quickSphereSide(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face), mesh.apex(face), beyond) > 0
}

export const breaksDelaunay = (solid: Solid, face: FaceId): boolean =>
  leansFromDelaunay(solid, face) && isIntruded(solid, face) && isIntruded(solid, solid.mesh.twin(face))

/** The faces of some cells that break the rule. A face between two of the cells is listed from both. */
export function findDelaunayBreaks(solid: Solid, cells: Iterable<CellId>): FaceId[] {
  const faces: FaceId[] = []
  for (const cell of cells) {
    if (!solid.mesh.isSolid(cell)) continue
    for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) if (breaksDelaunay(solid, face)) faces.push(face)
  }
  return faces
}

/** `work` moves no vertex, and tells whether it reached its aim. Returns the new cells, or null if it was undone. */
export function stayingDelaunay(solid: Solid, work: () => boolean): CellId[] | null {
  const trial = new Trial(solid)
  return trial.end(work() && findDelaunayBreaks(solid, trial.cells).length === 0)
}
