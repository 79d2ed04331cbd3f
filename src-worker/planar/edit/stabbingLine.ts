import { turn } from '../../geometry/predicates'
import { GHOST, next, previous, triangleOf, type HalfEdgeId, type Topology, type VertexId } from '../topology'
import { trace, type Corridor } from '../trace'

/**
 * Two vertices that see each other across an edge, as the corridor between them; null when there are none, and so
 * every triangulation has the edge.
 *
 * ElGindy and Toussaint try all pairs. Only those vertices need be tried that form an empty triangle with the edge,
 * and they are looked for nearby first.
 */
export function findStabbingLine(
  topology: Topology,
  ab: HalfEdgeId,
  isAllowed: (c: VertexId, d: VertexId) => boolean,
): Corridor | null {
  const { xy } = topology
  const [a, b] = [topology.origin(ab), topology.target(ab)]
  for (let reach = 1; ; reach *= 4) {
    const left = emptyApexes(topology, ab, reach)
    const right = emptyApexes(topology, topology.twin(ab), reach)
    for (const c of left.apexes) {
      for (const d of right.apexes) {
        if (!(turn(xy, c, d, a) < 0 && turn(xy, c, d, b) > 0 && isAllowed(c, d))) continue
        const way = trace(topology, c, d)
        if (way.kind === 'corridor') return way
      }
    }
    if (left.exhausted && right.exhausted) return null
  }
}

/** Among the corners of the `reach` triangles nearest on the left of ab, those with no other in their triangle on ab. */
function emptyApexes(topology: Topology, ab: HalfEdgeId, reach: number): { apexes: VertexId[]; exhausted: boolean } {
  const { xy, pieces } = topology
  const [a, b] = [topology.origin(ab), topology.target(ab)]
  const holds = (apex: VertexId, other: VertexId): boolean =>
    turn(xy, b, apex, other) >= 0 && turn(xy, apex, a, other) >= 0
  const queue = [ab]
  const seen = new Set([triangleOf(ab), triangleOf(topology.twin(ab))])
  let apexes: VertexId[] = []
  let head = 0
  for (; head < queue.length && head < reach; head++) {
    const apex = topology.apex(queue[head])
    if (apex === GHOST) continue
    if (turn(xy, a, b, apex) > 0 && !apexes.some((other) => holds(apex, other))) {
      apexes = [...apexes.filter((other) => !holds(other, apex)), apex]
    }
    for (const edge of [next(queue[head]), previous(queue[head])]) {
      const beyond = topology.twin(edge)
      if (pieces[edge] !== 0 || seen.has(triangleOf(beyond))) continue
      seen.add(triangleOf(beyond))
      queue.push(beyond)
    }
  }
  return { apexes, exhausted: head === queue.length }
}
