import { applyEdits, type SketchEdit } from '../../src-worker/project/sketch/edits'
import type { Sketch } from '../../src-worker/project/sketch/sketch'

export interface Step {
  label: string
  /** The edits that take the step back, or in the list of undone steps, take it again. */
  edits: SketchEdit[]
  /** Stands for the sketch as it is just after the step. */
  state: object
}

/** The steps that led to a sketch. Every method that changes the sketch returns the edits that it applied. */
export class History {
  readonly #done: Step[] = []
  readonly #undone: Step[] = []
  readonly #start = {}
  /** The first inverse of each thing that the open step has changed, oldest first. */
  readonly #open = new Map<string, SketchEdit>()

  constructor(readonly sketch: Sketch) {}

  get lastDone(): Step | undefined {
    return this.#done.at(-1)
  }

  get lastUndone(): Step | undefined {
    return this.#undone.at(-1)
  }

  /** The same object whenever undo or redo has led back to the same sketch. */
  get state(): object {
    return this.lastDone?.state ?? this.#start
  }

  /** Adds to the open step. However often a drag moves a point, the step keeps one edit for it. */
  apply(edits: SketchEdit[]): SketchEdit[] {
    for (const inverse of applyEdits(this.sketch, edits).reverse()) {
      const target = targetOf(inverse)
      if (!this.#open.has(target)) this.#open.set(target, inverse)
    }
    return edits
  }

  commit(label: string): void {
    if (this.#open.size === 0) return
    this.#done.push({ label, edits: this.#close(), state: {} })
    this.#undone.length = 0
  }

  rollBack(): SketchEdit[] {
    const edits = this.#close()
    applyEdits(this.sketch, edits)
    return edits
  }

  undo(): SketchEdit[] {
    return this.#travel(this.#done, this.#undone)
  }

  redo(): SketchEdit[] {
    return this.#travel(this.#undone, this.#done)
  }

  #close(): SketchEdit[] {
    const edits = [...this.#open.values()].reverse()
    this.#open.clear()
    return edits
  }

  #travel(from: Step[], to: Step[]): SketchEdit[] {
    const step = from.pop()
    if (!step) return []
    to.push({ ...step, edits: applyEdits(this.sketch, step.edits) })
    return step.edits
  }
}

function targetOf(edit: SketchEdit): string {
  if (edit.kind === 'parts') return Object.keys(edit.parts).join()
  return `${edit.kind} ${edit.id} ${edit.kind === 'pointValue' ? edit.attribute : ''}`
}
