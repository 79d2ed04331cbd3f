import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { PlaneView } from '../../src-worker/service/planeView'
import { CATEGORY_COUNT, categoryColour, scalarColour } from '../colours'
import { findLabel } from '../editing/labels'
import { formatAngle, formatNumber, ticksOf } from '../format'
import { useDocument } from '../stores/document'
import { useJobs } from '../stores/jobs'
import { coalesced } from '../tasks'
import type { Shades } from '../viewport/cellLayer'
import { usePlaneMesh } from './planeMesh'

export const COLOURINGS = [
  ['plain', 'Plain'],
  ['angle', 'Smallest angle'],
  ['size', 'Cell size'],
  ['region', 'Region'],
] as const

export type Colouring = (typeof COLOURINGS)[number][0]

const MOST_SWATCHES = 200

/** How the plane mesh is shown. None of it is saved, or undone. */
export const useDisplay = defineStore('display', () => {
  const doc = useDocument()
  const planeMesh = usePlaneMesh()
  const colouring = ref<Colouring>('plain')
  const circumcircle = ref(false)
  const voronoi = ref(false)
  const vertexNumbers = ref(false)
  const voronoiEdges = shallowRef<Float64Array>()
  const selectedBars = shallowRef<ReadonlySet<number>>(new Set())
  const markedCell = ref<number>()
  const view = computed(() => (planeMesh.refused || !planeMesh.view?.mesh.cells.length ? undefined : planeMesh.view))

  /** What the histogram counts. */
  const measure = computed(() =>
    colouring.value === 'size'
      ? { title: 'Cell size', distribution: view.value?.sizes, format: (size: number) => formatNumber(size, 3) }
      : { title: 'Smallest angle', distribution: view.value?.angles, format: formatAngle },
  )

  const isMarked = computed(() => {
    const [bars, marked, { distribution }] = [selectedBars.value, markedCell.value, measure.value]
    if (!distribution || (bars.size === 0 && marked === undefined)) return undefined
    return (cell: number) => cell === marked || bars.has(distribution.bars[cell])
  })

  const shades = computed((): Shades | undefined => {
    if (!view.value || colouring.value === 'plain') return undefined
    if (colouring.value === 'region') return regionShades(view.value.mesh.cellLabels, view.value)
    return { values: measure.value.distribution!.shades, of: 'cell', ramp: scalarColour }
  })

  const patchShades = computed((): Shades | undefined => {
    const { patch } = planeMesh
    if (!patch || !view.value || colouring.value === 'plain') return undefined
    if (colouring.value === 'region') return regionShades(patch.labels, view.value)
    return { values: colouring.value === 'size' ? patch.sizeShades : patch.angleShades, of: 'cell', ramp: scalarColour }
  })

  const legend = computed(() => {
    const { title, distribution, format } = measure.value
    if (!view.value || !distribution || colouring.value === 'plain') return undefined
    if (colouring.value !== 'region') return { title, ticks: ticksOf(distribution.limits, format) }
    const nameOf = (number: number): string =>
      number === 0 ? 'No label' : `${number}  ${findLabel(doc.sketch, 'cell', number)?.name ?? ''}`
    const shown = view.value.regions.slice(0, MOST_SWATCHES)
    return {
      title: 'Region',
      swatches: shown.map((number, index) => ({ colour: categoryColour(index), name: nameOf(number) })),
    }
  })

  function unmark(): void {
    selectedBars.value = new Set()
    markedCell.value = undefined
  }

  const updateVoronoi = coalesced(async () => {
    const mesh = planeMesh.view?.mesh
    if (!mesh || !voronoi.value) return void (voronoiEdges.value = undefined)
    const { points, cells, order } = mesh
    const edges = await useJobs().run('voronoi', 'Voronoi diagram', (engine) =>
      engine.voronoi({ points, cells, order }),
    )
    voronoiEdges.value = edges ?? undefined
    if (!edges) voronoi.value = false
  })

  watch(
    () => doc.generation,
    () => (colouring.value = 'plain'),
  )
  watch(() => planeMesh.view, unmark, { flush: 'sync' })
  watch(() => colouring.value === 'size', unmark)
  watch([() => planeMesh.view, voronoi], updateVoronoi)

  return {
    colouring,
    circumcircle,
    voronoi,
    vertexNumbers,
    voronoiEdges,
    selectedBars,
    markedCell,
    view,
    measure,
    isMarked,
    shades,
    patchShades,
    legend,
    unmark,
  }
})

function regionShades(labels: ArrayLike<number>, { regions }: PlaneView): Shades {
  const shadeOf = new Map(regions.map((number, index) => [number, ((index % CATEGORY_COUNT) + 0.5) / CATEGORY_COUNT]))
  const values = new Float32Array(labels.length)
  for (let cell = 0; cell < values.length; cell++) {
    const continuesRun = cell > 0 && labels[cell] === labels[cell - 1]
    values[cell] = continuesRun ? values[cell - 1] : (shadeOf.get(labels[cell]) ?? -1)
  }
  return { values, of: 'cell', ramp: (shade) => categoryColour(Math.floor(shade * CATEGORY_COUNT)) }
}
