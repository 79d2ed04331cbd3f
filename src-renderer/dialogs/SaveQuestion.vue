<script setup lang="ts">
import type { SaveAnswer } from '../../src-main/bridge'
import ModalDialog from './ModalDialog.vue'

defineProps<{ name: string }>()
defineEmits<{ answer: [answer: SaveAnswer] }>()
</script>

<template>
  <ModalDialog :title="`Save the changes to ${name}?`" @submit="$emit('answer', 'save')">
    <p>They are lost if you do not.</p>
    <template #actions>
      <button type="button" class="button" @click="$emit('answer', 'discard')">Don't Save</button>
      <button class="button primary" autofocus>Save</button>
    </template>
  </ModalDialog>
</template>
