import { useIntervalFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Result } from '../../src-worker/geometry/problem'
import type { Replay } from '../../src-worker/geometry/replay'
import type { Engine } from '../engine'
import { useDocument } from './document'
import { useJobs } from './jobs'
import { useProblems } from './problems'
import { ReplayCursor } from './replayCursor'

const LANE = 'replay'
const MOST_FRAMES_A_SECOND = 25

export const useReplay = defineStore('replay', () => {
  const doc = useDocument()
  const cursor = shallowRef<ReplayCursor>()
  const title = ref('')
  /** How many steps have been played. */
  const position = ref(0)
  const stepsPerSecond = ref(2)
  const length = computed(() => cursor.value?.replay.steps.length ?? 0)

  const timer = useIntervalFn(advance, () => 1000 / Math.min(stepsPerSecond.value, MOST_FRAMES_A_SECOND), {
    immediate: false,
  })

  function advance(): void {
    position.value = Math.min(position.value + Math.ceil(stepsPerSecond.value / MOST_FRAMES_A_SECOND), length.value)
    if (position.value === length.value) timer.pause()
  }

  function play(): void {
    if (position.value === length.value) position.value = 0
    timer.resume()
  }

  function seek(to: number): void {
    timer.pause()
    position.value = Math.min(Math.max(to, 0), length.value)
  }

  /** Has a worker record a replay, and plays it. */
  async function start(name: string, record: (engine: Engine) => Promise<Result<Replay>>): Promise<void> {
    const replay = useProblems().accept(await useJobs().run(LANE, 'Recording', record))
    if (!replay) return
    if (replay.steps.length === 0)
      return useProblems().announce('No edge changes, so there is nothing to replay.', 'warning')
    position.value = 0
    cursor.value = new ReplayCursor(replay)
    title.value = name
    play()
  }

  function close(): void {
    useJobs().cancel(LANE)
    seek(0)
    cursor.value = undefined
  }

  watch(() => doc.meshRevision, close, { flush: 'sync' })

  return {
    title,
    position,
    length,
    stepsPerSecond,
    playing: timer.isActive,
    replay: computed(() => cursor.value?.replay),
    /** The step played last, whose edges are the ones at work. */
    step: computed(() => cursor.value?.replay.steps[position.value - 1]),
    /** The edges as they now are, as flat pairs of indices into the replay's points. */
    edges: computed(() => cursor.value?.edgesAfter(position.value) ?? []),
    start,
    play,
    pause: timer.pause,
    seek,
    close,
  }
})
