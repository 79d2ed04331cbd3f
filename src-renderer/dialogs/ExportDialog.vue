<script setup lang="ts">
import { ref } from 'vue'
import type { ExportFormat } from '../../src-worker/service/fileService'
import { lastExported, rememberExport } from './exportChoice'
import ModalDialog from './ModalDialog.vue'

const { formats } = defineProps<{ formats: ExportFormat[] }>()
const emit = defineEmits<{ answer: [format: ExportFormat] }>()
const HEADINGS = { mesh: 'The mesh', sketch: 'The sketch, without its mesh' }

const chosen = ref(lastExported(formats))

function submit(): void {
  rememberExport(formats[chosen.value])
  emit('answer', formats[chosen.value])
}
</script>

<template>
  <ModalDialog title="Export" @submit="submit">
    <div role="radiogroup" aria-label="Format">
      <template v-for="(format, index) in formats" :key="index">
        <h2 v-if="format.of !== formats[index - 1]?.of" class="faint">{{ HEADINGS[format.of] }}</h2>
        <label :class="{ chosen: index === chosen }" @dblclick="submit">
          <input v-model="chosen" type="radio" name="format" :value="index" :autofocus="index === chosen" />
          <span>{{ format.name }}</span>
          <span class="faint">.{{ format.extensions[0] }}</span>
        </label>
      </template>
    </div>
    <template #actions><button class="button primary">Export…</button></template>
  </ModalDialog>
</template>

<style scoped>
h2 {
  margin-bottom: 4px;
  font-size: inherit;
  font-weight: 500;
}

label + h2 {
  margin-top: 12px;
}

label {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 10px;
  height: 29px;
  padding: 0 10px;
  border-radius: var(--radius);
}

label:hover {
  background: var(--surface-hover);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

input {
  outline: none;
}

label.chosen {
  background: var(--accent-soft);
}
</style>
