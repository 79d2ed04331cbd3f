// Cline and Renka (1987): addedge and retriangulate.
import { inCircle, turn } from '../../geometry/predicates'
import { insertByFlips } from '../insertVertex'
import { fillStarByEars } from '../removeVertex'
import { NONE, type PieceId, type Topology, type VertexId } from '../topology'
import { sidesOf, type Corridor } from '../trace'
import { refillCorridor, type Method, type SideFiller } from './method'

/** Stands a triangle on the base, then does the same on its two other sides. A stack takes the recursion's place. */
const retriangulateSide: SideFiller = (xy, side, triangles) => {
  for (const bases = [0, side.length - 1]; bases.length > 0;) {
    const last = bases.pop()!
    const first = bases.pop()!
    if (last - first < 2) continue
    const apex = widestAngle(xy, side, first, last)
    triangles.push(side[first], side[apex], side[last])
    bases.push(first, apex, apex, last)
  }
}

/**
 * The node from which the base is seen under the widest angle, that is, whose circle holds no other. Of cocircular
 * nodes the paper's rule takes the first counter-clockwise from the base's end, which is the first along the side.
 */
function widestAngle(xy: Float64Array, side: VertexId[], first: number, last: number): number {
  const [b, a] = [side[first], side[last]]
  let best = NONE
  for (let i = first + 1; i < last; i++) {
    if (turn(xy, a, b, side[i]) <= 0 || (best !== NONE && inCircle(xy, a, b, side[best], side[i]) <= 0)) continue
    if (opensToward(xy, side, i, a) && opensToward(xy, side, i, b)) best = i
  }
  return best
}

/** Whether the side's own edges at a node leave it unseparated from a point. A node can be on a side twice. */
function opensToward(xy: Float64Array, side: VertexId[], i: number, point: VertexId): boolean {
  const insideBefore = turn(xy, side[i - 1], side[i], point) >= 0
  const insideAfter = turn(xy, side[i], side[i + 1], point) >= 0
  return turn(xy, side[i - 1], side[i], side[i + 1]) > 0 ? insideBefore && insideAfter : insideBefore || insideAfter
}

function addEdge(topology: Topology, corridor: Corridor, piece: PieceId): void {
  const { recorder } = topology
  if (recorder) narrate(topology, corridor)
  topology.recorder = undefined
  refillCorridor(topology, corridor, piece, retriangulateSide)
  topology.recorder = recorder
}

/** The topology takes the triangles all at once; a replay shows them come one by one. */
function narrate(topology: Topology, corridor: Corridor): void {
  const { xy } = topology
  const recorder = topology.recorder!
  for (const edge of corridor.crossed) recorder.remove(xy, topology.origin(edge), topology.target(edge))
  recorder.add(xy, corridor.from, corridor.to)
  recorder.step('addedge: remove the triangles that the segment crosses')
  for (const side of sidesOf(topology, corridor)) {
    const triangles: VertexId[] = []
    retriangulateSide(xy, side, triangles)
    for (let i = 0; i < triangles.length; i += 3) {
      for (const end of [triangles[i], triangles[i + 2]]) {
        if (topology.edgeBetween(end, triangles[i + 1]) === NONE) recorder.add(xy, end, triangles[i + 1])
      }
      recorder.step('retriangulate: join the node that sees the edge under the widest angle')
    }
  }
}

export const retriangulate: Method = { insertVertex: insertByFlips, insertEdge: addEdge, fillStar: fillStarByEars }
