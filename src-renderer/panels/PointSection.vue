<script setup lang="ts">
import { computed } from 'vue'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { pointAt, type PointDetails } from '../../src-worker/project/sketch/sketch'
import CoordinatesField from '../controls/CoordinatesField.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import NumberField from '../controls/NumberField.vue'
import { changed } from '../editing/changed'
import { formatCount, sharedValue } from '../format'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import LabelFields from './LabelFields.vue'
import SizeField from './SizeField.vue'

const doc = useDocument()
const selection = useSelection()
const ids = computed(() => [...selection.points])
const details = computed(() => ids.value.map((id) => doc.structure.pointDetails.get(id) ?? {}))
const values = computed(() =>
  ids.value
    .map((id) => doc.structure.pointValues[0]?.[id])
    .map((value) => (Number.isFinite(value) ? value : undefined)),
)
const others = (): PointDetails[] =>
  [...doc.structure.pointDetails].flatMap(([id, own]) => (selection.points.has(id) ? [] : own))

const editsFor = (changes: PointDetails): SketchEdit[] =>
  ids.value.map((id, index) => {
    const next = changed(details.value[index], changes)
    return { kind: 'pointDetails', id, details: Object.keys(next).length > 0 ? next : null }
  })

function setValue(value = NaN): void {
  doc.edit(
    'Set Value',
    ids.value.map((id) => ({ kind: 'pointValue', id, attribute: 0, value })),
  )
}
</script>

<template>
  <InspectorSection
    :title="ids.length === 1 ? 'Point' : 'Points'"
    :note="ids.length === 1 ? '' : formatCount(ids.length)"
  >
    <CoordinatesField
      v-if="ids.length === 1"
      label="Position"
      :value="pointAt(doc.sketch, ids[0])"
      @change="doc.edit('Move', [{ kind: 'point', id: ids[0], at: $event }])"
    />
    <LabelFields
      of="point"
      :numbers="details.map(({ label }) => label)"
      :others="others"
      :edits="(label) => editsFor({ label })"
    />
    <SizeField
      v-if="doc.sketch.dimension === 2"
      label="Size around"
      :sizes="details.map(({ size }) => size)"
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
