import { promiseTimeout } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { cellCount } from '../../src-worker/geometry/mesh'
import type { Problem, Result } from '../../src-worker/geometry/problem'
import type { Draft } from '../../src-worker/service/planeService'
import type { PlaneView } from '../../src-worker/service/planeView'
import { coalesced, liveEngine, liveWorker } from '../engine'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { bugProblem, useProblems } from '../stores/problems'
import { Follower } from './follower'
import type { Patch } from './patchwork'

const LANE = 'mesh'
/** Full meshing that is quicker than this follows a drag. Any slower, and the draft stands in for it. */
const QUICK_MS = 200
/** A smaller mesh is made again whole at each move of a drag, and so is exact all the way. */
const FEWEST_PATCHED_CELLS = 5000

const CANCELLED: Problem = {
  code: 'cancelled',
  message: 'Meshing was cancelled. The next change to the mesh starts it again.',
  at: [],
}

const isLarge = ({ mesh }: PlaneView): boolean => cellCount(mesh) >= FEWEST_PATCHED_CELLS

const asRefusal = (error: unknown): Result<never> => ({ ok: false, problem: bugProblem(error) })

/**
 * The mesh on show. The live worker's draft follows every edit; where the settings ask for more, a job then makes the
 * very mesh that an export would hold. A large mesh always comes from a job in the end, whose worker stays on as its
 * follower: while points merely move, it sends patches, and no draft is asked for.
 */
export const usePlaneMesh = defineStore('planeMesh', () => {
  const doc = useDocument()
  const jobs = useJobs()
  const view = shallowRef<PlaneView>()
  /** What has changed since the view was made. */
  const patch = shallowRef<Patch>()
  /** The sketch has no mesh, and the view is of its hull. */
  const refused = ref(false)
  /** The view lacks the refinement that the settings ask for. */
  const unrefined = ref(false)
  /** The revision for which there is nothing more to wait for. */
  const settledRevision = ref(-1)
  let jobRevision = -1
  let quick = true
  let follower: Follower | undefined

  function dismissFollower(): void {
    const worker = follower?.dismiss()
    if (worker) jobs.restore(LANE, worker)
    follower = undefined
  }

  function show(next: PlaneView, refusal?: Problem): void {
    view.value = next
    patch.value = undefined
    // Too few points for a single cell is how every sketch begins, and no fault.
    const isBeginning = next.vertices === 0 && next.mesh.points.filter(Number.isFinite).length < 6
    const matters = ({ code }: Problem): boolean => !isBeginning || !['collinear', 'nothingEnclosed'].includes(code)
    useProblems().report('mesh', next.mesh.warnings.filter(matters), refusal && matters(refusal) ? refusal : undefined)
  }

  function showDraft(draft: Draft, refusal = draft.refusal): void {
    dismissFollower()
    refused.value = draft.refusal !== undefined
    unrefined.value = draft.needsFullMeshing
    show(draft.view, refusal)
  }

  function showMeshed(next: PlaneView, isCurrent: boolean): void {
    const worker = isCurrent && isLarge(next) ? jobs.release(LANE) : undefined
    dismissFollower()
    follower = worker && new Follower(worker, next.mesh)
    refused.value = unrefined.value = false
    show(next)
  }

  function giveUp(problem: Problem): undefined {
    dismissFollower()
    view.value = patch.value = undefined
    settledRevision.value = doc.meshRevision
    useProblems().report('mesh', [], problem)
  }

  async function fetchDraft(): Promise<Draft | undefined> {
    const { generation } = doc
    const withdraw = (): void => liveWorker().withdraw('planeDraft')
    try {
      const draft: Draft | undefined = await jobs.showWhile('Triangulating', liveEngine().planeDraft(), withdraw)
      return doc.generation === generation ? (draft ?? giveUp(CANCELLED)) : undefined
    } catch (error) {
      return giveUp(bugProblem(error))
    }
  }

  async function runJob(revision: number): Promise<void> {
    const { generation } = doc
    jobRevision = revision
    const result = await jobs.run(LANE, 'Meshing', (engine) => engine.meshPlane(doc.sketch)).catch(asRefusal)
    const isCurrent = (): boolean => doc.meshRevision === revision
    if (doc.generation !== generation || (follower && !isCurrent())) return
    if (result?.ok) {
      quick = result.value.milliseconds < QUICK_MS
      showMeshed(result.value.view, isCurrent())
    } else if (isCurrent()) {
      const draft = await fetchDraft()
      if (draft && isCurrent()) showDraft(draft, draft.refusal ?? result?.problem)
    }
    if (!jobs.running.has(LANE)) settledRevision.value = Math.max(settledRevision.value, revision)
  }

  /** Says whether the follower has kept up. */
  async function updateByPatch(own: Follower, revision: number): Promise<boolean> {
    jobs.cancel(LANE)
    const next = own.isBehind ? await own.catchUp() : patch.value
    if (own !== follower) return true
    if (!next) return false
    patch.value = next
    if (!doc.gesturing && doc.meshRevision === revision) void runJob(revision)
    return true
  }

  async function updateByDraft(revision: number): Promise<void> {
    const { generation } = doc
    dismissFollower()
    const draft = await fetchDraft()
    if (!draft) return
    if (draft.needsFullMeshing && (quick || !doc.gesturing)) {
      const meshing = runJob(revision).then(() => true)
      if ((await Promise.race([meshing, promiseTimeout(QUICK_MS)])) || doc.generation !== generation) return
      quick = false
    } else if (!draft.refusal && isLarge(draft.view) && !doc.gesturing) void runJob(revision)
    else {
      jobs.cancel(LANE)
      if (draft.refusal || !(draft.needsFullMeshing || isLarge(draft.view))) settledRevision.value = revision
    }
    showDraft(draft)
  }

  const update = coalesced(async () => {
    const { meshRevision } = doc
    if (doc.sketch.dimension !== 2 || (jobRevision === meshRevision && jobs.running.has(LANE))) return
    if (!follower || !(await updateByPatch(follower, meshRevision))) await updateByDraft(doc.meshRevision)
  })

  function forget(): void {
    jobs.cancel(LANE)
    dismissFollower()
    view.value = patch.value = undefined
    quick = true
  }

  const busy = computed(() => settledRevision.value !== doc.meshRevision)
  doc.onEdits((edits) => follower?.note(edits) || dismissFollower())
  watch(() => doc.generation, forget, { flush: 'sync' })
  watch([() => doc.meshRevision, () => doc.gesturing], () => busy.value && update(), { immediate: true })

  /** The view's mesh, unless a patch has made it out of date. */
  const wholeMesh = computed(() => (patch.value ? undefined : view.value?.mesh))
  return { view, patch, wholeMesh, refused, unrefined, busy, update }
})
