<script setup lang="ts">
import ModalDialog from './ModalDialog.vue'

defineProps<{ name: string; unsaved: boolean }>()
defineEmits<{ answer: [answer: 'reload' | 'keep'] }>()
</script>

<template>
  <ModalDialog :title="`Another program has changed ${name}`" @submit="$emit('answer', 'keep')">
    <p>
      You can load it as it now is{{ unsaved ? ', and lose your unsaved changes' : '' }}, or keep what is open here.
    </p>
    <template #actions>
      <button type="button" class="button" @click="$emit('answer', 'reload')">Reload</button>
      <button class="button primary" autofocus>Keep Mine</button>
    </template>
  </ModalDialog>
</template>
