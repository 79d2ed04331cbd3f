// A vertex's floor is how near another may come for the sake of an angle. Floors follow the distances between parts of
// the input that do not touch, and never fall below a share of the least of those. That is what makes refinement end.
import { distance, distanceToEdge } from '../points'
import { next, previous, triangleOf, type HalfEdgeId, type VertexId } from '../topology'
import { FREE, ON_SEGMENT, type Run, type Workpiece } from './workpiece'

export const FLOOR_SHARE = 1 / 16
/** How fast the floor may rise with the distance from a vertex. */
export const FLOOR_SLOPE = 0.02
/** A gap between two segments that is narrower than this share of their length would take millions of cells. */
const NARROWEST_CHANNEL = 1e-6
/** Many short segments may follow one long one, so a channel is taken to be up to this many times the shorter. */
const MOST_RUNS_IN_A_CHANNEL = 50

export function setFloors({ topology, floors }: Workpiece): void {
  const { xy, corners, pieces } = topology
  floors.fill(Infinity, 1, topology.vertexSlots)
  for (let edge = 0; edge < 3 * topology.triangleSlots; edge++) {
    if (!topology.isReal(triangleOf(edge))) continue
    const [a, b, c] = [corners[edge], corners[next(edge)], corners[previous(edge)]]
    const length = distance(xy, a, b)
    const clearance = pieces[edge] === 0 ? Infinity : distanceToEdge(xy, c, a, b)
    floors[a] = Math.min(floors[a], FLOOR_SHARE * Math.min(length, clearance))
    floors[b] = Math.min(floors[b], FLOOR_SHARE * Math.min(length, clearance))
    floors[c] = Math.min(floors[c], FLOOR_SHARE * clearance)
  }
}

export function runOf({ topology, kinds, runs }: Workpiece, edge: HalfEdgeId): Run {
  const ends: Run = [topology.origin(edge), topology.target(edge)]
  const added = ends.find((end) => kinds[end] === ON_SEGMENT)
  return added === undefined ? ends : runs.get(added)!
}

export function setFloorOnSegment(workpiece: Workpiece, vertex: VertexId): void {
  const { topology, floors } = workpiece
  for (const spoke of topology.star(vertex)) {
    const rise = FLOOR_SLOPE * Math.sqrt(workpiece.squaredLength(spoke))
    floors[vertex] = Math.min(floors[vertex], floors[topology.target(spoke)] + rise)
    if (topology.pieces[next(spoke)] !== 0 && workpiece.targetAt(spoke).solid)
      lowerFloorBeside(workpiece, vertex, next(spoke))
  }
}

/** Takes in how near a vertex is to an edge on a segment, if that is a distance within the input. */
export function lowerFloorBeside(workpiece: Workpiece, vertex: VertexId, edge: HalfEdgeId): void {
  const { topology, kinds, floors, runs } = workpiece
  const { xy } = topology
  if (kinds[vertex] === FREE) return
  if (kinds[vertex] === ON_SEGMENT && !isChannel(xy, vertex, runs.get(vertex)!, runOf(workpiece, edge))) return
  const gap = distanceToEdge(xy, vertex, topology.origin(edge), topology.target(edge))
  floors[vertex] = Math.min(floors[vertex], FLOOR_SHARE * gap)
}

/** The width is taken to the whole of the other run: in a hairline, the distance to one edge of it is mostly length. */
function isChannel(xy: Float64Array, vertex: VertexId, own: Run, other: Run): boolean {
  if (own.some((end) => other.includes(end))) return false
  const lengths = [distance(xy, ...own), distance(xy, ...other)]
  const length = Math.min(Math.max(...lengths), MOST_RUNS_IN_A_CHANNEL * Math.min(...lengths))
  return distanceToEdge(xy, vertex, ...other) > NARROWEST_CHANNEL * length
}
