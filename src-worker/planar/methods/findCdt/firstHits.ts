// The line intersection problem of DT_CE: for each Delaunay edge, the first segment that it meets from one of its ends.
// Edges and segments can cross n² times. A sweep that drops an edge at its first crossing takes O(n log n).
import SplayTree from 'splaytree'
import TinyQueue from 'tinyqueue'
import { bucketsOf } from '../../../geometry/flatArrays'
import type { VertexId } from '../../topology'
import type { ExactPoints } from './exactPoints'

export interface Line {
  from: VertexId
  to: VertexId
}

export interface Hit<Wall> {
  wall: Wall
  point: number
}

/** A wall or a ray, from the end that the sweep meets first. */
class Item<Wall, Ray> implements Line {
  below: Item<Wall, Ray> | undefined = undefined
  above: Item<Wall, Ray> | undefined = undefined
  isInSweep = false

  constructor(
    readonly from: VertexId,
    readonly to: VertexId,
    readonly wall?: Wall,
    readonly ray?: Ray,
  ) {}
}

class Sweep<Wall extends Line, Ray extends Line> {
  readonly hits = new Map<Ray, Hit<Wall>>()
  isTangled = false
  private readonly status = new SplayTree<Item<Wall, Ray>>((a, b) => this.compareItems(a, b))
  private readonly crossings = new TinyQueue<Hit<Wall> & { item: Item<Wall, Ray> }>([], (a, b) =>
    this.order(a.point, b.point),
  )

  constructor(
    private readonly points: ExactPoints,
    private readonly direction: 1 | -1,
  ) {}

  order(a: number, b: number): number {
    return this.direction * this.points.compare(a, b)
  }

  itemOf({ from, to }: Line, wall?: Wall, ray?: Ray): Item<Wall, Ray> {
    return this.order(from, to) < 0 ? new Item(from, to, wall, ray) : new Item(to, from, wall, ray)
  }

  /** Drops each ray that meets a wall before the sweep reaches a vertex. */
  advanceTo(vertex: VertexId): void {
    const { crossings } = this
    while (crossings.length > 0 && this.order(crossings.peek()!.point, vertex) < 0 && !this.isTangled) {
      const hit = crossings.pop()!
      if (hit.item.isInSweep) this.hits.set(hit.item.ray!, hit)
      this.leave(hit.item)
    }
  }

  enter(item: Item<Wall, Ray>): void {
    item.isInSweep = true
    const node = this.status.insert(item)
    const [below, above] = [this.status.prev(node)?.key, this.status.next(node)?.key]
    this.makeNeighbours(below, item)
    this.makeNeighbours(item, above)
  }

  leave(item: Item<Wall, Ray>): void {
    if (!item.isInSweep) return
    item.isInSweep = false
    this.status.remove(item)
    this.makeNeighbours(item.below, item.above)
  }

  /** Items in the sweep have not crossed yet, so they can be compared where the later one starts. */
  private compareItems(a: Line, b: Line): number {
    if (a === b) return 0
    const side =
      a.from === b.from || this.order(a.from, b.from) < 0
        ? this.points.turn(a.to, a.from, a.from === b.from ? b.to : b.from)
        : this.points.turn(b.from, b.to, a.from)
    this.isTangled ||= side === 0
    return side
  }

  private makeNeighbours(below?: Item<Wall, Ray>, above?: Item<Wall, Ray>): void {
    if (below) below.above = above
    if (above) above.below = below
    if (!below || !above || (below.ray && above.ray) || !this.parts(below, above) || !this.parts(above, below)) return
    const item = below.ray ? below : above
    const wall = (below.ray ? above : below).wall!
    if (!item.ray) this.isTangled = true
    else this.crossings.push({ item, wall, point: this.points.addCrossing(item.from, item.to, wall.from, wall.to) })
  }

  /** Whether the line through one has the ends of the other on its two sides. */
  private parts({ from, to }: Line, other: Line): boolean {
    return Math.sign(this.points.turn(from, to, other.from)) * Math.sign(this.points.turn(from, to, other.to)) < 0
  }
}

/**
 * `direction` 1 follows each ray from its lower end by x and y, and -1 from its higher end. Rays do not cross each
 * other. Returns null when two walls cross or overlap, or a wall runs through an end of anything.
 */
export function firstHits<Wall extends Line, Ray extends Line>(
  points: ExactPoints,
  walls: readonly Wall[],
  rays: readonly Ray[],
  direction: 1 | -1,
): Map<Ray, Hit<Wall>> | null {
  const sweep = new Sweep<Wall, Ray>(points, direction)
  const items = [
    ...walls.map((wall) => sweep.itemOf(wall, wall)),
    ...rays.map((ray) => sweep.itemOf(ray, undefined, ray)),
  ]
  // At each vertex, the items that end there come before those that start.
  const { starts, items: events } = bucketsOf(2 * items.length, points.vertexSlots, (event) =>
    event < items.length ? items[event].to : items[event - items.length].from,
  )
  const vertices = [...Array(points.vertexSlots).keys()].filter((vertex) => starts[vertex] < starts[vertex + 1])
  for (const vertex of vertices.sort((a, b) => sweep.order(a, b))) {
    sweep.advanceTo(vertex)
    for (let at = starts[vertex]; at < starts[vertex + 1] && !sweep.isTangled; at++) {
      if (events[at] < items.length) sweep.leave(items[events[at]])
      else sweep.enter(items[events[at] - items.length])
    }
    if (sweep.isTangled) return null
  }
  return sweep.hits
}
