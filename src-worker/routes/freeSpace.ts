// A mesh cut open along its barriers. A node gets one vertex for each side from which it can be reached, so nothing
// that steps from triangle to triangle can cross a wall or slip through a point where two barriers touch.
import { bucketsOf } from '../geometry/flatArrays'
import { cellCount, nodesPerCell, nodesPerFacet } from '../geometry/mesh'
import { turn } from '../geometry/predicates'
import type { Vec2 } from '../geometry/vector'
import { next, NONE, previous, triangleOf } from '../planar/topology'
import { checkMesh, type RouteMesh } from './checkMesh'

/** Triangle t has the edges 3t, 3t + 1 and 3t + 2, counter-clockwise, each with the triangle to its left. */
export class FreeSpace {
  /** The first edge out of each vertex, counter-clockwise. It runs along a barrier if the vertex is on one. */
  readonly firstEdges: Int32Array
  /** The last edge out of each vertex that is on a barrier. */
  readonly lastEdges: Int32Array
  /** 1 where a barrier juts into free space, leaving more than a half turn. Shortest paths bend only there. */
  readonly isCorner: Uint8Array
  /** A vertex that no triangle uses, where a search puts its start so that the predicates can reach it. */
  readonly spare: number

  constructor(
    /** Two coordinates a vertex, and room for the spare one. */
    readonly xy: Float64Array,
    /** The mesh point that each vertex stands for. */
    readonly nodes: Int32Array,
    /** The vertex at which each edge begins. */
    readonly origins: Int32Array,
    /** The same edge in the neighbouring triangle; NONE along a barrier. */
    readonly twins: Int32Array,
  ) {
    this.spare = nodes.length
    this.firstEdges = new Int32Array(nodes.length).fill(NONE)
    this.lastEdges = new Int32Array(nodes.length).fill(NONE)
    for (let edge = 0; edge < origins.length; edge++) {
      const vertex = origins[edge]
      if (twins[edge] === NONE || this.firstEdges[vertex] === NONE) this.firstEdges[vertex] = edge
      if (twins[previous(edge)] === NONE) this.lastEdges[vertex] = edge
    }
    this.isCorner = new Uint8Array(nodes.length)
    for (let vertex = 0; vertex < nodes.length; vertex++) this.isCorner[vertex] = Number(this.juts(vertex))
  }

  get triangleCount(): number {
    return this.origins.length / 3
  }

  isOnBarrier(vertex: number): boolean {
    return this.lastEdges[vertex] !== NONE
  }

  /** The far end of the barrier edge at which the free space round a vertex begins, counter-clockwise. */
  firstNeighbour(vertex: number): number {
    return this.origins[next(this.firstEdges[vertex])]
  }

  /** The far end of the barrier edge at which it ends. */
  lastNeighbour(vertex: number): number {
    return this.origins[previous(this.lastEdges[vertex])]
  }

  /** The edges out of a vertex, one for each of its triangles. */
  fan(vertex: number): number[] {
    const edges: number[] = []
    let edge = this.firstEdges[vertex]
    do {
      edges.push(edge)
      edge = this.twins[previous(edge)]
    } while (edge !== NONE && edge !== edges[0])
    return edges
  }

  pointOf(vertex: number): Vec2 {
    return [this.xy[2 * vertex], this.xy[2 * vertex + 1]]
  }

  distance(vertex: number, x: number, y: number): number {
    const dx = this.xy[2 * vertex] - x
    const dy = this.xy[2 * vertex + 1] - y
    return Math.sqrt(dx * dx + dy * dy)
  }

  private juts(vertex: number): boolean {
    if (!this.isOnBarrier(vertex)) return false
    const first = this.firstNeighbour(vertex)
    const last = this.lastNeighbour(vertex)
    const isLooseEnd = this.nodes[first] === this.nodes[last]
    return isLooseEnd || turn(this.xy, vertex, first, last) < 0
  }
}

