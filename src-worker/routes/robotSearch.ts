// Shortest paths for a disc. Its centre follows tangents between circles of its radius round the corners, and arcs of
// those circles. The band that it sweeps along a tangent holds the line between the two corners, so the cones of
// sight find every tangent worth trying; the clearance along each is tested only once it comes first in the queue.
import { turn } from '../geometry/predicates'
import type { Vec2 } from '../geometry/vector'
import { squaredDistance } from '../planar/cellMeasures'
import { next, NONE, previous, triangleOf } from '../planar/topology'
import type { Clearance } from './clearance'
import { ConeSearch, type Bend } from './coneSearch'
import type { FreeSpace } from './freeSpace'
import type { Place } from './locator'
import { PointSearch } from './pointSearch'

export interface Robot {
  radius: number
  /** The distance that counts as touching: the radius less an allowance for rounding. */
  reach: number
  clearance: Clearance
}

/** An arc round the bend before, then a tangent to this one. A target is a bend with side 0. */
interface Leg extends Bend {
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
/** The robot's width in radii, and a little for rounding. */
const STRIP = 2.001
/** Lengths this close are one length. */
const TIE = 1 + 1e-13
/** The turn between two points of a drawn arc. */
const ARC_STEP = Math.PI / 60
const MOST_HALVINGS = 14
/** In radii: how far past its own answer the guide goes on, since a robot's path is longer. It affects only speed. */
const GUIDE_OVERRUN = 20

export class RobotSearch extends ConeSearch<Leg> {
  private readonly lastArrivals = new Map<number, Leg>()
  /** The way back from a lone target for a traveller with no size. The robot can do no better, so it guides the search. */
  private readonly guide: PointSearch | null

  constructor(
    space: FreeSpace,
    start: Place,
    targets: Place[],
    private readonly robot: Robot,
  ) {
    // A path is a radius from the corner at which it enters a cone and from the one at which it leaves.
    super(space, start, targets, 3 * robot.radius)
    this.guide = targets.length === 1 ? new PointSearch(space, targets[0], [start], GUIDE_OVERRUN * robot.radius) : null
    if (this.guide?.lengths[0] !== Infinity) this.run(makeLeg(space.spare, 0, 0, null, 0, 1, 0, 0, 0))
  }

  pathTo(target: number): Vec2[] {
    const path = [this.targets[target].point]
    for (let leg = this.lastBends[target]; leg.before?.before; leg = leg.before) {
      const corner = leg.before
      const leaving = Math.atan2(-corner.side * leg.dx, corner.side * leg.dy)
      const steps = Math.ceil(leg.sweep / ARC_STEP - ANGLE_ALLOWANCE)
      const step = (-corner.side * leg.sweep) / steps
      path.push(this.onCircle(corner.vertex, leaving, 1))
      for (let i = 0; i < steps; i++) this.drawArc(corner.vertex, leaving + i * step, step, MOST_HALVINGS, path)
      if (steps > 0) path.push(this.onCircle(corner.vertex, leaving + steps * step, 1))
    }
    path.push(this.start.point)
    return path.reverse()
  }

  protected seeCorner(before: Leg, corner: number): void {
    const { radius } = this.robot
    if (this.offset(before, corner) < -STRIP * radius) return
    const x = this.space.xy[2 * corner]
    const y = this.space.xy[2 * corner + 1]
    for (let side = -1; side <= 1; side += 2) {
      const leg = this.legTo(before, corner, side, x, y)
      if (!leg || this.isOutdone(leg)) continue
      const leastLeft = this.guide ? this.guide.leastTo(corner) - radius : 0
      this.offer(leg, x + side * radius * leg.dy, y - side * radius * leg.dx, leastLeft)
    }
  }

  protected seeTarget(before: Leg, target: number): void {
    const { point, triangles } = this.targets[target]
    const leg = this.legTo(before, NONE, 0, point[0], point[1])
    if (leg && leg.length < this.lengths[target] && this.isClear(leg, triangles, point[0], point[1])) {
      this.reach(target, leg, leg.length)
    }
  }

