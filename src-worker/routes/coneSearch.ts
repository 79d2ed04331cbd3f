// Interval search (Cui, Harabor and Grastien 2017). From the start, and from each corner at which a path may bend,
// cones of sight spread from triangle to triangle, best first. Here a cone's two sides are named by vertices, not
// by points computed on an edge, so exact signs decide what is in sight.
import FlatQueue from 'flatqueue'
import { addTo } from '../geometry/lists'
import { orientation, turn } from '../geometry/predicates'
import type { Vec2 } from '../geometry/vector'
import { next, NONE, previous, triangleOf } from '../planar/topology'
import type { FreeSpace } from './freeSpace'
import type { Place } from './locator'

/** The end of a path that may go on: its start, or a corner that it bends round. */
export interface Bend {
  vertex: number
  /** 1 with the corner on its left, -1 on its right; 0 at the start. */
  side: number
  /** Of the path so far. */
  length: number
}

/**
 * The sight of a bend into the triangle of `edge`. Each of `left` and `right` is a ray from the bend's vertex:
 * v for the ray toward vertex v, ~v for the ray directly away from it. A cone includes both rays and is never empty.
 */
class Cone<B> {
  constructor(
    readonly bend: B,
    readonly edge: number,
    readonly left: number,
    readonly right: number,
  ) {}
}

/** Crossing a triangle is far cheaper than a turn in the queue, so a cone gets this many crossings at each turn. */
const STEPS_PER_TURN = 32

/** One search, from one start to any number of targets. */
export abstract class ConeSearch<B extends Bend> {
  /** Of the shortest path to each target; Infinity where there is none. */
  readonly lengths: Float64Array
  protected readonly lastBends: B[]
  private readonly queue = new FlatQueue<B | Cone<B>>()
  /** Edge, left and right of each cone that the bend in hand has yet to spread. */
  private readonly stack: number[] = []
  private readonly targetsIn = new Map<number, number[]>()
  /** By triangle, 1 where `targetsIn` has any: far quicker to ask at every step. */
  private readonly hasTargets: Uint8Array
  /** A lone target draws the search toward it. */
  private readonly goal: Vec2 | null
  private unreached: number
  /** Nothing longer than this can shorten a path. */
  private longest: number

  constructor(
    protected readonly space: FreeSpace,
    protected readonly start: Place,
    protected readonly targets: Place[],
    /** How much shorter than the line through a cone a path that uses the cone can be. */
    private readonly leeway: number,
  ) {
    this.hasTargets = new Uint8Array(space.triangleCount)
    targets.forEach(({ triangles }, target) => {
      for (const triangle of triangles) {
        addTo(this.targetsIn, triangle, target)
        this.hasTargets[triangle] = 1
      }
    })
    this.lengths = new Float64Array(targets.length).fill(Infinity)
    this.lastBends = new Array<B>(targets.length)
    this.goal = targets.length === 1 ? targets[0].point : null
    this.unreached = targets.length
    this.longest = targets.length > 0 ? Infinity : 0
  }

  /** The shortest path to a target that was reached. */
  abstract pathTo(target: number): Vec2[]

  /** Looks into every triangle round a bend that has come first in the queue, if the bend is still of use. */
  protected abstract open(bend: B): void

  /** `edge` leads out of the corner, in the triangle through which it is seen. */
  protected abstract seeCorner(bend: B, corner: number, edge: number): void

  protected abstract seeTarget(bend: B, target: number): void

  /** Whether there may be anything of use to the bend in a cone beyond an edge. */
  protected abstract mayLookPast(bend: B, edge: number, left: number, right: number): boolean

  /** `overrun` carries the search on to paths that much longer than those it has found. */
  protected run(first: B, overrun = 0): void {
    const { queue, stack } = this
    this.lookRoundStart(first)
    this.spread(first)
    while (queue.length > 0 && queue.values[0] < this.longest + overrun) {
      const item = queue.pop() as B | Cone<B>
      if (item instanceof Cone) {
        stack.push(item.edge, item.left, item.right)
        this.spread(item.bend)
      } else {
        this.open(item)
        this.spread(item)
      }
    }
  }

  /** Queues a bend that the path reaches at (x, y), and from which the goal is at least `leastLeft` away. */
  protected offer(bend: B, x: number, y: number, leastLeft = 0): void {
    const { goal } = this
    const straight = goal ? Math.sqrt((goal[0] - x) ** 2 + (goal[1] - y) ** 2) : 0
    this.queue.push(bend, bend.length + Math.max(straight, leastLeft))
  }

  protected reach(target: number, bend: B, length: number): void {
    const isFirst = this.lengths[target] === Infinity
    this.lengths[target] = length
    this.lastBends[target] = bend
    if (this.goal) this.longest = length
    else if (isFirst && --this.unreached === 0) this.longest = this.lengths.reduce((a, b) => Math.max(a, b))
  }

