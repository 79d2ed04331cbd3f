import { isBetween, turn } from '../geometry/predicates'
import { GHOST, next, NONE, previous, triangleOf } from './topology'
import type { HalfEdgeId, Topology, TriangleId, VertexId } from './topology'

/** The triangles that a straight line between two vertices runs through, when nothing is in its way. */
export interface Corridor {
  kind: 'corridor'
  from: VertexId
  to: VertexId
  /** In order, each running from the line's right to its left, in the triangle before the crossing. */
  crossed: HalfEdgeId[]
}

type Trace =
  | Corridor
  | { kind: 'edge'; edge: HalfEdgeId }
  /** A vertex lies on the line. */
  | { kind: 'vertex'; vertex: VertexId }
  /** A constrained edge crosses the line. */
  | { kind: 'blocked'; edge: HalfEdgeId }

/** Follows the line between two vertices up to the first thing in its way. It may start from either end. */
export function trace(topology: Topology, a: VertexId, b: VertexId): Trace {
  const edge = topology.edgeBetween(a, b)
  if (edge !== NONE) return { kind: 'edge', edge }
  // Looking from both ends in turn keeps a hub with thousands of spokes from being searched for each of them.
  for (let patience = 16; ; patience *= 4) {
    const fromA = departure(topology, a, b, patience)
    if (fromA !== NONE) return follow(topology, fromA, b)
    const fromB = departure(topology, b, a, patience)
    if (fromB !== NONE) return follow(topology, fromB, a)
  }
}

/** The spoke of `from` that points at `to`, or else the last one to the right of that direction. */
export function departure(topology: Topology, from: VertexId, to: VertexId, patience: number): HalfEdgeId {
  const { xy } = topology
  let edge: HalfEdgeId = topology.spokes[from]
  for (let tries = 0; tries < patience; tries++, edge = topology.around(edge)) {
    const right = topology.target(edge)
    if (right === to) return edge
    if (right === GHOST) continue
    const side = turn(xy, from, to, right)
    if (side === 0 && isBetween(xy, from, right, to)) return edge
    const left = topology.apex(edge)
    if (side < 0 && left !== GHOST && left !== to && turn(xy, from, to, left) > 0) return edge
  }
  return NONE
}

function follow(topology: Topology, spoke: HalfEdgeId, to: VertexId): Trace {
  const { xy, pieces } = topology
  const from = topology.origin(spoke)
  const first = topology.target(spoke)
  if (turn(xy, from, to, first) === 0) return { kind: 'vertex', vertex: first }
  const crossed: HalfEdgeId[] = []
  for (let edge = next(spoke); ;) {
    if (pieces[edge] !== 0) return { kind: 'blocked', edge }
    crossed.push(edge)
    const beyond = topology.twin(edge)
    const vertex = topology.apex(beyond)
    if (vertex === to) return { kind: 'corridor', from, to, crossed }
    const side = turn(xy, from, to, vertex)
    if (side === 0) return { kind: 'vertex', vertex }
    edge = side > 0 ? next(beyond) : previous(beyond)
  }
}

export function trianglesOf(topology: Topology, { crossed }: Corridor): TriangleId[] {
  const triangles = crossed.map(triangleOf)
  triangles.push(triangleOf(topology.twin(crossed[crossed.length - 1])))
  return triangles
}

/**
 * The two polygons on either side of the line, each counter-clockwise from one end of it to the other.
 * Every vertex of one can be seen from the line. A vertex appears twice where an edge hangs into the corridor.
 */
export function sidesOf(topology: Topology, { from, to, crossed }: Corridor): [VertexId[], VertexId[]] {
  const right = [from]
  const left = [from]
  for (const edge of crossed) {
    if (topology.origin(edge) !== right[right.length - 1]) right.push(topology.origin(edge))
    if (topology.target(edge) !== left[left.length - 1]) left.push(topology.target(edge))
  }
  right.push(to)
  left.push(to)
  return [right, left.reverse()]
}
