// Two spokes from a plate's rim to its hole would make one loop of both, and the hole would be lost. So the loops
// that are closed before loose ends are joined are noted, and a line that then links two of them only constrains.
import { pointSlots, type Segment, type Sketch } from '../../../project/sketch/sketch'

/** The note survives when a segment is split, since the parts are copies. */
type Noted = Segment & { loop?: number }

/** For a point, one point that stands for all those connected to it by the segments. */
function connections(pointCount: number, segments: Segment[]): (point: number) => number {
  const parents = Int32Array.from({ length: pointCount }, (_, point) => point)
  const rootOf = (point: number): number => {
    while (parents[point] !== point) point = parents[point] = parents[parents[point]]
    return point
  }
  for (const { a, b } of segments) parents[rootOf(a)] = rootOf(b)
  return rootOf
}

/** What is left when segments with a loose end are taken away until there are none. */
function withoutBranches(pointCount: number, segments: Segment[]): Segment[] {
  const degrees = new Int32Array(pointCount)
  // The exclusive or of a point's neighbours is the neighbour itself once only one is left.
  const neighbours = new Int32Array(pointCount)
  for (const { a, b } of segments) {
    degrees[a]++
    degrees[b]++
    neighbours[a] ^= b
    neighbours[b] ^= a
  }
  for (let start = 0; start < pointCount; start++) {
    for (let point = start; degrees[point] === 1; point = neighbours[point]) {
      degrees[point]--
      degrees[neighbours[point]]--
      neighbours[neighbours[point]] ^= point
    }
  }
  return segments.filter(({ a, b }) => degrees[a] > 0 && degrees[b] > 0)
}

export const presentSegments = ({ segments }: Sketch): Segment[] => segments.filter((segment) => segment !== null)

export function noteLoops(sketch: Sketch): void {
  const closed: Noted[] = withoutBranches(pointSlots(sketch), presentSegments(sketch))
  const rootOf = connections(pointSlots(sketch), closed)
  for (const segment of closed) segment.loop = rootOf(segment.a)
}

/** Marks as lines the open runs that link noted loops, and takes the notes away. */
export function markLinks(sketch: Sketch): void {
  const count = pointSlots(sketch)
  const segments: Noted[] = presentSegments(sketch)
  const loopAt = new Int32Array(count).fill(-1)
  for (const { a, b, loop } of segments) if (loop !== undefined) loopAt[a] = loopAt[b] = loop
  const others = segments.filter(({ loop }) => loop === undefined)
  const closedLater = new Set(withoutBranches(count, others))
  const open = others.filter((segment) => !closedLater.has(segment))
  const runOf = connections(count, open)
  const firstLoop = new Map<number, number>()
  const links = new Set<number>()
  for (const end of open.flatMap(({ a, b }) => [a, b]).filter((point) => loopAt[point] >= 0)) {
    if (!firstLoop.has(runOf(end))) firstLoop.set(runOf(end), loopAt[end])
    if (firstLoop.get(runOf(end)) !== loopAt[end]) links.add(runOf(end))
  }
  for (const segment of open) if (links.has(runOf(segment.a))) segment.line = true
  sketch.segments = segments.map(({ loop, ...segment }) => segment)
}
