<script setup lang="ts">
import { computed, useId } from 'vue'
import type { Label } from '../../src-worker/geometry/mesh'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import NumberInput from '../controls/NumberInput.vue'
import TextInput from '../controls/TextInput.vue'
import { findLabel, labelByName, labelByNumber, type Carried, type Labelling } from '../editing/labels'
import { sharedValue } from '../format'
import { useDocument } from '../stores/document'

const {
  of,
  noun = undefined,
  numbers,
  others,
  edits,
} = defineProps<{
  of: Label['of']
  /** What the things are called, where that is not a region, a segment or a point. */
  noun?: string
  /** What each selected thing carries. */
  numbers: (number | undefined)[]
  /** The things of the same kind that are not selected. */
  others: () => ({ label?: number } | null)[]
  edits: (number: number | undefined) => SketchEdit[]
}>()

const LARGEST_NUMBER = 2 ** 31 - 1
const MOST_SUGGESTIONS = 100
const NOUNS = { cell: 'Region', facet: 'Segment', point: 'Point' }
const doc = useDocument()
const suggestionsId = useId()
const shared = computed(() =>
  sharedValue(
    numbers.map((number) => number || undefined),
    'None',
  ),
)
const suggestions = computed(() => doc.structure.labels.filter((label) => label.of === of).slice(0, MOST_SUGGESTIONS))

function carried(): Carried {
  const number = shared.value.value
  return { number, alone: number !== undefined && !others().some((other) => other?.label === number) }
}

function apply({ number, labels }: Labelling): void {
  doc.edit('Set Label', [...(labels ? [{ kind: 'parts' as const, parts: { labels } }] : []), ...edits(number)])
}
</script>

<template>
  <div class="field">
    <span>Label</span>
    <div class="pair">
      <TextInput
        :aria-label="`${noun ?? NOUNS[of]} name`"
        :placeholder="shared.placeholder === 'Mixed' ? 'Mixed' : 'Name'"
        :list="suggestionsId"
        :value="findLabel(doc.structure, of, shared.value)?.name ?? ''"
        @change="apply(labelByName(doc.structure, of, carried(), $event))"
      />
      <NumberInput
        :label="`${noun ?? NOUNS[of]} number`"
        placeholder="No."
        optional
        whole
        :min="0"
        :max="LARGEST_NUMBER"
        :value="shared.value"
        @change="apply(labelByNumber(doc.structure, of, carried(), $event))"
      />
    </div>
    <datalist :id="suggestionsId">
      <option v-for="{ name, number } in suggestions" :key="number" :value="name" />
    </datalist>
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 46px;
  gap: 4px;
}
</style>
