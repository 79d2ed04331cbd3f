<script setup lang="ts">
import { computed } from 'vue'
import type { SketchEdit } from '../../../src-worker/project/sketch/edits'
import type { Segment } from '../../../src-worker/project/sketch/sketch'
import { editCommands } from '../../commands/editCommands'
import CheckField from '../../controls/CheckField.vue'
import CommandButton from '../../controls/CommandButton.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import { changed } from '../../editing/changed'
import { formatCount, sampleOf } from '../../format'
import LabelFields from '../../panels/LabelFields.vue'
import SizeField from '../../panels/SizeField.vue'
import { useDocument } from '../../stores/document'
import { useSelection } from '../../stores/selection'
import ShapeFields from './ShapeFields.vue'

const doc = useDocument()
const selection = useSelection()
const count = computed(() => selection.segments.size)
const first = computed(() => selection.segments.values().next().value!)

function sample<Trait extends keyof Segment>(trait: Trait): Segment[Trait][] {
  const { segments } = doc.structure
  return sampleOf(selection.segments, (id) => segments[id]![trait])
}

const others = (): (Segment | null)[] => doc.structure.segments.filter((_, id) => !selection.segments.has(id))

const editsFor = (changes: Partial<Segment>): SketchEdit[] =>
  Array.from(selection.segments, (id) => ({
    kind: 'segment',
    id,
    segment: changed(doc.structure.segments[id]!, changes),
  }))
</script>

<template>
  <InspectorSection
    :title="count === 1 ? 'Segment' : 'Segments'"
    :note="count === 1 ? doc.structure.segments[first]?.curve?.kind : formatCount(count)"
  >
    <ShapeFields v-if="count === 1" :id="first" />
    <LabelFields of="facet" :numbers="sample('label')" :others="others" :edits="(label) => editsFor({ label })" />
    <SizeField label="Size along" :sizes="sample('size')" :edits="(size) => editsFor({ size })" />
    <CheckField
      label="Wall"
      help="Routes cannot cross it, and values do not blend across it."
      :value="sample('wall').every(Boolean)"
      @change="doc.edit('Set Wall', editsFor({ wall: $event || undefined }))"
    />
    <CheckField
      label="Constraint only"
      help="The mesh follows it, but it never bounds a solid or a hole."
      :value="sample('line').every(Boolean)"
      @change="doc.edit('Set Constraint', editsFor({ line: $event || undefined }))"
    />
    <div class="button-row">
      <CommandButton :command="editCommands.delete" text="Delete" />
      <CommandButton :command="editCommands.deleteWithEnds" text="With its ends" />
    </div>
  </InspectorSection>
</template>
