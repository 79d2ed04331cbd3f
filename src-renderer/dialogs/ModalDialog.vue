<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { useDialogs } from '../stores/dialogs'

const { width = 420 } = defineProps<{
  title: string
  width?: number
  /** Over the inspector, with the viewport in full view. */
  aside?: boolean
}>()
defineEmits<{ submit: [] }>()
const element = useTemplateRef('element')
const dismiss = (): void => useDialogs().current?.answer(null)

onMounted(() => element.value?.showModal())
// Closing, unlike removal, gives the focus back to what had it.
onBeforeUnmount(() => element.value?.close())
</script>

<template>
  <dialog
    ref="element"
    class="floating"
    :class="{ aside }"
    :aria-label="title"
    :style="{ width: `${width}px` }"
    @cancel.prevent="dismiss"
  >
    <form @submit.prevent="$emit('submit')">
      <h1>{{ title }}</h1>
      <div class="content"><slot /></div>
      <footer v-if="$slots.actions">
        <button type="button" class="button" @click="dismiss">Cancel</button>
        <slot name="actions" />
      </footer>
      <button type="button" class="icon-button close" aria-label="Close" @click="dismiss"><X :size="16" /></button>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  padding: 0;
  border-radius: 12px;
  background: var(--surface);
  color: inherit;
}

dialog::backdrop {
  background: #0b101866;
}

.aside {
  margin: 52px 7px auto auto;
}

.aside::backdrop {
  background: none;
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 64px);
}

h1 {
  padding: 18px 52px 10px 20px;
  font-size: 15px;
  font-weight: 600;
  overflow-wrap: anywhere;
}

.content {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: 2px 20px 20px;
  overflow-y: auto;
}

footer {
  display: flex;
  justify-content: end;
  gap: 8px;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}

.close {
  position: absolute;
  top: 14px;
  right: 14px;
  color: var(--text-faint);
}
</style>
