<script setup lang="ts">
import { ref } from 'vue'
import ModalDialog from './ModalDialog.vue'

const { stem, extension } = defineProps<{ title: string; stem: string; extension: string }>()
const emit = defineEmits<{ answer: [stem: string] }>()
const typed = ref(stem)

function submit(): void {
  const name = typed.value.trim()
  emit('answer', name.endsWith(`.${extension}`) ? name.slice(0, -extension.length - 1) : name)
}
</script>

<template>
  <ModalDialog :title="title" @submit="submit">
    <label>
      <input
        v-model="typed"
        type="text"
        aria-label="File name"
        required
        autofocus
        @focus="($event.target as HTMLInputElement).select()"
      />
      .{{ extension }}
    </label>
    <p class="faint">Your browser puts the file among its downloads.</p>
    <template #actions><button class="button primary">Download</button></template>
  </ModalDialog>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  gap: 6px;
}
</style>
