// Flipped and forbidden edges. Both are met by pinning an edge once all the segments are in, and give way to those.
import { turn } from '../../geometry/predicates'
import { describePlace, MeshError, type Problem } from '../../geometry/problem'
import type { Triangulated } from '../build'
import { PINNED } from '../segments/chains'
import type { ConstrainedTriangulation } from '../segments/constrainedTriangulation'
import { flipToDelaunay } from '../delaunayRule'
import { findStabbingLine } from './stabbingLine'
import { GHOST, NONE, type HalfEdgeId, type Topology, type VertexId } from '../topology'
import { trace, type Corridor } from '../trace'

type Pair = [a: number, b: number]

/** Pairs of points. */
export interface EdgeWishes {
  flippedEdges: Pair[]
  forbiddenEdges: Pair[]
}

export interface Pins {
  /** Pairs of vertices. */
  edges: Pair[]
  unmet: Problem[]
}

const samePair = ([a, b]: Pair, [c, d]: Pair): boolean => (a === c && b === d) || (a === d && b === c)

export function pinEdges({ cdt, ids }: Triangulated, wishes: EdgeWishes): Pins {
  const pins: Pins = { edges: [], unmet: [] }
  const asVertices = (pairs: Pair[]): Pair[] =>
    pairs
      .map(([a, b]): Pair => [ids.vertexOf(a), ids.vertexOf(b)])
      .filter(([a, b]) => a > GHOST && b > GHOST && a !== b)
  for (const pair of asVertices(wishes.flippedEdges)) pinFlipped(cdt, pair, pins)
  pinAcross(cdt, asVertices(wishes.forbiddenEdges), pins)
  return pins
}

function pin(cdt: ConstrainedTriangulation, way: Corridor, pins: Pins): void {
  cdt.insertEdge(way, PINNED)
  pins.edges.push([way.from, way.to])
}

function pinFlipped(cdt: ConstrainedTriangulation, [a, b]: Pair, pins: Pins): void {
  const { topology } = cdt
  const way = trace(topology, a, b)
  if (way.kind === 'corridor') pin(cdt, way, pins)
  else if (way.kind !== 'edge') {
    const why = 'was made by a flip, but something now lies across it'
    pins.unmet.push(refusal(topology, 'flipNotKept', a, b, why).toJSON())
  } else if (topology.pieces[way.edge] === 0) {
    topology.setPiece(way.edge, PINNED)
    pins.edges.push([a, b])
  }
}

/** A stabbing line can bring about another forbidden edge; but each one pins an edge for good, so this ends. */
function pinAcross(cdt: ConstrainedTriangulation, forbidden: Pair[], pins: Pins): void {
  const { topology } = cdt
  const waiting = new Set(forbidden)
  const isAllowed = (c: VertexId, d: VertexId): boolean => !forbidden.some((pair) => samePair(pair, [c, d]))
  for (let before = -1; before < pins.edges.length;) {
    before = pins.edges.length
    for (const pair of waiting) {
      const edge = topology.edgeBetween(...pair)
      if (edge === NONE) continue
      waiting.delete(pair)
      const way = topology.pieces[edge] === 0 ? findStabbingLine(topology, edge, isAllowed) : null
      if (way) pin(cdt, way, pins)
      else pins.unmet.push(unavoidable(topology, edge).toJSON())
    }
  }
}

export function unpinEdges(topology: Topology, { edges }: Pins): void {
  for (const [a, b] of edges) {
    const edge = topology.edgeBetween(a, b)
    topology.setPiece(edge, 0)
    flipToDelaunay(topology, [edge])
  }
}

/** The wishes with the edge between two points flipped. Throws when it cannot be. */
export function wishesWithFlip(triangulated: Triangulated, wishes: EdgeWishes, a: number, b: number): EdgeWishes {
  const { topology } = triangulated.cdt
  const ab = freeEdge(triangulated, a, b)
  const [from, to, c, d] = [
    topology.origin(ab),
    topology.target(ab),
    topology.apex(ab),
    topology.apex(topology.twin(ab)),
  ]
  const refuse = (why: string): MeshError => refusal(topology, 'cannotFlip', from, to, `cannot be flipped: ${why}`)
  if (c === GHOST || d === GHOST) throw refuse('it is on the hull')
  if (turn(topology.xy, c, d, from) >= 0 || turn(topology.xy, c, d, to) <= 0) {
    throw refuse('its two triangles do not form a convex quadrilateral')
  }
  const flipped: Pair = [triangulated.ids.pointOf(c), triangulated.ids.pointOf(d)]
  if (flipped.includes(NONE)) throw refuse('the new edge would end where two segments cross')
  return {
    flippedEdges: [...without(wishes.flippedEdges, [a, b]), flipped],
    forbiddenEdges: without(wishes.forbiddenEdges, flipped),
  }
}

/** The wishes with the edge between two points forbidden. Throws when no triangulation can do without it. */
export function wishesWithForbidden(triangulated: Triangulated, wishes: EdgeWishes, a: number, b: number): EdgeWishes {
  const { cdt, ids } = triangulated
  const edge = freeEdge(triangulated, a, b)
  const isAllowed = (c: VertexId, d: VertexId): boolean =>
    !wishes.forbiddenEdges.some((pair) => samePair(pair, [ids.pointOf(c), ids.pointOf(d)]))
  const piece = cdt.topology.pieces[edge]
  cdt.topology.setPiece(edge, 0)
  const way = findStabbingLine(cdt.topology, edge, isAllowed)
  cdt.topology.setPiece(edge, piece)
  if (!way) throw unavoidable(cdt.topology, edge)
  return { flippedEdges: without(wishes.flippedEdges, [a, b]), forbiddenEdges: [...wishes.forbiddenEdges, [a, b]] }
}

const without = (pairs: Pair[], pair: Pair): Pair[] => pairs.filter((other) => !samePair(other, pair))

function freeEdge({ cdt: { topology }, ids }: Triangulated, a: number, b: number): HalfEdgeId {
  const [from, to] = [ids.vertexOf(a), ids.vertexOf(b)]
  const edge = from === to ? NONE : topology.edgeBetween(from, to)
  if (edge === NONE) throw refusal(topology, 'noSuchEdge', from, to, 'is not in the mesh')
  if (topology.pieces[edge] > PINNED) throw refusal(topology, 'edgeOnSegment', from, to, 'lies on a segment')
  return edge
}

function unavoidable(topology: Topology, edge: HalfEdgeId): MeshError {
  const why = 'cannot be left out: no two vertices see each other across it'
  return refusal(topology, 'noStabbingLine', topology.origin(edge), topology.target(edge), why)
}

function refusal(topology: Topology, code: string, a: VertexId, b: VertexId, predicate: string): MeshError {
  const at = [topology.placeOf(a), topology.placeOf(b)]
  return new MeshError(code, `The edge from ${describePlace(at[0])} to ${describePlace(at[1])} ${predicate}.`, { at })
}
