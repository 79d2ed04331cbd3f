import { attempt, type Result } from '../geometry/problem'
import { serializeProject } from '../project/projectFile'
import { applyEdits, keepMesh, type SketchEdit } from '../project/sketch/edits'
import { makeSketch, type Sketch } from '../project/sketch/sketch'
import { handOver } from '../project/sketch/transfers'

/** A mesh that follows the sketch it was built on. `apply` changes that sketch too. */
interface LiveModel {
  apply(edits: SketchEdit[]): unknown
}

/** The worker's copy of the sketch, and what has been worked out from it. */
export class Session {
  sketch = makeSketch()
  #model?: LiveModel
  readonly #derived = new Map<unknown, unknown>()

  load(sketch: Sketch): void {
    this.sketch = sketch
    this.#model = undefined
    this.#derived.clear()
  }

  apply(edits: SketchEdit[]): void {
    if (!keepMesh(edits)) this.#derived.clear()
    if (this.#model) this.#model.apply(edits)
    else applyEdits(this.sketch, edits)
  }

  /** The sketch's live mesh, built on first use and from then on given every edit. */
  model<Model extends LiveModel>(Kind: new (sketch: Sketch) => Model): Model {
    const model = this.#model instanceof Kind ? this.#model : new Kind(this.sketch)
    this.#model = model
    return model
  }

  /** The result of `compute`, kept until an edit may have changed the mesh. The function itself is the key. */
  derived<Value>(compute: (session: Session) => Value): Value {
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this))
    return this.#derived.get(compute) as Value
  }
}

export interface SessionService extends Pick<Session, 'load' | 'apply'> {
  /** The sketch as a project file, unless that would be too large to open. */
  project(): Result<Uint8Array[]>
}

export const sessionService = (session: Session): SessionService => ({
  load: (sketch) => session.load(sketch),
  apply: (edits) => session.apply(edits),
  project: () => handOver(attempt(() => [...serializeProject(session.sketch)])),
})
