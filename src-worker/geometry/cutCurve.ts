import { pathOf, smoothSpans, type Curve, type Path } from './curve'
import { MeshError } from './problem'
import { sinOf } from './trig'
import { boundsOf, distanceToSegment, type Vec2 } from './vector'

interface CutLimits {
  /** How far a chord may stray from the curve. Without it, a chord may turn as much as one of `CIRCLE_CHORDS`. */
  tolerance?: number
  /** The length to aim for. */
  size?: number
}

/** A regular polygon of 84 sides has 0.093% less area than its circle. */
const CIRCLE_CHORDS = 84
const DEFAULT_TURN = (2 * Math.PI) / CIRCLE_CHORDS
/** However loose the tolerance, a chord turns no more than this, so that a closed curve keeps an inside. */
const LARGEST_TURN = Math.PI / 3
const SAMPLES_PER_SPAN = 48
const MOST_HALVINGS = 6
const MOST_CHORDS = 2_000_000

/** The parameters, from 0 to 1, at which to cut a curve into chords. */
export function cutCurve(curve: Curve, a: Vec2, b: Vec2, limits: CutLimits): number[] {
  const path = pathOf(curve, a, b)
  if (curve.kind === 'arc' || curve.kind === 'circle') {
    const sweep = curve.kind === 'arc' ? Math.abs(4 * Math.atan(curve.bulge)) : 2 * Math.PI
    const halfChord = Math.hypot(path(0.5)[0] - a[0], path(0.5)[1] - a[1])
    const length = sweep === 0 ? 2 * halfChord : (halfChord * sweep) / (2 * sinOf(sweep / 4))
    const count = wholeChords(chordsFor(length, sweep, limits), a)
    return Array.from({ length: count + 1 }, (_, i) => i / count)
  }
  const spans = smoothSpans(curve)
  const tolerance = limits.tolerance ?? defaultTolerance(path, spans)
  // With no fewer chords than the circle that it is a stretched copy of, an ellipse loses no more of its area.
  const fewest = curve.kind === 'ellipse' && !limits.tolerance ? Math.abs(curve.sweep) / DEFAULT_TURN : 0
  const cuts = [0]
  for (const run of runsBetweenCorners(path, spans)) {
    for (const cut of spreadCuts(path, run, limits, tolerance, fewest)) bisectUntilClose(path, cuts, cut, tolerance)
  }
  return cuts
}

/** How many chords a stretch of this length and turning needs, as a fraction. A sagitta is length · turn / 8. */
function chordsFor(length: number, turn: number, { tolerance, size = Infinity }: CutLimits): number {
  const forShape = tolerance
    ? Math.max(Math.sqrt((length * turn) / (8 * tolerance)), turn / LARGEST_TURN)
    : turn / DEFAULT_TURN
  return Math.max(forShape, length / size)
}

function wholeChords(count: number, place: Vec2): number {
  if (!(count <= MOST_CHORDS)) {
    const message = `A curve would need more than ${MOST_CHORDS} edges. Ask for a larger size or curve tolerance.`
    throw new MeshError('tooFine', message, { at: [place] })
  }
  return Math.max(1, Math.ceil(count - 1e-6))
}

/** What the default allows a circle as large as the curve. It governs where the curve hardly turns. */
function defaultTolerance(path: Path, spans: number[]): number {
  const { min, max } = boundsOf(sampled(spans, 8).flatMap(path), 2)
  return (Math.max(max[0] - min[0], max[1] - min[1]) * DEFAULT_TURN ** 2) / 16
}

/** Parameters that cut each span into equal parts. */
export function sampled(spans: number[], perSpan: number): number[] {
  const samples = [spans[0]]
  for (let span = 1; span < spans.length; span++) {
    for (let i = perSpan - 1; i >= 0; i--) samples.push(spans[span] - ((spans[span] - spans[span - 1]) * i) / perSpan)
  }
  return samples
}

function turnAt(before: Vec2, at: Vec2, after: Vec2): number {
  const [ux, uy, vx, vy] = [at[0] - before[0], at[1] - before[1], after[0] - at[0], after[1] - at[1]]
  // Adding 0 turns -0 into 0, which at a step of no length would read as a half turn.
  return Math.abs(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy + 0))
}

