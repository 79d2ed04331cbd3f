<script setup lang="ts">
import { isEnabled, runCommand, type Command } from '../commands/command'
import IconButton from './IconButton.vue'

defineProps<{
  command: Command
  /** Makes it a button with words. Without, it is an icon with a tooltip. */
  text?: string
  side?: 'right' | 'bottom'
}>()
</script>

<template>
  <button v-if="text" class="button" :disabled="!isEnabled(command)" @click="runCommand(command)">
    <component :is="command.icon" v-if="command.icon" :size="14" />{{ text }}
  </button>
  <IconButton
    v-else
    :icon="command.icon!"
    :label="command.label.replace('…', '')"
    :shortcut="command.keys?.[0]"
    :side="side"
    :pressed="command.checked?.()"
    :disabled="!isEnabled(command)"
    @click="runCommand(command)"
  />
</template>
