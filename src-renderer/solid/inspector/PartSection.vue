<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import VirtualList from '../../controls/VirtualList.vue'
import { formatCount } from '../../format'
import LabelFields from '../../panels/LabelFields.vue'
import SizeField from '../../panels/SizeField.vue'
import { useParts } from '../parts'
import { colourOfLabel } from '../tints'

const ROWS = 5
const parts = useParts()
const chosen = computed(() => [...parts.selected].map((part) => parts.all[part]))
const others = (): { label: number }[] => parts.all.filter((_, part) => !parts.selected.has(part))

/** Those with a name come first. */
const rows = computed(() =>
  parts.all
    .map((part, index) => ({
      index,
      label: part.label,
      name: parts.names.get(part.label),
      size: parts.seedOf(part).size,
    }))
    .sort((a, b) => Number(!a.name) - Number(!b.name)),
)
const note = computed(
  () => `${chosen.value.length > 0 ? `${chosen.value.length} of ` : ''}${formatCount(parts.all.length)}`,
)

const list = useTemplateRef('list')

function showLastChosen(): void {
  const last = [...parts.selected].at(-1)
  if (last !== undefined) list.value?.scrollTo(rows.value.findIndex(({ index }) => index === last))
}

watch(chosen, showLastChosen, { flush: 'post' })
</script>

<template>
  <InspectorSection :title="parts.kind.many" :note="note">
    <VirtualList ref="list" v-slot="{ index: row, style }" class="list" :count="rows.length" :rows="ROWS">
      <button
        v-for="{ index, label, name, size } in [rows[row]]"
        :key="index"
        :style="style"
        :aria-pressed="parts.selected.has(index)"
        @click="parts.select(index, $event.shiftKey)"
      >
        <i :style="{ background: label ? colourOfLabel(label) : 'none', opacity: name ? 1 : 0.45 }" />
        <span :class="{ faint: !name }">{{ name ?? (label ? `${parts.kind.one} ${label}` : 'No label') }}</span>
        <small v-if="size" class="faint figures">size {{ size }}</small>
      </button>
    </VirtualList>
    <template v-if="chosen.length > 0">
      <LabelFields
        :of="parts.kind.of"
        :noun="parts.kind.one"
        :numbers="chosen.map(({ label }) => label)"
        :others="others"
        :edits="(label) => parts.seedEdits({ label })"
      />
      <SizeField
        :label="`${parts.kind.one} size`"
        :sizes="chosen.map((part) => parts.seedOf(part).size)"
        :edits="(size) => parts.seedEdits({ size })"
      />
    </template>
    <p v-else class="faint">Click a {{ parts.kind.one.toLowerCase() }} to name it. Exports carry the names.</p>
  </InspectorSection>
</template>

<style scoped>
.list {
  margin: 0 -6px;
}

button {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  padding: 3px 6px;
  text-align: left;
}

button:hover {
  background: var(--surface-hover);
}

button[aria-pressed='true'] {
  background: var(--accent-soft);
}

i {
  flex: none;
  width: 11px;
  height: 11px;
  border-radius: 3px;
}

span {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
