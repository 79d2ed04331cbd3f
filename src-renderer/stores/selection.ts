import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { hasPoint } from '../../src-worker/project/sketch/sketch'
import { allItems } from '../editing/items'
import { useDocument } from './document'

export interface SketchItems {
  points: Iterable<number>
  segments: Iterable<number>
}

const removesItem = (edit: SketchEdit): boolean =>
  (edit.kind === 'point' && !edit.at) || (edit.kind === 'segment' && !edit.segment)

export const useSelection = defineStore('selection', () => {
  const doc = useDocument()
  const points = shallowRef<ReadonlySet<number>>(new Set())
  const segments = shallowRef<ReadonlySet<number>>(new Set())
  /** A place inside the selected region. */
  const region = shallowRef<Vec2>()
  const hasItems = computed(() => points.value.size + segments.value.size > 0)

  function select(items: Partial<SketchItems>): void {
    points.value = new Set(items.points)
    segments.value = new Set(items.segments)
    region.value = undefined
  }

  function add(items: Partial<SketchItems>): void {
    select({
      points: [...points.value, ...(items.points ?? [])],
      segments: [...segments.value, ...(items.segments ?? [])],
    })
  }

  function toggle(kind: keyof SketchItems, id: number): void {
    const ids = new Set({ points, segments }[kind].value)
    if (!ids.delete(id)) ids.add(id)
    select({ points: points.value, segments: segments.value, [kind]: ids })
  }

  function selectRegion(at: Vec2): void {
    select({})
    region.value = at
  }

  function selectAll(): void {
    select(allItems(doc.sketch))
  }

  function dropRemoved(edits: SketchEdit[]): void {
    if (!hasItems.value || !edits.some(removesItem)) return
    const { sketch } = doc
    const left = {
      points: [...points.value].filter((id) => hasPoint(sketch, id)),
      segments: [...segments.value].filter((id) => sketch.segments[id]),
    }
    if (left.points.length < points.value.size || left.segments.length < segments.value.size) select(left)
  }

  const clear = (): void => select({})
  watch(() => doc.generation, clear, { flush: 'sync' })
  doc.onEdits(dropRemoved)

  return { points, segments, region, hasItems, select, add, toggle, selectRegion, selectAll, clear }
})
