import { enspheres } from '../../signs'
import { faceOf, type CellId } from '../../tetrahedra'
import { ringAround } from '../ring'
import { NO_WALL, type Solid } from '../solid'
import { delaunayGoal, type Goal } from './goals'
import { removeEdge, removeFace } from './reconnect'

/** Each flip lowers the goal's cost, but in a bundle of needles rounding may pass for a gain; so the work is bounded. */
const MOST_VISITS_A_CELL = 400

function flipAt(solid: Solid, goal: Goal, cell: CellId): CellId[] | null {
  const { mesh } = solid
  for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
    if (solid.walls[face] !== NO_WALL) continue
    const a = mesh.a(face)
    const b = mesh.b(face)
    const c = mesh.c(face)
    if (!enspheres(mesh.xyz, a, b, c, mesh.apex(face), mesh.apex(mesh.twin(face)))) continue
    const cells =
      removeFace(solid, goal, face) ??
      removeEdge(solid, goal, ringAround(solid, cell, a, b)) ??
      removeEdge(solid, goal, ringAround(solid, cell, b, c)) ??
      removeEdge(solid, goal, ringAround(solid, cell, c, a))
    if (cells) return cells
  }
  return null
}

/** Flips toward the Delaunay mesh, from the given cells outward. Returns them and every cell that came, gone or not. */
export function restoreDelaunay(solid: Solid, cells: CellId[]): Set<CellId> {
  const goal = delaunayGoal(solid)
  const touched = new Set(cells)
  const waiting = new Set(cells)
  let visits = MOST_VISITS_A_CELL * cells.length
  for (const cell of waiting) {
    waiting.delete(cell)
    if (visits-- === 0) break
    for (const next of (solid.mesh.isSolid(cell) && flipAt(solid, goal, cell)) || []) {
      waiting.add(next)
      touched.add(next)
    }
  }
  return touched
}
