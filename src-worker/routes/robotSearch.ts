// Shortest paths for a disc. Its centre follows tangents between circles of its radius round the corners, and arcs of
// those circles. The band that it sweeps along a tangent holds the line between the two corners, so the cones of
// sight find every tangent worth trying; the clearance along each is tested only once it comes first in the queue.
import type { Vec2 } from '../geometry/vector'
import { next, NONE, previous, triangleOf } from '../planar/topology'
import { ConeSearch } from './coneSearch'
import type { FreeSpace } from './freeSpace'
import { angleAt, firstLeg, legTo, type Leg, type Robot } from './leg'
import { isAstern, isBeyondStrip, mayTouchPast } from './legSight'
import type { Place } from './locator'
import { PointSearch } from './pointSearch'
import { drawPath } from './robotPath'

/** Lengths this close are one length. */
const TIE = 1 + 1e-13
/** In radii: how far past its own answer the guide goes on, since a robot's path is longer. It affects only speed. */
const GUIDE_OVERRUN = 20

export class RobotSearch extends ConeSearch<Leg> {
  private readonly lastArrivals = new Map<number, Leg>()
  /** A point's way back from a lone target. The robot can do no better, so that guides the search. */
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
    if (this.guide?.lengths[0] !== Infinity) this.run(firstLeg(space))
  }

  pathTo(target: number): Vec2[] {
    return drawPath(this.space, this.robot, this.start.point, this.lastBends[target], this.targets[target].point)
  }

  protected seeCorner(before: Leg, corner: number): void {
    const { radius } = this.robot
    if (isBeyondStrip(this.space, this.robot, before, corner)) return
    const x = this.space.xy[2 * corner]
    const y = this.space.xy[2 * corner + 1]
    for (let side = -1; side <= 1; side += 2) {
      const leg = legTo(this.space, this.robot, before, corner, side, x, y)
      if (!leg || this.isOutdone(leg)) continue
      const leastLeft = this.guide ? this.guide.leastTo(corner) - radius : 0
      this.offer(leg, x + side * radius * leg.dy, y - side * radius * leg.dx, leastLeft)
    }
  }

  protected seeTarget(before: Leg, target: number): void {
    const { point, triangles } = this.targets[target]
    const leg = legTo(this.space, this.robot, before, NONE, 0, point[0], point[1])
    if (leg && leg.length < this.lengths[target] && this.isClear(leg, triangles, point[0], point[1])) {
      this.reach(target, leg, leg.length)
    }
  }

  protected mayLookPast(leg: Leg, edge: number, left: number, right: number): boolean {
    return mayTouchPast(this.space, this.robot, leg, edge, left, right)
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
      if (isAstern(this.space, leg, leg.side > 0 ? right : left)) return
    }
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
    const { radius, reach, clearance } = this.robot
    return clearance.isClear(triangles, x + side * radius * dy, y - side * radius * dx, -dx, -dy, straight, reach)
  }

  /**
   * Between two clear spots on the circle, the arc is blocked just if a barrier, be it another corner or the middle of
   * a wall, has its nearest point in a direction between them and less than the robot's width away.
   */
  private findRoomToRoll(leg: Leg, triangles: number[], x: number, y: number): void {
    for (const [nearX, nearY] of this.robot.clearance.barriersNear(triangles, x, y, 2 * this.robot.reach)) {
      if (nearX === x && nearY === y) continue
      const angle = angleAt(this.space, leg.vertex, nearX - x, nearY - y)
      if (angle > leg.angle) leg.high = Math.min(leg.high, angle)
      else leg.low = Math.max(leg.low, angle)
    }
  }
}
