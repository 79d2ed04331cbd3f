import { boundsOf, diagonalOf } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import {
  compactSketch,
  makeSketch,
  pointSlots,
  pointAt,
  type Fill,
  type Segment,
  type Sketch,
} from '../../src-worker/project/sketch/sketch'
import type { SketchItems } from '../stores/selection'
import { appendEdits } from './append'
import { clearance } from './arrangements'
import { changed } from './changed'
import { boundsOfSketch, pointsOf } from './items'
import { labelNumbers } from './labels'
import { seedsEnclosedBy } from './seeds'
import { transformedSketch, translation, type Transform } from './transform'

/** Copies join where they meet within this share of their size, which is far more than rounding and far less than a gap. */
const JOIN_SHARE = 1e-10
const ROUNDING_SHARE = 2e-14
const SAME_PLACE_STEPS = 1e-6

/** The items as a sketch of their own, with their labels and values, and the seeds that they enclose. */
export function pieceOf(sketch: Sketch, items: SketchItems): Sketch {
  const { dimension, domain, flippedEdges, forbiddenEdges } = sketch
  // Edits change these two in place, and a piece outlasts a cut.
  const [pointDetails, pointValues] = [new Map(sketch.pointDetails), sketch.pointValues.map((values) => [...values])]
  const points = pointsOf(sketch, items)
  const segments = new Set(items.segments)
  const fills = wholeFills(sketch, segments)
  const piece = compactSketch({
    ...makeSketch({ dimension, domain, pointDetails, pointValues, flippedEdges, forbiddenEdges }),
    points: sketch.points.map((coordinate, i) => (points.has(Math.floor(i / dimension)) ? coordinate : NaN)),
    segments: [...segments].sort((a, b) => a - b).map((id) => withFill(sketch.segments[id]!, fills)),
    fills: [...fills.keys()].map((id) => relinked(sketch.fills[id], fills)),
    seeds: [...seedsEnclosedBy(sketch, (_, id) => segments.has(id))],
  })
  const used = {
    cell: labelNumbers(piece, 'cell'),
    facet: labelNumbers(piece, 'facet'),
    point: labelNumbers(piece, 'point'),
  }
  return { ...piece, labels: sketch.labels.filter(({ of, number }) => used[of].has(number)) }
}

/**
 * The fills that go along, each with its new index. A ring taken out of a fill becomes a drawn outline instead, which
 * is a hole inside a solid and a solid elsewhere.
 */
function wholeFills({ segments, fills }: Sketch, taken: Set<number>): Map<number, number> {
  const whole = new Set(Array.from(taken, (id) => segments[id]!.fill))
  segments.forEach((segment, id) => segment && !taken.has(id) && whole.delete(segment.fill))
  const kept = [...fills.keys()].filter((id) => whole.has(id) && whole.has(fills[id].cuts ?? id))
  return new Map(kept.map((id, index) => [id, index]))
}

/** A shape that leaves its clip path behind shows whole. */
function relinked(fill: Fill, fills: Map<number, number>): Fill {
  const within = fill.within?.flatMap((id) => fills.get(id) ?? [])
  return changed(fill, { cuts: fills.get(fill.cuts ?? -1), within: within?.length ? within : undefined })
}

const withFill = (segment: Segment, fills: Map<number, number>): Segment =>
  segment.fill === undefined ? segment : changed(segment, { fill: fills.get(segment.fill) })

/** Adds a copy of the items for each transform. A mirrored half or an arrayed tooth closes up with its neighbours. */
export function copyEdits(sketch: Sketch, items: SketchItems, transforms: Transform[]): SketchEdit[] {
  const piece = pieceOf(sketch, items)
  if (pointSlots(piece) === 0 || transforms.length === 0) return []
  const copies = transforms.map((transform) => transformedSketch(piece, transform))
  const bounds = boundsOf(
    [piece, copies[0], copies.at(-1)!].flatMap(({ points }) => points),
    sketch.dimension,
  )
  const farthest = Math.max(...[...bounds.min, ...bounds.max].map(Math.abs))
  return appendEdits(sketch, copies, JOIN_SHARE * diagonalOf(bounds) + ROUNDING_SHARE * farthest || Number.EPSILON)
}

/** The piece where it is, unless it would lie on a copy of itself; then in the first free place to the right. */
export function besideItsCopies(sketch: Sketch, piece: Sketch, leastStep: number): Sketch {
  const { min, max } = boundsOfSketch(piece)
  const step = clearance(max[0] - min[0], leastStep)
  const [x, ...others] = pointAt(piece, 0)
  const taken = new Set<number>()
  for (let i = 0; i < sketch.points.length; i += sketch.dimension) {
    if (!others.every((coordinate, axis) => sketch.points[i + 1 + axis] === coordinate)) continue
    const steps = (sketch.points[i] - x) / step
    if (Math.abs(steps - Math.round(steps)) < SAME_PLACE_STEPS) taken.add(Math.round(steps))
  }
  let steps = 0
  while (taken.has(steps)) steps++
  return steps === 0 ? piece : transformedSketch(piece, translation([steps * step, ...others.map(() => 0)]))
}
