import { defineStore } from 'pinia'
import { shallowReactive } from 'vue'
import type { Progress } from '../../src-worker/service/replies'
import { EngineWorker, WorkerLost, type Engine } from '../engineWorker'
import { useProblems } from './problems'

export interface Job {
  label: string
  progress?: Progress
  cancel?(): void
}

/** Long work, off the live worker. Each lane has a worker of its own, which cancelling replaces. */
export const useJobs = defineStore('jobs', () => {
  const running = shallowReactive(new Map<string, Job>())
  const workers = new Map<string, EngineWorker>()

  const cancel = (lane: string): void => running.get(lane)?.cancel?.()

  /** Takes a lane's worker, with whatever its last job left in it. The lane starts another when it needs one. */
  function release(lane: string): EngineWorker | undefined {
    const worker = workers.get(lane)
    workers.delete(lane)
    return worker
  }

  /** Takes back a worker that is idle, and still warm, unless the lane has another by now. */
  function restore(lane: string, worker: EngineWorker): void {
    if (workers.get(lane)?.isLost === false) worker.stop()
    else workers.set(lane, worker)
  }

  /**
   * Resolves with null when cancelled, by the user or by the next job in its lane, and when the worker is lost, which
   * the user is told. `work` must pass the sketch.
   */
  function run<Value>(lane: string, label: string, work: (engine: Engine) => Promise<Value>): Promise<Value | null> {
    cancel(lane)
    if (workers.get(lane)?.isLost !== false) workers.set(lane, new EngineWorker())
    const worker = workers.get(lane)!
    return new Promise<Value | null>((resolve, reject) => {
      const job = shallowReactive<Job>({
        label,
        cancel() {
          running.delete(lane)
          worker.stop()
          resolve(null)
        },
      })
      running.set(lane, job)
      worker.onProgress = (progress) => (job.progress = progress)
      work(worker.engine)
        .catch((error: unknown) => (running.get(lane) === job ? tellOfLoss(label, error) : null))
        .finally(() => running.get(lane) === job && running.delete(lane))
        .then(resolve, reject)
    })
  }

  /** Shows that the live worker is busy. */
  function showWhile<Value>(label: string, work: Promise<Value>, cancel?: () => void): Promise<Value> {
    running.set(label, { label, cancel })
    return work.finally(() => running.delete(label))
  }

  return { running, run, cancel, release, restore, showWhile }
})

function tellOfLoss(label: string, error: unknown): null {
  if (!(error instanceof WorkerLost)) throw error
  const message = `${label} did not finish: ${error.message}. The sketch is as it was.`
  useProblems().refuse({ code: 'workerLost', message, at: [] })
  return null
}
