import { MeshError } from '../geometry/problem'
import type { Replay, ReplayStep } from '../geometry/replay'

const MOST_STEPS = 500_000

/**
 * Listens to a method at work and keeps its steps. It notes where each vertex is at the time, because an id is used
 * again once its vertex has gone. Edges to the ghost are left out.
 */
export class Recorder {
  private readonly points: number[] = []
  private readonly indexByPlace = new Map<string, number>()
  private readonly steps: ReplayStep[] = []
  private initialEdges: number[] = []
  private added: number[] = []
  private removed: number[] = []
  private goal: number[] = []

  add(xy: ArrayLike<number>, a: number, b: number): void {
    this.added.push(...this.edge(xy, a, b))
  }

  remove(xy: ArrayLike<number>, a: number, b: number): void {
    this.removed.push(...this.edge(xy, a, b))
  }

  /** Shows an edge as the aim of all the steps until `endGoal`. */
  beginGoal(xy: ArrayLike<number>, a: number, b: number): void {
    this.goal = this.edge(xy, a, b)
  }

  endGoal(): void {
    this.goal = []
  }

  /** Ends a step, made of the changes since the last one. */
  step(note: string): void {
    if (this.steps.length === MOST_STEPS) {
      throw new MeshError(
        'tooLarge',
        `There are more than ${MOST_STEPS} steps, too many to replay. Try a smaller sketch.`,
      )
    }
    this.steps.push({ note, removed: this.removed, added: this.added, focus: this.goal })
    this.added = []
    this.removed = []
  }

  /** Takes the edges added so far as the state before the first step. */
  begin(): void {
    this.initialEdges = this.added
    this.added = []
  }

  toReplay(): Replay {
    const { points, initialEdges, steps } = this
    return { points: Float64Array.from(points), initialEdges: Uint32Array.from(initialEdges), steps }
  }

  private edge(xy: ArrayLike<number>, a: number, b: number): number[] {
    if (Number.isNaN(xy[2 * a]) || Number.isNaN(xy[2 * b])) return []
    return [this.indexOf(xy[2 * a], xy[2 * a + 1]), this.indexOf(xy[2 * b], xy[2 * b + 1])]
  }

  private indexOf(x: number, y: number): number {
    const place = `${x} ${y}`
    if (!this.indexByPlace.has(place)) this.indexByPlace.set(place, this.points.push(x, y) / 2 - 1)
    return this.indexByPlace.get(place)!
  }
}