  /** Looks from within the triangle of `far` toward that edge, between two rays. */
  protected look(bend: B, far: number, left: number, right: number): void {
    const { origins, twins, isCorner } = this.space
    if (right === origins[far] && isCorner[right]) this.seeCorner(bend, right, far)
    if (left === origins[next(far)] && isCorner[left]) this.seeCorner(bend, left, next(far))
    if (this.hasTargets[triangleOf(far)]) this.seeTargets(bend, triangleOf(far), left, right)
    if (twins[far] !== NONE) this.stack.push(twins[far], left, right)
  }

  private lookRoundStart(first: B): void {
    const { xy, origins, spare } = this.space
    xy.set(this.start.point, 2 * spare)
    for (const triangle of this.start.triangles) {
      for (let far = 3 * triangle; far < 3 * triangle + 3; far++) {
        const right = origins[far]
        const left = origins[next(far)]
        if (turn(xy, spare, right, left) > 0) this.look(first, far, left, right)
      }
    }
  }

  //        tip
  //        / \          The cone enters by `edge`. It leaves by the edge
  //  back /   \ ahead   on one side of the tip, or is split by the ray
  //      /_____\        through the tip and leaves by both.
  //       edge
  //   left \ / right
  //        apex
  private spread(bend: B): void {
    const { stack, hasTargets } = this
    const { xy, origins, twins, isCorner } = this.space
    const apex = bend.vertex
    let steps = STEPS_PER_TURN
    while (stack.length > 0) {
      const right = stack.pop() as number
      let left = stack.pop() as number
      let edge = stack.pop() as number
      while (edge !== NONE && this.mayLookPast(bend, edge, left, right)) {
        if (steps-- <= 0) {
          this.queue.push(new Cone(bend, edge, left, right), bend.length + this.leastThrough(apex, edge) - this.leeway)
          break
        }
        if (hasTargets[triangleOf(edge)]) this.seeTargets(bend, triangleOf(edge), left, right)
        const back = previous(edge)
        const ahead = next(edge)
        const tip = origins[back]
        const pastLeft = left < 0 ? turn(xy, ~left, apex, tip) : turn(xy, apex, left, tip)
        if (pastLeft > 0) {
          edge = twins[ahead]
          continue
        }
        const pastRight = right < 0 ? turn(xy, apex, ~right, tip) : turn(xy, right, apex, tip)
        if (pastRight <= 0 && isCorner[tip]) this.seeCorner(bend, tip, back)
        if (pastRight >= 0) {
          edge = twins[back]
          continue
        }
        if (pastLeft < 0 && twins[back] !== NONE) stack.push(twins[back], left, tip)
        left = tip
        edge = twins[ahead]
      }
    }
  }

  private seeTargets(bend: B, triangle: number, left: number, right: number): void {
    for (const target of this.targetsIn.get(triangle)!) {
      const { point } = this.targets[target]
      if (this.sideOfRay(bend.vertex, left, point) <= 0 && this.sideOfRay(bend.vertex, right, point) >= 0) {
        this.seeTarget(bend, target)
      }
    }
  }

  private sideOfRay(apex: number, ray: number, point: Vec2): number {
    const { xy } = this.space
    const from = 2 * (ray < 0 ? ~ray : apex)
    const to = 2 * (ray < 0 ? apex : ray)
    return orientation(xy[from], xy[from + 1], xy[to], xy[to + 1], point[0], point[1])
  }

  /** The length of the shortest line from the apex to a point of the edge, and on to the goal if there is one. */
  private leastThrough(apex: number, edge: number): number {
    const { space, goal } = this
    const { xy, origins } = space
    const x = xy[2 * origins[edge]]
    const y = xy[2 * origins[edge] + 1]
    const dx = xy[2 * origins[next(edge)]] - x
    const dy = xy[2 * origins[next(edge)] + 1] - y
    let along = (xy[2 * apex] - x) * dx + (xy[2 * apex + 1] - y) * dy
    if (goal) {
      const apexAcross = Math.abs((xy[2 * apex] - x) * dy - (xy[2 * apex + 1] - y) * dx)
      const goalAcross = Math.abs((goal[0] - x) * dy - (goal[1] - y) * dx)
      const goalAlong = (goal[0] - x) * dx + (goal[1] - y) * dy
      if (apexAcross > 0) along += ((goalAlong - along) * apexAcross) / (apexAcross + goalAcross)
    }
    const fraction = Math.min(Math.max(along / (dx * dx + dy * dy), 0), 1)
    const viaX = x + fraction * dx
    const viaY = y + fraction * dy
    return space.distance(apex, viaX, viaY) + (goal ? Math.sqrt((goal[0] - viaX) ** 2 + (goal[1] - viaY) ** 2) : 0)
  }
}