  //   shadow
  //   corner - - - - - - - - - - -   Going straight on, the robot sweeps the strip below the corner. As it can only
  //   strip       blocker            turn toward the shadow, it can touch nothing beyond the strip, and nothing in
  //   - - - - - - - - - - - - - - -  the strip that is further on and further out than another corner.
  protected mayLookPast(leg: Leg, edge: number, left: number, right: number): boolean {
    const { xy, origins, isCorner } = this.space
    const { radius, reach } = this.robot
    const innerRay = leg.side > 0 ? left : right
    if (leg.side === 0) return true
    if (this.isBehind(leg, innerRay)) return false
    if (this.offset(leg, innerRay) > (radius - reach) / 4) return true
    const inner = origins[leg.side > 0 ? edge : next(edge)]
    const outer = origins[leg.side > 0 ? next(edge) : edge]
    const width = STRIP * radius
    const innerRoom = width + this.offset(leg, inner)
    const outerRoom = width + this.offset(leg, outer)
    const toInner = Math.abs(turn(xy, leg.vertex, innerRay, inner))
    // The part of the edge that is in both the cone and the strip, as shares of the way from inner to outer.
    const from = toInner / (toInner + Math.abs(turn(xy, leg.vertex, innerRay, outer)))
    const to = outerRoom >= 0 ? 1 : innerRoom > 0 ? innerRoom / (innerRoom - outerRoom) : -1
    if (to < from) return false
    if (!isCorner[innerRay]) return true
    const innerAhead = this.ahead(leg, inner)
    const rise = this.ahead(leg, outer) - innerAhead
    const nearest = Math.max(0, innerAhead + rise * (rise > 0 ? from : to))
    return nearest * nearest < squaredDistance(xy, leg.vertex, innerRay) + width * width
  }

  protected open(leg: Leg): void {
    if (this.isOutdone(leg)) return
    const { xy, origins } = this.space
    const x = xy[2 * leg.vertex]
    const y = xy[2 * leg.vertex + 1]
    const fan = this.space.fan(leg.vertex)
    const triangles = fan.map(triangleOf)
    if (!this.isClear(leg, triangles, x, y)) return
    this.findRoomToRoll(leg, triangles, x, y)
    leg.rival = this.lastArrivals.get(leg.vertex) ?? null
    this.lastArrivals.set(leg.vertex, leg)
    for (const edge of leg.side > 0 ? fan.reverse() : fan) {
      const right = origins[next(edge)]
      const left = origins[previous(edge)]
      this.look(leg, next(edge), left, right)
      const outer = leg.side > 0 ? right : left
      if (this.offset(leg, outer) < 0 && this.ahead(leg, outer) < 0) return
    }
  }

  /** The way on to the circle round (x, y), or to the point itself with side 0. Null if it cannot be taut. */
  private legTo(before: Leg, vertex: number, side: number, x: number, y: number): Leg | null {
    const { radius, reach } = this.robot
    const toX = x - this.space.xy[2 * before.vertex]
    const toY = y - this.space.xy[2 * before.vertex + 1]
    const squared = toX * toX + toY * toY
    if (squared < ((before.side - side) * reach) ** 2) return null
    const shift = (before.side - side) * radius
    const straight = Math.sqrt(Math.max(squared - shift * shift, 0))
    const scale = shift * shift > squared ? Math.abs(shift) * Math.sqrt(squared) : squared
    const dx = scale > 0 ? (straight * toX - shift * toY) / scale : 1
    const dy = scale > 0 ? (straight * toY + shift * toX) / scale : 0
    if (side !== 0 && !this.facesAway(vertex, side * dy, -side * dx)) return null
    let sweep = 0
    if (before.side !== 0) {
      if (!this.facesAway(before.vertex, before.side * dy, -before.side * dx)) return null
      const leaving = this.angleAt(before.vertex, before.side * dy, -before.side * dx)
      sweep = before.side * (leaving - before.angle)
      if (sweep < -ANGLE_ALLOWANCE || leaving < before.low || leaving > before.high) return null
    }
    const length = before.length + radius * Math.abs(sweep) + straight
    const angle = side === 0 ? 0 : this.angleAt(vertex, side * dy, -side * dx)
    return makeLeg(vertex, side, length, before, sweep, dx, dy, straight, angle)
  }

  /** Whether a robot that lies from a corner in this direction is clear of the corner's own two edges. */
  private facesAway(corner: number, dx: number, dy: number): boolean {
    const { space } = this
    return (
      this.pointsAway(corner, space.firstNeighbour(corner), dx, dy) &&
      this.pointsAway(corner, space.lastNeighbour(corner), dx, dy)
    )
  }

  private pointsAway(corner: number, neighbour: number, dx: number, dy: number): boolean {
    const { xy } = this.space
    const edgeX = xy[2 * neighbour] - xy[2 * corner]
    const edgeY = xy[2 * neighbour + 1] - xy[2 * corner + 1]
    return edgeX * dx + edgeY * dy <= ANGLE_ALLOWANCE * (Math.abs(edgeX) + Math.abs(edgeY))
  }

