// Where a sketch's segments run, for drawing and picking.
import { pathOf, smoothSpans, type Path } from '../../src-worker/geometry/curve'
import { boundsOf, distanceToSegment, nearestFraction, type Bounds, type Vec2 } from '../../src-worker/geometry/vector'
import { planePointAt, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { LineSink } from './pen'
import { visibleBounds, type View } from './view'

interface CurveShape {
  ends: number[]
  path: Path
  /** Parameters close enough together that the curve between two of them is a simple bow. */
  stops: number[]
  samples: Vec2[]
  bounds: Bounds
}

const PIECES_A_CURVE = 32
const FEWEST_PIECES_A_SPAN = 4
const FLATNESS_PX = 0.15
const DEEPEST_SPLIT = 24
/** How far a curve may bow out of the box around its samples, as a share of that box's size. */
const BOW_SHARE = 0.1

const shapes = new WeakMap<Segment, CurveShape>()

function shapeOf(sketch: Sketch, segment: Segment): CurveShape {
  const a = planePointAt(sketch, segment.a)
  const b = planePointAt(sketch, segment.b)
  const ends = [...a, ...b]
  const known = shapes.get(segment)
  if (known?.ends.every((value, i) => value === ends[i])) return known
  const path = pathOf(segment.curve!, a, b)
  const spans = smoothSpans(segment.curve!)
  const pieces = Math.max(Math.ceil(PIECES_A_CURVE / (spans.length - 1)), FEWEST_PIECES_A_SPAN)
  const stops = spans
    .slice(1)
    .flatMap((end, i) => Array.from({ length: pieces }, (_, k) => spans[i] + ((end - spans[i]) * k) / pieces))
  stops.push(1)
  const samples = stops.map(path)
  const shape = { ends, path, stops, samples, bounds: boundsOf(samples.flat(), 2) }
  shapes.set(segment, shape)
  return shape
}

export function segmentBounds(sketch: Sketch, segment: Segment): Bounds {
  if (segment.curve) return shapeOf(sketch, segment).bounds
  return boundsOf([...planePointAt(sketch, segment.a), ...planePointAt(sketch, segment.b)], 2)
}

/** Two opposite corners of a box around each segment, with room for a curve's bows; NaN for one that was removed. */
export function segmentBoxes(sketch: Sketch): Float64Array {
  const { points, segments } = sketch
  const corners = new Float64Array(4 * segments.length).fill(NaN)
  segments.forEach((segment, id) => {
    if (segment?.curve) {
      const { min, max } = segmentBounds(sketch, segment)
      const slack = BOW_SHARE * (max[0] - min[0] + max[1] - min[1])
      corners.set([min[0] - slack, min[1] - slack, max[0] + slack, max[1] + slack], 4 * id)
    } else if (segment) {
      for (let i = 0; i < 4; i++) corners[4 * id + i] = points[2 * (i < 2 ? segment.a : segment.b) + (i & 1)]
    }
  })
  return corners
}

/** Whether a box, grown by a share of its size for the curve that bows out of it, meets another. */
function mayReach({ min, max }: Bounds, other: Bounds, share: number): boolean {
  const slack = share * (max[0] - min[0] + max[1] - min[1])
  return [0, 1].every((axis) => min[axis] - slack <= other.max[axis] && max[axis] + slack >= other.min[axis])
}

/** Adds lines that follow the segment roughly, and a straight one exactly. */
export function addChords(sketch: Sketch, segment: Segment, lines: LineSink): void {
  const { points } = sketch
  if (!segment.curve) {
    lines.push(points[2 * segment.a], points[2 * segment.a + 1], points[2 * segment.b], points[2 * segment.b + 1])
    return
  }
  const { samples } = shapeOf(sketch, segment)
  for (let i = 1; i < samples.length; i++) lines.push(...samples[i - 1], ...samples[i])
}

/** Adds lines that look like the segment in this view. */
export function traceSegment(sketch: Sketch, segment: Segment, view: View, lines: LineSink): void {
  if (!segment.curve) return addChords(sketch, segment, lines)
  const { path, stops, samples, bounds } = shapeOf(sketch, segment)
  const visible = visibleBounds(view)
  if (!mayReach(bounds, visible, BOW_SHARE)) return
  const trace = (t0: number, from: Vec2, t1: number, to: Vec2, depth: number): void => {
    const t = (t0 + t1) / 2
    const middle = path(t)
    const bowed = distanceToSegment(...middle, ...from, ...to) * view.scale > FLATNESS_PX
    if (!bowed || depth === DEEPEST_SPLIT || !mayReach(boundsOf([...from, ...to], 2), visible, 0.5)) {
      lines.push(...from, ...to)
      return
    }
    trace(t0, from, t, middle, depth + 1)
    trace(t, middle, t1, to, depth + 1)
  }
  for (let i = 1; i < stops.length; i++) trace(stops[i - 1], samples[i - 1], stops[i], samples[i], 0)
}

export interface PlaceOnSegment {
  /** From 0 at its first end to 1 at its second. */
  t: number
  at: Vec2
  distance: number
}

/** The place on a segment nearest to a point, if there is one within reach. */
export function nearestPlace(
  sketch: Sketch,
  segment: Segment,
  [x, y]: Vec2,
  reach: number,
): PlaceOnSegment | undefined {
  const { points } = sketch
  if (segment.curve) return nearestOnCurve(shapeOf(sketch, segment), x, y, reach)
  const [ax, ay, bx, by] = [
    points[2 * segment.a],
    points[2 * segment.a + 1],
    points[2 * segment.b],
    points[2 * segment.b + 1],
  ]
  if (x < Math.min(ax, bx) - reach || x > Math.max(ax, bx) + reach) return undefined
  const t = nearestFraction(x, y, ax, ay, bx, by)
  const at: Vec2 = [ax + t * (bx - ax), ay + t * (by - ay)]
  const distance = Math.hypot(at[0] - x, at[1] - y)
  return distance <= reach ? { t, at, distance } : undefined
}

function nearestOnCurve(
  { path, stops, samples, bounds }: CurveShape,
  x: number,
  y: number,
  reach: number,
): PlaceOnSegment | undefined {
  if (!mayReach(bounds, { min: [x - reach, y - reach], max: [x + reach, y + reach] }, BOW_SHARE)) return undefined
  const placeAt = (t: number): PlaceOnSegment => {
    const at = path(t)
    return { t, at, distance: Math.hypot(at[0] - x, at[1] - y) }
  }
  const distances = samples.slice(1).map((to, i) => distanceToSegment(x, y, ...samples[i], ...to))
  const piece = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0)
  let [low, high] = [stops[piece], stops[piece + 1]]
  while (high - low > 1e-12) {
    const third = (high - low) / 3
    if (placeAt(low + third).distance < placeAt(high - third).distance) high -= third
    else low += third
  }
  const place = placeAt(low)
  return place.distance <= reach ? place : undefined
}
