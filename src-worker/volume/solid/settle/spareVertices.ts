// Recovery adds a vertex wherever a segment is not Delaunay, which is more often than the mesh needs one.
import type { ProgressListener } from '../../../geometry/mesh'
import type { CellId } from '../../tetrahedra'
import { planCollapse, wearAway } from '../improve/collapse'
import { commit } from '../improve/commit'
import { stayingDelaunay } from '../improve/delaunayRule'
import { ANY_COST, delaunayGoal } from '../improve/goals'
import { restoreDelaunay } from '../improve/restoreDelaunay'
import { starOf } from '../improve/star'
import type { Solid } from '../solid'

const VERTICES_PER_REPORT = 2048

/** Offers each added vertex to `drop`, and again whenever its cells change. `drop` returns the cells that came. */
function dropEach(
  solid: Solid,
  drop: (vertex: number) => Iterable<CellId> | null,
  onProgress?: ProgressListener,
): void {
  const waiting = new Set(solid.addedVertices())
  let done = 0
  for (const vertex of waiting) {
    if (done++ % VERTICES_PER_REPORT === 0) onProgress?.('Removing spare vertices', done / (done + waiting.size))
    waiting.delete(vertex)
    for (const cell of (solid.has(vertex) && drop(vertex)) || []) {
      if (!solid.mesh.isSolid(cell)) continue
      for (const corner of solid.mesh.cornersOf(cell)) if (corner >= solid.inputCount) waiting.add(corner)
    }
  }
}

/** Leaves only the added vertices without which no flips find a constrained Delaunay mesh. */
export function dropUnforcedVertices(solid: Solid, onProgress?: ProgressListener): void {
  const goal = delaunayGoal(solid)
  const takeOut = (vertex: number): boolean => {
    const cells =
      commit(solid, planCollapse(solid, goal, starOf(solid, vertex), ANY_COST), vertex) ??
      wearAway(solid, goal, vertex, ANY_COST)
    if (solid.has(vertex)) return false
    restoreDelaunay(solid, cells)
    return true
  }
  dropEach(solid, (vertex) => stayingDelaunay(solid, () => takeOut(vertex)), onProgress)
}

/** Takes out every added vertex that will go, Delaunay or not. */
export function dropLooseVertices(solid: Solid, onProgress?: ProgressListener): void {
  const goal = delaunayGoal(solid)
  const collapse = (vertex: number): Set<CellId> | null => {
    const cells = commit(solid, planCollapse(solid, goal, starOf(solid, vertex), ANY_COST), vertex)
    return cells && restoreDelaunay(solid, cells)
  }
  dropEach(solid, collapse, onProgress)
  for (const vertex of solid.addedVertices()) restoreDelaunay(solid, wearAway(solid, goal, vertex, ANY_COST))
}
