import { enspheres } from '../../signs'
import { faceOf, type CellId } from '../../tetrahedra'
import { ringAround } from '../ring'
import { NO_WALL, type Change, type Solid } from '../solid'
import { delaunayGoal } from './goals'
import { planEdgeRemoval, planFaceRemoval } from './reconnect'

/** Flips toward the Delaunay mesh, from the given cells outward. Adds every cell that it makes to the list. */
export function restoreDelaunay(solid: Solid, cells: CellId[]): void {
  const { mesh } = solid
  const goal = delaunayGoal(solid)
  const planAt = (cell: CellId): Change | null => {
    let change: Change | null = null
    for (let face = faceOf(cell, 0); face < faceOf(cell, 4) && !change; face++) {
      if (solid.walls[face] !== NO_WALL) continue
      const [a, b, c] = [mesh.a(face), mesh.b(face), mesh.c(face)]
      if (!enspheres(mesh.xyz, a, b, c, mesh.apex(face), mesh.apex(mesh.twin(face)))) continue
      change =
        planFaceRemoval(solid, goal, face) ??
        planEdgeRemoval(solid, goal, ringAround(solid, cell, a, b)) ??
        planEdgeRemoval(solid, goal, ringAround(solid, cell, b, c)) ??
        planEdgeRemoval(solid, goal, ringAround(solid, cell, c, a))
    }
    return change
  }
  for (const cell of cells) {
    const change = mesh.isSolid(cell) && planAt(cell)
    if (change) cells.push(...solid.apply(change))
  }
}
