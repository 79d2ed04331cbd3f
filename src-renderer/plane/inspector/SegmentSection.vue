<script setup lang="ts">
import { computed } from 'vue'
import type { SketchEdit } from '../../../src-worker/project/sketch/edits'
import type { Segment } from '../../../src-worker/project/sketch/sketch'
import { editCommands } from '../../commands/editCommands'
import CheckField from '../../controls/CheckField.vue'
import CommandButton from '../../controls/CommandButton.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import { changed } from '../../editing/changed'
import { formatCount } from '../../format'
import LabelFields from '../../panels/LabelFields.vue'
import SizeField from '../../panels/SizeField.vue'
import { useDocument } from '../../stores/document'
import { useSelection } from '../../stores/selection'
import ShapeFields from './ShapeFields.vue'

const doc = useDocument()
const selection = useSelection()
const ids = computed(() => [...selection.segments])
const segments = computed(() => ids.value.map((id) => doc.structure.segments[id]!))
const others = (): (Segment | null)[] => doc.structure.segments.filter((_, id) => !selection.segments.has(id))

const editsFor = (changes: Partial<Segment>): SketchEdit[] =>
  ids.value.map((id, index) => ({ kind: 'segment', id, segment: changed(segments.value[index], changes) }))
</script>

<template>
  <InspectorSection
    :title="ids.length === 1 ? 'Segment' : 'Segments'"
    :note="ids.length === 1 ? segments[0].curve?.kind : formatCount(ids.length)"
  >
    <ShapeFields v-if="ids.length === 1" :id="ids[0]" />
    <LabelFields
      of="facet"
      :numbers="segments.map(({ label }) => label)"
      :others="others"
      :edits="(label) => editsFor({ label })"
    />
    <SizeField label="Size along" :sizes="segments.map(({ size }) => size)" :edits="(size) => editsFor({ size })" />
    <CheckField
      label="Wall"
      help="Routes cannot cross it, and values do not blend across it."
      :value="segments.every(({ wall }) => wall)"
      @change="doc.edit('Set Wall', editsFor({ wall: $event || undefined }))"
    />
    <CheckField
      label="Constraint only"
      help="The mesh follows it, but it never bounds a solid or a hole."
      :value="segments.every(({ line }) => line)"
      @change="doc.edit('Set Constraint', editsFor({ line: $event || undefined }))"
    />
    <div class="button-row">
      <CommandButton :command="editCommands.delete" text="Delete" />
      <CommandButton :command="editCommands.deleteWithEnds" text="With its ends" />
    </div>
  </InspectorSection>
</template>
