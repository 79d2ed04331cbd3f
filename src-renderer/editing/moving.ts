import type { Vec2 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { planePointAt, type Seed, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { SketchItems } from '../stores/selection'
import { tidy } from '../viewport/view'
import { pointsOf } from './items'
import { seedsEnclosedBy } from './seeds'

const shift = (value: number, by: number): number => (by === 0 ? value : tidy(value + by))

/** Points as they were when a move began, and the seeds that travel with them, so that a hole stays a hole. */
export class Move {
  readonly origins: Map<number, Vec2>
  readonly #seeds: Seed[]
  readonly #carried: Set<Seed>

  constructor(sketch: Sketch, items: SketchItems) {
    this.origins = new Map(Array.from(pointsOf(sketch, items), (id) => [id, planePointAt(sketch, id)]))
    this.#seeds = sketch.seeds
    this.#carried = seedsEnclosedBy(sketch, ({ a, b }) => this.origins.has(a) && this.origins.has(b))
  }

  /** The edits that put everything `offset` from where it began, with `anchor`, if given, at exactly its place. */
  edits(offset: Vec2, anchor?: { id: number; at: Vec2 }): SketchEdit[] {
    const shifted = (at: Vec2): Vec2 => [shift(at[0], offset[0]), shift(at[1], offset[1])]
    const edits = Array.from(this.origins, ([id, at]): SketchEdit => ({
      kind: 'point',
      id,
      at: id === anchor?.id ? anchor.at : shifted(at),
    }))
    if (this.#carried.size === 0) return edits
    const seeds = this.#seeds.map((seed) => (this.#carried.has(seed) ? { ...seed, at: shifted(seed.at) } : seed))
    return [...edits, { kind: 'parts', parts: { seeds } }]
  }
}
