import { useRafFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Route } from '../../src-worker/routes/routePlanner'
import type { Plan } from '../../src-worker/service/routeService'
import { liveEngine } from '../engine'
import { useCamera } from '../plane/camera'
import { useDocument } from '../stores/document'
import { useMeshing } from '../stores/meshing'
import { coalesced } from '../tasks'

const PIXELS_A_SECOND = 320
const LONGEST_PLAY_SECONDS = 20

/** The route and the tour, which follow every edit, and the robot's progress when it is played along them. */
export const usePlan = defineStore('plan', () => {
  const doc = useDocument()
  const meshing = useMeshing()
  const plan = shallowRef<Plan>({})
  const route = computed(() => (plan.value.route?.ok && plan.value.route.value) || undefined)
  const tour = computed(() => (plan.value.tour?.ok && plan.value.tour.value) || undefined)
  const paths = computed(() => [route.value, tour.value].filter((each): each is Route => each !== undefined))
  /** How far the robot has gone, while it is playing. */
  const travelled = ref<number>()

  const update = coalesced(async () => {
    const { generation } = doc
    const { start, goal, stops } = doc.sketch.routing
    const isAsked = doc.sketch.dimension === 2 && ((start && goal) || stops.length > 1)
    const next = isAsked && !meshing.paused ? await liveEngine().routePlan() : {}
    if (doc.generation === generation) plan.value = next
  })

  const frames = useRafFn(({ delta }) => advance(delta / 1000), { immediate: false })

  function advance(seconds: number): void {
    const length = Math.max(0, ...paths.value.map((path) => path.length))
    const speed = Math.max(Math.min(PIXELS_A_SECOND / useCamera().view.scale, length), length / LONGEST_PLAY_SECONDS)
    travelled.value = (travelled.value ?? 0) + speed * seconds
    if (travelled.value >= length) stop()
  }

  function play(): void {
    travelled.value = 0
    frames.resume()
  }

  function stop(): void {
    travelled.value = undefined
    frames.pause()
  }

  function forget(): void {
    plan.value = {}
    stop()
  }

  watch(() => doc.generation, forget, { flush: 'sync' })
  watch([() => doc.meshRevision, () => doc.sketch.routing, () => meshing.paused], update, { immediate: true })

  return { plan, route, tour, paths, travelled, play, stop }
})
