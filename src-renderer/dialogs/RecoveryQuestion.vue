<script setup lang="ts">
import type { Autosave } from '../../src-main/bridge'
import ModalDialog from './ModalDialog.vue'

const { autosave } = defineProps<{ autosave: Autosave }>()
defineEmits<{ answer: [answer: 'recover' | 'discard'] }>()
const when = new Date(autosave.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
</script>

<template>
  <ModalDialog :title="`Recover ${autosave.name}?`" @submit="$emit('answer', 'recover')">
    <p>Meshwright ended before your changes were saved. It kept them as they were on {{ when }}.</p>
    <p class="faint">If you cancel, they are offered again at the next start.</p>
    <template #actions>
      <button type="button" class="button" @click="$emit('answer', 'discard')">Discard</button>
      <button class="button primary" autofocus>Recover</button>
    </template>
  </ModalDialog>
</template>
