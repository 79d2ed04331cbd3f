import { MeshError } from '../geometry/problem'
import type { ReplayStep } from '../geometry/replay'
import { edgeKey, GHOST, type ChangeListener } from './tetrahedra'

const MOST_STEPS = 100_000

/** Turns changes of cells into the steps of a replay, which speak of edges. The focus is on the cells just made. */
export class EdgeRecorder {
  readonly steps: ReplayStep[] = []
  /** How many solid cells each edge has. */
  private readonly uses = new Map<string, number>()
  readonly initialEdges: number[]

  /** Takes the cells before the first step, four corners each. */
  constructor(corners: ArrayLike<number> = []) {
    this.initialEdges = this.count(Array.from(corners), 1)
  }

  readonly listener: ChangeListener = (note, before, after) => {
    if (this.steps.length === MOST_STEPS) {
      throw new MeshError('tooLarge', `There are more than ${MOST_STEPS} steps, too many to replay. Try fewer points.`)
    }
    const added = this.count(after, 1)
    const removed = this.count(before, -1)
    this.steps.push({ note, removed, added, focus: new EdgeRecorder(after).initialEdges })
  }

  /** Returns the edges that got their first cell or lost their last. */
  private count(corners: readonly number[], change: 1 | -1): number[] {
    const edges: number[] = []
    for (let at = 0; at < corners.length; at += 4) {
      const cell = corners.slice(at, at + 4)
      if (cell.includes(GHOST)) continue
      for (const [a, b] of cell.flatMap((a, i) => cell.slice(i + 1).map((b) => [a, b]))) {
        const uses = this.uses.get(edgeKey(a, b)) ?? 0
        this.uses.set(edgeKey(a, b), uses + change)
        if (uses === 0 || uses + change === 0) edges.push(a, b)
      }
    }
    return edges
  }
}
