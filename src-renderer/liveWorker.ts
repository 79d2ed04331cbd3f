import type { Sketch } from '../src-worker/project/sketch/sketch'
import type { Engine, EngineWorker } from './engine'

interface Call {
  name: keyof Engine
  values: unknown[]
  since: number
  resolve(value: unknown): void
  reject(error: unknown): void
}

const STUCK_MS = 1500

/** The worker that follows the sketch. Its callers do not notice when it is replaced. */
export class LiveWorker {
  #current: EngineWorker
  /** Oldest first. */
  readonly #unanswered = new Set<Call>()

  readonly engine = new Proxy({} as Engine, {
    get:
      (_, name: keyof Engine) =>
      (...values: unknown[]) =>
        new Promise((resolve, reject) => this.#send({ name, values, since: performance.now(), resolve, reject })),
  })

  constructor(readonly start: () => EngineWorker) {
    this.#current = start()
  }

  /**
   * For when the work in hand has lost its point. If the worker has been at it for long, a new one takes over: it is
   * given the sketch as it now is, and then the questions that are still open.
   */
  replaceIfStuck(sketch: Sketch): void {
    const [oldest] = this.#unanswered
    if (!oldest || performance.now() - oldest.since < STUCK_MS) return
    const open = [...this.#unanswered]
    this.#unanswered.clear()
    this.#current.worker.terminate()
    this.#current = this.start()
    void this.engine.load(sketch)
    for (const call of open) {
      if (call.name === 'load' || call.name === 'apply') call.resolve(undefined)
      else this.#send({ ...call, since: performance.now() })
    }
  }

  #send(call: Call): void {
    this.#unanswered.add(call)
    const answer = (this.#current.engine[call.name] as (...values: unknown[]) => Promise<unknown>)(...call.values)
    answer.finally(() => this.#unanswered.delete(call)).then(call.resolve, call.reject)
  }
}
