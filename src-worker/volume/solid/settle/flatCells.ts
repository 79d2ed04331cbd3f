// Four points on one circle make no cell, but rounding takes them just out of their plane, or turns a cell over.
import type { CellId } from '../../tetrahedra'
import { stayingDelaunay } from '../improve/delaunayRule'
import { FLAT, NEARLY_FLAT, thicknessGoal } from '../improve/goals'
import { Mender, type Limits } from '../improve/mender'
import { restoreDelaunay } from '../improve/restoreDelaunay'
import { cellWith } from '../ring'
import { measureCell } from '../shape'
import type { Solid } from '../solid'

const ROUNDS = 16
const HEIGHTS = [0.3, -0.3, 0.03, -0.03, 1e-3, -1e-3, 1e-5, -1e-5, 1e-8, -1e-8]

const isUnder = ({ mesh }: Solid, cell: CellId, sine: number): boolean =>
  mesh.isSolid(cell) && measureCell(mesh, cell).sine < sine

/** Mends the cells whose sine is under `sine`. Only the flattest are worth a new vertex. */
export function thickenFlatCells(solid: Solid, sine: number, limits: Limits): void {
  const mender = new Mender(solid, thicknessGoal(solid), limits)
  let cells = solid.cells()
  for (let round = 0, isMoving = true; round < ROUNDS && isMoving; round++) {
    const left = new Set<CellId>()
    isMoving = round === 0
    for (const cell of cells) {
      if (!isUnder(solid, cell, sine)) continue
      const changed =
        mender.reconnect(cell) ??
        mender.atCorners(cell, (vertex) => mender.collapse(vertex) ?? mender.smooth(vertex)) ??
        (round > 0 && isUnder(solid, cell, FLAT) ? mender.insertNear(cell, HEIGHTS) : null)
      isMoving ||= changed !== null
      for (const next of changed ?? [cell]) left.add(next)
    }
    cells = [...left]
  }
  solid.mayBeTangled = cells.some((cell) => isUnder(solid, cell, Number.MIN_VALUE))
}

/** The same where it can be done within the Delaunay rule. */
export function thickenWithinDelaunay(solid: Solid, limits: Limits): void {
  const { mesh } = solid
  const mender = new Mender(solid, thicknessGoal(solid), limits)
  const nearlyFlat = (cells: CellId[]): number[][] =>
    cells.filter((cell) => isUnder(solid, cell, NEARLY_FLAT)).map((cell) => mesh.cornersOf(cell))
  const restored = (cells: CellId[] | null): boolean => cells !== null && restoreDelaunay(solid, cells).size > 0
  // A trial that is undone renumbers cells, so they are known by their corners.
  const mend = (corners: number[], remedy: (cell: CellId) => boolean): CellId[] | null => {
    const cell = cellWith(solid, corners)
    return cell === undefined ? [] : stayingDelaunay(solid, () => remedy(cell))
  }
  let waiting = nearlyFlat(solid.cells())
  for (let round = 0; round < ROUNDS; round++) {
    waiting = waiting.flatMap((corners) =>
      nearlyFlat(
        mend(corners, (cell) => mender.reconnect(cell) !== null) ??
          mend(corners, (cell) => isUnder(solid, cell, FLAT) && restored(mender.reconnect(cell))) ??
          mend(corners, (cell) => isUnder(solid, cell, FLAT) && restored(mender.insertNear(cell, HEIGHTS))) ??
          [],
      ),
    )
  }
  solid.mayBeTangled = solid.cells().some((cell) => isUnder(solid, cell, Number.MIN_VALUE))
}
