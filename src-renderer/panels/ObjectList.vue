<script setup lang="ts">
// A click or an arrow key selects; Shift takes a run, Ctrl adds one. A double click or Enter zooms.
import { refDebounced } from '@vueuse/core'
import { computed, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { runCommand } from '../commands/command'
import VirtualList from '../controls/VirtualList.vue'
import { SketchObjects } from '../editing/objects'
import { reveal } from '../editing/showing'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { currentWorkspace } from '../workspaces'

const ROWS = 8
const TYPING_MS = 150
const doc = useDocument()
const selection = useSelection()
const id = useId()
const list = useTemplateRef('list')
const typed = ref('')
const filter = refDebounced(typed, TYPING_MS)
const current = ref(-1)
let anchor = 0

// A gesture changes the sketch at every move, and the list waits for its end.
const objects = shallowRef(new SketchObjects(doc.sketch))
watch([() => doc.state, () => doc.gesturing], () => doc.gesturing || (objects.value = new SketchObjects(doc.sketch)))

const matches = computed(() => (filter.value.trim() ? objects.value.matching(filter.value) : undefined))
const count = computed(() => matches.value?.length ?? objects.value.count)
const objectAt = (row: number): number => matches.value?.[row] ?? row
const selected = computed(() => objects.value.holding(selection))

function choose(row: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  if (!shiftKey) anchor = row
  const first = Math.min(anchor, row)
  const run = Array.from({ length: Math.min(Math.abs(row - anchor) + 1, count.value - first) }, (_, i) =>
    objectAt(first + i),
  )
  const chosen = new Set(ctrlKey || metaKey ? selected.value : [])
  for (const object of run) if (shiftKey || !chosen.delete(object)) chosen.add(object)
  current.value = row
  selection.select(objects.value.itemsOf(chosen))
  reveal(selection)
}

function zoom(): void {
  runCommand(currentWorkspace().commands.find((command) => command.id === 'view.fitSelection')!)
}

function navigate(event: KeyboardEvent): void {
  const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -ROWS, PageDown: ROWS, Home: -Infinity, End: Infinity }[event.key]
  if (step === undefined || count.value === 0) return
  event.preventDefault()
  choose(Math.min(Math.max(current.value + step, 0), count.value - 1), event)
  list.value!.scrollTo(current.value)
}

watch(selected, ([first, second]) => {
  const row = first === undefined || second !== undefined ? -1 : (matches.value?.indexOf(first) ?? first)
  if (row >= 0) list.value?.scrollTo((current.value = anchor = row))
})
watch(filter, () => (current.value = -1))
</script>

<template>
  <input
    v-if="objects.count > ROWS || typed"
    v-model="typed"
    type="text"
    aria-label="Filter objects"
    placeholder="Filter by kind or label"
  />
  <VirtualList
    ref="list"
    v-slot="{ index, style }"
    class="list"
    role="listbox"
    aria-label="Objects"
    aria-multiselectable="true"
    tabindex="0"
    :aria-activedescendant="current >= 0 ? `${id}-${current}` : undefined"
    :count="count"
    :rows="ROWS"
    @keydown="navigate"
    @keydown.enter.prevent="zoom"
  >
    <div
      v-for="{ kind, label, detail } in [objects.summaryOf(objectAt(index))]"
      :id="`${id}-${index}`"
      :key="kind"
      role="option"
      :style="style"
      :aria-selected="selected.has(objectAt(index))"
      :aria-posinset="index + 1"
      :aria-setsize="count"
      @click="choose(index, $event)"
      @dblclick="zoom"
    >
      <span>{{ kind }}</span>
      <span class="label">{{ label }}</span>
      <span class="faint figures">{{ detail() }}</span>
    </div>
  </VirtualList>
  <p v-if="count === 0" class="faint">{{ objects.count > 0 ? 'Nothing matches.' : 'Nothing is drawn yet.' }}</p>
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

.label {
  flex: 1;
  overflow: hidden;
  color: var(--accent);
  text-overflow: ellipsis;
}
</style>
