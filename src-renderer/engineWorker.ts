import { releaseProxy, wrap } from 'comlink'
import { packTransfers } from '../src-worker/project/sketch/transfers'
import type { Progress, Tidings } from '../src-worker/service/replies'
import type { Service } from '../src-worker/worker'

packTransfers()

/** Comlink's own `Remote` would split the promise of a union into a union of promises. */
export type Engine = {
  [Call in keyof Service]: (...values: Parameters<Service[Call]>) => Promise<Awaited<ReturnType<Service[Call]>>>
}

/** How a worker's end, or its want of memory, reaches whoever was waiting for it. */
export class WorkerLost extends Error {}

/** What V8 throws when it cannot have the memory for an array or a message. */
const OUT_OF_MEMORY = /allocation failed|out of memory|Invalid (typed )?array (buffer )?length|maximum size exceeded/i

/** One worker. It never leaves a call unanswered: if it dies or is stopped, they are all rejected. */
export class EngineWorker {
  onProgress?: (progress: Progress) => void
  readonly #worker = new Worker(new URL('../src-worker/worker.ts', import.meta.url), { type: 'module' })
  readonly #remote = wrap<Record<string, (...values: unknown[]) => unknown>>(this.#worker)
  readonly #waiting = new Set<(error: WorkerLost) => void>()
  #loss?: WorkerLost

  readonly engine = engineOf((name, values) => this.#call(name, values))

  constructor() {
    this.#worker.onerror = () => this.#lose('stopped unexpectedly')
    this.#worker.onmessage = ({ data: { progress, lifeLock } }: MessageEvent<Tidings>) => {
      if (progress) this.onProgress?.(progress)
      if (lifeLock) void navigator.locks.request(lifeLock, () => this.#lose('stopped unexpectedly'))
    }
  }

  get isLost(): boolean {
    return this.#loss !== undefined
  }

  stop(): void {
    this.#lose('was stopped')
  }

  #call(name: string, values: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#loss) return reject(this.#loss)
      this.#waiting.add(reject)
      const fail = (error: unknown): void =>
        OUT_OF_MEMORY.test(String(error)) ? this.#lose('ran out of memory') : reject(error)
      const ask = this.#remote[name]
      void ask(...values)
        .then(resolve, fail)
        .finally(() => this.#waiting.delete(reject))
    })
  }

  #lose(how: string): void {
    if (this.#loss) return
    this.#loss = new WorkerLost(`the worker ${how}`)
    // Comlink holds a worker until its proxy is collected, and the worker's handlers and open calls lead to that proxy.
    this.#remote[releaseProxy]()
    this.#worker.terminate()
    this.#worker.onerror = this.#worker.onmessage = null
    for (const reject of this.#waiting) reject(this.#loss)
    this.#waiting.clear()
  }
}

export const engineOf = (call: (name: keyof Engine, values: unknown[]) => Promise<unknown>): Engine =>
  new Proxy({} as Engine, {
    get:
      (_, name: keyof Engine) =>
      (...values: unknown[]) =>
        call(name, values),
  })
