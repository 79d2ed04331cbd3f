import { promiseTimeout } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Problem, Result } from '../../src-worker/geometry/problem'
import type { Draft } from '../../src-worker/service/planeService'
import type { PlaneView } from '../../src-worker/service/planeView'
import { coalesced, liveEngine } from '../engine'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { bugProblem, useProblems } from '../stores/problems'

const LANE = 'mesh'
/** Full meshing that is quicker than this follows a drag. Any slower, and the draft stands in for it. */
const QUICK_MS = 200

const asRefusal = (error: unknown): Result<never> => ({ ok: false, problem: bugProblem(error) })

/**
 * The mesh on show. The live worker's draft follows every edit; where the settings ask for more, a job then makes the
 * very mesh that an export would hold.
 */
export const usePlaneMesh = defineStore('planeMesh', () => {
  const doc = useDocument()
  const jobs = useJobs()
  const view = shallowRef<PlaneView>()
  /** The sketch has no mesh, and the view is of its hull. */
  const refused = ref(false)
  /** The view lacks the refinement that the settings ask for. */
  const unrefined = ref(false)
  /** The revision for which there is nothing more to wait for. */
  const settledRevision = ref(-1)
  let quick = true

  function show(next: PlaneView, refusal?: Problem): void {
    view.value = next
    // Too few points for a single cell is how every sketch begins, and no fault.
    const isBeginning = next.vertices === 0 && next.mesh.points.filter(Number.isFinite).length < 6
    const matters = ({ code }: Problem): boolean => !isBeginning || !['collinear', 'nothingEnclosed'].includes(code)
    useProblems().report('mesh', next.mesh.warnings.filter(matters), refusal && matters(refusal) ? refusal : undefined)
  }

  function showDraft(draft: Draft, refusal = draft.refusal): void {
    refused.value = draft.refusal !== undefined
    unrefined.value = draft.needsFullMeshing
    show(draft.view, refusal)
  }

  async function refine(draft: Draft, revision: number): Promise<void> {
    const { generation } = doc
    const result = await jobs.run(LANE, 'Meshing', (engine) => engine.meshPlane(doc.sketch)).catch(asRefusal)
    if (doc.generation !== generation) return
    if (result?.ok) {
      quick = result.value.milliseconds < QUICK_MS
      refused.value = unrefined.value = false
      show(result.value.view)
    } else if (result) showDraft(draft, result.problem)
    if (!jobs.running.has(LANE)) settledRevision.value = Math.max(settledRevision.value, revision)
  }

  function giveUp(error: unknown): undefined {
    view.value = undefined
    settledRevision.value = doc.meshRevision
    useProblems().report('mesh', [], bugProblem(error))
  }

  const update = coalesced(async () => {
    const { generation, meshRevision } = doc
    if (doc.sketch.dimension !== 2) return
    const draft = await jobs.showWhile('Triangulating', liveEngine().planeDraft()).catch(giveUp)
    if (!draft || doc.generation !== generation) return
    if (draft.needsFullMeshing && (quick || !doc.gesturing)) {
      const refining = refine(draft, meshRevision).then(() => true)
      if ((await Promise.race([refining, promiseTimeout(QUICK_MS)])) || doc.generation !== generation) return
      quick = false
    } else {
      jobs.cancel(LANE)
      if (!draft.needsFullMeshing) settledRevision.value = meshRevision
    }
    showDraft(draft)
  })

  function forget(): void {
    jobs.cancel(LANE)
    view.value = undefined
    quick = true
  }

  const busy = computed(() => settledRevision.value !== doc.meshRevision)
  watch(() => doc.generation, forget, { flush: 'sync' })
  watch([() => doc.meshRevision, () => doc.gesturing], () => busy.value && update(), { immediate: true })

  return { view, refused, unrefined, busy, update }
})
