import type { Mesh } from '../../src-worker/geometry/mesh'
import type { Vec2 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { isRoutingEdit } from '../../src-worker/project/sketch/routingEdit'
import { movesIn } from '../editing/moves'
import { WorkerLost, type EngineWorker } from '../engineWorker'
import { Patchwork, type Patch } from './patchwork'

/** To move more at once is to mesh much of the sketch again, which is for a job that can be cancelled. */
const MOST_MOVED_POINTS = 5000

/** The worker that made a mesh, kept on to say how that mesh changes as points move. */
export class Follower {
  readonly #patchwork: Patchwork
  /** Those that the worker has not been told of. */
  readonly #moves = new Map<number, Vec2>()
  #isWorking = false

  constructor(
    private readonly worker: EngineWorker,
    mesh: Mesh,
  ) {
    this.#patchwork = new Patchwork(mesh)
  }

  get isBehind(): boolean {
    return this.#moves.size > 0
  }

  /** Says whether it can follow these edits. */
  note(edits: SketchEdit[]): boolean {
    const moves = edits.every(isRoutingEdit) ? [] : movesIn(edits)
    if (!moves || moves.length > MOST_MOVED_POINTS) return false
    for (const { id, at } of moves) this.#moves.set(id, at as Vec2)
    return true
  }

  /** Undefined when it can follow no further. */
  async catchUp(): Promise<Patch | undefined> {
    const moves = Array.from(this.#moves, ([id, at]) => ({ id, at }))
    this.#moves.clear()
    this.#isWorking = true
    const patch = await this.worker.engine.dragPlaneMesh(moves).catch(carryOn)
    this.#isWorking = false
    return patch ? this.#patchwork.add(patch) : undefined
  }

  /** Returns the worker, if it is free for other work. */
  dismiss(): EngineWorker | undefined {
    if (this.#isWorking) this.worker.stop()
    if (this.worker.isLost) return undefined
    this.worker.engine.forgetPlaneMesh().catch(carryOn)
    return this.worker
  }
}

/** A patch is only a preview, and the whole mesh is made again without it. */
function carryOn(error: unknown): undefined {
  if (!(error instanceof WorkerLost)) console.error(error)
}
