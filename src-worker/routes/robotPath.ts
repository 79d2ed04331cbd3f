// A robot's legs as a line of points.
import { cosOf, sinOf } from '../geometry/trig'
import type { Vec2 } from '../geometry/vector'
import { triangleOf } from '../planar/topology'
import type { FreeSpace } from './freeSpace'
import type { Leg, Robot } from './leg'

/** The turn between two points of a drawn arc. */
const ARC_STEP = Math.PI / 60
const MOST_HALVINGS = 14
/** In radians: a corner with a smaller turn is merely brushed, and one step of an arc may be this much too long. */
const ROUNDING = 1e-13

export function drawPath(space: FreeSpace, robot: Robot, start: Vec2, last: Leg, goal: Vec2): Vec2[] {
  const backward: Vec2[] = []
  for (let leg = last; leg.before?.before; leg = leg.before) {
    const { vertex, side } = leg.before
    const leaving = Math.atan2(-side * leg.dx, side * leg.dy)
    if (Math.abs(leg.sweep) > ROUNDING) backward.push(...drawArc(space, robot, vertex, leaving, -side * leg.sweep))
  }
  // A tangent of no length leaves two points in one place.
  const isApart = (p: Vec2, q: Vec2): boolean => Math.hypot(p[0] - q[0], p[1] - q[1]) > (robot.radius - robot.reach) / 4
  const inner = backward
    .reverse()
    .filter((point, i) => isApart(point, backward[i - 1] ?? start) && isApart(point, goal))
  return [start, ...inner, goal]
}

/** Draws round the outside of the circle, so as never to cut the corner, and more finely in a tight gap. */
function drawArc(space: FreeSpace, robot: Robot, corner: number, from: number, sweep: number): Vec2[] {
  const { radius, reach, clearance } = robot
  const [x, y] = space.pointOf(corner)
  const triangles = space.fan(corner).map(triangleOf)
  const pointAt = (bearing: number, distance = radius): Vec2 => [
    x + distance * cosOf(bearing),
    y + distance * sinOf(bearing),
  ]
  const isTangentClear = (bearing: number, turn: number): boolean => {
    const [dx, dy] = [-Math.sign(turn) * sinOf(bearing), Math.sign(turn) * cosOf(bearing)]
    return clearance.isClear(triangles, ...pointAt(bearing), dx, dy, radius * Math.tan(Math.abs(turn) / 2), reach)
  }
  const peaks = (bearing: number, turn: number, halvings = 0): Vec2[] =>
    halvings === MOST_HALVINGS || (isTangentClear(bearing, turn) && isTangentClear(bearing + turn, -turn))
      ? [pointAt(bearing + turn / 2, radius / cosOf(turn / 2))]
      : [bearing, bearing + turn / 2].flatMap((half) => peaks(half, turn / 2, halvings + 1))
  const steps = Math.ceil((Math.abs(sweep) - ROUNDING) / ARC_STEP)
  const between = Array.from({ length: steps }, (_, i) => peaks(from + (i * sweep) / steps, sweep / steps))
  return [pointAt(from), ...between.flat(), pointAt(from + sweep)]
}
