<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ExportFormat } from '../../src-worker/service/fileService'
import { writeClipboard } from '../commands/clipboard'
import SelectField from '../controls/SelectField.vue'
import { commandText, commandWords, SHELLS, type Shell } from '../files/commandLine'
import { useCommandInput } from '../stores/commandInput'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { lastExported } from './exportChoice'
import ModalDialog from './ModalDialog.vue'

const { formats } = defineProps<{ formats: ExportFormat[] }>()
const emit = defineEmits<{ answer: [wish: 'save' | null] }>()
const doc = useDocument()
const source = useCommandInput()
const options = formats.map(({ name, extensions }, index) => [index, `${name} (.${extensions[0]})`] as const)
const chosen = ref(lastExported(formats))
const shell = ref<Shell>(navigator.userAgent.includes('Windows') ? 'powershell' : 'posix')

const text = computed(
  () =>
    source.input && commandText(commandWords(source.input, doc.sketch.settings, formats[chosen.value]), shell.value),
)

async function submit(): Promise<void> {
  if (!text.value) return emit('answer', 'save')
  if (!(await writeClipboard(text.value))) {
    return useProblems().announce('The clipboard is closed to this page. Select the command and copy it.', 'error')
  }
  useProblems().announce('Copied the command.')
  emit('answer', null)
}
</script>

<template>
  <ModalDialog title="Copy as Command" :width="540" @submit="submit">
    <template v-if="source.input">
      <SelectField label="Format" :value="chosen" :options="options" @change="chosen = $event" />
      <SelectField label="Shell" :value="shell" :options="SHELLS" @change="shell = $event" />
      <output aria-label="Command">{{ text }}</output>
      <p class="faint">Run it in the folder of {{ source.input.name }}. It writes the same bytes as Export.</p>
    </template>
    <p v-else>The command reads a file, and no file has your latest changes. Save the project first.</p>
    <template #actions>
      <button class="button primary" autofocus>{{ text ? 'Copy' : 'Save' }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
output {
  padding: 10px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  font-family: ui-monospace, monospace;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  user-select: all;
}
</style>
