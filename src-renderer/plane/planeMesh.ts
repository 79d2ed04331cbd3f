import { promiseTimeout } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { cellCount } from '../../src-worker/geometry/mesh'
import type { Problem } from '../../src-worker/geometry/problem'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { needsFullMeshing, pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { Draft } from '../../src-worker/service/planeService'
import type { PlaneView } from '../../src-worker/service/planeView'
import { liveEngine, liveWorker } from '../engine'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { CANCELLED, QUICK_MS, useMeshing } from '../stores/meshing'
import { bugProblem, useProblems } from '../stores/problems'
import { coalesced } from '../tasks'
import { Follower, isWorthPatching, MoveLog } from './follower'
import type { Patch } from './patchwork'

const LANE = 'mesh'
/** A smaller mesh is made again whole at each move of a drag, and so is exact all the way. */
const FEWEST_PATCHED_CELLS = 5000

interface MeshJob {
  /** Of the sketch that it was given. */
  revision: number
  /** What has happened to that sketch since. */
  log: MoveLog
  done?: Promise<void>
}

const isLarge = (view: PlaneView | undefined): view is PlaneView =>
  view !== undefined && cellCount(view.mesh) >= FEWEST_PATCHED_CELLS

/** Its job is as quick as its first draft, and gives the same cells. */
const isLargeAndPlain = (sketch: Sketch): boolean =>
  pointSlots(sketch) >= FEWEST_PATCHED_CELLS && !needsFullMeshing(sketch)

function listProblems({ mesh, vertices }: PlaneView, refusal?: Problem): void {
  // Too few points for a single cell is how every sketch begins, and no fault.
  const isBeginning = vertices === 0 && mesh.points.filter(Number.isFinite).length < 6
  const matters = ({ code }: Problem): boolean => !isBeginning || !['collinear', 'nothingEnclosed'].includes(code)
  useProblems().report('mesh', mesh.warnings.filter(matters), refusal && matters(refusal) ? refusal : undefined)
}

/**
 * The mesh on show. The live worker's draft follows every edit; where the settings ask for more, a job then makes the
 * very mesh that an export would hold. A large mesh always comes from a job in the end, whose worker stays on as its
 * follower: while points merely move, it sends patches, and no draft is asked for.
 */
export const usePlaneMesh = defineStore('planeMesh', () => {
  const doc = useDocument()
  const jobs = useJobs()
  const meshing = useMeshing()
  const view = shallowRef<PlaneView>()
  /** What has changed since the view was made. */
  const patch = shallowRef<Patch>()
  /** The sketch has no mesh, and the view is of its hull. */
  const refused = ref(false)
  /** The view lacks the refinement that the settings ask for. */
  const unrefined = ref(false)
  /** The revision for which there is nothing more to wait for. */
  const settledRevision = ref(-1)
  const busy = computed(() => settledRevision.value !== doc.meshRevision)
  /** Whether the last job was quick enough to follow a drag. If not, the draft stands in for it. */
  let quick = true
  let job: MeshJob | undefined
  let follower: Follower | undefined
  /** A drag that has no follower starts a job to get one, but only once. */
  let hasSoughtFollower = false

  function dismissFollower(): void {
    const worker = follower?.dismiss()
    if (worker) jobs.restore(LANE, worker)
    follower = undefined
  }

  function cancelJob(): void {
    job = undefined
    jobs.cancel(LANE)
  }

  function show(next: PlaneView, refusal?: Problem): void {
    dismissFollower()
    view.value = next
    patch.value = undefined
    listProblems(next, refusal)
  }

  function showDraft(draft: Draft, refusal = draft.refusal): void {
    refused.value = draft.refusal !== undefined
    unrefined.value = draft.needsFullMeshing
    show(draft.view, refusal)
  }

  function showMeshed(next: PlaneView, log: MoveLog): void {
    const worker = log.isComplete && isLarge(next) ? jobs.release(LANE) : undefined
    refused.value = unrefined.value = false
    show(next)
    follower = worker && new Follower(worker, next.mesh, log)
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

  /** The job for the sketch as it now is, which may be under way already. */
  function runJob(): Promise<void> {
    if (job?.revision !== doc.meshRevision) {
      job = { revision: doc.meshRevision, log: new MoveLog() }
      job.done = carryOut(job)
    }
    return job.done!
  }

  async function carryOut(own: MeshJob): Promise<void> {
    const result = await meshing.run(LANE, (engine) => engine.meshPlane(doc.sketch))
    if (job !== own) return
    job = undefined
    const isCurrent = (): boolean => doc.meshRevision === own.revision
    if (result?.ok) {
      quick = result.value.milliseconds < QUICK_MS
      if (isCurrent() || !follower) showMeshed(result.value.view, own.log)
    } else if (isCurrent()) await fallBack(result?.problem)
    if (isCurrent()) settledRevision.value = own.revision
    else void update()
  }

  /** After a job that was refused, or else cancelled or lost. */
  async function fallBack(refusal: Problem | undefined): Promise<void> {
    if (!refusal && !view.value && isLargeAndPlain(doc.sketch)) return giveUp(CANCELLED)
    const { meshRevision } = doc
    const draft = await fetchDraft()
    if (draft && doc.meshRevision === meshRevision) showDraft(draft, draft.refusal ?? refusal)
  }

  /** Says whether the follower has kept up. */
  async function updateByPatch(own: Follower): Promise<boolean> {
    if (!quick && job?.revision !== doc.meshRevision) cancelJob()
    if (own.log.size > 0) {
      const next = await own.catchUp()
      if (own !== follower) return true
      if (!next) return false
      patch.value = next
    }
    if (!doc.gesturing && !job && own.log.size === 0) void runJob()
    return true
  }

  /** Whether a job is under way, or has now been started, whose worker will take up the drag. */
  function seekFollower({ mesh }: PlaneView): boolean {
    if (doc.moving.size === 0 || !isWorthPatching(mesh, doc.moving.size)) return false
    if (!job?.log.isComplete && !hasSoughtFollower) void runJob()
    hasSoughtFollower = true
    return job?.log.isComplete === true
  }

  async function updateByDraft(): Promise<void> {
    const { generation, meshRevision } = doc
    dismissFollower()
    const draft = await fetchDraft()
    // A job may have ended meanwhile, with something better.
    if (!draft || follower || !busy.value) return
    const needsJob = draft.needsFullMeshing || (!draft.refusal && isLarge(draft.view))
    if (draft.needsFullMeshing && (quick || !doc.gesturing)) {
      const isDone = await Promise.race([runJob().then(() => true), promiseTimeout(QUICK_MS)])
      if (isDone || doc.generation !== generation) return
      quick = false
    } else if (needsJob && !doc.gesturing) void runJob()
    else if (!needsJob || !seekFollower(draft.view)) cancelJob()
    if (!needsJob) settledRevision.value = meshRevision
    showDraft(draft)
  }

  const update = coalesced(async () => {
    if (!doc.gesturing) hasSoughtFollower = false
    if (doc.sketch.dimension !== 2 || meshing.paused || !busy.value) return
    if (follower && (await updateByPatch(follower))) return
    dismissFollower()
    // The draft of a large mesh would take as long as the job, and again at each move.
    const awaitsFollower = isLarge(view.value) && !refused.value && seekFollower(view.value)
    if (awaitsFollower) return
    if (!view.value && !doc.gesturing && isLargeAndPlain(doc.sketch)) void runJob()
    else await updateByDraft()
  })

  function note(edits: SketchEdit[]): void {
    job?.log.note(edits)
    follower?.log.note(edits)
    if (!follower?.canFollow) dismissFollower()
  }

  function forget(): void {
    cancelJob()
    dismissFollower()
    view.value = patch.value = undefined
    quick = true
  }

  /** After meshing was cancelled, or its worker lost. */
  function retry(): Promise<void> {
    settledRevision.value = -1
    return update()
  }

  doc.onEdits(note)
  watch(() => doc.generation, forget, { flush: 'sync' })
  watch([() => doc.meshRevision, () => doc.gesturing, () => meshing.paused], update, { immediate: true })

  /** The view's mesh, unless a patch has made it out of date. */
  const wholeMesh = computed(() => (patch.value ? undefined : view.value?.mesh))
  return { view, patch, wholeMesh, refused, unrefined, busy, retry }
})
