import type { Curve } from '../../src-worker/geometry/curve'
import type { Vec2 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { planePointAt, pointSlots, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import { samePlace } from './planeGeometry'
import { links } from './removal'

/** A place in the plane, and the segment that it was put on, if any. */
export interface Place {
  at: Vec2
  on?: { segment: Segment; t: number }
}

/** Collects the points and segments of something being drawn, and joins them to what the sketch has already. */
export class Figure {
  readonly #points: Vec2[] = []
  readonly #segments: Segment[] = []
  readonly #cuts = new Map<Segment, { t: number; point: number }[]>()

  constructor(readonly sketch: Sketch) {}

  /** The id of the point at a place, which is added unless there is one. */
  point(place: Place): number {
    const known = findPoint(this.sketch, place.at)
    if (known !== undefined) return known
    const index = this.#points.findIndex((at) => samePlace(at, place.at))
    if (index >= 0) return pointSlots(this.sketch) + index
    const id = pointSlots(this.sketch) + this.#points.push(place.at) - 1
    this.attach(id, place)
    return id
  }

  /** Splits the segment under a point there. Rounding would otherwise leave the point a hair beside it. */
  attach(point: number, { on }: Place): void {
    if (on) this.#cuts.set(on.segment, [...(this.#cuts.get(on.segment) ?? []), { t: on.t, point }])
  }

  segment(a: number, b: number, curve?: Curve): void {
    if (curve || a !== b) this.#segments.push({ a, b, ...(curve && { curve }) })
  }

  /** Straight segments from each place to the next. */
  chain(places: Place[]): void {
    const ids = places.map((place) => this.point(place))
    ids.slice(1).forEach((id, index) => this.segment(ids[index], id))
  }

  edits(): SketchEdit[] {
    const { sketch } = this
    const edits = this.#points.map((at, index): SketchEdit => ({ kind: 'point', id: pointSlots(sketch) + index, at }))
    const added: Segment[] = []
    const present = [...sketch.segments]
    for (const [segment, cuts] of this.#cuts) {
      const id = sketch.segments.indexOf(segment)
      if (id < 0) continue
      const [first, ...rest] = piecesOf(segment, cuts)
      edits.push({ kind: 'segment', id, segment: first })
      added.push(...rest)
      present.push(first, ...rest)
    }
    for (const segment of this.#segments) {
      if (!segment.curve && present.some((other) => links(other, segment.a, segment.b))) continue
      added.push(segment)
      present.push(segment)
    }
    return [
      ...edits,
      ...added.map((segment, index): SketchEdit => ({ kind: 'segment', id: sketch.segments.length + index, segment })),
    ]
  }
}

export function findPoint(sketch: Sketch, at: Vec2): number | undefined {
  for (let id = 0; id < pointSlots(sketch); id++) {
    if (sketch.points[2 * id] === at[0] && samePlace(planePointAt(sketch, id), at)) return id
  }
  return undefined
}

export const canSplit = ({ curve }: Segment): boolean => curve?.kind !== 'spline'

function piecesOf(segment: Segment, cuts: { t: number; point: number }[]): Segment[] {
  const stops = [{ t: 0, point: segment.a }, ...cuts.toSorted((a, b) => a.t - b.t), { t: 1, point: segment.b }]
  return stops.slice(1).map((end, index) => {
    const start = stops[index]
    return {
      ...segment,
      a: start.point,
      b: end.point,
      ...(segment.curve && { curve: partOf(segment.curve, start.t, end.t) }),
    }
  })
}

function partOf(curve: Curve, from: number, to: number): Curve {
  if (curve.kind === 'ellipse')
    return { ...curve, start: curve.start + from * curve.sweep, sweep: (to - from) * curve.sweep }
  const quarterSweep = curve.kind === 'arc' ? Math.atan(curve.bulge) : Math.PI / 2
  return { kind: 'arc', bulge: Math.tan((to - from) * quarterSweep) }
}
