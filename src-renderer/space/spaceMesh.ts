import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Result } from '../../src-worker/geometry/problem'
import type { Measured, SpaceMeasure, SpaceView } from '../../src-worker/service/spaceView'
import { coalesced, liveEngine } from '../engine'
import { meshKeyOf } from '../solid/outline'
import { useSweepView } from '../solid/sweepView'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { CANCELLED, QUICK_MS, useMeshing } from '../stores/meshing'
import { useProblems } from '../stores/problems'

const LANE = 'space'

/** The mesh on show in space: by local edits in the live worker where they suffice, and by a job otherwise. */
export const useSpaceMesh = defineStore('spaceMesh', () => {
  const doc = useDocument()
  const jobs = useJobs()
  const meshing = useMeshing()
  const shown = shallowRef<{ view: SpaceView; measured: Measured }>()
  const measure = ref<SpaceMeasure>('dihedral')
  const sweepView = useSweepView()
  const isInSpace = (): boolean => doc.sketch.dimension === 3 || sweepView.isShown
  /** Changes whenever the cells may. */
  const subject = computed(() =>
    doc.sketch.surface ? `${doc.generation} ${meshKeyOf(doc.sketch)}` : `${doc.meshRevision} ${sweepView.isShown}`,
  )
  const settledSubject = ref('')
  let jobStarted = 0

  async function viewOfSketch(): Promise<Result<SpaceView> | null> {
    const started = subject.value
    const live = await liveEngine().liveSpaceView()
    if (live || !isInSpace()) return live
    jobStarted = performance.now()
    const result = await meshing.run(LANE, (engine) => engine.spaceView(doc.sketch))
    return result ?? (subject.value === started ? { ok: false, problem: CANCELLED } : null)
  }

  function report(result: Result<SpaceView>): void {
    // The plane mesh has listed its own warnings.
    if (sweepView.isShown) return useProblems().report('sweep', [], result.ok ? undefined : result.problem)
    if (result.ok) return useProblems().report('mesh', result.value.warnings)
    // Too few points for a single cell is how every sketch begins, and no fault.
    useProblems().report('mesh', [], result.problem.code === 'tooFewPoints' ? undefined : result.problem)
  }

  const update = coalesced(async () => {
    const { generation } = doc
    const started = subject.value
    const current = started === settledSubject.value ? shown.value?.view : undefined
    if (!isInSpace() || meshing.paused) return
    const result = current ? { ok: true as const, value: current } : await viewOfSketch()
    if (!result) return
    const view = result.ok ? result.value : undefined
    const measured =
      view && (await liveEngine().measureSpace({ points: view.points, cells: view.cells }, measure.value))
    if (doc.generation !== generation || !isInSpace()) return
    shown.value = view && measured && { view, measured }
    settledSubject.value = started
    if (!current) report(result)
  })

  function follow(): void {
    if (performance.now() - jobStarted > QUICK_MS) jobs.cancel(LANE)
    void update()
  }

  function forget(): void {
    jobs.cancel(LANE)
    shown.value = undefined
    settledSubject.value = ''
    useProblems().report('sweep', [])
  }

  watch([() => doc.generation, () => sweepView.isShown], forget, { flush: 'sync' })
  // These renumber the patches, which the faces of the old mesh would then misname.
  watch(() => doc.sketch.surface && `${doc.sketch.settings.featureAngle} ${doc.sketch.settings.snap}`, forget, {
    flush: 'sync',
  })
  watch(subject, follow, { immediate: true })
  watch([measure, () => meshing.paused], update)

  const measured = computed(() => shown.value?.measured)
  return {
    measure,
    measured,
    view: computed(() => shown.value?.view),
    busy: computed(
      () => settledSubject.value !== subject.value || (measured.value?.measure ?? measure.value) !== measure.value,
    ),
  }
})
