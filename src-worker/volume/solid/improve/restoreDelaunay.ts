import { quickSphereSide } from '../../signs'
import { faceOf, type CellId } from '../../tetrahedra'
import { ringAround } from '../ring'
import { estimateVolume } from '../shape'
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
    const d = mesh.apex(face)
    const e = mesh.apex(mesh.twin(face))
    if (quickSphereSide(mesh.xyz, a, b, c, d, e) <= 0) continue
    // If de does not pass through the face, the edge that it passes furthest outside is in the way.
    const ab = estimateVolume(mesh.xyz, a, b, e, d)
    const bc = estimateVolume(mesh.xyz, b, c, e, d)
    const ca = estimateVolume(mesh.xyz, c, a, e, d)
    const least = Math.min(ab, bc, ca)
    const cells =
      (least > 0 ? removeFace(solid, goal, face) : null) ??
      removeEdge(solid, goal, ringAround(solid, cell, least === bc ? c : a, least === ca ? c : b))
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
