// Recovery adds a vertex wherever a segment is not Delaunay, which is more often than the mesh needs one.
import type { CellId } from '../../tetrahedra'
import type { Solid } from '../solid'
import { planCollapse, wearAway } from './collapse'
import { commit } from './commit'
import { ANY_COST, delaunayGoal } from './goals'
import { restoreDelaunay } from './restoreDelaunay'
import { starOf } from './star'
import { stayingDelaunay } from './stayDelaunay'

/** Offers each added vertex to `drop`, and again whenever its cells change. `drop` returns the cells that came. */
function dropEach(solid: Solid, drop: (vertex: number) => Iterable<CellId> | null): void {
  const waiting = new Set(solid.addedVertices())
  for (const vertex of waiting) {
    waiting.delete(vertex)
    for (const cell of (solid.has(vertex) && drop(vertex)) || []) {
      if (!solid.mesh.isSolid(cell)) continue
      for (const corner of solid.mesh.cornersOf(cell)) if (corner >= solid.inputCount) waiting.add(corner)
    }
  }
}

/** Leaves only the added vertices without which no flips find a constrained Delaunay mesh. */
export function dropUnforcedVertices(solid: Solid): void {
  const goal = delaunayGoal(solid)
  const takeOut = (vertex: number): boolean => {
    const cells =
      commit(solid, planCollapse(solid, goal, starOf(solid, vertex), ANY_COST), vertex) ??
      wearAway(solid, goal, vertex, ANY_COST)
    if (solid.has(vertex)) return false
    restoreDelaunay(solid, cells)
    return true
  }
  dropEach(solid, (vertex) => stayingDelaunay(solid, () => takeOut(vertex)))
}

/** Takes out every added vertex that will collapse, and tries harder with those that are on no segment. */
export function dropLooseVertices(solid: Solid): void {
  const goal = delaunayGoal(solid)
  dropEach(solid, (vertex) => {
    const cells = commit(solid, planCollapse(solid, goal, starOf(solid, vertex), ANY_COST), vertex)
    return cells && restoreDelaunay(solid, cells)
  })
  for (const vertex of solid.addedVertices()) {
    if (starOf(solid, vertex).creases.length === 0) restoreDelaunay(solid, wearAway(solid, goal, vertex, ANY_COST))
  }
}
