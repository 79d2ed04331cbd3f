import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { pointSlots } from '../../src-worker/project/sketch/sketch'
import { useDocument } from '../stores/document'
import { boxTreeOf, FEWEST_INDEXED } from './boxTree'
import { SketchIndex, sketchIndices } from './sketchIndex'

/** Keeps track of where the sketch's items are and which are on the move, so that a drag need look at no others. */
export const useTracking = defineStore('tracking', () => {
  const doc = useDocument()

  function renewIndex(): void {
    const { sketch } = doc
    const unindexed = sketchIndices.get(sketch)?.changeCount ?? pointSlots(sketch) + sketch.segments.length
    if (sketch.dimension === 2 && unindexed >= FEWEST_INDEXED) {
      sketchIndices.set(sketch, new SketchIndex(sketch, boxTreeOf))
    }
  }

  const moving = computed(() => {
    const { moving: points, structure } = doc
    const segments = new Set<number>()
    if (points.size === 0) return { points, segments }
    structure.segments.forEach((each, id) => each && (points.has(each.a) || points.has(each.b)) && segments.add(id))
    return { points, segments }
  })

  doc.onEdits((edits) => sketchIndices.get(doc.sketch)?.note(edits))
  // In a task of its own, since the one that loaded a large sketch is long enough.
  watch(
    () => doc.state,
    () => setTimeout(renewIndex),
    { immediate: true },
  )

  return { moving }
})
