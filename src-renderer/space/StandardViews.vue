<script setup lang="ts">
import { runCommand } from '../commands/command'
import { standardViews } from './commands'

/** The others are in the View menu. */
const shown = standardViews.filter(({ name }) => ['Corner', 'Front', 'Right', 'Top'].includes(name))
</script>

<template>
  <div class="standard-views floating" role="group" aria-label="Standard views">
    <button
      v-for="{ name, command } in shown"
      :key="name"
      :title="`${command.label} (${command.keys[0]})`"
      :aria-pressed="command.checked()"
      @mousedown.prevent
      @click="runCommand(command)"
    >
      {{ name }}
    </button>
  </div>
</template>

<style scoped>
.standard-views {
  position: absolute;
  top: 58px;
  right: 12px;
  display: flex;
  padding: 3px;
}

button {
  padding: 3px 7px;
}

button:hover {
  background: var(--surface-hover);
}

button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
