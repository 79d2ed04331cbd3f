// Bernal (1995): INSERT_SEGMENT and OPTIMIZE. Only swaps are used, so there is a full triangulation after each.
import { turn } from '../../geometry/predicates'
import { needsFlip } from '../delaunayRule'
import { insertByFlips } from '../insertVertex'
import { fillStarByEars } from '../removeVertex'
import { next, previous, type PieceId, type Topology, type VertexId } from '../topology'
import { sidesOf, type Corridor } from '../trace'
import type { Method } from './method'

/** An edge that the segment crosses. The gates hold the order that the paper keeps in its function F. */
type Gate = [right: VertexId, left: VertexId]

//        left
//       / | \        Each vertex p of the corridor in turn swaps the gates behind it, the nearest first, while their
//  ->  r  |  p  ->   quadrilaterals are strictly convex. If r and p are on the same side of the segment, the gate is
//       \ | /        gone and a finished triangle drops out; if not, rp is the new gate.
//        right
function insertSegment(topology: Topology, corridor: Corridor, piece: PieceId): void {
  const { xy } = topology
  const { from, to, crossed } = corridor
  const outline = outlineOf(topology, corridor)
  const ahead = crossed.map((edge) => ({
    gate: [topology.origin(edge), topology.target(edge)] as Gate,
    p: topology.apex(topology.twin(edge)),
  }))
  const gates: Gate[] = []
  for (const { gate, p } of ahead) {
    const pSide = Math.sign(turn(xy, from, to, p))
    const passed: Gate[] = []
    for (gates.push(gate); gates.length > 0; gates.pop()) {
      const [right, left] = gates[gates.length - 1]
      const edge = topology.edgeBetween(right, left)
      const r = topology.apex(edge)
      if (turn(xy, r, p, right) >= 0 || turn(xy, r, p, left) <= 0) break
      topology.flip(edge)
      topology.recorder?.step('Swap an edge that the segment crosses')
      const rSide = Math.sign(turn(xy, from, to, r))
      if (pSide * rSide < 0) passed.push(pSide < 0 ? [p, r] : [r, p])
      if (pSide <= 0 && rSide <= 0) optimize(topology, r, right, outline)
      if (pSide >= 0 && rSide >= 0) optimize(topology, left, r, outline)
    }
    while (passed.length > 0) gates.push(passed.pop()!)
  }
  topology.setPiece(topology.edgeBetween(from, to), piece)
}

const keyOf = ({ vertexSlots }: Topology, a: VertexId, b: VertexId): number => a * vertexSlots + b

function outlineOf(topology: Topology, corridor: Corridor): Set<number> {
  return new Set(
    sidesOf(topology, corridor).flatMap((side) => side.slice(1).map((b, i) => keyOf(topology, side[i], b))),
  )
}

/** Swaps the edges that face the apex of a→b, within the corridor, until they pass the circle test. */
function optimize(topology: Topology, a: VertexId, b: VertexId, outline: ReadonlySet<number>): void {
  for (const facing = [topology.edgeBetween(a, b)]; facing.length > 0;) {
    const edge = facing.pop()!
    if (outline.has(keyOf(topology, topology.origin(edge), topology.target(edge))) || !needsFlip(topology, edge))
      continue
    topology.flip(edge)
    topology.recorder?.step('OPTIMIZE: swap an edge that fails the circle test')
    facing.push(previous(edge), next(topology.twin(edge)))
  }
}

export const edgeSwap: Method = { insertVertex: insertByFlips, insertEdge: insertSegment, fillStar: fillStarByEars }
