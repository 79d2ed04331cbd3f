<script setup lang="ts">
import { parseNumber } from '../format'
import { useProblems } from '../stores/problems'
import type { NumberRules } from './numberRules'
import { brokenRule } from './numberRules'
import TextInput from './TextInput.vue'

const props = defineProps<NumberRules & { label: string; value: number | undefined }>()
const emit = defineEmits<{ change: [value: number | undefined] }>()

function change(text: string): void {
  if (!text && props.optional) return emit('change', undefined)
  const value = parseNumber(text)
  const rule = value === undefined ? 'a number' : brokenRule(value, props)
  if (rule) useProblems().announce(`${props.label} must be ${rule}.`, 'error')
  else emit('change', value)
}
</script>

<template>
  <TextInput class="figures" inputmode="decimal" :aria-label="label" :value="String(value ?? '')" @change="change" />
</template>
