// Works on one bad cell at a time, with the cheapest remedy that helps (Freitag and Ollivier-Gooch 1997; Klingner and
// Shewchuk 2007).
import { lengthOf, type Vec3 } from '../../../geometry/vector'
import { normalOf, placeOf } from '../../points'
import { faceOf, type CellId } from '../../tetrahedra'
import { Hollow, type Site } from '../hollow'
import { facetsAt, isSegment, ringAround } from '../ring'
import type { Seams } from '../seams/seams'
import { extremeEdge, measureCell } from '../shape'
import type { Change, Solid } from '../solid'
import { arrow, middleOf, plus, unit } from '../vectors'
import { planCollapse } from './collapse'
import { commit } from './commit'
import { budgetOf, type Goal } from './goals'
import { reconnect } from './reconnect'
import { Smoother } from './smooth'
import { ALL_DIRECTIONS, directionsIn, freedomOf, starOf } from './star'

export interface Limits {
  keepBoundary: boolean
  /** Once they are stitched, no side of them may change them alone. */
  seams?: Seams
  /** Whether there is room for another vertex. */
  mayAdd(): boolean
  onAdded?(vertex: number, change: Change): void
}

/** Each remedy returns the cells that it changed, or null if it did not help. */
export class Mender {
  private readonly hollow: Hollow

  constructor(
    private readonly solid: Solid,
    private readonly goal: Goal,
    private readonly limits: Limits,
  ) {
    this.hollow = new Hollow(solid)
  }

  reconnect(cell: CellId): CellId[] | null {
    return reconnect(this.solid, this.goal, cell)
  }

  smooth(vertex: number): CellId[] | null {
    const { solid } = this
    const star = starOf(solid, vertex)
    return new Smoother(solid, this.goal, star.cone).descend(freedomOf(solid, star)) ? star.cone.old : null
  }

  collapse(vertex: number): CellId[] | null {
    const { solid, goal } = this
    const star = starOf(solid, vertex)
    return commit(solid, planCollapse(solid, goal, star, budgetOf(solid, goal, star.cone.old)), vertex)
  }

  /** Applies a remedy to the added corners of a cell until it helps. */
  atCorners(cell: CellId, remedy: (vertex: number) => CellId[] | null): CellId[] | null {
    let changed: CellId[] | null = null
    for (const vertex of this.solid.mesh.cornersOf(cell))
      if (vertex >= this.solid.inputCount && !this.limits.seams?.vertices.has(vertex)) changed ??= remedy(vertex)
    return changed
  }

  /** Tries a vertex on either side of the cell, then on its longest edge. */
  insertNear(cell: CellId, heights: number[]): CellId[] | null {
    if (!this.limits.mayAdd()) return null
    const { mesh } = this.solid
    const middle = middleOf(mesh.xyz, mesh.cornersOf(cell))
    const normal = [0, 1, 2, 3]
      .map((corner) => faceOf(cell, corner))
      .map((face) => normalOf(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face)))
      .reduce((one, other) => (lengthOf(other) > lengthOf(one) ? other : one))
    const width = Math.sqrt(measureCell(mesh, cell).squaredEdges / 6)
    let changed: CellId[] | null = null
    for (const height of heights) {
      changed ??= this.insert(plus(middle, unit(normal), height * width), { seeds: [cell], facets: [] }, ALL_DIRECTIONS)
    }
    return changed ?? this.splitLongestEdge(cell)
  }

  private splitLongestEdge(cell: CellId): CellId[] | null {
    const { solid } = this
    const { xyz } = solid.mesh
    const [a, b] = extremeEdge(xyz, solid.mesh.cornersOf(cell), 'longest')
    const ring = ringAround(solid, cell, a, b)
    const facets = facetsAt(ring)
    if (facets.length > 0 && this.limits.keepBoundary) return null
    if (isSegment(facets) && this.limits.seams?.mayHold(a, b)) return null
    const along = arrow(xyz, a, b)
    const freedom =
      facets.length === 0 ? ALL_DIRECTIONS : isSegment(facets) ? [unit(along)] : directionsIn(solid, facets[0])
    return this.insert(plus(placeOf(xyz, a), along, 0.5), { seeds: ring.cells, facets, edge: [a, b] }, freedom)
  }

  /** The new vertex is judged where smoothing leaves it. */
  private insert(at: Vec3, site: Omit<Site, 'vertex'>, freedom: Vec3[]): CellId[] | null {
    const { solid, goal } = this
    if (!Number.isFinite(lengthOf(at))) return null
    const vertex = solid.propose(at)
    this.hollow.dig({ vertex, seeds: site.seeds, facets: site.facets, edge: site.edge })
    const change = this.hollow.plan()
    if (!change) return null
    const budget = budgetOf(solid, goal, change.old)
    const smoother = new Smoother(solid, goal, change)
    smoother.descend(freedom)
    if (!(smoother.total < 0.9 * budget.total) || smoother.dearest > budget.each) return null
    solid.vertexCount++
    this.limits.onAdded?.(vertex, change)
    return solid.apply(change)
  }
}
