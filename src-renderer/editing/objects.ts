import { hasPoint, pointAt, pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import { countOf, formatNumber } from '../format'
import type { SketchItems } from '../stores/selection'

const NONE = -1
const CURVE_NAMES = { arc: 'Arc', circle: 'Circle', ellipse: 'Ellipse', spline: 'Spline' }

export interface ObjectSummary {
  kind: string
  /** The name, or else the number, of the label that all of it carries. */
  label: string
  detail(): string
}

/** A sketch as the things that a user sees in it: each set of connected segments, and then each point by itself. */
export class SketchObjects {
  readonly count: number
  readonly #ofPoint: Int32Array
  /** By object: its first segment, or for a lone point, the point. */
  readonly #first: number[] = []
  readonly #nextSegment: Int32Array
  readonly #degrees: Int32Array
  readonly #figures: number
  readonly #names: Map<string, string>

  constructor(readonly sketch: Sketch) {
    const { segments } = sketch
    const rootOf = connect(sketch)
    const last: number[] = []
    this.#ofPoint = new Int32Array(pointSlots(sketch)).fill(NONE)
    this.#degrees = new Int32Array(pointSlots(sketch))
    this.#nextSegment = new Int32Array(segments.length).fill(NONE)
    segments.forEach((segment, id) => {
      if (!segment) return
      const root = rootOf(segment.a)
      if (this.#ofPoint[root] === NONE) this.#ofPoint[root] = this.#first.push(id) - 1
      else this.#nextSegment[last[this.#ofPoint[root]]] = id
      last[this.#ofPoint[root]] = id
      for (const end of [segment.a, segment.b]) {
        this.#ofPoint[end] = this.#ofPoint[root]
        this.#degrees[end]++
      }
    })
    this.#figures = this.#first.length
    for (let id = 0; id < pointSlots(sketch); id++) {
      if (this.#degrees[id] === 0 && hasPoint(sketch, id)) this.#ofPoint[id] = this.#first.push(id) - 1
    }
    this.count = this.#first.length
    this.#names = new Map(sketch.labels.map(({ of, number, name }) => [of + number, name]))
  }

  /** The objects that have any of the items. */
  holding({ points, segments }: SketchItems): Set<number> {
    const objects = new Set(Array.from(segments, (id) => this.#ofPoint[this.sketch.segments[id]!.a]))
    for (const id of points) objects.add(this.#ofPoint[id])
    return objects
  }

  itemsOf(objects: Iterable<number>): { points: number[]; segments: number[] } {
    const items = { points: [] as number[], segments: [] as number[] }
    for (const object of objects) {
      if (object >= this.#figures) items.points.push(this.#first[object])
      else for (let id = this.#first[object]; id !== NONE; id = this.#nextSegment[id]) items.segments.push(id)
    }
    return items
  }

  /** The objects with this text in their kind or their label. */
  matching(text: string): number[] {
    const wanted = text.trim().toLowerCase()
    const found: number[] = []
    for (let object = 0; object < this.count; object++) {
      const { kind, label } = this.summaryOf(object)
      if (`${kind} ${label}`.toLowerCase().includes(wanted)) found.push(object)
    }
    return found
  }

  summaryOf(object: number): ObjectSummary {
    const { sketch } = this
    if (object >= this.#figures) {
      const id = this.#first[object]
      const label = this.#nameOf('point', sketch.pointDetails.get(id)?.label)
      return {
        kind: 'Point',
        label,
        detail: () =>
          pointAt(sketch, id)
            .map((value) => formatNumber(value))
            .join(', '),
      }
    }
    const segments = this.itemsOf([object]).segments.map((id) => sketch.segments[id]!)
    const [{ label: number, curve }] = segments
    const label = this.#nameOf('facet', segments.every((other) => other.label === number) ? number : undefined)
    if (segments.length === 1) {
      const detail = (): string => (curve?.kind === 'circle' ? `r ${formatNumber(Math.hypot(...curve.toCentre))}` : '')
      return { kind: curve ? CURVE_NAMES[curve.kind] : 'Segment', label, detail }
    }
    const degrees = new Set(segments.flatMap(({ a, b }) => [this.#degrees[a], this.#degrees[b]]))
    const kind = [...degrees].some((degree) => degree > 2) ? 'Network' : degrees.has(1) ? 'Open line' : 'Outline'
    return { kind, label, detail: () => countOf(segments.length, 'segment') }
  }

  #nameOf(of: 'point' | 'facet', number: number | undefined): string {
    return number ? (this.#names.get(of + number) ?? String(number)) : ''
  }
}

/** Gives, for a point, one that stands for all that segments connect it to. */
function connect(sketch: Sketch): (point: number) => number {
  const parents = new Int32Array(pointSlots(sketch)).map((_, point) => point)
  function rootOf(point: number): number {
    while (parents[point] !== point) point = parents[point] = parents[parents[point]]
    return point
  }
  for (const segment of sketch.segments) if (segment) parents[rootOf(segment.b)] = rootOf(segment.a)
  return rootOf
}
