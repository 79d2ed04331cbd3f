import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { PictureKind, RoutePicture } from '../../src-worker/service/routeService'
import { formatNumber } from '../format'
import type { Field } from '../plane/extension'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { useMeshing } from '../stores/meshing'
import { coalesced } from '../tasks'

export const PICTURES = [
  ['none', 'Nothing'],
  ['distance', 'Distance from start'],
  ['linear', 'Values, linear'],
  ['smooth', 'Values, smooth'],
] as const

const LANE = 'picture'
const MOST_POINTS_UNASKED = 5000

/** Such a sketch is about its surface, so it opens with the contours on. */
const isSmallFaultedSurface = (sketch: Sketch): boolean =>
  pointSlots(sketch) <= MOST_POINTS_UNASKED &&
  sketch.pointValues.length > 0 &&
  sketch.segments.some((segment) => segment?.wall)

/** Colour and contours over the map. They are drawn by a job, so a large map does not hold up the route. */
export const usePicture = defineStore('picture', () => {
  const doc = useDocument()
  const meshing = useMeshing()
  const jobs = useJobs()
  const kind = ref<PictureKind | 'none'>('none')
  const picture = shallowRef<RoutePicture>()
  /** Why there is no picture, though one is asked for. */
  const excuse = ref('')

  const update = coalesced(async () => {
    const asked = kind.value
    const { generation } = doc
    if (asked === 'none' || meshing.paused) return
    const result = await jobs.run(LANE, 'Colouring', (engine) => engine.routePicture(doc.sketch, asked))
    if (kind.value !== asked || doc.generation !== generation) return
    if (!result) kind.value = 'none'
    else if (!result.ok) show(undefined, result.problem.message)
    else show(result.value ?? undefined, result.value ? '' : 'Place the start in free space to measure from it.')
  })

  function show(next: RoutePicture | undefined, why = ''): void {
    picture.value = next
    excuse.value = why
  }

  function forget(): void {
    jobs.cancel(LANE)
    show(undefined)
  }

  function begin(): void {
    forget()
    kind.value = isSmallFaultedSurface(doc.sketch) ? 'smooth' : 'none'
  }

  const field = computed((): Field | undefined => {
    if (!picture.value) return undefined
    const { corners, shades, least, most } = picture.value
    const ticks = [least, (least + most) / 2, most].map((value) => formatNumber(value, 4))
    const legend = { title: kind.value === 'distance' ? 'Distance from the start' : 'Value', ticks }
    return { points: corners, cells: new Uint32Array(shades.length).map((_, i) => i), shades, legend }
  })

  const origin = (): string => (kind.value === 'distance' ? String(doc.sketch.routing.start) : '')
  watch(() => doc.generation, begin, { flush: 'sync', immediate: true })
  watch(kind, forget, { flush: 'sync' })
  watch([kind, origin, () => doc.meshRevision, () => doc.sketch.routing.walls, () => meshing.paused], update, {
    immediate: true,
  })

  return { kind, picture, excuse, field }
})
