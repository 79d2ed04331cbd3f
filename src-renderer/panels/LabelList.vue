<script setup lang="ts">
// The named labels, an imported drawing's layers among them.
import { CircleDot, Eye, EyeOff, MousePointer2, Slash, Square } from '@lucide/vue'
import type { SketchLabel } from '../../src-worker/project/sketch/sketch'
import IconButton from '../controls/IconButton.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import TextInput from '../controls/TextInput.vue'
import { changed } from '../editing/changed'
import { withLabel } from '../editing/labels'
import { formatCount } from '../format'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useSelection } from '../stores/selection'

const MOST_ROWS = 200
const ICONS = { cell: Square, facet: Slash, point: CircleDot }
const doc = useDocument()
const selection = useSelection()

function rename(label: SketchLabel, name: string): void {
  const { labels } = doc.sketch
  if (labels.some((other) => other.of === label.of && other.name === name)) {
    return useProblems().announce(`There is a label ${name} already.`, 'error')
  }
  const next = name ? withLabel(doc.sketch, { ...label, name }) : labels.filter((other) => other !== label)
  doc.edit('Rename Label', [{ kind: 'parts', parts: { labels: next } }])
}

/** A layer's segments and points have a label each, of one name, and are switched together. */
function toggle({ name, off }: SketchLabel): void {
  const isPart = (label: SketchLabel): boolean => label.of !== 'cell' && label.name === name
  const labels = doc.sketch.labels.map((label) =>
    isPart(label) ? changed(label, { off: off ? undefined : true }) : label,
  )
  doc.edit(off ? 'Switch On' : 'Switch Off', [{ kind: 'parts', parts: { labels } }])
}

function select({ of, number }: SketchLabel): void {
  const { segments, pointDetails } = doc.sketch
  if (of === 'facet')
    selection.select({ segments: [...segments.keys()].filter((id) => segments[id]?.label === number) })
  else selection.select({ points: [...pointDetails.keys()].filter((id) => pointDetails.get(id)?.label === number) })
}
</script>

<template>
  <InspectorSection
    v-if="doc.sketch.labels.length > 0"
    title="Labels and layers"
    :note="formatCount(doc.sketch.labels.length)"
  >
    <ul>
      <li
        v-for="label in doc.sketch.labels.slice(0, MOST_ROWS)"
        :key="`${label.of} ${label.number}`"
        :class="{ faint: label.off }"
      >
        <component :is="ICONS[label.of]" class="faint" :size="13" />
        <span class="faint figures">{{ label.number }}</span>
        <TextInput :aria-label="`Name of label ${label.number}`" :value="label.name" @change="rename(label, $event)" />
        <template v-if="label.of !== 'cell'">
          <IconButton :icon="MousePointer2" :label="`Select ${label.name}`" @click="select(label)" />
          <IconButton
            :icon="label.off ? EyeOff : Eye"
            :label="`Switch ${label.name} ${label.off ? 'on' : 'off'}`"
            @click="toggle(label)"
          />
        </template>
      </li>
    </ul>
    <p v-if="doc.sketch.labels.length > MOST_ROWS" class="faint">The first {{ MOST_ROWS }} are listed.</p>
  </InspectorSection>
</template>

<style scoped>
ul {
  --icon-button-size: 24px;
  max-height: 210px;
  overflow-y: auto;
}

li {
  display: flex;
  align-items: center;
  gap: 2px;
}

li > span {
  min-width: 20px;
  padding-right: 2px;
  text-align: right;
}

li input[type='text']:not(:focus) {
  border-color: transparent;
  background: none;
  text-overflow: ellipsis;
}

li :deep(.icon-button) {
  color: var(--text-faint);
}

li :deep(.icon-button svg) {
  width: 14px;
}
</style>
