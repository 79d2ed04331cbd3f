import { grown } from '../geometry/flatArrays'
import { quickInCircle, turn } from '../geometry/predicates'
import { conflicts, flipToDelaunay } from './delaunayRule'
import type { Location } from './locate'
import { replaceTriangles } from './replaceTriangles'
import { firstEdgeOf, GHOST, next, NONE, previous, triangleOf } from './topology'
import type { HalfEdgeId, Topology, VertexId } from './topology'

let frontier = new Int32Array(64)
let vacant = new Int32Array(64)

//      c
//     / \        Bowyer and Watson's insertion. The frontier holds the outer halves of the cavity's rim, in order.
//    b---a       The triangle abc beyond `ab` either joins the cavity, because the new vertex p is in its circle,
//     \ /        or stays, and then bap is made. New triangles take the slots of those that joined.
//      p
/** Inserts a vertex that is not at another one and not on a constrained edge. */
export function insertByCavity(topology: Topology, p: VertexId, { edge: start }: Location): void {
  const { xy, corners, twins, pieces, spokes, constrained, recorder } = topology
  const x = xy[2 * p]
  const y = xy[2 * p + 1]
  let rim = frontier
  let slots = vacant
  let rimCount = 3
  let slotCount = 3
  slots[0] = firstEdgeOf(topology.addTriangle())
  slots[1] = firstEdgeOf(topology.addTriangle())
  const first = (slots[2] = start - (start % 3))
  rim[0] = twins[first + 2]
  rim[1] = twins[first + 1]
  rim[2] = twins[first]
  let opening = NONE
  let closing = NONE
  while (rimCount > 0) {
    const ab = rim[--rimCount]
    const bc = next(ab)
    const ca = previous(ab)
    const a = corners[ab]
    const b = corners[bc]
    const c = corners[ca]
    const side = constrained && pieces[ab] !== 0 ? -1 : quickInCircle(xy, a, b, c, x, y)
    if (side > 0 || (side === 0 && conflicts(xy, a, b, c, p))) {
      if (rimCount + slotCount + 3 > rim.length) {
        frontier = rim = grown(rim, 2 * rim.length)
        vacant = slots = grown(slots, rim.length)
      }
      rim[rimCount++] = twins[ca]
      rim[rimCount++] = twins[bc]
      slots[slotCount++] = firstEdgeOf(triangleOf(ab))
      recorder?.remove(xy, a, b)
      continue
    }
    const ba = slots[--slotCount]
    corners[ba] = b
    corners[ba + 1] = a
    corners[ba + 2] = p
    twins[ba] = ab
    twins[ab] = ba
    spokes[b] = ba
    if (constrained) {
      pieces[ba] = pieces[ab]
      pieces[ba + 1] = pieces[ba + 2] = 0
    }
    if (closing === NONE) opening = ba + 2
    else {
      twins[ba + 2] = closing
      twins[closing] = ba + 2
    }
    closing = ba + 1
    recorder?.add(xy, b, p)
  }
  twins[opening] = closing
  twins[closing] = opening
  spokes[p] = twins[closing]
  if (topology.touched) touchStar(topology, p)
  recorder?.step('Insert a vertex, and join it to the rim of the triangles whose circles hold it')
}

export function touchStar(topology: Topology, vertex: VertexId): void {
  for (const edge of topology.star(vertex)) topology.touched?.add(triangleOf(edge))
}

/** Lawson's insertion: join the vertex to its triangle's corners, or to all of the hull that it sees, then flip. */
export function insertByFlips(topology: Topology, p: VertexId, { kind, edge }: Location): void {
  if (kind === 'edge') return splitEdge(topology, p, edge)
  const [a, b, c] = [topology.origin(edge), topology.target(edge), topology.apex(edge)]
  replaceTriangles(topology, [triangleOf(edge)], [a, b, p, b, c, p, c, a, p])
  topology.recorder?.step(kind === 'outside' ? 'Join a vertex to the hull' : 'Join a vertex to its triangle')
  flipToDelaunay(topology, topology.star(p).map(next))
}

/** Whether `splitEdge` would leave proper triangles, though p may be off the edge. */
export function canSplitEdge(topology: Topology, p: VertexId, ab: HalfEdgeId): boolean {
  const { xy } = topology
  const sideHolds = (edge: HalfEdgeId): boolean => {
    const [a, b, c] = [topology.origin(edge), topology.target(edge), topology.apex(edge)]
    return c === GHOST ? turn(xy, a, b, p) === 0 : turn(xy, b, c, p) > 0 && turn(xy, c, a, p) > 0
  }
  return sideHolds(ab) && sideHolds(topology.twin(ab))
}

//     c             c
//    / \           /|\
//   a---b   ->    a-p-b     Both halves of ab keep its piece; then flips restore the Delaunay rule.
//    \ /           \|/
//     d             d
export function splitEdge(topology: Topology, p: VertexId, ab: HalfEdgeId): void {
  const ba = topology.twin(ab)
  const [a, b, c, d] = [topology.origin(ab), topology.origin(ba), topology.apex(ab), topology.apex(ba)]
  const { faces } = topology
  const piece = topology.pieces[ab]
  const [leftFace, rightFace] = faces ? [faces[triangleOf(ab)], faces[triangleOf(ba)]] : []
  replaceTriangles(topology, [triangleOf(ab), triangleOf(ba)], [b, c, p, c, a, p, a, d, p, d, b, p])
  topology.recorder?.step('Split an edge at a vertex')
  const star = topology.star(p)
  for (const edge of star) {
    const to = topology.target(edge)
    if (piece !== 0 && (to === a || to === b)) topology.setPiece(edge, piece)
    if (faces) faces[triangleOf(edge)] = to === b || to === c ? leftFace! : rightFace!
  }
  flipToDelaunay(topology, [...star, ...star.map(next)])
}

/** The first triangle, with a ghost triangle on each side. abc must not be flat. */
export function startTriangulation(topology: Topology, a: VertexId, b: VertexId, c: VertexId): void {
  if (turn(topology.xy, a, b, c) < 0) [b, c] = [c, b]
  replaceTriangles(topology, [], [b, a, GHOST, c, b, GHOST, a, c, GHOST, a, b, c])
  topology.recorder?.step('Start with three points')
}
