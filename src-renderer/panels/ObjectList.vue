<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { runCommand } from '../commands/command'
import ChoiceList from '../controls/ChoiceList.vue'
import { SketchObjects } from '../editing/objects'
import { reveal } from '../editing/showing'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { currentWorkspace } from '../workspaces'

const ROWS = 8
const TYPING_MS = 150
const doc = useDocument()
const selection = useSelection()
const list = useTemplateRef('list')
const typed = ref('')
const filter = refDebounced(typed, TYPING_MS)

// A gesture changes the sketch at every move, and the list waits for its end.
const objects = shallowRef(new SketchObjects(doc.sketch))
watch([() => doc.state, () => doc.gesturing], () => doc.gesturing || (objects.value = new SketchObjects(doc.sketch)))

const matches = computed(() => (filter.value.trim() ? objects.value.matching(filter.value) : undefined))
const count = computed(() => matches.value?.length ?? objects.value.count)
const objectAt = (row: number): number => matches.value?.[row] ?? row
const selected = computed(() => objects.value.holding(selection))

function choose(chosen: Set<number>): void {
  selection.select(objects.value.itemsOf(chosen))
  reveal(selection)
}

function zoom(): void {
  runCommand(currentWorkspace().commands.find((command) => command.id === 'view.fitSelection')!)
}

watch(selected, ([first, second]) => {
  const row = first === undefined || second !== undefined ? -1 : (matches.value?.indexOf(first) ?? first)
  if (row >= 0) list.value?.goTo(row)
})
watch(filter, () => list.value?.goTo(-1))
</script>

<template>
  <input
    v-if="objects.count > ROWS || typed"
    v-model="typed"
    type="text"
    aria-label="Filter objects"
    placeholder="Filter by kind or label"
  />
  <ChoiceList
    ref="list"
    v-slot="{ item }"
    label="Objects"
    :count="count"
    :rows="ROWS"
    :item-at="objectAt"
    :selected="selected"
    @choose="choose"
    @activate="zoom"
  >
    <template v-for="{ kind, label, detail } in [objects.summaryOf(item)]" :key="kind">
      <span>{{ kind }}</span>
      <span class="label">{{ label }}</span>
      <span class="faint figures">{{ detail() }}</span>
    </template>
  </ChoiceList>
  <p v-if="count === 0" class="faint">{{ objects.count > 0 ? 'Nothing matches.' : 'Nothing is drawn yet.' }}</p>
</template>

<style scoped>
.label {
  flex: 1;
  overflow: hidden;
  color: var(--accent);
  text-overflow: ellipsis;
}
</style>
