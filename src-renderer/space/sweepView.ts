import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { isSwept } from '../../src-worker/project/sketch/settings'
import { useDocument } from '../stores/document'

/** Whether a plane sketch that is swept is shown as its tetrahedra, in place of the drawing. It opens that way. */
export const useSweepView = defineStore('sweepView', () => {
  const doc = useDocument()
  const isPossible = computed(() => doc.sketch.dimension === 2 && isSwept(doc.sketch.settings))
  const isWanted = ref(isPossible.value)
  watch(isPossible, () => (isWanted.value &&= isPossible.value), { flush: 'sync' })
  watch(
    () => doc.generation,
    () => (isWanted.value = isPossible.value),
    { flush: 'sync' },
  )
  return { isPossible, isWanted, isShown: computed(() => isPossible.value && isWanted.value) }
})

/** Then the sketch's own points and segments are out of reach. */
export const showsSolid = (): boolean => useDocument().sketch.surface !== undefined || useSweepView().isShown
