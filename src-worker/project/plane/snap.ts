import type { Path } from '../../geometry/curve'
import { addTo } from '../../geometry/lists'
import { problemAtPlaces, type Problem } from '../../geometry/problem'
import { distanceToSegment, nearestFraction } from '../../geometry/vector'
import type { PointPair, Segment, Sketch } from '../sketch/sketch'
import { forEachPointNear, indexOfPoints } from './nearPoints'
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
  const index = indexOfPoints(sketch, points)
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

const lineOf = (sketch: Sketch, { a, b }: Segment) => [...placeOf(sketch, a), ...placeOf(sketch, b)] as const

/** For each loose end within `distance` of a straight segment, the nearest such segment. */
function nearestSegments(sketch: Sketch, distance: number): Map<number, { id: number; gap: number }> {
  const nearest = new Map<number, { id: number; gap: number }>()
  const ends = looseEnds(sketch)
  if (ends.length === 0) return nearest
  const index = indexOfPoints(sketch, ends)
  sketch.segments.forEach((segment, id) => {
    if (!segment || segment.curve) return
    const [ax, ay, bx, by] = lineOf(sketch, segment)
    const path: Path = (t) => [ax + t * (bx - ax), ay + t * (by - ay)]
    forEachPointNear(index, path, [0, 1], distance, (found) => {
      const end = ends[found]
      if (end === segment.a || end === segment.b) return
      const gap = distanceToSegment(...placeOf(sketch, end), ax, ay, bx, by)
      if (gap <= (nearest.get(end)?.gap ?? distance)) nearest.set(end, { id, gap })
    })
  })
  return nearest
}

function leadThroughLooseEnds(sketch: Sketch, distance: number, places: number[][]): void {
  const stops = new Map<number, number[]>()
  for (const [end, { id, gap }] of nearestSegments(sketch, distance)) {
    if (gap > 0) places.push(placeOf(sketch, end))
    addTo(stops, id, end)
  }
  for (const [id, ends] of stops) {
    const segment = sketch.segments[id]!
    const along = (end: number): number => nearestFraction(...placeOf(sketch, end), ...lineOf(sketch, segment))
    const chain = [segment.a, ...ends.sort((one, other) => along(one) - along(other)), segment.b]
    chain
      .slice(1)
      .forEach((b, i) => (sketch.segments[i === 0 ? id : sketch.segments.length] = { ...segment, a: chain[i], b }))
  }
}
