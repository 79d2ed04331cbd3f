<script setup lang="ts">
import ModalDialog from './ModalDialog.vue'

defineProps<{ name: string; missing: string }>()
defineEmits<{ answer: [find: true] }>()
</script>

<template>
  <ModalDialog title="A second file is needed" @submit="$emit('answer', true)">
    <p>{{ name }} cannot be read without {{ missing }}.</p>
    <template #actions><button class="button primary" autofocus>Find It…</button></template>
  </ModalDialog>
</template>
