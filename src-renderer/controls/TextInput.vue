<script setup lang="ts">
// Applies on Enter or on leaving, and Esc restores. It then shows the model, so refused text gives way to the old.
import { ref } from 'vue'

const { value } = defineProps<{ value: string }>()
const emit = defineEmits<{ change: [text: string] }>()
const typed = ref<string>()

function apply(): void {
  const text = typed.value?.trim()
  typed.value = undefined
  if (text !== undefined && text !== value) emit('change', text)
}

function leave(event: KeyboardEvent): void {
  if (event.key === 'Escape') typed.value = undefined
  ;(event.target as HTMLElement).blur()
}
</script>

<template>
  <input
    type="text"
    spellcheck="false"
    autocomplete="off"
    :value="typed ?? value"
    @input="typed = ($event.target as HTMLInputElement).value"
    @change.stop
    @focus="($event.target as HTMLInputElement).select()"
    @blur="apply"
    @keydown.enter.esc.stop="leave"
  />
</template>
