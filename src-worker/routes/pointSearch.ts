import { orientation, turn } from '../geometry/predicates'
import type { Vec2 } from '../geometry/vector'
import { next, NONE, previous } from '../planar/topology'
import { ConeSearch, type Bend } from './coneSearch'
import type { FreeSpace } from './freeSpace'
import type { Place } from './locator'

interface PointBend extends Bend {
  before: PointBend | null
}

/** Shortest paths for a traveller with no size. From each corner it looks only into the shadow that the corner casts. */
export class PointSearch extends ConeSearch<PointBend> {
  private readonly shortestTo: Float64Array

  constructor(
    space: FreeSpace,
    start: Place,
    targets: Place[],
    private readonly overrun = 0,
  ) {
    super(space, start, targets, 0)
    this.shortestTo = new Float64Array(space.spare).fill(Infinity)
    this.run({ vertex: space.spare, side: 0, length: 0, before: null }, overrun)
  }

  pathTo(target: number): Vec2[] {
    const path = [this.targets[target].point]
    for (let bend: PointBend | null = this.lastBends[target]; bend; bend = bend.before) {
      const point = bend.before ? this.space.pointOf(bend.vertex) : this.start.point
      const goesStraightOn =
        path.length > 1 && orientation(...path[path.length - 2], ...path[path.length - 1], ...point) === 0
      if (goesStraightOn) path.pop()
      path.push(point)
    }
    return path.reverse()
  }

  /** Of a search for one target: no path from the start to this corner is shorter. */
  leastTo(corner: number): number {
    const { point } = this.targets[0]
    return Math.min(
      this.shortestTo[corner],
      this.lengths[0] + this.overrun - this.space.distance(corner, point[0], point[1]),
    )
  }

  protected seeCorner(before: PointBend, vertex: number, edge: number): void {
    const { space, shortestTo } = this
    const x = space.xy[2 * vertex]
    const y = space.xy[2 * vertex + 1]
    const length = before.length + space.distance(before.vertex, x, y)
    if (length >= shortestTo[vertex]) return
    shortestTo[vertex] = length
    const side = this.shadowSide(before.vertex, vertex, edge)
    if (side !== 0) this.offer({ vertex, side, length, before }, x, y)
  }

  protected seeTarget(bend: PointBend, target: number): void {
    const { point } = this.targets[target]
    const length = bend.length + this.space.distance(bend.vertex, point[0], point[1])
    if (length < this.lengths[target]) this.reach(target, bend, length)
  }

  protected mayLookPast(bend: PointBend): boolean {
    return !bend.before || bend.length <= this.shortestTo[bend.vertex]
  }

  /** Goes round the corner from its barrier to the line of arrival. */
  protected open(bend: PointBend): void {
    if (!bend.before || !this.mayLookPast(bend)) return
    const { xy, origins, twins, firstEdges, lastEdges } = this.space
    const { vertex, side } = bend
    const from = bend.before.vertex
    for (let edge = side > 0 ? lastEdges[vertex] : firstEdges[vertex]; ;) {
      const right = origins[next(edge)]
      const left = origins[previous(edge)]
      const shade = side * turn(xy, from, vertex, side > 0 ? right : left)
      this.look(bend, next(edge), shade < 0 && side < 0 ? ~from : left, shade < 0 && side > 0 ? ~from : right)
      if (shade <= 0) return
      edge = side > 0 ? next(twins[edge]) : twins[previous(edge)]
    }
  }

  /** The side of the line from `from` on which the barrier at a corner lies; 0 if it meets the line head on. */
  private shadowSide(from: number, corner: number, edge: number): number {
    const { space } = this
    const first = turn(space.xy, from, corner, space.firstNeighbour(corner))
    const last = turn(space.xy, from, corner, space.lastNeighbour(corner))
    if (last > 0 && first >= 0) return 1
    if (first < 0 && last <= 0) return -1
    if (first !== 0 || last !== 0) return 0
    // In line with a wall's loose end: only the triangle tells which face of the wall the path has come along.
    if (space.twins[edge] === NONE) return 1
    return space.twins[previous(edge)] === NONE ? -1 : 0
  }
}
