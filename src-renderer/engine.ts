import { wrap } from 'comlink'
import type { Service } from '../src-worker/worker'
import { LiveWorker } from './liveWorker'

/** Comlink's own `Remote` would split the promise of a union into a union of promises. */
export type Engine = {
  [Call in keyof Service]: (...values: Parameters<Service[Call]>) => Promise<Awaited<ReturnType<Service[Call]>>>
}

export interface EngineWorker {
  worker: Worker
  engine: Engine
}

export function startWorker(): EngineWorker {
  const worker = new Worker(new URL('../src-worker/worker.ts', import.meta.url), { type: 'module' })
  return { worker, engine: wrap(worker) as unknown as Engine }
}

let live: LiveWorker | undefined
let spare: Engine | undefined

export const liveWorker = (): LiveWorker => (live ??= new LiveWorker(startWorker))

/** The worker that holds a copy of the sketch. Calls are answered in order, so each sees every edit made before it. */
export const liveEngine = (): Engine => liveWorker().engine

/** For quick questions that are not about the sketch, and must not wait for its mesh. */
export const spareEngine = (): Engine => (spare ??= startWorker().engine)

/** Runs `task` one call at a time. Calls that come while it runs add up to one more run. */
export function coalesced(task: () => Promise<void>): () => Promise<void> {
  let running = false
  let wanted = false
  return async () => {
    wanted = true
    if (running) return
    running = true
    try {
      while (wanted) {
        wanted = false
        await task()
      }
    } finally {
      running = false
    }
  }
}
