import { roundingReach } from '../points'
import { fillStarByEars, removeVertex } from '../removeVertex'
import { NONE, type HalfEdgeId, type VertexId } from '../topology'
import { lowerFloorBeside, runOf, setFloorOnSegment } from './floors'
import { cornersAt } from './prepare'
import { FIXED, FREE, ON_SEGMENT, TOO_LARGE, type Workpiece } from './workpiece'

/** An edge is not split into parts shorter than this many `roundingReach`: their angles would be noise. */
export const SHORTEST_IN_REACHES = 64

/** Splits an edge on a segment at a fraction of its length. Returns the new vertex, or NONE if there is no room. */
function splitAt(workpiece: Workpiece, edge: HalfEdgeId, fraction: number): VertexId {
  const { topology, cdt } = workpiece
  const { xy } = topology
  const [a, b] = [topology.origin(edge), topology.target(edge)]
  const length = Math.sqrt(workpiece.squaredLength(edge))
  if (length < 2 * SHORTEST_IN_REACHES * roundingReach(xy, a, b) || !workpiece.mayAdd()) return NONE
  const x = xy[2 * a] + fraction * (xy[2 * b] - xy[2 * a])
  const y = xy[2 * a + 1] + fraction * (xy[2 * b + 1] - xy[2 * a + 1])
  const run = runOf(workpiece, edge)
  const vertex = workpiece.addVertex(...workpiece.targets.truePlace(cdt.segmentOn(edge), x, y), ON_SEGMENT, Infinity)
  if (!cdt.splitInPlace(edge, vertex)) {
    // Something lies between the edge and its curve, so the vertex has to stay on the edge.
    workpiece.place(vertex, x, y)
    if (!cdt.splitInPlace(edge, vertex)) {
      topology.releaseVertex(vertex)
      return NONE
    }
  }
  workpiece.runs.set(vertex, run)
  setFloorOnSegment(workpiece, vertex)
  const wedges = workpiece.sharedWedges(a, b)
  if (wedges.length > 0) workpiece.wedges.set(vertex, wedges)
  workpiece.added++
  return vertex
}

/** Splits an edge that is in the way of a new vertex, unless its halves would be under the floor. */
export function splitEncroached(workpiece: Workpiece, edge: HalfEdgeId, heedFloor: boolean): boolean {
  const { topology, floors, targets } = workpiece
  const [a, b] = [topology.origin(edge), topology.target(edge)]
  const length = Math.sqrt(workpiece.squaredLength(edge))
  const apex = topology.apex(edge)
  lowerFloorBeside(workpiece, apex, edge)
  if (targets.keepBoundary || (heedFloor && length / 2 < Math.min(floors[a], floors[b], floors[apex]))) return false
  const vertex = splitAt(workpiece, edge, fractionToSplitAt(workpiece, a, b, length))
  if (vertex === NONE) return false
  clearAround(workpiece, vertex, length / 2)
  workpiece.reviewStar(vertex)
  return true
}

/** At an acute corner the lengths are powers of two, so that its two sides come to match (Ruppert 1995). */
function fractionToSplitAt(workpiece: Workpiece, a: VertexId, b: VertexId, length: number): number {
  const isAcute = (vertex: VertexId): boolean =>
    workpiece.kinds[vertex] === FIXED && cornersAt(workpiece, vertex).some(({ angle }) => angle < Math.PI / 3)
  const shell = 2 ** Math.round(Math.log2(length / 2)) / length
  if (isAcute(a)) return shell
  return isAcute(b) ? 1 - shell : 0.5
}

/** Chew's rule: free vertices near a new one on a segment make way for it. */
function clearAround(workpiece: Workpiece, vertex: VertexId, radius: number): void {
  const { topology, kinds } = workpiece
  for (;;) {
    const isInTheWay = (edge: HalfEdgeId): boolean =>
      kinds[topology.target(edge)] === FREE && workpiece.squaredLength(edge) < radius * radius
    const spoke = topology.star(vertex).find(isInTheWay)
    if (spoke === undefined) return
    removeFree(workpiece, topology.target(spoke))
  }
}

export function removeFree(workpiece: Workpiece, vertex: VertexId): void {
  const { topology } = workpiece
  const neighbours = topology.star(vertex).map((edge) => topology.target(edge))
  // The new cells take the slots of the old ones, which all lay in one face.
  removeVertex(topology, vertex, fillStarByEars)
  workpiece.added--
  for (const neighbour of neighbours) workpiece.reviewStar(neighbour)
}

/** Cuts edges on segments into even parts of the size asked for, which halving them as need arises would not give. */
export function divideSegments(workpiece: Workpiece, edges: HalfEdgeId[]): void {
  const { topology } = workpiece
  if (workpiece.targets.keepBoundary) return
  const jobs = edges
    .map((edge) => ({ a: topology.origin(edge), b: topology.target(edge), cuts: evenCuts(workpiece, edge) }))
    .filter(({ cuts }) => cuts.length > 2)
  // Breadth first, so that a budget that runs out has been spread over all of them.
  for (const { a, b, cuts } of jobs) {
    const middle = cuts.length >> 1
    const fraction = (cuts[middle] - cuts[0]) / (cuts[cuts.length - 1] - cuts[0])
    const vertex = splitAt(workpiece, topology.edgeBetween(a, b), fraction)
    if (vertex === NONE) continue
    if (middle > 1) jobs.push({ a, b: vertex, cuts: cuts.slice(0, middle + 1) })
    if (middle < cuts.length - 2) jobs.push({ a: vertex, b, cuts: cuts.slice(middle) })
  }
}

/** The fractions, from 0 to 1, at which to cut an edge. */
function evenCuts(workpiece: Workpiece, edge: HalfEdgeId): number[] {
  const { topology, targets } = workpiece
  const sides = [edge, topology.twin(edge)].filter((side) => workpiece.targetAt(side).solid)
  if (sides.length === 0) return []
  const spacingOn = (side: HalfEdgeId): number =>
    workpiece.defectsAt(side) & TOO_LARGE ? workpiece.spacingAt(side) : workpiece.targetAt(side).size
  const spacing = Math.min(...sides.map(spacingOn))
  const [[ax, ay], [bx, by]] = [topology.placeOf(topology.origin(edge)), topology.placeOf(topology.target(edge))]
  const length = Math.hypot(bx - ax, by - ay)
  const finest = 1 / Math.min(targets.budget + 2, 2 ** 40)

  // Marks a quarter of a size apart, the last one past the end.
  const marks = [0]
  for (let at = 0; at < 1; marks.push(at)) {
    const size = targets.localSizes.at(ax + at * (bx - ax), ay + at * (by - ay), spacing)
    at += Math.min(Math.max(size / length, finest), 8) / 4
  }
  const last = marks.length - 1
  const quarters = last - (marks[last] - 1) / (marks[last] - marks[last - 1])
  const parts = Math.ceil(quarters / 4 - 1e-6)
  return Array.from({ length: parts + 1 }, (_, part) => {
    const position = (quarters * part) / parts
    const mark = Math.min(Math.floor(position), last - 1)
    return marks[mark] + (position - mark) * (marks[mark + 1] - marks[mark])
  })
}
