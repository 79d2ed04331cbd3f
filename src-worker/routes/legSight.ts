// Where the next corner that a robot touches can be, given how it arrived at this one.
//
//   shadow
//   corner - - - - - - - - - - -   Going straight on, the robot sweeps the strip below the corner. As it can only
//   strip       blocker            turn toward the shadow, it can touch nothing beyond the strip, and nothing in
//   - - - - - - - - - - - - - - -  the strip that is further on and further out than another corner.
import { turn } from '../geometry/predicates'
import { squaredDistance } from '../planar/points'
import { next } from '../planar/topology'
import type { FreeSpace } from './freeSpace'
import type { Leg, Robot } from './leg'

/** The robot's width in radii, and a little for rounding. */
const STRIP = 2.001

export const isBeyondStrip = (space: FreeSpace, { radius }: Robot, leg: Leg, vertex: number): boolean =>
  offset(space, leg, vertex) < -STRIP * radius

/** Whether a vertex lies more than a quarter turn from straight on, away from the shadow. */
export const isAstern = (space: FreeSpace, leg: Leg, vertex: number): boolean =>
  offset(space, leg, vertex) < 0 && ahead(space, leg, vertex) < 0

/** False if the robot can touch nothing in the part of a cone that is beyond `edge`. */
export function mayTouchPast(
  space: FreeSpace,
  robot: Robot,
  leg: Leg,
  edge: number,
  left: number,
  right: number,
): boolean {
  const { xy, origins, isCorner } = space
  const { radius, reach } = robot
  const innerRay = leg.side > 0 ? left : right
  if (leg.side === 0) return true
  if (isBehind(space, leg, innerRay)) return false
  if (offset(space, leg, innerRay) > (radius - reach) / 4) return true
  const inner = origins[leg.side > 0 ? edge : next(edge)]
  const outer = origins[leg.side > 0 ? next(edge) : edge]
  const width = STRIP * radius
  const innerRoom = width + offset(space, leg, inner)
  const outerRoom = width + offset(space, leg, outer)
  const toInner = Math.abs(turn(xy, leg.vertex, innerRay, inner))
  // The part of the edge that is in both the cone and the strip, as shares of the way from inner to outer.
  const from = toInner / (toInner + Math.abs(turn(xy, leg.vertex, innerRay, outer)))
  const to = outerRoom >= 0 ? 1 : innerRoom > 0 ? innerRoom / (innerRoom - outerRoom) : -1
  if (to < from) return false
  if (!isCorner[innerRay]) return true
  const innerAhead = ahead(space, leg, inner)
  const rise = ahead(space, leg, outer) - innerAhead
  const nearest = Math.max(0, innerAhead + rise * (rise > 0 ? from : to))
  return nearest * nearest < squaredDistance(xy, leg.vertex, innerRay) + width * width
}

/** How far a vertex lies from the line of arrival through the corner, toward the side to which the path turns. */
function offset(space: FreeSpace, { vertex, side, dx, dy }: Leg, other: number): number {
  const { xy } = space
  return side * (dx * (xy[2 * other + 1] - xy[2 * vertex + 1]) - dy * (xy[2 * other] - xy[2 * vertex]))
}

/** Whether a vertex lies back on the side of the corner from which the robot came, not round the corner. */
function isBehind(space: FreeSpace, leg: Leg, other: number): boolean {
  if (ahead(space, leg, other) >= 0) return false
  const alongside = leg.side > 0 ? space.firstNeighbour(leg.vertex) : space.lastNeighbour(leg.vertex)
  return leg.side * turn(space.xy, leg.vertex, alongside, other) > 0
}

function ahead(space: FreeSpace, { vertex, dx, dy }: Leg, other: number): number {
  const { xy } = space
  return dx * (xy[2 * other] - xy[2 * vertex]) + dy * (xy[2 * other + 1] - xy[2 * vertex + 1])
}
