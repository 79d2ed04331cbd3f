// The pieces of a round robot's path.
import type { Clearance } from './clearance'
import type { Bend } from './coneSearch'
import type { FreeSpace } from './freeSpace'

export interface Robot {
  radius: number
  /** The distance that counts as touching: the radius less an allowance for rounding. */
  reach: number
  clearance: Clearance
}

/** An arc round the bend before, then a tangent to this one. A target is a bend with side 0. */
export interface Leg extends Bend {
  before: Leg | null
  /** Of the arc, in radians. */
  sweep: number
  /** The tangent's unit direction and its length. */
  dx: number
  dy: number
  straight: number
  /** Where the tangent meets the corner's circle, by `angleAt`. */
  angle: number
  /** The angles between which the robot can roll round the corner from there. Known once the leg is found clear. */
  low: number
  high: number
  /** The leg that was found clear before this one at the same corner. */
  rival: Leg | null
}

/** In radians. It lets through tangents that rounding has turned a little; their clearance is tested all the same. */
const ANGLE_ALLOWANCE = 1e-4

// prettier-ignore
const makeLeg = (
  vertex: number, side: number, length: number, before: Leg | null,
  sweep: number, dx: number, dy: number, straight: number, angle: number,
): Leg => ({ vertex, side, length, before, sweep, dx, dy, straight, angle, low: -Math.PI, high: Math.PI, rival: null })

/** The robot at its start, which is the spare vertex. */
export const firstLeg = (space: FreeSpace): Leg => makeLeg(space.spare, 0, 0, null, 0, 1, 0, 0, 0)

/** The way on to the circle round (x, y), or to the point itself with side 0. Null if it cannot be taut. */
export function legTo(
  space: FreeSpace,
  robot: Robot,
  before: Leg,
  vertex: number,
  side: number,
  x: number,
  y: number,
): Leg | null {
  const { radius, reach } = robot
  const toX = x - space.xy[2 * before.vertex]
  const toY = y - space.xy[2 * before.vertex + 1]
  const squared = toX * toX + toY * toY
  if (squared < ((before.side - side) * reach) ** 2) return null
  const shift = (before.side - side) * radius
  const straight = Math.sqrt(Math.max(squared - shift * shift, 0))
  const scale = shift * shift > squared ? Math.abs(shift) * Math.sqrt(squared) : squared
  const dx = scale > 0 ? (straight * toX - shift * toY) / scale : 1
  const dy = scale > 0 ? (straight * toY + shift * toX) / scale : 0
  if (side !== 0 && !facesAway(space, vertex, side * dy, -side * dx)) return null
  let sweep = 0
  if (before.side !== 0) {
    if (!facesAway(space, before.vertex, before.side * dy, -before.side * dx)) return null
    const leaving = angleAt(space, before.vertex, before.side * dy, -before.side * dx)
    sweep = before.side * (leaving - before.angle)
    if (sweep < -ANGLE_ALLOWANCE || leaving < before.low || leaving > before.high) return null
  }
  const length = before.length + radius * Math.abs(sweep) + straight
  const angle = side === 0 ? 0 : angleAt(space, vertex, side * dy, -side * dx)
  return makeLeg(vertex, side, length, before, sweep, dx, dy, straight, angle)
}

/** Whether a robot that lies from a corner in this direction is clear of the corner's own two edges. */
function facesAway(space: FreeSpace, corner: number, dx: number, dy: number): boolean {
  return (
    pointsAway(space, corner, space.firstNeighbour(corner), dx, dy) &&
    pointsAway(space, corner, space.lastNeighbour(corner), dx, dy)
  )
}

function pointsAway(space: FreeSpace, corner: number, neighbour: number, dx: number, dy: number): boolean {
  const { xy } = space
  const edgeX = xy[2 * neighbour] - xy[2 * corner]
  const edgeY = xy[2 * neighbour + 1] - xy[2 * corner + 1]
  return edgeX * dx + edgeY * dy <= ANGLE_ALLOWANCE * (Math.abs(edgeX) + Math.abs(edgeY))
}

/** Counter-clockwise from the continuation of the corner's first edge, so that no usable angle wraps round. */
export function angleAt(space: FreeSpace, corner: number, dx: number, dy: number): number {
  const { xy } = space
  const neighbour = space.firstNeighbour(corner)
  const baseX = xy[2 * corner] - xy[2 * neighbour]
  const baseY = xy[2 * corner + 1] - xy[2 * neighbour + 1]
  return Math.atan2(baseX * dy - baseY * dx, baseX * dx + baseY * dy)
}
