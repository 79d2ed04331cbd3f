<script setup lang="ts">
import type { Command } from '../commands/command'
import CommandBar from './CommandBar.vue'

defineProps<{ groups: Command[][] }>()
</script>

<template>
  <CommandBar class="view-controls floating" label="View" :groups="groups" />
</template>

<style scoped>
.view-controls {
  position: absolute;
  top: 12px;
  right: 12px;
  padding: 3px;
}
</style>
