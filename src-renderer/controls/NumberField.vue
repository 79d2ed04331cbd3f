<script setup lang="ts">
// A captioned `NumberInput`, which gets every attribute: value, rules, placeholder and the change listener.
import NumberInput from './NumberInput.vue'

defineOptions({ inheritAttrs: false })
defineProps<{ label: string; value: number | undefined; help?: string }>()
defineEmits<{ change: [value: number | undefined] }>()
</script>

<template>
  <label class="field" :title="help">
    <span>{{ label }}</span>
    <NumberInput v-bind="$attrs" :label="label" :value="value" @change="$emit('change', $event)" />
  </label>
</template>
