import type { Sketch } from '../src-worker/project/sketch/sketch'
import { engineOf, WorkerLost, type Engine, type EngineWorker } from './engineWorker'

interface Call {
  name: keyof Engine
  values: unknown[]
  since: number
  /** How many workers have died before answering it. */
  losses: number
  resolve(value: unknown): void
  reject(error: unknown): void
}

const STUCK_MS = 1500
/** A question that so many workers have died on is taken to be the cause. */
const MOST_LOSSES = 2

const changesSketch = ({ name }: Call): boolean => name === 'load' || name === 'apply'

/**
 * A worker that follows a sketch. Its callers do not notice when it is replaced: the new one is given the sketch as
 * it now is, and then the questions that are still open.
 */
export class LiveWorker {
  #current: EngineWorker
  /** The page's own copy, which edits change in place. */
  #sketch?: Sketch
  /** Oldest first. */
  readonly #unanswered = new Set<Call>()

  readonly engine = engineOf((name, values) => {
    if (name === 'load') this.#sketch = values[0] as Sketch
    return new Promise((resolve, reject) => this.#send({ name, values, since: 0, losses: 0, resolve, reject }))
  })

  constructor(readonly start: () => EngineWorker) {
    this.#current = start()
  }

  /** For when the work in hand has lost its point. If the worker has been at it for long, a new one takes over. */
  replaceIfStuck(): void {
    const [oldest] = this.#unanswered
    if (oldest && performance.now() - oldest.since >= STUCK_MS) this.#replace()
  }

  /** Ends the work in hand at once. The open calls of that name are answered with undefined, and not asked again. */
  withdraw(name: keyof Engine): void {
    for (const call of this.#unanswered)
      if (call.name === name && this.#unanswered.delete(call)) call.resolve(undefined)
    this.#replace()
  }

  #replace(): void {
    const open = [...this.#unanswered]
    this.#unanswered.clear()
    this.#current.stop()
    this.#current = this.start()
    // If this worker is lost too, the next call finds that out.
    if (this.#sketch) this.#current.engine.load(this.#sketch).catch(() => undefined)
    for (const call of open) {
      if (changesSketch(call)) call.resolve(undefined)
      else this.#send(call)
    }
  }

  #recover(loss: WorkerLost): void {
    for (const call of this.#unanswered) {
      if (changesSketch(call) || ++call.losses < MOST_LOSSES) continue
      this.#unanswered.delete(call)
      call.reject(loss)
    }
    this.#replace()
  }

  #send(call: Call): void {
    const worker = this.#current
    call.since = performance.now()
    this.#unanswered.add(call)
    const settle = (outcome: (value: unknown) => void) => (value: unknown) => {
      if (worker !== this.#current) return
      if (value instanceof WorkerLost) return this.#recover(value)
      this.#unanswered.delete(call)
      outcome(value)
    }
    const ask = worker.engine[call.name] as (...values: unknown[]) => Promise<unknown>
    ask(...call.values).then(settle(call.resolve), settle(call.reject))
  }
}
