// How cells and facets meet, for a mesh that is only lists of nodes.
import { cellCount, facetCount, nodesPerCell, nodesPerFacet, type Mesh } from '../../geometry/mesh'

/**
 * The nodes of each side of a cell, facing out: corners, then for order 2 the nodes between them. Sides are in the
 * order in which Abaqus numbers them. Side `s` of cell `c` is known as `c * sidesPerCell + s`.
 */
// prettier-ignore
const SIDE_NODES = {
  2: [[0, 1, 3], [1, 2, 4], [2, 0, 5]],
  3: [[0, 2, 1, 6, 5, 4], [0, 1, 3, 4, 8, 7], [1, 2, 3, 5, 9, 8], [2, 0, 3, 6, 7, 9]],
}

export const NONE = -1

export const sidesPerCell = (mesh: Mesh): number => mesh.dimension + 1

export const cellOfSide = (mesh: Mesh, side: number): number => Math.floor(side / sidesPerCell(mesh))

export const nodeOfSide = (mesh: Mesh, side: number, node: number): number =>
  mesh.cells[cellOfSide(mesh, side) * nodesPerCell(mesh) + SIDE_NODES[mesh.dimension][side % sidesPerCell(mesh)][node]]

/** A hash table from the corners of a side, in any order, to a number. An edge has NONE for its third corner. */
class CornerTable {
  private readonly slots: Int32Array
  private readonly mask: number

  constructor(capacity: number) {
    this.mask = 2 ** Math.ceil(Math.log2(1.3 * capacity + 2)) - 1
    this.slots = new Int32Array(4 * (this.mask + 1)).fill(NONE)
  }

  /** The number stored for these corners. If there is none, stores `value` and gives NONE. */
  meet(a: number, b: number, c: number, value = NONE): number {
    const { slots, mask } = this
    const low = Math.min(a, b, c)
    const high = Math.max(a, b, c)
    const middle = a + b + c - low - high
    const hash = Math.imul(low, 0x9e3779b1) ^ Math.imul(middle, 0x85ebca6b) ^ Math.imul(high, 0xc2b2ae35)
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 4 * slot
      if (slots[at + 3] === NONE) {
        slots[at] = low
        slots[at + 1] = middle
        slots[at + 2] = high
        slots[at + 3] = value
        return NONE
      }
      if (slots[at] === low && slots[at + 1] === middle && slots[at + 2] === high) return slots[at + 3]
    }
  }
}

function forEachSide(mesh: Mesh, visit: (side: number, a: number, b: number, c: number) => void): void {
  const { cells, dimension } = mesh
  const stride = nodesPerCell(mesh)
  for (let at = 0, side = 0; at < cells.length; at += stride) {
    for (const nodes of SIDE_NODES[dimension]) {
      visit(side++, cells[at + nodes[0]], cells[at + nodes[1]], dimension === 3 ? cells[at + nodes[2]] : NONE)
    }
  }
}

/** For each side, the side of the neighbouring cell that it touches, or NONE on the boundary. */
export function twinSides(mesh: Mesh): Int32Array {
  const twins = new Int32Array(cellCount(mesh) * sidesPerCell(mesh)).fill(NONE)
  const table = new CornerTable(twins.length)
  forEachSide(mesh, (side, a, b, c) => {
    const twin = table.meet(a, b, c, side)
    if (twin === NONE) return
    twins[side] = twin
    twins[twin] = side
  })
  return twins
}

/** The sides that lie on each facet. `second` is NONE on the boundary; both are for a stray or repeated facet. */
export interface FacetSides {
  first: Int32Array
  second: Int32Array
}

export function facetSides(mesh: Mesh): FacetSides {
  const { facets, dimension } = mesh
  const stride = nodesPerFacet(mesh)
  const first = new Int32Array(facetCount(mesh)).fill(NONE)
  const second = first.slice()
  const table = new CornerTable(first.length)
  const onFacet = new Uint8Array(mesh.points.length / dimension)
  for (const node of facets) onFacet[node] = 1
  for (let facet = 0, at = 0; facet < first.length; facet++, at += stride) {
    table.meet(facets[at], facets[at + 1], dimension === 3 ? facets[at + 2] : NONE, facet)
  }
  forEachSide(mesh, (side, a, b, c) => {
    const facet = onFacet[a] && onFacet[b] ? table.meet(a, b, c) : NONE
    if (facet === NONE) return
    if (first[facet] === NONE) first[facet] = side
    else second[facet] = side
  })
  return { first, second }
}

/** Numbers the parts of a mesh from 0: cells that touch with no facet between them are in the same part. */
export function partOfEachCell(mesh: Mesh): Int32Array {
  const twins = twinSides(mesh)
  const { first, second } = facetSides(mesh)
  for (const side of [...first, ...second]) if (side !== NONE) twins[side] = NONE
  const parts = new Int32Array(cellCount(mesh)).fill(NONE)
  const sides = sidesPerCell(mesh)
  for (let start = 0, part = 0; start < parts.length; start++) {
    if (parts[start] !== NONE) continue
    parts[start] = part
    for (let stack = [start], cell = stack.pop(); cell !== undefined; cell = stack.pop()) {
      for (let side = cell * sides; side < (cell + 1) * sides; side++) {
        const neighbour = cellOfSide(mesh, twins[side])
        if (twins[side] === NONE || parts[neighbour] !== NONE) continue
        parts[neighbour] = part
        stack.push(neighbour)
      }
    }
    part++
  }
  return parts
}
