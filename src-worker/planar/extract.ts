import { PINNED } from './chains'
import { GHOST, next, NONE, triangleOf, type HalfEdgeId, type Topology, type VertexId } from './topology'

/** The part of a triangulation that is meshed, in the numbers of the output. */
export interface Extract {
  cells: Uint32Array
  /** The half-edge that leaves the first corner of each cell. */
  cellEdges: Int32Array
  /** One half of each edge on the boundary or on a segment, with a cell to its left. */
  facetEdges: HalfEdgeId[]
  /** The vertices numbered here, in order. */
  added: VertexId[]
}

/**
 * `indices` holds the output index of each vertex that is an input point, and NONE for the others. Those that a cell
 * uses are numbered here, from `firstAdded` on. `solid` marks the triangles to take; null takes the whole hull.
 *
 * Cells are ordered by their highest vertex and then by the next corner, and facets likewise, so the output does not
 * tell which method made the triangulation.
 */
export function extract(
  topology: Topology,
  solid: Uint8Array | null,
  indices: Int32Array,
  firstAdded: number,
): Extract {
  const { corners, twins, pieces, constrained } = topology
  const cellEdges = sortedCells(topology, solid)
  const added: VertexId[] = []
  const facetEdges: HalfEdgeId[] = solid ? [] : topology.star(GHOST).map((edge) => twins[next(edge)])
  const cells = new Uint32Array(3 * cellEdges.length)
  for (let cell = 0; cell < cellEdges.length; cell++) {
    for (let edge = cellEdges[cell], side = 0; side < 3; side++, edge = next(edge)) {
      const vertex = corners[edge]
      if (indices[vertex] === NONE) indices[vertex] = firstAdded + added.push(vertex) - 1
      cells[3 * cell + side] = indices[vertex]
      if (!solid && !constrained) continue
      const beyond = triangleOf(twins[edge])
      if (solid && solid[beyond] === 0) facetEdges.push(edge)
      else if (pieces[edge] > PINNED && vertex < corners[next(edge)] && topology.isReal(beyond)) facetEdges.push(edge)
    }
  }
  facetEdges.sort((a, b) => indices[corners[a]] - indices[corners[b]] || corners[next(a)] - corners[next(b)])
  return { cells, cellEdges, facetEdges, added }
}

/** For each triangle taken, the half-edge that leaves its highest vertex. */
function sortedCells(topology: Topology, solid: Uint8Array | null): Int32Array {
  const { corners, triangleSlots, vertexSlots } = topology
  const leadingEdge = (triangle: number): HalfEdgeId => {
    const edge = 3 * triangle
    const [a, b, c] = [corners[edge], corners[edge + 1], corners[edge + 2]]
    if (solid ? solid[triangle] === 0 : a <= GHOST || b <= GHOST || c <= GHOST) return NONE
    return edge + Number(b > a) * Number(b > c) + 2 * Number(c > a) * Number(c > b)
  }
  const ends = new Int32Array(vertexSlots + 1)
  for (let triangle = 0; triangle < triangleSlots; triangle++) {
    const edge = leadingEdge(triangle)
    if (edge !== NONE) ends[corners[edge] + 1]++
  }
  for (let vertex = 1; vertex <= vertexSlots; vertex++) ends[vertex] += ends[vertex - 1]
  const edges = new Int32Array(ends[vertexSlots])
  for (let triangle = 0; triangle < triangleSlots; triangle++) {
    const edge = leadingEdge(triangle)
    if (edge !== NONE) edges[ends[corners[edge]]++] = edge
  }
  for (let vertex = 1; vertex < vertexSlots; vertex++) sortByTarget(corners, edges, ends[vertex - 1], ends[vertex])
  return edges
}

function sortByTarget(corners: Int32Array, edges: Int32Array, start: number, end: number): void {
  if (end - start > 32) return sortManyByTarget(corners, edges.subarray(start, end))
  for (let i = start + 1; i < end; i++) {
    const edge = edges[i]
    const target = corners[next(edge)]
    let j = i
    for (; j > start && corners[next(edges[j - 1])] > target; j--) edges[j] = edges[j - 1]
    edges[j] = edge
  }
}

function sortManyByTarget(corners: Int32Array, edges: Int32Array): void {
  edges.sort((a, b) => corners[next(a)] - corners[next(b)])
}
