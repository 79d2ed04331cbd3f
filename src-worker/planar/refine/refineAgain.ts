// Refines anew around segments and vertices that have moved in a refined triangulation.
import { distanceToEdge } from '../points'
import { firstEdgeOf, GHOST, type HalfEdgeId, type TriangleId, type VertexId } from '../topology'
import { Mender } from './mender'
import { VertexMover } from './moveVertex'
import { FLOOR_SHARE } from './floors'
import { mendQueued } from './refine'
import { divideSegments, removeFree } from './splitSegments'
import { FIXED, FREE, type Workpiece } from './workpiece'

/** One step of a drag adds no more than this; what is left waits for the next. */
const MOST_ADDED = 20_000
/** A free vertex nearer to what has moved than this share of its own longest edge makes way. */
const CROWDING = 0.4

interface Moved {
  vertices: VertexId[]
  segments: number[]
  touched: ReadonlySet<TriangleId>
}

export function refineAgain(workpiece: Workpiece, { vertices, segments, touched }: Moved): void {
  const { topology, cdt } = workpiece
  const movedEdges = (): HalfEdgeId[] =>
    segments
      .flatMap((segment) => cdt.piecesOf(segment))
      .map((piece) => topology.edgeBetween(cdt.chains.from[piece], cdt.chains.to[piece]))
  const onSegments = movedEdges().map((edge) => topology.origin(edge))
  for (const vertex of new Set([...vertices, ...onSegments])) fix(workpiece, vertex)
  workpiece.targets.budget = workpiece.added + MOST_ADDED
  workpiece.overBudget = false
  for (const vertex of vertices) {
    const neighbours = topology.star(vertex).map((edge) => topology.target(edge))
    for (const neighbour of neighbours) if (workpiece.kinds[neighbour] === FREE) removeFree(workpiece, neighbour)
  }
  divideSegments(workpiece, movedEdges())
  while (clearBeside(workpiece, movedEdges()));
  for (const triangle of [...touched])
    if (topology.origin(firstEdgeOf(triangle)) > GHOST) workpiece.review(firstEdgeOf(triangle))
  mendQueued(workpiece, new Mender(workpiece, new VertexMover(workpiece)))
}

function fix(workpiece: Workpiece, vertex: VertexId): void {
  const lengths = workpiece.topology.star(vertex).map((edge) => Math.sqrt(workpiece.squaredLength(edge)) || Infinity)
  workpiece.adopt(vertex, FIXED, FLOOR_SHARE * lengths.reduce((a, b) => Math.min(a, b)))
  workpiece.wedges.delete(vertex)
}

/** Says whether it removed any. */
function clearBeside(workpiece: Workpiece, edges: HalfEdgeId[]): boolean {
  const { topology } = workpiece
  const crowding = new Set<VertexId>()
  for (const edge of edges.flatMap((half) => [half, topology.twin(half)])) {
    const apex = topology.apex(edge)
    if (workpiece.kinds[apex] !== FREE || !workpiece.targetAt(edge).solid) continue
    const longest = topology.star(apex).reduce((most, spoke) => Math.max(most, workpiece.squaredLength(spoke)), 0)
    const gap = distanceToEdge(topology.xy, apex, topology.origin(edge), topology.target(edge))
    if (gap < CROWDING * Math.sqrt(Math.min(longest, workpiece.squaredLength(edge)))) crowding.add(apex)
  }
  for (const vertex of crowding) removeFree(workpiece, vertex)
  return crowding.size > 0
}
