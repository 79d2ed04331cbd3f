<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui'
import type { Component } from 'vue'
import { keyLabel, leaveTextField } from '../commands/keys'

const { side = 'bottom', pressed = undefined } = defineProps<{
  icon: Component
  label: string
  shortcut?: string
  side?: 'top' | 'right' | 'bottom'
  pressed?: boolean
  disabled?: boolean
}>()
defineEmits<{ click: [] }>()
</script>

<template>
  <TooltipRoot>
    <TooltipTrigger as-child>
      <!-- A click leaves the focus where it was, so that Enter and Space still go to the viewport. -->
      <button
        class="icon-button"
        :aria-label="label"
        :aria-pressed="pressed"
        :disabled="disabled"
        @mousedown.prevent="leaveTextField"
        @click="$emit('click')"
      >
        <component :is="icon" :size="17" :stroke-width="1.75" />
      </button>
    </TooltipTrigger>
    <TooltipPortal>
      <TooltipContent class="tooltip floating" :side="side" :side-offset="6" :collision-padding="6">
        {{ label }}<kbd v-if="shortcut">{{ keyLabel(shortcut) }}</kbd>
      </TooltipContent>
    </TooltipPortal>
  </TooltipRoot>
</template>

<style>
.icon-button {
  display: grid;
  flex: none;
  width: var(--icon-button-size, 28px);
  height: var(--icon-button-size, 28px);
  place-items: center;
}

.icon-button:enabled:hover {
  background: var(--surface-hover);
}

.icon-button:enabled[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