/** Takes time in proportion to the size of the mesh. */
export function freeSpaceOf(mesh: RouteMesh): FreeSpace {
  checkMesh(mesh)
  const stride = nodesPerCell(mesh)
  const starts = new Int32Array(3 * cellCount(mesh))
  for (let edge = 0; edge < starts.length; edge++) starts[edge] = mesh.cells[triangleOf(edge) * stride + (edge % 3)]
  return cutOpen(mesh.points, starts, wallsOf(mesh))
}

function wallsOf(mesh: RouteMesh): Int32Array {
  const { facets, facetWalls } = mesh
  const ends = new Int32Array(2 * facetWalls.length)
  let length = 0
  for (let facet = 0, stride = nodesPerFacet(mesh); facet < facetWalls.length; facet++) {
    if (!facetWalls[facet]) continue
    ends[length++] = facets[facet * stride]
    ends[length++] = facets[facet * stride + 1]
  }
  return ends.subarray(0, length)
}

/** `starts` has three of the points for each triangle, and `wallEnds` two for each wall. */
export function cutOpen(points: Float64Array, starts: Int32Array, wallEnds: ArrayLike<number>): FreeSpace {
  const twins = pairEdges(starts, wallEnds, points.length / 2)
  const { origins, nodes } = splitNodes(starts, twins)
  const xy = new Float64Array(2 * nodes.length + 2)
  for (let vertex = 0; vertex < nodes.length; vertex++) {
    xy[2 * vertex] = points[2 * nodes[vertex]]
    xy[2 * vertex + 1] = points[2 * nodes[vertex] + 1]
  }
  return new FreeSpace(xy, nodes, origins, twins)
}

/** Edges meet in the bucket of their lower end, where marks on the higher end pair them with no search. */
function pairEdges(starts: Int32Array, wallEnds: ArrayLike<number>, nodeCount: number): Int32Array {
  const edges = bucketsOf(starts.length, nodeCount, (edge) => Math.min(starts[edge], starts[next(edge)]))
  const walls = bucketsOf(wallEnds.length / 2, nodeCount, (wall) =>
    Math.min(wallEnds[2 * wall], wallEnds[2 * wall + 1]),
  )
  const twins = new Int32Array(starts.length).fill(NONE)
  const walledFrom = new Int32Array(nodeCount).fill(NONE)
  const waiting = new Int32Array(nodeCount).fill(NONE)
  for (let low = 0; low < nodeCount; low++) {
    for (let at = walls.starts[low]; at < walls.starts[low + 1]; at++) {
      const wall = walls.items[at]
      walledFrom[Math.max(wallEnds[2 * wall], wallEnds[2 * wall + 1])] = low
    }
    for (let at = edges.starts[low]; at < edges.starts[low + 1]; at++) {
      const edge = edges.items[at]
      const from = starts[edge]
      const to = starts[next(edge)]
      const high = Math.max(from, to)
      if (walledFrom[high] === low) continue
      const other = waiting[high]
      if (other !== NONE && starts[other] === to && starts[next(other)] === from) {
        twins[edge] = other
        twins[other] = edge
        waiting[high] = NONE
      } else waiting[high] = edge
    }
  }
  return twins
}

/** Makes a vertex of each fan of triangles that are joined round a node. */
function splitNodes(starts: Int32Array, twins: Int32Array): { origins: Int32Array; nodes: Int32Array } {
  const origins = new Int32Array(starts.length).fill(NONE)
  const nodes = new Int32Array(starts.length)
  let count = 0
  for (let seed = 0; seed < starts.length; seed++) {
    if (origins[seed] !== NONE) continue
    const vertex = count++
    nodes[vertex] = starts[seed]
    for (let edge = seed; edge !== NONE && origins[edge] === NONE; edge = twins[previous(edge)]) origins[edge] = vertex
    for (let edge = twins[seed]; edge !== NONE && origins[next(edge)] === NONE; edge = twins[next(edge)]) {
      origins[next(edge)] = vertex
    }
  }
  return { origins, nodes: nodes.subarray(0, count) }
}
