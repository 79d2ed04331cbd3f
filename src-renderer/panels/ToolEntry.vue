<script setup lang="ts">
// The field for typed coordinates. Typing a number anywhere in the editor goes to it.
import { Keyboard } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import { isTextField } from '../commands/keys'
import { parseNumbers } from '../format'
import { useDialogs } from '../stores/dialogs'
import { useProblems } from '../stores/problems'
import { useTools } from '../stores/tools'

const tools = useTools()
const entry = computed(() => tools.active?.entry)
const input = useTemplateRef('input')
const text = ref('')

useEventListener('keydown', (event) => {
  const startsNumber = /^[\d.@-]$/.test(event.key) && !event.ctrlKey && !event.metaKey
  if (startsNumber && !isTextField(event.target) && !useDialogs().current) input.value?.focus()
})

function submit(): void {
  const numbers = parseNumbers(text.value.replace(/^\s*@/, ''))
  if (!text.value.trim()) tools.active?.finish?.()
  else if (!numbers || !entry.value?.accept(numbers, text.value.includes('@'))) {
    return useProblems().announce(`Type ${entry.value?.placeholder()}.`, 'error')
  }
  leave()
}

function leave(): void {
  text.value = ''
  input.value?.blur()
}
</script>

<template>
  <label v-if="entry" class="entry floating" :class="{ quiet: entry.quiet }">
    <Keyboard class="faint" :size="16" />
    <input
      ref="input"
      v-model="text"
      type="text"
      aria-label="Typed coordinates"
      spellcheck="false"
      :placeholder="entry.placeholder()"
      @keydown.enter.stop="submit"
      @keydown.esc.stop="leave"
    />
  </label>
</template>

<style scoped>
.entry {
  position: absolute;
  top: 12px;
  left: 12px;
  display: flex;
  align-items: center;
  gap: 8px;
  width: 220px;
  padding: 4px 4px 4px 10px;
}

.quiet:not(:focus-within) {
  opacity: 0;
  pointer-events: none;
}
</style>
