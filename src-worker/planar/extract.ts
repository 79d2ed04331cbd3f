// Reads a mesh off a triangulation. Cells are ordered by their highest vertex and then by the next corner, and facets
// by their ends, so the output does not tell which method made the triangulation.
import { bucketsOf } from '../geometry/flatArrays'
import { PINNED } from './segments/chains'
import { GHOST, next, NONE, triangleOf, type HalfEdgeId, type Topology, type VertexId } from './topology'

const MOST_SORTED_BY_INSERTION = 100

/**
 * The corners of the triangles that `solid` marks, or with null of all in the hull, each starting at its highest.
 * With `overwrite` they take the place of the topology's `twins`, and its `spokes` are lost too.
 */
export function sortedCells(topology: Topology, solid: Uint8Array | null, overwrite = false): Uint32Array {
  const { corners, twins, spokes, triangleSlots, vertexSlots } = topology
  const ends = overwrite && spokes.length > vertexSlots ? spokes.fill(0) : new Int32Array(vertexSlots + 1)
  for (let triangle = 0; triangle < triangleSlots; triangle++) {
    const edge = leadingEdge(corners, solid, triangle)
    if (edge !== NONE) ends[corners[edge] + 1] += 3
  }
  for (let vertex = 1; vertex <= vertexSlots; vertex++) ends[vertex] += ends[vertex - 1]
  const cells = overwrite ? new Uint32Array(twins.buffer, 0, ends[vertexSlots]) : new Uint32Array(ends[vertexSlots])
  scatter(corners, solid, triangleSlots, ends, cells)
  for (let vertex = 1; vertex < vertexSlots; vertex++) sortBySecondCorner(cells, ends[vertex - 1], ends[vertex])
  return cells
}

/** The half-edge that leaves a triangle's highest vertex; NONE for a triangle that is not taken. */
function leadingEdge(corners: Int32Array, solid: Uint8Array | null, triangle: number): HalfEdgeId {
  const a = corners[3 * triangle]
  const b = corners[3 * triangle + 1]
  const c = corners[3 * triangle + 2]
  if (solid ? solid[triangle] === 0 : ((a - 1) | (b - 1) | (c - 1)) < GHOST) return NONE
  // By the signs of differences, since a branch here would be guessed wrong half the time.
  return 3 * triangle + (((a - b) & (c - b)) >>> 31) + 2 * (((a - c) & (b - c)) >>> 31)
}

function scatter(
  corners: Int32Array,
  solid: Uint8Array | null,
  triangles: number,
  ends: Int32Array,
  cells: Uint32Array,
): void {
  for (let triangle = 0; triangle < triangles; triangle++) {
    const edge = leadingEdge(corners, solid, triangle)
    if (edge === NONE) continue
    const at = ends[corners[edge]]
    ends[corners[edge]] = at + 3
    cells[at] = corners[edge]
    cells[at + 1] = corners[next(edge)]
    cells[at + 2] = corners[next(next(edge))]
  }
}

function sortBySecondCorner(cells: Uint32Array, start: number, end: number): void {
  if (end - start > 3 * MOST_SORTED_BY_INSERTION) return sortManyBySecondCorner(cells.subarray(start, end))
  for (let i = start + 3; i < end; i += 3) {
    const second = cells[i + 1]
    const third = cells[i + 2]
    let j = i
    for (; j > start && cells[j - 2] > second; j -= 3) {
      cells[j + 1] = cells[j - 2]
      cells[j + 2] = cells[j - 1]
    }
    cells[j + 1] = second
    cells[j + 2] = third
  }
}

function sortManyBySecondCorner(cells: Uint32Array): void {
  const each = Array.from({ length: cells.length / 3 }, (_, cell) => cells.slice(3 * cell, 3 * cell + 3))
  each.sort((one, other) => one[1] - other[1]).forEach((corners, cell) => cells.set(corners, 3 * cell))
}

/**
 * Turns vertices into output indices, in place. `indices` holds that of each input point, and NONE for the others,
 * which are numbered here from `firstAdded` on as they turn up. Returns those.
 */
export function renumber(cells: Uint32Array, indices: Int32Array, firstAdded: number): VertexId[] {
  const added: VertexId[] = []
  for (let i = 0; i < cells.length; i++) {
    const vertex = cells[i]
    if (indices[vertex] === NONE) indices[vertex] = firstAdded + added.push(vertex) - 1
    cells[i] = indices[vertex]
  }
  return added
}

/** The half-edge that leaves the first corner of each cell, given the `indices` by which they were renumbered. */
export function firstEdgesOf(topology: Topology, cells: Uint32Array, indices: Int32Array): Int32Array {
  const vertices = new Int32Array(indices.reduce((highest, index) => Math.max(highest, index)) + 1)
  for (let vertex = 0; vertex < indices.length; vertex++)
    if (indices[vertex] !== NONE) vertices[indices[vertex]] = vertex
  const edges = new Int32Array(cells.length / 3)
  for (let cell = 0; cell < edges.length; cell++) {
    edges[cell] = topology.edgeBetween(vertices[cells[3 * cell]], vertices[cells[3 * cell + 1]])
  }
  return edges
}

/** One half of each edge on the boundary or on a segment, with a cell to its left. The boundary is hull or segments. */
export function sortedFacets(topology: Topology, solid: Uint8Array | null): Int32Array {
  const { corners, twins, pieces, triangleSlots, constrained } = topology
  const hasCell = (edge: HalfEdgeId): boolean => (solid ? solid[triangleOf(edge)] === 1 : topology.apex(edge) !== GHOST)
  const hull = topology.star(GHOST).map((spoke) => twins[next(spoke)])
  // Room that is never written to costs no memory, where a growing list would be copied again and again.
  const facets = new Int32Array(constrained ? 2 * triangleSlots : hull.length)
  let count = 0
  for (const edge of hull) if (pieces[edge] <= PINNED && hasCell(edge)) facets[count++] = edge
  for (let edge = 0; constrained && edge < 3 * triangleSlots; edge++) {
    if (pieces[edge] <= PINNED || corners[edge] === NONE || corners[edge] > corners[next(edge)]) continue
    if (hasCell(edge)) facets[count++] = edge
    else if (hasCell(twins[edge])) facets[count++] = twins[edge]
  }
  return sortedByEnds(topology, facets.subarray(0, count))
}

function sortedByEnds({ corners, vertexSlots }: Topology, facets: Int32Array): Int32Array {
  const byTarget = (one: HalfEdgeId, other: HalfEdgeId): number => corners[next(one)] - corners[next(other)]
  if (facets.length < vertexSlots / 16) {
    return facets.sort((one, other) => corners[one] - corners[other] || byTarget(one, other))
  }
  const { starts, items } = bucketsOf(facets.length, vertexSlots, (facet) => corners[facets[facet]])
  const sorted = new Int32Array(items.buffer)
  for (let at = 0; at < items.length; at++) sorted[at] = facets[items[at]]
  for (let vertex = 1; vertex < vertexSlots; vertex++) {
    const start = starts[vertex]
    const count = starts[vertex + 1] - start
    if (count > 2) sorted.subarray(start, start + count).sort(byTarget)
    else if (count === 2 && byTarget(sorted[start], sorted[start + 1]) > 0)
      [sorted[start], sorted[start + 1]] = [sorted[start + 1], sorted[start]]
  }
  return sorted
}
