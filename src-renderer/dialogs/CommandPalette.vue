<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed, ref, useId, watch } from 'vue'
import { isEnabled, type Command } from '../commands/command'
import { keyLabel } from '../commands/keys'
import { searchCommands } from '../commands/search'
import ModalDialog from './ModalDialog.vue'

const { commands } = defineProps<{ commands: Command[] }>()
const emit = defineEmits<{ answer: [command: Command] }>()
const id = useId()
const query = ref('')
const current = ref(0)
const found = computed(() =>
  searchCommands(commands, query.value).sort((a, b) => Number(isEnabled(b)) - Number(isEnabled(a))),
)

function step(by: number): void {
  current.value = (current.value + by + found.value.length) % found.value.length || 0
}

function choose(command: Command | undefined): void {
  if (command && isEnabled(command)) emit('answer', command)
}

watch(query, () => (current.value = 0))
watch([current, query], () => document.getElementById(`${id}-${current.value}`)?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})
</script>

<template>
  <ModalDialog title="Commands" :width="500" @submit="choose(found[current])">
    <input
      v-model="query"
      type="text"
      role="combobox"
      aria-label="Find a command"
      aria-expanded="true"
      placeholder="Type part of a command's name"
      spellcheck="false"
      autocomplete="off"
      autofocus
      :aria-controls="id"
      :aria-activedescendant="`${id}-${current}`"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
    />
    <ul :id="id" role="listbox" aria-label="Commands" tabindex="-1">
      <li
        v-for="(command, index) in found"
        :id="`${id}-${index}`"
        :key="command.id"
        role="option"
        :aria-selected="index === current"
        :aria-disabled="!isEnabled(command)"
        @pointermove="current = index"
        @click="choose(command)"
      >
        <span class="faint">{{ command.menu![0] }}</span>
        <span class="name">{{ command.label }}<Check v-if="command.checked?.()" :size="13" aria-label="on" /></span>
        <kbd v-if="command.keys">{{ keyLabel(command.keys[0]) }}</kbd>
      </li>
      <li v-if="found.length === 0" class="none faint" role="presentation">No command has that in its name.</li>
    </ul>
  </ModalDialog>
</template>

<style scoped>
input[type='text'] {
  height: 32px;
}

ul {
  height: min(348px, 50vh);
  overflow-y: auto;
}

li {
  display: grid;
  grid-template-columns: 56px 1fr auto;
  align-items: center;
  height: 29px;
  padding: 0 8px;
  border-radius: var(--radius);
}

.name {
  display: flex;
  align-items: center;
  gap: 6px;
}

.none {
  display: flex;
}

[aria-selected='true'] {
  background: var(--accent-soft);
}

[aria-disabled='true'] > * {
  opacity: 0.45;
}
</style>
