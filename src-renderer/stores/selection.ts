import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { hasPoint } from '../../src-worker/project/sketch/sketch'
import { allItems } from '../editing/items'
import { useDocument } from './document'

export interface SketchItems {
  points: Iterable<number>
  segments: Iterable<number>
}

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

  const existing = (items: SketchItems): Record<keyof SketchItems, number[]> => ({
    points: [...items.points].filter((id) => hasPoint(doc.sketch, id)),
    segments: [...items.segments].filter((id) => doc.sketch.segments[id]),
  })

  function dropRemoved(): void {
    const left = existing({ points: points.value, segments: segments.value })
    if (left.points.length < points.value.size || left.segments.length < segments.value.size) select(left)
  }

  const clear = (): void => select({})
  watch(() => doc.generation, clear, { flush: 'sync' })
  watch(() => doc.meshRevision, dropRemoved, { flush: 'sync' })

  return { points, segments, region, hasItems, select, add, toggle, selectRegion, selectAll, clear }
})
