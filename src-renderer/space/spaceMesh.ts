import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Result } from '../../src-worker/geometry/problem'
import type { Measured, SpaceMeasure, SpaceView } from '../../src-worker/service/spaceView'
import { liveEngine } from '../engine'
import { coalesced } from '../tasks'
import { meshKeyOf, numberingKeyOf } from './outline'
import { useSweepView } from './sweepView'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { CANCELLED, QUICK_MS, useMeshing } from '../stores/meshing'
import { useProblems } from '../stores/problems'

const LANE = 'space'
/** Measuring takes longer than a local edit. More cells than this are shown first, unless the measures colour them. */
const MANY_CELLS = 50_000

/** The mesh on show in space: by local edits in the live worker where they suffice, and by a job otherwise. */
export const useSpaceMesh = defineStore('spaceMesh', () => {
  const doc = useDocument()
  const jobs = useJobs()
  const meshing = useMeshing()
  const view = shallowRef<SpaceView>()
  const measured = shallowRef<Measured>()
  const isMeasured = ref(true)
  const isColoured = ref(false)
  const measure = ref<SpaceMeasure>('dihedral')
  const sweepView = useSweepView()
  const isInSpace = (): boolean => doc.sketch.dimension === 3 || sweepView.isShown
  /** Changes whenever the cells may. */
  const subject = computed(() =>
    doc.sketch.surface ? `${doc.generation} ${meshKeyOf(doc.sketch)}` : `${doc.meshRevision} ${sweepView.isShown}`,
  )
  const settledSubject = ref('')
  let jobStarted = 0
  let isLive = false

  async function viewOfSketch(): Promise<Result<SpaceView> | null> {
    const started = subject.value
    const live = await liveEngine().liveSpaceView()
    isLive = live !== null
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

  function show(result: Result<SpaceView>, shownSubject: string, hasMeasures: boolean): void {
    view.value = result.ok ? result.value : undefined
    isMeasured.value = hasMeasures
    if (settledSubject.value !== shownSubject) report(result)
    settledSubject.value = shownSubject
  }

  const update = coalesced(async () => {
    const { generation } = doc
    const started = subject.value
    const isOutdated = (): boolean => doc.generation !== generation || !isInSpace()
    if (!isInSpace() || meshing.paused) return
    const current = started === settledSubject.value ? view.value : undefined
    const result = current ? { ok: true as const, value: current } : await viewOfSketch()
    if (!result || isOutdated()) return
    const next = result.ok ? { points: result.value.points, cells: result.value.cells } : undefined
    if (next && !current && !isColoured.value && next.cells.length > 4 * MANY_CELLS) {
      show(result, started, false)
      if (doc.gesturing || subject.value !== started) return
    }
    const isStillLive = isLive && !current && subject.value === started
    const measures = next && (await liveEngine().measureSpace(measure.value, isStillLive ? undefined : next))
    if (isOutdated()) return
    measured.value = measures
    show(result, started, true)
  })

  function follow(): void {
    if (performance.now() - jobStarted > QUICK_MS) jobs.cancel(LANE)
    void update()
  }

  function forget(): void {
    jobs.cancel(LANE)
    view.value = measured.value = undefined
    settledSubject.value = ''
    useProblems().report('sweep', [])
  }

  watch([() => doc.generation, () => sweepView.isShown], forget, { flush: 'sync' })
  watch(() => numberingKeyOf(doc.sketch), forget, { flush: 'sync' })
  watch(subject, follow, { immediate: true })
  watch([measure, () => meshing.paused], update)
  watch(
    () => doc.gesturing,
    (isOn) => isOn || isMeasured.value || update(),
  )

  return {
    view,
    measure,
    isColoured,
    /** For figures and the histogram. It may still be of the cells before those on show. */
    measured,
    /** The same, but only while it is of the cells on show. */
    ofCells: computed(() => (isMeasured.value ? measured.value : undefined)),
    busy: computed(
      () =>
        settledSubject.value !== subject.value ||
        !(isMeasured.value || doc.gesturing) ||
        (measured.value?.measure ?? measure.value) !== measure.value,
    ),
  }
})
