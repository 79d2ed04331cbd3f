<script setup lang="ts">
// Each change of a field is tried on the sketch at once. Whoever asks commits that, or takes it back.
import { computed, provide, shallowRef, watch } from 'vue'
import {
  ARRANGEMENTS,
  copyCountOf,
  middleOf,
  transformsOf,
  usualArrangement,
  type Arrangement,
} from '../editing/arrangements'
import { APPLIES_AS_TYPED } from '../controls/numberRules'
import { copyEdits } from '../editing/copying'
import { allItems, boundsOfItems, itemsAddedBy, pointsOf } from '../editing/items'
import { gridStep, reveal, revealCopies } from '../editing/showing'
import { transformEdits } from '../editing/transform'
import { formatCount } from '../format'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useSelection, type SketchItems } from '../stores/selection'
import ModalDialog from './ModalDialog.vue'
import TransformFields from './TransformFields.vue'

const MOST_ADDED_POINTS = 200_000

const { kind } = defineProps<{ kind: Arrangement['kind'] }>()
const emit = defineEmits<{ answer: [selected: SketchItems] }>()
const doc = useDocument()
const problems = useProblems()
const { points, segments } = useSelection()
const items = { points, segments }
const pointCount = pointsOf(doc.sketch, items).size
const bounds = boundsOfItems(doc.sketch, items)
const centres = {
  'Its middle': middleOf(bounds),
  'Its lower left': bounds.min,
  'Its upper right': bounds.max,
  "The sketch's middle": middleOf(boundsOfItems(doc.sketch, allItems(doc.sketch))),
  'The origin': bounds.min.map(() => 0),
}
const usual = usualArrangement(kind, bounds, 2 * gridStep())
const arrangement = shallowRef(kind === 'circle' ? { ...usual, centre: centres["The sketch's middle"] } : usual)
const result = shallowRef<SketchItems>(items)

const objection = computed(() => {
  const added = copyCountOf(arrangement.value) * pointCount
  if (added <= MOST_ADDED_POINTS) return undefined
  return `That would add ${formatCount(added)} points. The most at one time is ${formatCount(MOST_ADDED_POINTS)}.`
})

function preview(): void {
  doc.rollBack()
  if (objection.value) return
  const { copies } = arrangement.value
  const transforms = transformsOf(arrangement.value)
  const edits = copies ? copyEdits(doc.sketch, items, transforms) : transformEdits(doc.sketch, items, transforms[0])
  doc.preview(edits)
  result.value = copies ? itemsAddedBy(edits) : items
  if (copies) revealCopies(items, result.value)
  else reveal(items)
}

function submit(): void {
  if (!objection.value) emit('answer', result.value)
}

/** A field takes its text on Enter, and tells of text that it refuses. */
function submitAfterField(event: KeyboardEvent): void {
  const { notice } = problems
  event.preventDefault()
  setTimeout(() => (problems.notice === notice ? submit() : (event.target as HTMLElement).focus()))
}

provide(APPLIES_AS_TYPED, true)
watch(arrangement, preview, { immediate: true, flush: 'sync' })
</script>

<template>
  <ModalDialog :title="ARRANGEMENTS[kind]" :width="290" aside @submit="submit">
    <div class="fields" @keydown.enter.capture="submitAfterField">
      <TransformFields v-model="arrangement" :centres="centres" />
    </div>
    <p v-if="objection" class="objection" role="alert">{{ objection }}</p>
    <template #actions><button class="button primary" :disabled="!!objection">Apply</button></template>
  </ModalDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 6px;
}

.objection {
  color: var(--danger);
}
</style>
