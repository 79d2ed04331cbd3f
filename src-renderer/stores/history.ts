import { applyEdits, type SketchEdit } from '../../src-worker/project/sketch/edits'
import type { Sketch } from '../../src-worker/project/sketch/sketch'

export interface Step {
  label: string
  /** The edits that take the step back, or in the list of undone steps, take it again. */
  edits: SketchEdit[]
  /** Stands for the sketch as it is just after the step. */
  state: object
  /** How many points, segments, seeds and the like it holds. */
  items: number
}

/** The oldest steps are forgotten beyond either, so that the memory stops growing. The latest is always kept. */
const MOST_STEPS = 1000
const MOST_ITEMS = 500_000

/** The steps that led to a sketch. Every method that changes the sketch returns the edits that it applied. */
export class History {
  readonly #done: Step[] = []
  readonly #undone: Step[] = []
  #start = {}
  /** The inverses of the open step's edits, oldest first. */
  #open: SketchEdit[] = []
  /** What those change. Most steps come all at once, and never need it. */
  #targets?: Set<number | string>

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
    const inverses = applyEdits(this.sketch, edits).reverse()
    if (this.#open.length === 0) this.#open = inverses
    else {
      const targets = (this.#targets ??= new Set(this.#open.map(targetOf)))
      for (const inverse of inverses) {
        if (targets.has(targetOf(inverse))) continue
        targets.add(targetOf(inverse))
        this.#open.push(inverse)
      }
    }
    return edits
  }

  commit(label: string): void {
    if (this.#open.length === 0) return
    const edits = this.#close()
    this.#done.push({ label, edits, state: {}, items: edits.reduce((sum, edit) => sum + itemsIn(edit), 0) })
    this.#undone.length = 0
    this.#forgetOldest()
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

  #forgetOldest(): void {
    let items = this.#done.reduce((sum, step) => sum + step.items, 0)
    while (this.#done.length > MOST_STEPS || (items > MOST_ITEMS && this.#done.length > 1)) {
      const oldest = this.#done.shift()!
      items -= oldest.items
      this.#start = oldest.state
    }
  }

  #close(): SketchEdit[] {
    const edits = this.#open.reverse()
    this.#open = []
    this.#targets = undefined
    return edits
  }

  #travel(from: Step[], to: Step[]): SketchEdit[] {
    const step = from.pop()
    if (!step) return []
    to.push({ ...step, edits: applyEdits(this.sketch, step.edits) })
    return step.edits
  }
}

function itemsIn(edit: SketchEdit): number {
  if (edit.kind !== 'parts') return 1
  return Object.values(edit.parts).reduce((sum, part) => sum + (Array.isArray(part) ? part.length : 0), 1)
}

/** The same for edits of the same thing. Numbers are much the quicker, for the kinds that come in thousands. */
function targetOf(edit: SketchEdit): number | string {
  if (edit.kind === 'point') return 2 * edit.id
  if (edit.kind === 'segment') return 2 * edit.id + 1
  if (edit.kind === 'parts') return Object.keys(edit.parts).join()
  return `${edit.kind} ${edit.id} ${edit.kind === 'pointValue' ? edit.attribute : ''}`
}
