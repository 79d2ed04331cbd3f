import { faceOf, type CellId, type FaceId, type Tetrahedra } from '../../tetrahedra'
import { ringAround } from '../ring'
import { estimateVolume } from '../shape'
import type { Solid } from '../solid'
import { leansFromDelaunay } from './delaunayRule'
import { delaunayGoal, type Goal } from './goals'
import { removeEdge, removeFace } from './reconnect'

/** Each flip lowers the goal's cost, but in a bundle of needles rounding may pass for a gain; so the work is bounded. */
const MOST_VISITS_A_CELL = 400

/** The edge of a face that the line between the apexes on its two sides passes furthest outside, or least inside. */
export function edgeInTheWay(mesh: Tetrahedra, face: FaceId): { ends: [number, number]; isPierced: boolean } {
  const [a, b, c] = mesh.triangle(face)
  const d = mesh.apex(face)
  const e = mesh.apex(mesh.twin(face))
  const ab = estimateVolume(mesh.xyz, a, b, e, d)
  const bc = estimateVolume(mesh.xyz, b, c, e, d)
  const ca = estimateVolume(mesh.xyz, c, a, e, d)
  const least = Math.min(ab, bc, ca)
  return { ends: [least === bc ? c : a, least === ca ? c : b], isPierced: least > 0 }
}

function flipAt(solid: Solid, goal: Goal, cell: CellId): CellId[] | null {
  for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
    if (!leansFromDelaunay(solid, face)) continue
    const { ends, isPierced } = edgeInTheWay(solid.mesh, face)
    const cells =
      (isPierced ? removeFace(solid, goal, face) : null) ?? removeEdge(solid, goal, ringAround(solid, cell, ...ends))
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
