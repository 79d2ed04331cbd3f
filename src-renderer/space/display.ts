import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Bounds } from '../../src-worker/geometry/vector'
import { pointSlots } from '../../src-worker/project/sketch/sketch'
import type { SpaceMeasure } from '../../src-worker/service/spaceView'
import { formatAngle, formatNumber, ticksOf } from '../format'
import { useOutline } from './outline'
import { showsSolid } from './sweepView'
import { useDocument } from '../stores/document'
import { roundTo } from '../viewport/view'
import { middleOf, useOrbit } from './orbit'
import type { Axis } from './projection'
import { useSpaceMesh } from './spaceMesh'
import {
  cornerOfFace,
  cornersOfFaces,
  cornersOfTriangles,
  exposedFaces,
  isClipped,
  shownCells,
  shownTriangles,
  shrunkFaces,
  type Clip,
} from './surface'

export type Colouring = SpaceMeasure | 'plain'

export const MEASURES: Record<SpaceMeasure, { name: string; title: string; format: (value: number) => string }> = {
  dihedral: { name: 'Dihedral angle', title: 'Smallest dihedral angle', format: formatAngle },
  solid: { name: 'Solid angle', title: 'Smallest solid angle', format: (angle) => `${formatNumber(angle, 3)} sr` },
  volume: { name: 'Volume', title: 'Cell volume', format: (volume) => formatNumber(volume, 3) },
}

export const USUAL_SHRINK = 0.25

/** A power of ten that divides the box into a few hundred steps along an axis. */
export const clipStepOf = ({ min, max }: Bounds, axis: Axis): number =>
  Number(`1e${Math.floor(Math.log10((max[axis] - min[axis] || 1) / 100))}`)

/** How the mesh in space is shown. None of it is saved, or undone. */
export const useSpaceDisplay = defineStore('spaceDisplay', () => {
  const doc = useDocument()
  const orbit = useOrbit()
  const mesh = useSpaceMesh()
  const clip = shallowRef<Clip>()
  /** How far each cell is drawn toward its centre, from 0 to 1. */
  const shrink = ref(0)
  /** While any bar of the histogram is selected, only its cells are on show. */
  const selectedBars = shallowRef<ReadonlySet<number>>(new Set())
  const markedCell = ref<number>()

  const colouring = computed<Colouring>({
    get: () => (mesh.isColoured ? mesh.measure : 'plain'),
    set(next) {
      mesh.isColoured = next !== 'plain'
      mesh.measure = next === 'plain' ? 'dihedral' : next
    },
  })

  const isShrunk = computed(() => shrink.value > 0)

  const showsAllCells = computed(() => !clip.value && !isShrunk.value && selectedBars.value.size === 0)

  const faces = computed(() => {
    const { view } = mesh
    if (!view) return []
    const selected = selectedBars.value
    const bars = selected.size > 0 ? mesh.ofCells?.bars : undefined
    const shown = shownCells(view, clip.value, bars && ((cell) => selected.has(bars[cell])))
    return isShrunk.value ? shrunkFaces(view, shown) : exposedFaces(view, shown)
  })

  /** The triangles of a solid that stand in for its mesh while there is none. */
  const bareTriangles = computed(() => shownTriangles(doc.sketch.points, useOutline().triangles, clip.value))

  /** The faces on show: nine coordinates each. */
  const corners = computed(() =>
    mesh.view
      ? cornersOfFaces(mesh.view, faces.value, shrink.value)
      : cornersOfTriangles(doc.sketch.points, useOutline().triangles, bareTriangles.value),
  )

  /** The ids of the sketch's points on this side of the clip plane, and of the corners that stick out through it. */
  const pointsOnShow = computed(() => {
    if (showsSolid()) return []
    const { sketch } = doc
    const plane = clip.value
    const cells = plane && mesh.view?.cells
    const stickOut = new Set(
      cells && faces.value.flatMap((face) => [0, 1, 2].map((corner) => cornerOfFace(cells, face, corner))),
    )
    const ids: number[] = []
    for (let id = 0; id < pointSlots(sketch); id++) {
      const coordinate = sketch.points[3 * id + (plane?.axis ?? 0)]
      if (!Number.isNaN(coordinate) && (!isClipped(plane, coordinate) || stickOut.has(id))) ids.push(id)
    }
    return ids
  })

  const legend = computed(() => {
    if (!mesh.measured || !mesh.isColoured) return undefined
    const { title, format } = MEASURES[mesh.measured.measure]
    return { title, ticks: ticksOf(mesh.measured.limits, format) }
  })

  /** Through the middle, with the cut toward the eye. */
  function clipAcross(axis: Axis | undefined): void {
    if (axis === undefined) clip.value = undefined
    else {
      const level = roundTo(middleOf(orbit.bounds)[axis], clipStepOf(orbit.bounds, axis))
      clip.value = { axis, level, reversed: orbit.projection.rows[2][axis] < 0 }
    }
  }

  function unmark(): boolean {
    const hadMarks = selectedBars.value.size > 0 || markedCell.value !== undefined
    if (selectedBars.value.size > 0) selectedBars.value = new Set()
    markedCell.value = undefined
    return hadMarks
  }

  watch([() => mesh.view, () => mesh.measured], unmark, { flush: 'sync' })
  watch(
    () => doc.generation,
    () => clipAcross(undefined),
    { flush: 'sync' },
  )

  return {
    colouring,
    clip,
    shrink,
    selectedBars,
    markedCell,
    showsAllCells,
    faces,
    bareTriangles,
    corners,
    pointsOnShow,
    legend,
    clipAcross,
    unmark,
  }
})
