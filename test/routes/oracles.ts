// Slow and obvious answers, which know the barriers as a plain list of lines.
import { orientation } from '../../src-worker/geometry/predicates'
import { distanceToSegment } from '../../src-worker/geometry/vector'

export const distance = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1])

export const lengthOf = (path) => path.slice(1).reduce((sum, point, i) => sum + distance(path[i], point), 0)

const straddles = (a, b, p, q) => Math.sign(orientation(...a, ...b, ...p)) * Math.sign(orientation(...a, ...b, ...q))

export const crosses = (p, q, [a, b]) => straddles(a, b, p, q) < 0 && straddles(p, q, a, b) < 0

/** The least distance from the line pq to any barrier. */
export function gapOf(p, q, barriers) {
  let gap = Infinity
  for (const [a, b] of barriers) {
    if (crosses(p, q, [a, b])) return 0
    gap = Math.min(gap, distanceToSegment(...p, ...a, ...b), distanceToSegment(...q, ...a, ...b))
    gap = Math.min(gap, distanceToSegment(...a, ...p, ...q), distanceToSegment(...b, ...p, ...q))
  }
  return gap
}

function dijkstra(count, sources, linksOf) {
  const lengths = Array.from({ length: count }, (_, node) => (sources.includes(node) ? 0 : Infinity))
  const open = new Set(lengths.keys())
  while (open.size > 0) {
    const node = [...open].reduce((a, b) => (lengths[b] < lengths[a] ? b : a))
    open.delete(node)
    if (lengths[node] === Infinity) break
    for (const [other, cost] of linksOf(node, open)) lengths[other] = Math.min(lengths[other], lengths[node] + cost)
  }
  return lengths
}

/**
 * A visibility graph. Each point is stood in for by one a hair's breadth inside each of its triangles, and a line may
 * not so much as touch a barrier: that settles sides and touching barriers with no special case. Good to about 1e-6.
 */
export function slowDistances({ points, barriers, cellsAt }, from, targets) {
  const toward = (point, corner, axis) => (corner[axis] - point[axis]) / distance(point, corner) || 0
  const inside = (point) =>
    cellsAt(point).map((cell) =>
      point.map((v, axis) =>
        cell.reduce((sum, c, i) => sum + 1e-9 * Math.sqrt(99 + i) * toward(point, points[c], axis), v),
      ),
    )
  const groups = [from, ...targets, ...points].map(inside)
  const nodes = groups.flat()
  const touches = (p, q) => barriers.some(([a, b]) => straddles(a, b, p, q) <= 0 && straddles(p, q, a, b) <= 0)
  const lengths = dijkstra(nodes.length, [...groups[0].keys()], (node, open) =>
    [...open]
      .filter((other) => !touches(nodes[node], nodes[other]))
      .map((other) => [other, distance(nodes[node], nodes[other])]),
  )
  return targets.map((_, i) => Math.min(...groups[i + 1].map((node) => lengths[nodes.indexOf(node)])))
}

/** The graph of every tangent between circles round the barriers' ends, and of the arcs between them. */
export function slowRobotLength(barriers, from, to, radius) {
  const isClear = (p, q) => barriers.every((barrier) => gapOf(p, q, [barrier]) >= radius - 1e-9)
  const circles = [from, to, ...new Set(barriers.flat())].map((at, i) => ({ at, size: i < 2 ? 0 : radius, stops: [] }))
  const pointOn = ({ at, size }, angle) => [at[0] + size * Math.cos(angle), at[1] + size * Math.sin(angle)]
  const links = [[], []]
  const link = (a, b, cost) => links[a].push([b, cost]) && links[b].push([a, cost])
  const nodeOn = (circle, angle) => {
    if (circle.size === 0) return circles.indexOf(circle)
    circle.stops.push({ node: links.length, angle: (angle + 4 * Math.PI) % (2 * Math.PI) })
    return links.push([]) - 1
  }
  for (const [i, one] of circles.entries()) {
    for (const other of circles.slice(i + 1)) {
      const bearing = Math.atan2(other.at[1] - one.at[1], other.at[0] - one.at[0])
      for (const [hand, flip] of [
        [1, 1],
        [1, -1],
        [-1, 1],
        [-1, -1],
      ]) {
        const cosine = (one.size - flip * other.size) / distance(one.at, other.at) || 0
        if (Math.abs(cosine) > 1 + 1e-12) continue
        const leaving = bearing + hand * Math.acos(Math.max(-1, Math.min(1, cosine)))
        const arriving = flip > 0 ? leaving : leaving + Math.PI
        const [p, q] = [pointOn(one, leaving), pointOn(other, arriving)]
        if (isClear(p, q)) link(nodeOn(one, leaving), nodeOn(other, arriving), distance(p, q))
      }
    }
  }
  for (const circle of circles) {
    const stops = circle.stops.sort((a, b) => a.angle - b.angle)
    for (const [i, stop] of stops.entries()) {
      const following = stops[(i + 1) % stops.length]
      const sweep = following.angle - stop.angle + (i + 1 === stops.length ? 2 * Math.PI : 0)
      const steps = Math.ceil(sweep / 0.02)
      const spots = Array.from({ length: steps }, (_, step) => pointOn(circle, stop.angle + (sweep * step) / steps))
      if (spots.every((spot) => isClear(spot, spot))) link(stop.node, following.node, radius * sweep)
    }
  }
  return dijkstra(links.length, [0], (node) => links[node])[1]
}
