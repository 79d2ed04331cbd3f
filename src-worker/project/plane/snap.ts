import Flatbush from 'flatbush'
import { problemAtPlaces, type Problem } from '../../geometry/problem'
import { distanceToSegment, nearestFraction } from '../../geometry/vector'
import { NONE } from '../../planar/topology'
import type { PointPair, Segment, Sketch } from '../sketch/sketch'
import { placeOf, type PlaneSketch } from './planeSketch'

/**
 * Closes gaps of up to `distance`. Near points become the first of them, and a straight segment is led through a
 * loose end near it. No point moves: one that is merged is removed, leaving a gap in the ids.
 */
export function closeGaps(input: PlaneSketch, distance: number): { sketch: Sketch; warnings: Problem[] } {
  const sketch: Sketch = { ...input, points: Array.from(input.points), pointDetails: new Map(input.pointDetails) }
  const present = Array.from({ length: sketch.points.length / 2 }, (_, point) => point)
  const places: number[][] = []
  // Loose ends pair up first, or two of them might each join a different neighbour and stay apart.
  weld(sketch, present, 0, places)
  weld(sketch, looseEnds(sketch), distance, places)
  weld(sketch, present, distance, places)
  leadThroughLooseEnds(sketch, distance, places)
  const warnings = places.length > 0 ? [problemAtPlaces('gapClosed', 'gap was closed', 'gaps were closed', places)] : []
  return { sketch, warnings }
}

function looseEnds({ segments, points }: Sketch): number[] {
  const degrees = new Int32Array(points.length / 2)
  for (const segment of segments) if (segment) [segment.a, segment.b].forEach((end) => degrees[end]++)
  return [...degrees.keys()].filter((point) => degrees[point] === 1)
}

function weld(sketch: Sketch, candidates: number[], distance: number, places: number[][]): void {
  const points = candidates.filter((point) => !Number.isNaN(sketch.points[2 * point]))
  if (points.length === 0) return
  const index = new Flatbush(points.length)
  for (const point of points) index.add(...placeOf(sketch, point))
  index.finish()
  const mergedInto = new Map<number, number>()
  for (const point of points) {
    if (mergedInto.has(point)) continue
    const [x, y] = placeOf(sketch, point)
    for (const found of index.search(x - distance, y - distance, x + distance, y + distance)) {
      const other = points[found]
      const gap = Math.hypot(sketch.points[2 * other] - x, sketch.points[2 * other + 1] - y)
      if (other <= point || !(gap <= distance)) continue
      if (gap > 0) places.push(placeOf(sketch, other))
      const details = sketch.pointDetails.get(other)
      if (details) sketch.pointDetails.set(point, { ...details, ...sketch.pointDetails.get(point) })
      sketch.points.fill(NaN, 2 * other, 2 * other + 2)
      mergedInto.set(other, point)
    }
  }
  const kept = (point: number): number => mergedInto.get(point) ?? point
  const keptPairs = (pairs: PointPair[]): PointPair[] => pairs.map(([a, b]) => [kept(a), kept(b)])
  sketch.flippedEdges = keptPairs(sketch.flippedEdges)
  sketch.forbiddenEdges = keptPairs(sketch.forbiddenEdges)
  sketch.segments = sketch.segments.map((segment) => {
    if (!segment) return null
    const [a, b] = [kept(segment.a), kept(segment.b)]
    return a === b && segment.a !== segment.b && !segment.curve ? null : { ...segment, a, b }
  })
}

function leadThroughLooseEnds(sketch: Sketch, distance: number, places: number[][]): void {
  const straight = sketch.segments.flatMap((segment, id) => (segment && !segment.curve ? id : []))
  if (straight.length === 0) return
  const lineOf = ({ a, b }: Segment) => [...placeOf(sketch, a), ...placeOf(sketch, b)] as const
  const index = new Flatbush(straight.length)
  for (const id of straight) {
    const [ax, ay, bx, by] = lineOf(sketch.segments[id]!)
    index.add(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by))
  }
  index.finish()

  const stops = new Map<number, number[]>()
  for (const end of looseEnds(sketch)) {
    const [x, y] = placeOf(sketch, end)
    let [nearest, nearestGap] = [NONE, distance]
    for (const found of index.search(x - distance, y - distance, x + distance, y + distance)) {
      const segment = sketch.segments[straight[found]]!
      const gap = segment.a === end || segment.b === end ? Infinity : distanceToSegment(x, y, ...lineOf(segment))
      if (gap <= nearestGap) [nearest, nearestGap] = [straight[found], gap]
    }
    if (nearest === NONE) continue
    if (nearestGap > 0) places.push([x, y])
    stops.set(nearest, [...(stops.get(nearest) ?? []), end])
  }
  for (const [id, ends] of stops) {
    const segment = sketch.segments[id]!
    const along = (end: number): number => nearestFraction(...placeOf(sketch, end), ...lineOf(segment))
    const chain = [segment.a, ...ends.sort((one, other) => along(one) - along(other)), segment.b]
    chain
      .slice(1)
      .forEach((b, i) => (sketch.segments[i === 0 ? id : sketch.segments.length] = { ...segment, a: chain[i], b }))
  }
}
