import { addTo } from '../../geometry/lists'
import { boundsOf, diagonalOf } from '../../geometry/vector'
import { distanceToEdge, roundingReach, twiceAreaOf } from '../points'
import { insertByCavity } from '../insertVertex'
import { locate } from '../locate'
import { GHOST, next, NONE, previous, triangleOf, type HalfEdgeId, type VertexId } from '../topology'
import { FIXED, type Workpiece } from './workpiece'

/** Filling a wedge with good cells takes some 80 / degrees of them for each factor e in length. */
const NARROWEST_FILLED = (3 * Math.PI) / 180
/** With cells beyond its segments too, a narrow wedge's small cells would split its tip again and again. */
const NARROWEST_FILLED_INSIDE = (25 * Math.PI) / 180

/**
 * Makes every meshed face end at segments, numbered from `firstSegment` where the hull had none. Triangles on the hull
 * that only rounding keeps from being flat, as along the side of a turned grid, are left out.
 */
export function closeHull(workpiece: Workpiece, firstSegment: number): void {
  const { topology, cdt } = workpiece
  const { xy } = topology
  const rim = topology.star(GHOST).map((edge) => topology.twin(next(edge)))
  const open: HalfEdgeId[] = []
  for (const edge of rim) {
    if (topology.pieces[edge] !== 0 || !workpiece.targetAt(edge).solid) continue
    const [a, b] = [topology.origin(edge), topology.target(edge)]
    const flatHeight = Math.min(roundingReach(xy, a, b), 1e-3 * Math.sqrt(workpiece.squaredLength(edge)))
    if (distanceToEdge(xy, topology.apex(edge), a, b) > flatHeight) open.push(edge)
    else {
      topology.faces![triangleOf(edge)] = 0
      rim.push(topology.twin(next(edge)), topology.twin(previous(edge)))
    }
  }
  // These edges are there already, and must stay where they are.
  cdt.absorbsNearVertices = false
  open.forEach((edge, i) => cdt.addSegment(firstSegment + i, topology.origin(edge), topology.target(edge)))
}

/** Four vertices well outside, which no cell uses, give a vertex on the boundary room to fall on either side of it. */
export function addFrame(workpiece: Workpiece): void {
  const { topology } = workpiece
  const bounds = boundsOf(topology.xy.subarray(2, 2 * topology.vertexSlots), 2)
  const margin = diagonalOf(bounds)
  for (const x of [bounds.min[0] - margin, bounds.max[0] + margin]) {
    for (const y of [bounds.min[1] - margin, bounds.max[1] + margin]) {
      const vertex = workpiece.addVertex(x, y, FIXED, margin)
      insertByCavity(topology, vertex, locate(topology, x, y, topology.spokes[GHOST]))
      for (const edge of topology.star(vertex)) topology.faces![triangleOf(edge)] = 0
    }
  }
}

/** A meshed corner between two segments that leave one vertex. */
interface Corner {
  first: HalfEdgeId
  last: HalfEdgeId
  angle: number
}

export function cornersAt(workpiece: Workpiece, vertex: VertexId): Corner[] {
  const { topology } = workpiece
  const { xy } = topology
  const legs = topology.star(vertex).filter((edge) => topology.pieces[edge] !== 0)
  return legs.flatMap((first, i) => {
    const last = legs[(i + 1) % legs.length]
    if (first === last || !workpiece.targetAt(first).solid) return []
    const [a, b] = [topology.target(first), topology.target(last)]
    const dot =
      (xy[2 * a] - xy[2 * vertex]) * (xy[2 * b] - xy[2 * vertex]) +
      (xy[2 * a + 1] - xy[2 * vertex + 1]) * (xy[2 * b + 1] - xy[2 * vertex + 1])
    const angle = Math.atan2(twiceAreaOf(xy, vertex, a, b), dot)
    return { first, last, angle: angle < -1e-9 ? angle + 2 * Math.PI : Math.abs(angle) }
  })
}

/** Marks the corners so sharp that the cells across them are left as they come. */
export function findWedges(workpiece: Workpiece): void {
  const { topology, wedges } = workpiece
  let count = 0
  for (let vertex = 1; vertex < topology.vertexSlots; vertex++) {
    if (topology.spokes[vertex] === NONE) continue
    for (const { first, last, angle } of cornersAt(workpiece, vertex)) {
      const isInside = workpiece.targetAt(topology.twin(first)).solid || workpiece.targetAt(last).solid
      if (angle >= Math.min(workpiece.radians, isInside ? NARROWEST_FILLED_INSIDE : NARROWEST_FILLED)) continue
      for (const member of [vertex, topology.target(first), topology.target(last)]) addTo(wedges, member, count)
      count++
    }
  }
}
