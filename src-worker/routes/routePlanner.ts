import { checkOptionNames, describeValue } from '../geometry/checkArguments'
import { describePlace, MeshError } from '../geometry/problem'
import type { Vec2 } from '../geometry/vector'
import { barrierSpaceOf } from './barrierSpace'
import { type RouteMesh } from './checkMesh'
import { Clearance } from './clearance'
import { ClosestNodes } from './closestNodes'
import type { Bend, ConeSearch } from './coneSearch'
import { freeSpaceOf, type FreeSpace } from './freeSpace'
import type { Robot } from './leg'
import { Locator, type Place } from './locator'
import { PointSearch } from './pointSearch'
import { RobotSearch } from './robotSearch'
import { greedyOrder, improvedOrder, tourLength } from './tourOrder'

export interface RouteOptions {
  /** Of a round robot. The path is that of its centre, and keeps this far from every barrier. */
  radius?: number
}

export interface Route {
  /** With arcs measured as arcs. */
  length: number
  /** From the start to the goal. An arc is drawn as short lines just outside it. */
  path: Vec2[]
}

export interface Tour extends Route {
  /** Indices of the stops, beginning with 0. The path returns there from the last. */
  order: number[]
  /** Of the tour that always goes on to the closest stop, before it was improved. */
  greedyLength: number
}

export interface NearNode {
  /** Among the mesh's points. */
  index: number
  point: Vec2
  /** Around the barriers. */
  distance: number
}

type Role = 'start' | 'goal' | 'stop'
type Point = Readonly<ArrayLike<number>>

/** The share of its radius by which a robot that touches a barrier may seem to overlap it. */
const TOUCH_ALLOWANCE = 1e-10

/**
 * Shortest ways among the barriers of a plane mesh: its boundary and its walls. No path is computed ahead.
 * A point inside a barrier, or too close to one for the robot, is refused with a `MeshError`.
 */
export class RoutePlanner {
  /** With all the mesh's nodes, and with just those that paths need. */
  readonly #wholeSpace: FreeSpace
  readonly #space: FreeSpace
  readonly #locator: Locator
  #clearance?: Clearance
  #closestNodes?: ClosestNodes

  constructor(mesh: RouteMesh) {
    this.#wholeSpace = freeSpaceOf(mesh)
    this.#space = barrierSpaceOf(this.#wholeSpace)
    this.#locator = new Locator(this.#space)
  }

  /** The shortest path between two points, or null when there is no way through. */
  route(from: Point, to: Point, options: RouteOptions = {}): Route | null {
    const robot = this.#robotOf(options)
    return this.#routeBetween(this.#stand(from, 'start', robot), this.#stand(to, 'goal', robot), robot)
  }

