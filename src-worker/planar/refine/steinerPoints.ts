// Where to put a vertex so as to mend a cell. Erten and Üngör (2009): within the petal of the cell's shortest edge,
// which is the disc from which that edge is seen at the target angle or more, as far as can be from all vertices.
// That place is a corner of the Voronoi diagram, or where an edge of it leaves the petal.
import { quickInCircle } from '../../geometry/predicates'
import { sinOf } from '../../geometry/trig'
import type { Vec2 } from '../../geometry/vector'
import { circumcentre } from '../points'
import { next, previous, triangleOf, type HalfEdgeId } from '../topology'
import { SKINNY, type Workpiece } from './workpiece'

export interface Candidate {
  x: number
  y: number
}

/** The petal is drawn for a slightly larger angle, so that a cell on its rim is not left on the brink. */
const PETAL_MARGIN = (0.5 * Math.PI) / 180
const MOST_CELLS_SEARCHED = 12

/** Places within the cell's circle. The first lies on the bisector of `base`, the cell's shortest edge. */
export function candidatesFor(workpiece: Workpiece, base: HalfEdgeId, defects: number): Candidate[] {
  const { topology, sizes } = workpiece
  const { xy } = topology
  const [p, q] = [topology.origin(base), topology.target(base)]
  const dx = xy[2 * q] - xy[2 * p]
  const dy = xy[2 * q + 1] - xy[2 * p + 1]
  const onBisector = (height: number): Vec2 => [xy[2 * p] + dx / 2 - height * dy, xy[2 * p + 1] + dy / 2 + height * dx]

  // Heights above the base, in lengths of it.
  const centre = circumcentre(xy, p, q, topology.apex(base))
  const centreHeight = ((centre[1] - xy[2 * p + 1]) * dx - (centre[0] - xy[2 * p]) * dy) / (dx * dx + dy * dy)
  const angle = workpiece.radians + PETAL_MARGIN
  const petalHeight = workpiece.radians > 0 ? 0.5 / Math.tan(angle / 2) : Infinity
  const spacing = Math.min(workpiece.spacingAt(base), workpiece.hasLocalSizes ? (sizes[p] + sizes[q]) / 2 : Infinity)
  const spacingHeight = Math.sqrt(Math.max((spacing * spacing) / (dx * dx + dy * dy) - 0.25, 0.25))
  const height = Math.min(centreHeight, petalHeight, spacingHeight)
  const [x, y] = onBisector(height)
  const candidates = [{ x, y }]
  if (defects === SKINNY && height === centreHeight) {
    const radius = Math.hypot(dx, dy) / (2 * sinOf(angle))
    searchPetal(workpiece, base, centre, { centre: onBisector(0.5 / Math.tan(angle)), radius }, candidates)
  }
  return candidates
}

interface Petal {
  centre: Vec2
  radius: number
}

function searchPetal({ topology }: Workpiece, base: HalfEdgeId, first: Vec2, petal: Petal, found: Candidate[]): void {
  const { xy, pieces } = topology
  const [a, b, c] = [topology.origin(base), topology.target(base), topology.apex(base)]
  const seen = [triangleOf(base)]
  const queue = [{ entry: base, from: first }]
  for (const { entry, from } of queue) {
    for (const edge of [next(entry), previous(entry)]) {
      const beyond = topology.twin(edge)
      if (pieces[edge] !== 0 || seen.includes(triangleOf(beyond)) || seen.length === MOST_CELLS_SEARCHED) continue
      seen.push(triangleOf(beyond))
      const to = circumcentre(xy, topology.origin(beyond), topology.target(beyond), topology.apex(beyond))
      const share = Math.min(shareInside(petal, from, to), 1)
      const [x, y] = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
      if (share > 0 && quickInCircle(xy, a, b, c, x, y) > 0) found.push({ x, y })
      if (share === 1) queue.push({ entry: beyond, from: to })
    }
  }
}

/** How far the line from a point in the petal to another runs before it leaves, as a share of its length. */
function shareInside({ centre, radius }: Petal, from: Vec2, to: Vec2): number {
  const [dx, dy, ox, oy] = [to[0] - from[0], to[1] - from[1], from[0] - centre[0], from[1] - centre[1]]
  const lengthSquared = dx * dx + dy * dy
  const along = (dx * ox + dy * oy) / lengthSquared
  return Math.sqrt(along * along + (radius * radius - ox * ox - oy * oy) / lengthSquared) - along
}