/** A spline has a corner where its direction jumps at a knot. A corner must be a vertex. */
function runsBetweenCorners(path: Path, spans: number[]): number[][] {
  const runs = [[spans[0]]]
  for (let i = 1; i < spans.length; i++) {
    runs[runs.length - 1].push(spans[i])
    if (i + 1 === spans.length) break
    const step = 1e-3 * Math.min(spans[i] - spans[i - 1], spans[i + 1] - spans[i])
    if (turnAt(path(spans[i] - step), path(spans[i]), path(spans[i] + step)) > DEFAULT_TURN / 2) runs.push([spans[i]])
  }
  return runs
}

/** Cuts after the start of a smooth run, so placed that each chord takes the same share of the need for chords. */
function spreadCuts(path: Path, run: number[], limits: CutLimits, tolerance: number, fewest: number): number[] {
  const samples = sampled(run, run.length === 2 ? 4 * SAMPLES_PER_SPAN : SAMPLES_PER_SPAN)
  const points = samples.map(path)
  const last = samples.length - 1
  const turns = points.map((_, i) => {
    const middle = Math.min(Math.max(i, 1), last - 1)
    return turnAt(points[middle - 1], points[middle], points[middle + 1])
  })
  const needs = [0]
  for (let i = 1; i <= last; i++) {
    const length = Math.hypot(points[i][0] - points[i - 1][0], points[i][1] - points[i - 1][1])
    const turn = (turns[i - 1] + turns[i]) / 2
    // A cusp turns without going anywhere: chords much shorter than the tolerance would gain nothing there.
    const need = Math.min(chordsFor(length, turn, { tolerance: limits.tolerance }), length / tolerance)
    needs.push(
      needs[i - 1] +
        Math.max(need, chordsFor(length, turn, { ...limits, tolerance }) * Number(length > 0), fewest / last),
    )
  }
  const count = wholeChords(needs[last], points[0])
  const cuts: number[] = []
  for (let cut = 1, i = 1; cut < count; cut++) {
    const need = (needs[last] * cut) / count
    while (needs[i] < need) i++
    cuts.push(samples[i - 1] + ((samples[i] - samples[i - 1]) * (need - needs[i - 1])) / (needs[i] - needs[i - 1]))
  }
  return [...cuts, samples[last]]
}

/** Appends `end` to the cuts, and before it whatever more it takes to keep the chord within the tolerance. */
function bisectUntilClose(path: Path, cuts: number[], end: number, tolerance: number, depth = 0): void {
  const start = cuts[cuts.length - 1]
  const chord = [...path(start), ...path(end)] as const
  const strays = (share: number): boolean =>
    distanceToSegment(...path(start + share * (end - start)), ...chord) > tolerance
  if (depth === MOST_HALVINGS || ![0.25, 0.5, 0.75].some(strays)) return void cuts.push(end)
  bisectUntilClose(path, cuts, (start + end) / 2, tolerance, depth + 1)
  bisectUntilClose(path, cuts, end, tolerance, depth + 1)
}

/** The point of a curve, between two parameters, that lies square above (x, y) over the chord between them. */
export function pointOnCurve(path: Path, start: number, end: number, x: number, y: number): Vec2 {
  const [a, b] = [path(start), path(end)]
  const ahead = ([px, py]: Vec2): number => (px - x) * (b[0] - a[0]) + (py - y) * (b[1] - a[1])
  let [low, high, lowAhead, highAhead] = [start, end, ahead(a), ahead(b)]
  const closeEnough = 1e-10 * (highAhead - lowAhead)
  let point = a
  // False position, with a halving now and then so that an uneven parameter cannot stall it.
  for (let round = 1; round < 60; round++) {
    const t = low + (high - low) * (round % 4 === 0 ? 0.5 : lowAhead / (lowAhead - highAhead))
    point = path(Math.min(Math.max(t, low), high))
    if (!(Math.abs(ahead(point)) > closeEnough)) break
    if (ahead(point) < 0) [low, lowAhead] = [t, ahead(point)]
    else [high, highAhead] = [t, ahead(point)]
  }
  return point
}
