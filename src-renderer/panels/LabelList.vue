<script setup lang="ts">
// The named labels, an imported drawing's layers among them.
import { CircleDot, Eye, EyeOff, MousePointer2, Square } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { SketchLabel } from '../../src-worker/project/sketch/sketch'
import { nameColours } from '../colours'
import IconButton from '../controls/IconButton.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import TextInput from '../controls/TextInput.vue'
import VirtualList from '../controls/VirtualList.vue'
import { changed } from '../editing/changed'
import { withLabel } from '../editing/labels'
import { formatCount } from '../format'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useSelection } from '../stores/selection'

const ROWS = 8
const ICONS = { cell: Square, point: CircleDot }
const doc = useDocument()
const selection = useSelection()
const filter = ref('')
const all = computed(() => doc.structure.labels)
const colours = computed(() => nameColours(all.value, 'facet'))
const shown = computed(() => {
  const wanted = filter.value.trim().toLowerCase()
  return all.value.filter(({ number, name }) => String(number) === wanted || name.toLowerCase().includes(wanted))
})

function rename(label: SketchLabel, name: string): void {
  const { labels } = doc.structure
  if (labels.some((other) => other.of === label.of && other.name === name)) {
    return useProblems().announce(`There is a label ${name} already.`, 'error')
  }
  const next = name ? withLabel(doc.structure, { ...label, name }) : labels.filter((other) => other !== label)
  doc.edit('Rename Label', [{ kind: 'parts', parts: { labels: next } }])
}

/** A layer's segments and points have a label each, of one name, and are switched together. */
function toggle({ name, off }: SketchLabel): void {
  const isPart = (label: SketchLabel): boolean => label.of !== 'cell' && label.name === name
  const labels = doc.structure.labels.map((label) =>
    isPart(label) ? changed(label, { off: off ? undefined : true }) : label,
  )
  doc.edit(off ? 'Switch On' : 'Switch Off', [{ kind: 'parts', parts: { labels } }])
}

function select({ of, number }: SketchLabel): void {
  const { segments, pointDetails } = doc.structure
  if (of === 'facet')
    selection.select({ segments: [...segments.keys()].filter((id) => segments[id]?.label === number) })
  else selection.select({ points: [...pointDetails.keys()].filter((id) => pointDetails.get(id)?.label === number) })
}
</script>

<template>
  <InspectorSection v-if="all.length > 0" title="Labels and layers" :note="formatCount(all.length)">
    <input
      v-if="all.length > ROWS || filter"
      v-model="filter"
      type="text"
      aria-label="Filter labels"
      placeholder="Filter by name or number"
    />
    <VirtualList v-slot="{ index, style }" class="list" role="list" :count="shown.length" :rows="ROWS">
      <div
        v-for="label in [shown[index]]"
        :key="`${label.of} ${label.number}`"
        role="listitem"
        :style="style"
        :class="{ faint: label.off }"
      >
        <i v-if="label.of === 'facet'" :style="{ background: colours.get(label.number) }" />
        <component :is="ICONS[label.of]" v-else class="faint" :size="13" />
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
      </div>
    </VirtualList>
  </InspectorSection>
</template>

<style scoped>
.list {
  --icon-button-size: 24px;
}

[role='listitem'] {
  display: flex;
  align-items: center;
  gap: 2px;
}

i {
  flex: none;
  width: 13px;
  height: 5px;
  border-radius: 3px;
}

[role='listitem'] > span {
  min-width: 20px;
  padding-right: 2px;
  text-align: right;
}

[role='listitem'] input[type='text']:not(:focus) {
  border-color: transparent;
  background: none;
  text-overflow: ellipsis;
}

[role='listitem'] :deep(.icon-button) {
  color: var(--text-faint);
}

[role='listitem'] :deep(.icon-button svg) {
  width: 14px;
}
</style>
