import { encircles, isBetween, quickInCircle, turn } from '../geometry/predicates'
import { GHOST, next, NONE, previous, type HalfEdgeId, type Topology, type VertexId } from './topology'

/**
 * Whether p is inside the circle of the triangle abc. A ghost triangle's circle is the open half-plane beyond its
 * edge of the hull, together with that edge less its ends.
 */
export function conflicts(xy: Float64Array, a: VertexId, b: VertexId, c: VertexId, p: VertexId): boolean {
  if (p === GHOST) return false
  if (a === GHOST) return isBeyond(xy, b, c, p)
  if (b === GHOST) return isBeyond(xy, c, a, p)
  if (c === GHOST) return isBeyond(xy, a, b, p)
  return encircles(xy, a, b, c, p)
}

function isBeyond(xy: Float64Array, a: VertexId, b: VertexId, p: VertexId): boolean {
  const side = turn(xy, a, b, p)
  return side > 0 || (side === 0 && isBetween(xy, a, p, b))
}

/** Unconstrained, and not locally Delaunay. Such an edge can always be flipped. */
export function needsFlip(topology: Topology, edge: HalfEdgeId): boolean {
  const { xy, corners, twins, pieces } = topology
  if (pieces[edge] !== 0) return false
  const a = corners[edge]
  const b = corners[next(edge)]
  const c = corners[previous(edge)]
  const d = corners[previous(twins[edge])]
  const side = quickInCircle(xy, a, b, c, xy[2 * d], xy[2 * d + 1])
  return side > 0 || (side === 0 && conflicts(xy, a, b, c, d))
}

/** Lawson's flips, starting from a stack of the edges in doubt, until the triangulation is constrained Delaunay. */
export function flipToDelaunay(topology: Topology, doubtful: HalfEdgeId[], onFlip?: (edge: HalfEdgeId) => void): void {
  while (doubtful.length > 0) {
    const edge = doubtful.pop()!
    if (topology.corners[edge] === NONE || !needsFlip(topology, edge)) continue
    topology.flip(edge)
    topology.recorder?.step('Flip an edge that is not Delaunay')
    onFlip?.(edge)
    // The flip has moved these four edges to other slots, so stale entries for them on the stack do no harm.
    const twin = topology.twins[edge]
    doubtful.push(next(edge), previous(edge), next(twin), previous(twin))
  }
}
