import { cellCount, facetCount, pointCount, type Mesh } from '../geometry/mesh'
import { bucketsOf, grown, withMeans } from '../geometry/flatArrays'

/** The ends of the edges of a cell, in the order of their nodes. The first three are a triangle's. */
export const EDGE_STARTS = [0, 1, 2, 0, 1, 2]
export const EDGE_ENDS = [1, 2, 0, 3, 3, 3]

/** The edges of all cells and then of all facets, numbered in one run, with the place of each one's node. */
class EdgeUses {
  readonly count: number
  readonly cells: Uint32Array
  readonly facets: Uint32Array
  private readonly inCells: number

  constructor(private readonly mesh: Mesh) {
    this.inCells = 6 * cellCount(mesh)
    this.count = this.inCells + 3 * facetCount(mesh)
    this.cells = widen(mesh.cells, 4, 10)
    this.facets = widen(mesh.facets, 3, 6)
  }

  end(use: number, ends: number[]): number {
    if (use < this.inCells) return this.mesh.cells[4 * Math.floor(use / 6) + ends[use % 6]]
    return this.mesh.facets[use - this.inCells - (use % 3) + ends[use % 3]]
  }

  setNode(use: number, node: number): void {
    if (use < this.inCells) this.cells[10 * Math.floor(use / 6) + 4 + (use % 6)] = node
    else this.facets[6 * Math.floor((use - this.inCells) / 3) + 3 + (use % 3)] = node
  }
}

function widen(nodes: Uint32Array, from: number, to: number): Uint32Array {
  const wide = new Uint32Array((nodes.length / from) * to)
  for (let at = 0; at < nodes.length; at++) wide[to * Math.floor(at / from) + (at % from)] = nodes[at]
  return wide
}

/** Gives each edge a node, numbered from `first`, and returns the edges' ends in that order. */
function numberEdges(uses: EdgeUses, first: number): number[] {
  const lowEnd = (use: number): number => Math.min(uses.end(use, EDGE_STARTS), uses.end(use, EDGE_ENDS))
  const { starts, items } = bucketsOf(uses.count, first, lowEnd)
  const ends: number[] = []
  const nodeToward = new Uint32Array(first)
  for (let low = 0; low < first; low++) {
    const firstAtLow = first + ends.length / 2
    for (let at = starts[low]; at < starts[low + 1]; at++) {
      const high = uses.end(items[at], EDGE_STARTS) + uses.end(items[at], EDGE_ENDS) - low
      if (nodeToward[high] < firstAtLow) nodeToward[high] = first + ends.push(low, high) / 2 - 1
      uses.setNode(items[at], nodeToward[high])
    }
  }
  return ends
}

/** The same mesh with a node in the middle of every edge. */
export function toSecondOrder(mesh: Mesh): Mesh {
  const uses = new EdgeUses(mesh)
  const ends = numberEdges(uses, pointCount(mesh))
  return {
    ...mesh,
    order: 2,
    points: withMeans(mesh.points, 3, ends),
    cells: uses.cells,
    facets: uses.facets,
    pointLabels: grown(mesh.pointLabels, pointCount(mesh) + ends.length / 2),
    pointValues: mesh.pointValues.map((values) => withMeans(values, 1, ends)),
  }
}
