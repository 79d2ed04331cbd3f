import type { ProgressListener } from '../../../geometry/mesh'
import type { CellId } from '../../tetrahedra'
import { shape } from '../shape'
import type { Solid } from '../solid'
import type { Targets } from '../targets'
import { costOfCell, qualityGoal, SLIVER } from './goals'
import { Mender, type Limits } from './mender'

const ROUNDS = 6
/** After these, only serious cells are worth the time. */
const ROUNDS_FOR_ALL = 2
/** Cells over the ratio are serious while they are this few. Many are the mark of sharp angles, which nothing mends. */
const FEW = 64
/** How far from a cell's middle a new vertex is tried, in units of its edges. */
const HEIGHTS = [0.4, -0.4, 0.1, -0.1]

/** Each round returns only to the cells that the last one changed. */
export function removeSlivers(solid: Solid, targets: Targets, limits: Limits, onProgress?: ProgressListener): void {
  const goal = qualityGoal(solid, targets)
  const mender = new Mender(solid, goal, limits)
  const costOf = (cell: CellId): number => (solid.mesh.isSolid(cell) ? costOfCell(solid, goal, cell) : 0)
  let cells = solid.cells().filter((cell) => costOf(cell) > 0)
  const areFew = cells.filter((cell) => targets.defectsOf(cell) !== 0).length <= FEW
  for (let round = 0; round < ROUNDS && cells.length > 0; round++) {
    const next = new Set<CellId>()
    const smoothed = new Set<number>()
    const smoothOnce = (vertex: number): CellId[] | null =>
      smoothed.size < smoothed.add(vertex).size ? mender.smooth(vertex) : null
    cells.forEach((cell, i) => {
      if (i % 4096 === 0) onProgress?.('Removing slivers', 1 - 2 ** -round * (1 - i / cells.length / 2))
      const cost = costOf(cell)
      const isSerious = shape.sine < SLIVER || (areFew && cost >= 1)
      if (cost === 0 || (round >= ROUNDS_FOR_ALL && !isSerious)) return
      let changed = mender.reconnect(cell) ?? mender.atCorners(cell, smoothOnce)
      if (isSerious)
        changed ??= mender.atCorners(cell, (vertex) => mender.collapse(vertex)) ?? mender.insertNear(cell, HEIGHTS)
      for (const other of changed ?? []) if (costOf(other) > 0) next.add(other)
    })
    cells = [...next]
  }
}
