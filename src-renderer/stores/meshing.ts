// What the meshes on show in the plane and in space have in common.
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { Problem, Result } from '../../src-worker/geometry/problem'
import type { Engine } from '../engine'
import { useDocument } from './document'
import { useJobs } from './jobs'
import { bugProblem } from './problems'

export const CANCELLED: Problem = {
  code: 'cancelled',
  message: 'Meshing was cancelled. The next change to the mesh starts it again.',
  at: [],
}

/** Meshing that is quicker than this can follow a drag, and ends sooner than a new worker would start. */
export const QUICK_MS = 250

export const useMeshing = defineStore('meshing', () => {
  const doc = useDocument()
  const pausedGeneration = ref<number>()

  /** Null when the job is cancelled or its worker lost. A fault of ours is listed like any other reason for no mesh. */
  const run = <Value>(lane: string, work: (engine: Engine) => Promise<Result<Value>>): Promise<Result<Value> | null> =>
    useJobs()
      .run(lane, 'Meshing', work)
      .catch((error: unknown) => ({ ok: false, problem: bugProblem(error) }))

  return {
    /** The open document is not meshed, however it is edited, until the user says so. */
    paused: computed(() => pausedGeneration.value === doc.generation),
    pause: () => void (pausedGeneration.value = doc.generation),
    resume: () => void (pausedGeneration.value = undefined),
    run,
  }
})
