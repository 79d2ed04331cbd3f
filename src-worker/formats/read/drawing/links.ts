// Two spokes from a plate's rim to its hole would make one loop of both, and the hole would be lost. So the loops
// are found first, and an open line that links two of them only constrains.
import { planePointAt, pointSlots, type Segment, type Sketch } from '../../../project/sketch/sketch'
import { GrowingBox, type Piece } from './pieces'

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

export const pieceOf = (sketch: Sketch, { a, b, curve }: Segment): Piece => ({
  from: planePointAt(sketch, a),
  to: planePointAt(sketch, b),
  curve,
})

/** The segments of each run, in the order of the file, that comes back to a point that it has passed. */
function drawnRound(segments: Segment[]): Set<Segment> {
  const closed = new Set<Segment>()
  const leftAt = new Map<number, number>()
  let pen = -1
  segments.forEach(({ a, b }, index) => {
    const leadsOn = (end: number): boolean => end === segments.at(index + 1)?.a || end === segments.at(index + 1)?.b
    const far = pen === a ? b : a
    if ((pen !== a && pen !== b) || !(leftAt.has(far) || leadsOn(far))) {
      leftAt.clear()
      pen = leadsOn(b) ? a : b
    }
    leftAt.set(pen, index)
    pen = pen === a ? b : a
    const start = leftAt.get(pen)
    if (start === undefined) return
    for (const segment of segments.slice(start, index + 1)) closed.add(segment)
    leftAt.clear()
  })
  return closed
}

/** Marks as lines the runs of `open` segments that reach two loops which `belongApart`. */
function markRuns(
  count: number,
  open: Segment[],
  loopAt: Int32Array,
  belongApart: (one: number, other: number) => boolean,
): void {
  const runOf = connections(count, open)
  const firstLoop = new Map<number, number>()
  const links = new Set<number>()
  for (const end of open.flatMap(({ a, b }) => [a, b]).filter((point) => loopAt[point] >= 0)) {
    const first = firstLoop.get(runOf(end)) ?? loopAt[end]
    firstLoop.set(runOf(end), first)
    if (first !== loopAt[end] && belongApart(first, loopAt[end])) links.add(runOf(end))
  }
  for (const segment of open) if (links.has(runOf(segment.a))) segment.line = true
}

const without = (segments: Segment[], others: Set<Segment>): Segment[] => segments.filter((each) => !others.has(each))

/**
 * For spokes that end on the very vertices of two loops. Only the order of drawing tells those from the loops, and
 * only a loop within the other counts: two lines between rooms side by side are the walls of a third.
 */
export function markSpokes(sketch: Sketch): void {
  const count = pointSlots(sketch)
  const segments = presentSegments(sketch)
  const closed = drawnRound(segments)
  for (const segment of withoutBranches(count, without(segments, closed))) closed.add(segment)
  const loopOf = connections(count, [...closed])
  const loopAt = new Int32Array(count).fill(-1)
  const boxes = new Map<number, GrowingBox>()
  for (const segment of closed) {
    const loop = (loopAt[segment.a] = loopAt[segment.b] = loopOf(segment.a))
    if (!boxes.has(loop)) boxes.set(loop, new GrowingBox())
    boxes.get(loop)?.add(pieceOf(sketch, segment))
  }
  const holds = (outer: number, inner: number): boolean => boxes.get(outer)!.marginAround(boxes.get(inner)!) > 0
  markRuns(count, without(segments, closed), loopAt, (one, other) => holds(one, other) || holds(other, one))
}

const outlineSegments = (sketch: Sketch): Noted[] => presentSegments(sketch).filter(({ line }) => !line)

/** Notes the loops that are closed before loose ends are joined. */
export function noteLoops(sketch: Sketch): void {
  const closed: Noted[] = withoutBranches(pointSlots(sketch), outlineSegments(sketch))
  const rootOf = connections(pointSlots(sketch), closed)
  for (const segment of closed) segment.loop = rootOf(segment.a)
}

/** For lines that the joining has led from one noted loop to another. Takes the notes away. */
export function markLinks(sketch: Sketch): void {
  const count = pointSlots(sketch)
  const segments = outlineSegments(sketch)
  const loopAt = new Int32Array(count).fill(-1)
  for (const { a, b, loop } of segments) if (loop !== undefined) loopAt[a] = loopAt[b] = loop
  const others = segments.filter(({ loop }) => loop === undefined)
  markRuns(count, without(others, new Set(withoutBranches(count, others))), loopAt, () => true)
  sketch.segments = presentSegments(sketch).map(({ loop, ...segment }: Noted) => segment)
}
