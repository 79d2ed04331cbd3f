import type { Replay } from '../../src-worker/geometry/replay'

/** The edges of a replay after any number of its steps. Moving costs the steps passed over. */
export class ReplayCursor {
  /** How many times each edge has been added, less removed. Counts make every step exactly reversible. */
  readonly #counts = new Map<number, number>()
  readonly #base: number
  #position = 0

  constructor(readonly replay: Replay) {
    this.#base = replay.points.length
    this.#count(replay.initialEdges, 1)
  }

  /** Flat pairs of point indices. */
  edgesAfter(position: number): number[] {
    while (this.#position < position) this.#play(this.#position++, 1)
    while (this.#position > position) this.#play(--this.#position, -1)
    const edges: number[] = []
    for (const [key, count] of this.#counts) if (count > 0) edges.push(Math.floor(key / this.#base), key % this.#base)
    return edges
  }

  #play(step: number, direction: number): void {
    this.#count(this.replay.steps[step].removed, -direction)
    this.#count(this.replay.steps[step].added, direction)
  }

  #count(edges: ArrayLike<number>, change: number): void {
    for (let i = 0; i < edges.length; i += 2) {
      const key = Math.min(edges[i], edges[i + 1]) * this.#base + Math.max(edges[i], edges[i + 1])
      const count = (this.#counts.get(key) ?? 0) + change
      if (count === 0) this.#counts.delete(key)
      else this.#counts.set(key, count)
    }
  }
}
