// The line intersection problem of DT_CE: for each Delaunay edge, the first segment that it meets from one of its ends.
// Edges and segments can cross n² times. A sweep that drops an edge at its first crossing takes O(n log n).
import SplayTree from 'splaytree'
import TinyQueue from 'tinyqueue'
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

interface Active<Wall, Ray> extends Line {
  wall?: Wall
  ray?: Ray
  below?: Active<Wall, Ray>
  above?: Active<Wall, Ray>
  isInSweep?: boolean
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
  type Item = Active<Wall, Ray>
  const order = (a: number, b: number): number => direction * points.compare(a, b)
  const along = ({ from, to }: Line): Line => (order(from, to) < 0 ? { from, to } : { from: to, to: from })
  const items: Item[] = [
    ...walls.map((wall) => ({ ...along(wall), wall })),
    ...rays.map((ray) => ({ ...along(ray), ray })),
  ]
  const hits = new Map<Ray, Hit<Wall>>()
  const crossings = new TinyQueue<Hit<Wall> & { item: Item }>([], (a, b) => order(a.point, b.point))
  let isTangled = false

  // Items in the sweep have not crossed yet, so they can be compared where the later one starts.
  const status = new SplayTree<Item>((a, b) => {
    if (a === b) return 0
    const [earlier, later, sign] = a.from === b.from || order(a.from, b.from) < 0 ? [a, b, -1] : [b, a, 1]
    const side = points.turn(earlier.from, earlier.to, a.from === b.from ? later.to : later.from)
    isTangled ||= side === 0
    return sign * side
  })
  const makeNeighbours = (below?: Item, above?: Item): void => {
    if (below) below.above = above
    if (above) above.below = below
    if (!below || !above || (below.ray && above.ray) || !cross(points, below, above)) return
    const [item, { wall }] = below.ray ? [below, above] : [above, below]
    if (item.ray)
      crossings.push({ item, wall: wall!, point: points.addCrossing(item.from, item.to, wall!.from, wall!.to) })
    else isTangled = true
  }
  const leave = (item: Item): void => {
    item.isInSweep = false
    status.remove(item)
    makeNeighbours(item.below, item.above)
  }
  const enter = (item: Item): void => {
    item.isInSweep = true
    const node = status.insert(item)
    const [below, above] = [status.prev(node)?.key, status.next(node)?.key]
    makeNeighbours(below, item)
    makeNeighbours(item, above)
  }

  const events = items.flatMap((item) => [
    { item, at: item.to, starts: 0 },
    { item, at: item.from, starts: 1 },
  ])
  events.sort((a, b) => (a.at === b.at ? a.starts - b.starts : order(a.at, b.at)))
  for (const { item, at, starts } of events) {
    while (crossings.length > 0 && order(crossings.peek()!.point, at) < 0 && !isTangled) {
      const hit = crossings.pop()!
      if (!hit.item.isInSweep) continue
      hits.set(hit.item.ray!, hit)
      leave(hit.item)
    }
    if (starts) enter(item)
    else if (item.isInSweep) leave(item)
    if (isTangled) return null
  }
  return hits
}

function cross(points: ExactPoints, one: Line, other: Line): boolean {
  const parts = ({ from, to }: Line, line: Line): boolean =>
    Math.sign(points.turn(from, to, line.from)) * Math.sign(points.turn(from, to, line.to)) < 0
  return parts(one, other) && parts(other, one)
}
