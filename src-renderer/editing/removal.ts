import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { pointSlots, type PointPair, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { SketchItems } from '../stores/selection'
import { seedRemovalEdit, seedsEnclosedBy } from './seeds'

/**
 * Removes segments, and points with the segments that end at them. An outline stays closed when it loses a corner:
 * where just two straight segments met, one is left in their place.
 */
export function removalEdits(sketch: Sketch, items: SketchItems): SketchEdit[] {
  const points = new Set(items.points)
  const changed = new Map<number, Segment | null>()
  for (const id of items.segments) changed.set(id, null)
  const current = (id: number): Segment | null => (changed.has(id) ? changed.get(id)! : sketch.segments[id])
  const touching = segmentsAround(sketch, points, (id) => !changed.has(id))

  for (const point of points) {
    const ids = touching.get(point)?.filter(current)
    if (!ids) continue
    const joined = ids.length === 2 ? join(current(ids[0])!, current(ids[1])!, point) : undefined
    for (const id of ids) changed.set(id, null)
    if (!joined || touching.get(joined.a)!.some((id) => links(current(id), joined.a, joined.b))) continue
    changed.set(ids[0], joined)
    for (const end of [joined.a, joined.b]) touching.set(end, [...new Set([...touching.get(end)!, ids[0]])])
  }
  // The seed of a hole that has lost its outline would make a hole of all around it.
  const orphans = seedsEnclosedBy(sketch, (_, id) => changed.get(id) === null)
  return [
    ...(orphans.size > 0 ? [seedRemovalEdit(sketch, orphans)] : []),
    ...Array.from(changed, ([id, segment]): SketchEdit => ({ kind: 'segment', id, segment })),
    ...pointRemovalEdits(sketch, withCirclePoints(sketch, points, changed)),
  ]
}

/** Adds the ends of the segments, but for those that another segment needs. */
export function withLooseEnds(sketch: Sketch, items: SketchItems): SketchItems {
  const segments = new Set(items.segments)
  const isNeeded = new Uint8Array(pointSlots(sketch))
  sketch.segments.forEach((segment, id) => {
    if (segment && !segments.has(id)) isNeeded[segment.a] = isNeeded[segment.b] = 1
  })
  const points = [...items.points]
  for (const id of segments) {
    const { a, b } = sketch.segments[id]!
    if (!isNeeded[a]) points.push(a)
    if (!isNeeded[b]) points.push(b)
  }
  return { points, segments }
}

/** Moves the segments of one point over to another, and removes it. */
export function weldEdits(sketch: Sketch, from: number, to: number): SketchEdit[] {
  const touching = segmentsAround(sketch, new Set([from, to]))
  const moved = (touching.get(from) ?? []).map((id): SketchEdit => {
    const old = sketch.segments[id]!
    const [a, b] = [old.a, old.b].map((end) => (end === from ? to : end))
    const collapses = a === b && old.a !== old.b && (!old.curve || old.curve.kind === 'arc')
    const repeats = !old.curve && touching.get(to)?.some((other) => links(sketch.segments[other], a, b))
    return { kind: 'segment', id, segment: collapses || repeats ? null : { ...old, a, b } }
  })
  return [...moved, ...pointRemovalEdits(sketch, new Set([from]))]
}

/** Whether a segment is the straight one between two points. */
export const links = (segment: Segment | null, a: number, b: number): boolean =>
  segment !== null && !segment.curve && ((segment.a === a && segment.b === b) || (segment.a === b && segment.b === a))

/** The segments that count at each of some points and their neighbours, by point. */
function segmentsAround(sketch: Sketch, points: Set<number>, counts = (_id: number) => true): Map<number, number[]> {
  const touching = new Map<number, number[]>()
  const eachSegment = (visit: (segment: Segment, id: number) => void): void =>
    sketch.segments.forEach((segment, id) => segment && counts(id) && visit(segment, id))
  eachSegment(({ a, b }) => (points.has(a) || points.has(b)) && touching.set(a, []).set(b, []))
  eachSegment(({ a, b }, id) => {
    touching.get(a)?.push(id)
    if (b !== a) touching.get(b)?.push(id)
  })
  return touching
}

/** The first segment, stretched over the point that it shares with the second. It keeps its direction. */
function join(first: Segment, second: Segment, point: number): Segment | undefined {
  if (first.curve || second.curve) return undefined
  const far = second.a === point ? second.b : second.a
  const joined = first.a === point ? { ...first, a: far } : { ...first, b: far }
  return joined.a === joined.b || far === point ? undefined : joined
}

/** The one point of a closed curve is there only to hold it, and goes with it. */
function withCirclePoints(sketch: Sketch, points: Set<number>, changed: Map<number, Segment | null>): Set<number> {
  const closed = [...changed.keys()].filter((id) => sketch.segments[id]!.a === sketch.segments[id]!.b)
  return closed.length === 0 ? points : new Set(withLooseEnds(sketch, { points, segments: closed }).points)
}

function pointRemovalEdits(sketch: Sketch, points: Set<number>): SketchEdit[] {
  const edits: SketchEdit[] = []
  for (const part of ['flippedEdges', 'forbiddenEdges'] as const) {
    const kept = sketch[part].filter((pair: PointPair) => !pair.some((end) => points.has(end)))
    if (kept.length < sketch[part].length) edits.push({ kind: 'parts', parts: { [part]: kept } })
  }
  for (const id of points) {
    if (sketch.pointDetails.has(id)) edits.push({ kind: 'pointDetails', id, details: null })
    edits.push({ kind: 'point', id, at: null })
  }
  return edits
}