  /** The `k` corners of cells that are closest to a point, closest first; fewer if no more can be reached. */
  nearest(from: Point, k: number): NearNode[] {
    if (!Number.isInteger(k) || k < 1) {
      throw new MeshError('badOption', `The number of nodes must be a whole number from 1 up, not ${describeValue(k)}.`)
    }
    this.#closestNodes ??= new ClosestNodes(this.#wholeSpace)
    const nodes = new Map<number, NearNode>()
    for (const { vertex, distance } of this.#closestNodes.from(placeOf(from, 'start', this.#closestNodes.locator))) {
      const index = this.#wholeSpace.nodes[vertex]
      if (!nodes.has(index)) nodes.set(index, { index, point: this.#wholeSpace.pointOf(vertex), distance })
      if (nodes.size === k) break
    }
    return [...nodes.values()]
  }

  /** A short round trip from the first stop through all the others, or null when some stop cannot be reached. */
  tour(stops: readonly Point[], options: RouteOptions = {}): Tour | null {
    if (!Array.isArray(stops)) throw new MeshError('badInput', 'The stops must be an array of points, each [x, y].')
    if (stops.length === 0) throw new MeshError('noStops', 'A tour needs at least one stop.')
    const robot = this.#robotOf(options)
    const places = this.#onReachableSides(
      Array.from(stops, (stop) => this.#stand(stop, 'stop', robot)),
      robot,
    )
    if (!places) return null
    const distances = this.#distancesAmong(places, robot)
    const greedy = greedyOrder(distances)
    const order = improvedOrder(greedy, distances)
    const path = [places[0].point]
    for (const [i, stop] of order.entries()) {
      const leg = this.#routeBetween(places[stop], places[order[(i + 1) % order.length]], robot)
      if (!leg) return null
      for (const point of leg.path.slice(1)) path.push(point)
    }
    return { length: tourLength(order, distances), order, path, greedyLength: tourLength(greedy, distances) }
  }

  #routeBetween(start: Place, goal: Place, robot: Robot | null): Route | null {
    const search = this.#search(start, [goal], robot)
    return search.lengths[0] === Infinity ? null : { length: search.lengths[0], path: search.pathTo(0) }
  }

  #search(start: Place, targets: Place[], robot: Robot | null): ConeSearch<Bend> {
    if (!robot) return new PointSearch(this.#space, start, targets)
    return new RobotSearch(this.#space, start, targets, robot)
  }

  /** Keeps each stop that is on a wall to one face of it, or a tour could pass through the wall there. */
  #onReachableSides(stops: Place[], robot: Robot | null): Place[] | null {
    const [homes, ...others] = stops.map((stop) => this.#locator.sidesOf(stop))
    for (const home of homes) {
      const { lengths } = this.#search(home, others.flat(), robot)
      let target = 0
      const closest = others.map((sides) =>
        sides.map((side) => ({ side, length: lengths[target++] })).reduce((a, b) => (b.length < a.length ? b : a)),
      )
      if (closest.every(({ length }) => length < Infinity)) return [home, ...closest.map(({ side }) => side)]
    }
    return null
  }

  #distancesAmong(places: Place[], robot: Robot | null): Float64Array[] {
    const distances = places.map(() => new Float64Array(places.length))
    for (let from = 1; from < places.length; from++) {
      this.#search(places[from], places.slice(0, from), robot).lengths.forEach((length, to) => {
        distances[from][to] = distances[to][from] = length
      })
    }
    return distances
  }

  /** Null for a robot so small that the coordinates cannot tell it from a point. */
  #robotOf(options: RouteOptions): Robot | null {
    checkOptionNames(options, ['radius'])
    const { radius = 0 } = options
    if (!Number.isFinite(radius) || radius < 0) {
      throw new MeshError('badOption', `The radius must be a number from 0 up, not ${describeValue(radius)}.`)
    }
    const reach = radius * (1 - TOUCH_ALLOWANCE) - this.#locator.rounding
    if (reach <= radius / 2) return null
    this.#clearance ??= new Clearance(this.#space)
    return { radius, reach, clearance: this.#clearance }
  }

  #stand(point: Point, role: Role, robot: Robot | null): Place {
    const place = placeOf(point, role, this.#locator)
    if (!robot) return place
    const [x, y] = place.point
    const gapTo = (barrier: Vec2): number => Math.hypot(barrier[0] - x, barrier[1] - y)
    const barriers = robot.clearance.barriersNear(place.triangles, x, y, robot.reach)
    if (barriers.length === 0) return place
    const nearest = barriers.reduce((a, b) => (gapTo(b) < gapTo(a) ? b : a))
    const where = `The ${role} ${describePlace(place.point)} is ${Number(gapTo(nearest).toPrecision(6))} from a barrier`
    const message = `${where}: a robot of radius ${robot.radius} there is partly inside it.`
    throw new MeshError(`${role}InsideBarrier`, message, { at: [place.point, nearest] })
  }
}

function placeOf(given: Point, role: Role, locator: Locator): Place {
  if (given?.length !== 2 || !Number.isFinite(given[0]) || !Number.isFinite(given[1])) {
    throw new MeshError('badPoint', `The ${role} must be two finite numbers, [x, y].`)
  }
  const point: Vec2 = [given[0], given[1]]
  const place = locator.locate(point)
  if (place) return place
  const message = `The ${role} ${describePlace(point)} is inside a barrier: in a hole or beyond the outline.`
  throw new MeshError(`${role}InsideBarrier`, message, { at: [point] })
}
