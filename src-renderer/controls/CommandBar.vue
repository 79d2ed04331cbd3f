<script setup lang="ts">
import type { Command } from '../commands/command'
import CommandButton from './CommandButton.vue'

defineProps<{ label: string; groups: Command[][]; vertical?: boolean }>()
</script>

<template>
  <div class="command-bar" :class="{ vertical }" role="group" :aria-label="label">
    <template v-for="(group, index) in groups" :key="index">
      <hr v-if="index > 0" />
      <CommandButton
        v-for="command in group"
        :key="command.id"
        :command="command"
        :side="vertical ? 'right' : 'bottom'"
      />
    </template>
  </div>
</template>

<style scoped>
.command-bar {
  display: flex;
  align-items: center;
  gap: 2px;
}

hr {
  flex: none;
  width: 1px;
  height: 18px;
  margin: 0 4px;
  border: 0;
  background: var(--border);
}

.vertical {
  flex-direction: column;
}

.vertical hr {
  width: 22px;
  height: 1px;
  margin: 4px 0;
}
</style>
