// Changes that are tried, and taken back unless the mesh is still constrained Delaunay after them.
import { quickSphereSide } from '../../signs'
import { dot, minus } from '../../../geometry/vector'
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

export function breaksDelaunay(solid: Solid, face: FaceId): boolean {
  const { mesh, walls } = solid
  if (walls[face] !== NO_WALL) return false
  const twin = mesh.twin(face)
  const side = quickSphereSide(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face), mesh.apex(face), mesh.apex(twin))
  return side > 0 && isIntruded(solid, face) && isIntruded(solid, twin)
}

/** One side of each. */
export function findDelaunayBreaks(solid: Solid): FaceId[] {
  const faces: FaceId[] = []
  for (const cell of solid.cells()) {
    for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
      if (solid.mesh.twin(face) < face && breaksDelaunay(solid, face)) faces.push(face)
    }
  }
  return faces
}

function areDelaunay(solid: Solid, cells: Iterable<CellId>): boolean {
  for (const cell of cells) {
    for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) if (breaksDelaunay(solid, face)) return false
  }
  return true
}

/** `work` moves no vertex, and tells whether it reached its aim. Returns the new cells, or null if it was undone. */
export function stayingDelaunay(solid: Solid, work: () => boolean): CellId[] | null {
  const trial = new Trial(solid)
  return work() && areDelaunay(solid, trial.cells) ? trial.keep() : trial.undo()
}
