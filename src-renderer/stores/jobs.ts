import { defineStore } from 'pinia'
import { shallowReactive } from 'vue'
import type { Progress } from '../../src-worker/service/replies'
import { startWorker, type Engine, type EngineWorker } from '../engine'

export interface Job {
  label: string
  progress?: Progress
  cancel?(): void
}

/** Long work, off the live worker. Each lane has a worker of its own, which cancelling replaces. */
export const useJobs = defineStore('jobs', () => {
  const running = shallowReactive(new Map<string, Job>())
  const workers = new Map<string, EngineWorker>()

  function discardWorker(lane: string): void {
    workers.get(lane)?.worker.terminate()
    workers.delete(lane)
  }

  const cancel = (lane: string): void => running.get(lane)?.cancel?.()

  /** Resolves with null when cancelled, by the user or by the next job in its lane. `work` must pass the sketch. */
  function run<Value>(lane: string, label: string, work: (engine: Engine) => Promise<Value>): Promise<Value | null> {
    cancel(lane)
    if (!workers.has(lane)) workers.set(lane, startWorker())
    const { worker, engine } = workers.get(lane)!
    return new Promise<Value | null>((resolve, reject) => {
      const abandon = (): void => {
        running.delete(lane)
        discardWorker(lane)
      }
      const job = shallowReactive<Job>({
        label,
        cancel() {
          abandon()
          resolve(null)
        },
      })
      running.set(lane, job)
      worker.onmessage = ({ data }: MessageEvent<{ progress?: Progress }>) => (job.progress = data.progress)
      worker.onerror = (event) => {
        abandon()
        reject(new Error(event.message || 'A worker stopped.'))
      }
      work(engine)
        .finally(() => running.get(lane) === job && running.delete(lane))
        .then(resolve, reject)
    })
  }

  /** Shows that the live worker is busy. That work has no Cancel: undoing its cause ends it. */
  function showWhile<Value>(label: string, work: Promise<Value>): Promise<Value> {
    running.set(label, { label })
    return work.finally(() => running.delete(label))
  }

  return { running, run, cancel, showWhile }
})
