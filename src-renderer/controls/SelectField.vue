<script setup lang="ts" generic="Value extends string | number">
const { options } = defineProps<{
  label: string
  value: Value
  options: readonly (readonly [value: Value, text: string])[]
  help?: string
}>()
const emit = defineEmits<{ change: [value: Value] }>()

const change = (event: Event): void => emit('change', options[(event.target as HTMLSelectElement).selectedIndex][0])
</script>

<template>
  <label class="field" :title="help">
    <span>{{ label }}</span>
    <select :aria-label="label" :value="value" @change="change">
      <option v-for="[option, text] in options" :key="option" :value="option">{{ text }}</option>
    </select>
  </label>
</template>
