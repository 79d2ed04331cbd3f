<script setup lang="ts">
// A click or an arrow key chooses a row; Shift takes a run, Ctrl adds one. A double click or Enter activates.
import { ref, useId, useTemplateRef } from 'vue'
import VirtualList from './VirtualList.vue'

const { count, rows, itemAt, selected } = defineProps<{
  label: string
  count: number
  /** How many are in sight. */
  rows: number
  /** The id of what a row stands for. */
  itemAt: (row: number) => number
  selected: ReadonlySet<number>
}>()
const emit = defineEmits<{ choose: [items: Set<number>]; activate: [] }>()
const id = useId()
const list = useTemplateRef('list')
const current = ref(-1)
let anchor = 0

function choose(row: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  anchor = shiftKey ? Math.min(anchor, count - 1) : row
  const chosen = new Set(ctrlKey || metaKey ? selected : [])
  for (let each = Math.min(anchor, row); each <= Math.max(anchor, row); each++) {
    if (shiftKey || !chosen.delete(itemAt(each))) chosen.add(itemAt(each))
  }
  current.value = row
  emit('choose', chosen)
}

function navigate(event: KeyboardEvent): void {
  const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -rows, PageDown: rows, Home: -Infinity, End: Infinity }[event.key]
  if (step === undefined || count === 0) return
  event.preventDefault()
  choose(Math.min(Math.max(current.value + step, 0), count - 1), event)
  list.value!.scrollTo(current.value)
}

/** Makes a row the one that the keys go on from, and brings it into sight. -1 starts them from the top. */
function goTo(row: number): void {
  current.value = row
  list.value?.scrollTo((anchor = Math.max(row, 0)))
}

defineExpose({ goTo })
</script>

<template>
  <VirtualList
    ref="list"
    v-slot="{ index, style }"
    class="list"
    role="listbox"
    :aria-label="label"
    aria-multiselectable="true"
    tabindex="0"
    :aria-activedescendant="current >= 0 ? `${id}-${current}` : undefined"
    :count="count"
    :rows="rows"
    @keydown="navigate"
    @keydown.enter.prevent="$emit('activate')"
  >
    <div
      :id="`${id}-${index}`"
      role="option"
      :style="style"
      :aria-selected="selected.has(itemAt(index))"
      :aria-posinset="index + 1"
      :aria-setsize="count"
      @click="choose(index, $event)"
      @dblclick="$emit('activate')"
    >
      <slot :item="itemAt(index)" />
    </div>
  </VirtualList>
</template>

<style scoped>
.list {
  margin: 0 -6px;
  border-radius: var(--radius);
}

[role='option'] {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 6px;
  border-radius: var(--radius);
  white-space: nowrap;
}

[role='option']:hover {
  background: var(--surface-hover);
}

[role='option'][aria-selected='true'] {
  background: var(--accent-soft);
}
</style>
