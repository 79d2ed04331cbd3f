import type Flatbush from 'flatbush'
import type { Bounds } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { PointGroups } from '../../src-worker/service/indexService'
import { segmentBoxes } from '../viewport/segmentShapes'

type Kind = 'points' | 'segments'

/** To keep track of more costs more than to go through the whole sketch. */
const MOST_CHANGES = 10_000

/** Where a plane sketch's points and segments were at one time, and which of them have changed since. */
export class SketchIndex {
  readonly ready: Promise<unknown>
  readonly #trees: Partial<Record<Kind, Flatbush>> = {}
  readonly #places: Float64Array
  readonly #changed = { points: new Set<number>(), segments: new Set<number>() }
  /** Changed points whose segments have yet to be counted as changed too. */
  readonly #unfollowed: number[] = []

  constructor(
    readonly sketch: Sketch,
    treeOf: (groups: PointGroups) => Promise<Flatbush>,
  ) {
    this.#places = new Float64Array(sketch.points)
    const build = async (kind: Kind, groups: PointGroups): Promise<void> => {
      if (groups.points.length > 0) this.#trees[kind] = await treeOf(groups)
    }
    this.ready = Promise.all([
      build('points', { points: this.#places, size: 1 }),
      build('segments', { points: segmentBoxes(sketch), size: 2 }),
    ])
  }

  get changeCount(): number {
    return this.#changed.points.size + this.#changed.segments.size
  }

  note(edits: SketchEdit[]): void {
    const { points, segments } = this.#changed
    for (const edit of edits) {
      if (this.changeCount > MOST_CHANGES) return
      if (edit.kind === 'segment') segments.add(edit.id)
      if (edit.kind !== 'point' || points.has(edit.id)) continue
      points.add(edit.id)
      if (2 * edit.id < this.#places.length) this.#unfollowed.push(edit.id)
    }
  }

  /** Each that may meet a box, once, and some others. Undefined when that could be any of them. */
  near(kind: Kind, { min, max }: Bounds): number[] | undefined {
    const tree = this.#trees[kind]
    const holdsAll = tree && min[0] <= tree.minX && min[1] <= tree.minY && max[0] >= tree.maxX && max[1] >= tree.maxY
    if (!tree || holdsAll || this.changeCount > MOST_CHANGES) return undefined
    if (kind === 'segments') this.#followPoints(tree)
    const changed = this.#changed[kind]
    return tree.search(min[0], min[1], max[0], max[1], (id) => !changed.has(id)).concat([...changed])
  }

  #followPoints(tree: Flatbush): void {
    for (const point of this.#unfollowed.splice(0)) {
      const [x, y] = this.#places.subarray(2 * point, 2 * point + 2)
      for (const id of Number.isNaN(x) ? [] : tree.search(x, y, x, y)) {
        const segment = this.sketch.segments[id]
        if (segment?.a === point || segment?.b === point) this.#changed.segments.add(id)
      }
    }
  }
}

/** The sketches that have an index. Whoever puts one here must tell it of every edit. */
export const sketchIndices = new WeakMap<Sketch, SketchIndex>()

/** Ids, of removed points too, among which are all that lie in a box. */
export const pointsNear = (sketch: Sketch, box: Bounds): Iterable<number> =>
  sketchIndices.get(sketch)?.near('points', box) ?? Array(pointSlots(sketch)).keys()

/** Ids, of removed segments too, among which are all that meet a box. */
export const segmentsNear = (sketch: Sketch, box: Bounds): Iterable<number> =>
  sketchIndices.get(sketch)?.near('segments', box) ?? sketch.segments.keys()
