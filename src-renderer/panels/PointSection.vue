<script setup lang="ts">
import { computed } from 'vue'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { pointAt, type PointDetails } from '../../src-worker/project/sketch/sketch'
import CoordinatesField from '../controls/CoordinatesField.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import NumberField from '../controls/NumberField.vue'
import { changed } from '../editing/changed'
import { formatCount, sampleOf, sharedValue } from '../format'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import LabelFields from './LabelFields.vue'
import SizeField from './SizeField.vue'

const doc = useDocument()
const selection = useSelection()
const count = computed(() => selection.points.size)
const first = computed(() => selection.points.values().next().value!)

function sample(key: keyof PointDetails): (number | undefined)[] {
  const { pointDetails } = doc.structure
  return sampleOf(selection.points, (id) => pointDetails.get(id)?.[key] || undefined)
}

const labels = computed(() => sample('label'))
const sizes = computed(() => sample('size'))
const values = computed(() => {
  const [all = []] = doc.structure.pointValues
  return sampleOf(selection.points, (id) => (Number.isFinite(all[id]) ? all[id] : undefined))
})
const others = (): PointDetails[] =>
  [...doc.structure.pointDetails].flatMap(([id, own]) => (selection.points.has(id) ? [] : own))

const editsFor = (changes: PointDetails): SketchEdit[] =>
  Array.from(selection.points, (id) => {
    const next = changed(doc.structure.pointDetails.get(id) ?? {}, changes)
    return { kind: 'pointDetails', id, details: Object.keys(next).length > 0 ? next : null }
  })

function setValue(value = NaN): void {
  doc.edit(
    'Set Value',
    Array.from(selection.points, (id) => ({ kind: 'pointValue', id, attribute: 0, value })),
  )
}
</script>

<template>
  <InspectorSection :title="count === 1 ? 'Point' : 'Points'" :note="count === 1 ? '' : formatCount(count)">
    <CoordinatesField
      v-if="count === 1"
      label="Position"
      :value="pointAt(doc.sketch, first)"
      @change="doc.edit('Move', [{ kind: 'point', id: first, at: $event }])"
    />
    <LabelFields of="point" :numbers="labels" :others="others" :edits="(label) => editsFor({ label })" />
    <SizeField
      v-if="doc.sketch.dimension === 2"
      label="Size around"
      :sizes="sizes"
      :edits="(size) => editsFor({ size })"
    />
    <NumberField
      label="Value"
      help="A height or any other quantity, to interpolate and to export."
      optional
      v-bind="sharedValue(values, 'None')"
      @change="setValue"
    />
  </InspectorSection>
</template>
