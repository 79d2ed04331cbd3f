import { pathOf, smoothSpans } from '../../geometry/curve'
import type { Vec2 } from '../../geometry/vector'
import { cutCurve, sampled } from '../../geometry/cutCurve'
import { type Segment } from '../sketch/sketch'
import { placeOf, type PlaneSketch } from './planeSketch'

export interface CutSegment {
  /** The parameters at which it is cut, its ends included. */
  cuts: number[]
  /** The points between its ends. */
  inner: Vec2[]
}

export const UNCUT: CutSegment = { cuts: [0, 1], inner: [] }
/** As a share of a chord: far above rounding, and far below any gap that was meant. */
const SAME_CURVE = 1e-6

/**
 * Cuts a sketch's curves into chords. A curve that two shapes share, often in opposite directions, gets the very same
 * points both times: rounding would otherwise leave a string of tiny holes between them.
 */
export class SegmentCutter {
  private readonly pointsByEnds = new Map<string, Map<number, Vec2[]>>()
  private readonly endsBySegment = new Map<number, string>()

  /** Without `heedsSizes`, a curve is cut for its shape alone. */
  constructor(private readonly heedsSizes = true) {}

  cut(sketch: PlaneSketch, segment: number): CutSegment {
    const { a, b, curve } = sketch.segments[segment]!
    if (!curve) return UNCUT
    const size = this.heedsSizes ? sizeAlong(sketch, sketch.segments[segment]!) : Infinity
    const [from, to] = [placeOf(sketch, a), placeOf(sketch, b)]
    const cuts = cutCurve(curve, from, to, { tolerance: sketch.settings.curveTolerance, size })
    const own = cuts
      .slice(1, -1)
      .map(pathOf(curve, from, to))
      .map((point) => tidied(point, from))
    if (own.length === 0) return UNCUT

    const ends = [String(from), String(to)].sort().join(' ')
    const others = this.pointsByEnds.get(ends) ?? new Map<number, Vec2[]>()
    const reach = SAME_CURVE * Math.hypot(own[0][0] - from[0], own[0][1] - from[1])
    const matches = (points: Vec2[]): boolean =>
      points.length === own.length && points.every(([x, y], i) => Math.hypot(x - own[i][0], y - own[i][1]) <= reach)
    const inner = [...others.values()].flatMap((points) => [points, [...points].reverse()]).find(matches) ?? own
    this.pointsByEnds.set(ends, others.set(segment, inner))
    this.endsBySegment.set(segment, ends)
    return { cuts, inner }
  }

  forget(segment: number): void {
    const ends = this.endsBySegment.get(segment) ?? ''
    this.endsBySegment.delete(segment)
    this.pointsByEnds.get(ends)?.delete(segment)
    if (this.pointsByEnds.get(ends)?.size === 0) this.pointsByEnds.delete(ends)
  }
}

const sizeAlong = ({ settings }: PlaneSketch, segment: Segment): number =>
  Math.min(segment.size ?? Infinity, settings.size ?? Infinity)

/** Whether cutting the curves to size would alone pass `maxVertices`. */
export function curvesPassBudget(sketch: PlaneSketch): boolean {
  const { maxVertices } = sketch.settings
  if (maxVertices === undefined) return false
  let chords = 0
  for (const segment of sketch.segments) {
    if (!segment?.curve) continue
    const path = pathOf(segment.curve, placeOf(sketch, segment.a), placeOf(sketch, segment.b))
    const samples = sampled(smoothSpans(segment.curve), 16).map(path)
    samples
      .slice(1)
      .forEach(([x, y], i) => (chords += Math.hypot(x - samples[i][0], y - samples[i][1]) / sizeAlong(sketch, segment)))
  }
  return chords > maxVertices
}

/**
 * A point within rounding of a short decimal becomes that decimal. The top of a circle then is the very vertex that
 * was drawn there, where it would otherwise leave an edge 1e-16 long.
 */
function tidied(point: Vec2, start: Vec2): Vec2 {
  const magnitude = Math.max(...point.map(Math.abs), ...start.map(Math.abs))
  const scale = 10 ** (11 - Math.ceil(Math.log10(magnitude)))
  return point.map((value) => {
    const decimal = Math.round(value * scale) / scale + 0
    return Math.abs(decimal - value) <= 16 * Number.EPSILON * magnitude ? decimal : value
  }) as Vec2
}
