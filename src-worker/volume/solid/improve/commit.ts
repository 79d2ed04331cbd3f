// Rounding may turn a flat cell over, and the mesh then overlaps itself there. New cells of positive volume could
// repeat an edge or a face of the other layer, so until no such cell is left each change is checked for that.
import type { CellId } from '../../tetrahedra'
import { ringAround } from '../ring'
import { EDGES } from '../shape'
import { NO_CELL, type Change, type Solid } from '../solid'

function repeatsSomething(solid: Solid, { old, corners }: Change): boolean {
  const { mesh } = solid
  const before = old.map((cell) => mesh.cornersOf(cell))
  for (let at = 0; at < corners.length; at += 4) {
    const four = corners.slice(at, at + 4)
    for (const [i, j] of EDGES) {
      const [a, b] = [four[i], four[j]]
      const atEdge = old.filter((_, k) => before[k].includes(a) && before[k].includes(b))
      if (atEdge.length === 0) {
        if (solid.cellAtEdge(a, b) !== NO_CELL) return true
        continue
      }
      const thirds = four.slice(j + 1).filter((c) => !atEdge.some((cell) => mesh.cornersOf(cell).includes(c)))
      if (thirds.length > 0 && ringAround(solid, atEdge[0], a, b).vertices.some((c) => thirds.includes(c))) return true
    }
  }
  return false
}

/** Makes a change among existing vertices, if there is one and it is safe. Returns the new cells. */
export function commit(solid: Solid, change: Change | null, leaving?: number): CellId[] | null {
  if (!change || (solid.mayBeTangled && repeatsSomething(solid, change))) return null
  if (leaving !== undefined) solid.removed.add(leaving)
  return solid.apply(change)
}
