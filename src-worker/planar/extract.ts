import { PINNED } from './chains'
import { GHOST, next, NONE, triangleOf, type HalfEdgeId, type Topology, type VertexId } from './topology'

/** The part of a triangulation that is meshed, in the numbers of the output. */
export interface Extract {
  cells: Uint32Array
  /** The half-edge that leaves the first corner of each cell. */
  cellEdges: Int32Array
  /** One half of each edge on the boundary or on a segment, with a cell to its left. */
  facetEdges: Int32Array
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
  const { corners } = topology
  const cellEdges = sortedCells(topology, solid)
  const added: VertexId[] = []
  const cells = new Uint32Array(3 * cellEdges.length)
  for (let cell = 0; cell < cellEdges.length; cell++) {
    for (let edge = cellEdges[cell], side = 0; side < 3; side++, edge = next(edge)) {
      const vertex = corners[edge]
      if (indices[vertex] === NONE) indices[vertex] = firstAdded + added.push(vertex) - 1
      cells[3 * cell + side] = indices[vertex]
    }
  }
  const facetEdges = solid || topology.constrained ? facetsOf(topology, solid, cellEdges) : hullEdges(topology)
  return { cells, cellEdges, facetEdges, added }
}

function facetsOf(topology: Topology, solid: Uint8Array | null, cellEdges: Int32Array): Int32Array {
  const { corners, twins, pieces } = topology
  const facets: HalfEdgeId[] = []
  for (let cell = 0; cell < cellEdges.length; cell++) {
    for (let edge = cellEdges[cell], side = 0; side < 3; side++, edge = next(edge)) {
      const beyond = triangleOf(twins[edge])
      const onBoundary = solid ? solid[beyond] === 0 : !topology.isReal(beyond)
      if (onBoundary || (pieces[edge] > PINNED && corners[edge] < corners[next(edge)])) facets.push(edge)
    }
  }
  return Int32Array.from(facets)
}

/** By the vertex that each leaves. This spares points alone a look at every cell's neighbours. */
function hullEdges({ corners, twins, triangleSlots, vertexSlots }: Topology): Int32Array {
  const leaving = new Int32Array(vertexSlots)
  let count = 0
  for (let edge = 0; edge < 3 * triangleSlots; edge++) {
    if (corners[edge] !== GHOST) continue
    const inner = twins[next(edge)]
    leaving[corners[inner]] = inner + 1
    count++
  }
  const edges = new Int32Array(count)
  for (let vertex = vertexSlots - 1; count > 0; vertex--) if (leaving[vertex] > 0) edges[--count] = leaving[vertex] - 1
  return edges
}

/** For each triangle taken, the half-edge that leaves its highest vertex. */
function sortedCells({ corners, triangleSlots, vertexSlots }: Topology, solid: Uint8Array | null): Int32Array {
  const SKIP = 3
  const leadingSides = new Uint8Array(triangleSlots)
  const ends = new Int32Array(vertexSlots + 1)
  for (let triangle = 0; triangle < triangleSlots; triangle++) {
    const a = corners[3 * triangle]
    const b = corners[3 * triangle + 1]
    const c = corners[3 * triangle + 2]
    // By the signs of differences, since a branch here would be mispredicted half the time.
    const side = (((a - b) & (c - b)) >>> 31) + 2 * (((a - c) & (b - c)) >>> 31)
    const isTaken = solid ? solid[triangle] !== 0 : a > GHOST && b > GHOST && c > GHOST
    leadingSides[triangle] = isTaken ? side : SKIP
    if (isTaken) ends[corners[3 * triangle + side] + 1]++
  }
  for (let vertex = 1; vertex <= vertexSlots; vertex++) ends[vertex] += ends[vertex - 1]
  const edges = new Int32Array(ends[vertexSlots])
  for (let triangle = 0; triangle < triangleSlots; triangle++) {
    const edge = 3 * triangle + leadingSides[triangle]
    if (leadingSides[triangle] !== SKIP) edges[ends[corners[edge]]++] = edge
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