  /** Counter-clockwise from the continuation of the corner's first edge, so that no usable angle wraps round. */
  private angleAt(corner: number, dx: number, dy: number): number {
    const { xy } = this.space
    const neighbour = this.space.firstNeighbour(corner)
    const baseX = xy[2 * corner] - xy[2 * neighbour]
    const baseY = xy[2 * corner + 1] - xy[2 * neighbour + 1]
    return Math.atan2(baseX * dy - baseY * dx, baseX * dx + baseY * dy)
  }

  /** How far a vertex lies from the line of arrival through the corner, toward the side to which the path turns. */
  private offset({ vertex, side, dx, dy }: Leg, other: number): number {
    const { xy } = this.space
    return side * (dx * (xy[2 * other + 1] - xy[2 * vertex + 1]) - dy * (xy[2 * other] - xy[2 * vertex]))
  }

  /** Whether a vertex lies back on the side of the corner from which the robot came, not round the corner. */
  private isBehind(leg: Leg, other: number): boolean {
    if (this.ahead(leg, other) >= 0) return false
    const { space } = this
    const alongside = leg.side > 0 ? space.firstNeighbour(leg.vertex) : space.lastNeighbour(leg.vertex)
    return leg.side * turn(space.xy, leg.vertex, alongside, other) > 0
  }

  private ahead({ vertex, dx, dy }: Leg, other: number): number {
    const { xy } = this.space
    return dx * (xy[2 * other] - xy[2 * vertex]) + dy * (xy[2 * other + 1] - xy[2 * vertex + 1])
  }

  /** Whether an earlier arrival on this side of the corner could roll to the same spot and be no longer. */
  private isOutdone({ vertex, side, angle, length }: Leg): boolean {
    for (let rival = this.lastArrivals.get(vertex) ?? null; rival; rival = rival.rival) {
      if (side !== rival.side || angle < rival.low || angle > rival.high) continue
      if (rival.length + this.robot.radius * Math.abs(angle - rival.angle) <= length * TIE) return true
    }
    return false
  }

  private isClear({ side, dx, dy, straight }: Leg, triangles: number[], x: number, y: number): boolean {
    const { radius, reach } = this.robot
    return this.robot.clearance.isClear(
      triangles,
      x + side * radius * dy,
      y - side * radius * dx,
      -dx,
      -dy,
      straight,
      reach,
    )
  }

  /**
   * Between two clear spots on the circle, the arc is blocked just if a barrier, be it another corner or the middle of
   * a wall, has its nearest point in a direction between them and less than the robot's width away.
   */
  private findRoomToRoll(leg: Leg, triangles: number[], x: number, y: number): void {
    for (const [nearX, nearY] of this.robot.clearance.barriersNear(triangles, x, y, 2 * this.robot.reach)) {
      if (nearX === x && nearY === y) continue
      const angle = this.angleAt(leg.vertex, nearX - x, nearY - y)
      if (angle > leg.angle) leg.high = Math.min(leg.high, angle)
      else leg.low = Math.max(leg.low, angle)
    }
  }

  /** Draws round the outside of the circle, so as never to cut the corner, and more finely in a tight gap. */
  private drawArc(corner: number, from: number, step: number, halvings: number, path: Vec2[]): void {
    const peak = this.onCircle(corner, from + step / 2, 1 / Math.cos(step / 2))
    if (halvings === 0 || (this.isClearTo(peak, corner, from) && this.isClearTo(peak, corner, from + step))) {
      path.push(peak)
      return
    }
    this.drawArc(corner, from, step / 2, halvings - 1, path)
    this.drawArc(corner, from + step / 2, step / 2, halvings - 1, path)
  }

  private isClearTo(peak: Vec2, corner: number, bearing: number): boolean {
    const [x, y] = this.onCircle(corner, bearing, 1)
    const length = Math.hypot(peak[0] - x, peak[1] - y)
    if (length === 0) return true
    const triangles = this.space.fan(corner).map(triangleOf)
    return this.robot.clearance.isClear(
      triangles,
      x,
      y,
      (peak[0] - x) / length,
      (peak[1] - y) / length,
      length,
      this.robot.reach,
    )
  }

  private onCircle(corner: number, bearing: number, radii: number): Vec2 {
    const { xy } = this.space
    const distance = radii * this.robot.radius
    return [xy[2 * corner] + distance * Math.cos(bearing), xy[2 * corner + 1] + distance * Math.sin(bearing)]
  }
}

// prettier-ignore
const makeLeg = (
  vertex: number, side: number, length: number, before: Leg | null,
  sweep: number, dx: number, dy: number, straight: number, angle: number,
): Leg => ({ vertex, side, length, before, sweep, dx, dy, straight, angle, low: -Math.PI, high: Math.PI, rival: null })
