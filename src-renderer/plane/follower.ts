import { cellCount, type Mesh } from '../../src-worker/geometry/mesh'
import type { Vec2 } from '../../src-worker/geometry/vector'
import type { Movement } from '../../src-worker/project/plane/draggableMesh'
import { keepMesh, type SketchEdit } from '../../src-worker/project/sketch/edits'
import type { Seed } from '../../src-worker/project/sketch/sketch'
import { movesIn } from '../editing/moves'
import { WorkerLost, type EngineWorker } from '../engineWorker'
import { Patchwork, type Patch } from './patchwork'

/**
 * A point that moves changes about a dozen cells. With more than one on the move for so many cells, most of the mesh
 * changes, and to make it anew is the quicker way.
 */
const FEWEST_CELLS_A_MOVE = 25
const ALWAYS_FOLLOWED_POINTS = 5000
/** For the page to add up the patches of more would hold it up, however large the mesh. */
const MOST_LOGGED_POINTS = 40_000

/** What has moved since a worker was last told of the sketch. */
export class MoveLog {
  /** False once an edit has done more than move things, or has moved too many. */
  isComplete = true
  readonly #places = new Map<number, Vec2>()
  #seeds?: Seed[]

  get size(): number {
    return this.#places.size
  }

  note(edits: SketchEdit[]): void {
    if (!this.isComplete || keepMesh(edits)) return
    const moves = edits.length > MOST_LOGGED_POINTS ? undefined : movesIn(edits)
    this.isComplete = moves !== undefined
    for (const { id, at } of moves ?? []) this.#places.set(id, at as Vec2)
    for (const edit of edits) if (edit.kind === 'parts') this.#seeds = edit.parts.seeds ?? this.#seeds
  }

  take(): Movement {
    const movement = { points: Array.from(this.#places, ([id, at]) => ({ id, at })), seeds: this.#seeds }
    this.#places.clear()
    this.#seeds = undefined
    return movement
  }
}

/** Whether patches are the better way for a mesh to follow so many points. */
export const isWorthPatching = (mesh: Mesh, points: number): boolean =>
  points <= Math.min(Math.max(cellCount(mesh) / FEWEST_CELLS_A_MOVE, ALWAYS_FOLLOWED_POINTS), MOST_LOGGED_POINTS)

/** The worker that made a mesh, kept on to say how that mesh changes as points move. */
export class Follower {
  readonly #patchwork: Patchwork
  #isWorking = false

  constructor(
    private readonly worker: EngineWorker,
    mesh: Mesh,
    readonly log: MoveLog,
  ) {
    this.#patchwork = new Patchwork(mesh)
  }

  get canFollow(): boolean {
    return this.log.isComplete && isWorthPatching(this.#patchwork.mesh, this.log.size)
  }

  /** Undefined when it can follow no further. */
  async catchUp(): Promise<Patch | undefined> {
    this.#isWorking = true
    const patch = await this.worker.engine.dragPlaneMesh(this.log.take()).catch(carryOn)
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
