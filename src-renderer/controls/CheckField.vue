<script setup lang="ts">
defineProps<{ label: string; value: boolean | undefined; help?: string }>()
defineEmits<{ change: [value: boolean] }>()
</script>

<template>
  <label class="check" :title="help">
    <input type="checkbox" :checked="value" @change="$emit('change', ($event.target as HTMLInputElement).checked)" />
    {{ label }}
  </label>
</template>

<style scoped>
.check {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 22px;
}
</style>
