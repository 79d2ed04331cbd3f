<script setup lang="ts">
import { computed, inject } from 'vue'
import { parseNumber } from '../format'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { parseQuantity, unitText } from '../units'
import { APPLIES_AS_TYPED, brokenRule, type NumberRules } from './numberRules'
import TextInput from './TextInput.vue'

defineOptions({ inheritAttrs: false })
const props = defineProps<NumberRules & { label: string; value: number | undefined }>()
const emit = defineEmits<{ change: [value: number | undefined] }>()
const doc = useDocument()
const unit = computed(() => (props.power ? unitText(doc.structure.units, props.power) : ''))

const appliesAsTyped = inject(APPLIES_AS_TYPED, false)

function change(text: string, isFinal = true): void {
  if (!text && props.optional) return emit('change', undefined)
  const value = props.power ? parseQuantity(text, doc.structure.units, props.power) : parseNumber(text)
  const rule = value === undefined ? 'a number' : brokenRule(value, props)
  if (!rule) emit('change', value)
  else if (isFinal) useProblems().announce(`${props.label} must be ${rule}.`, 'error')
}
</script>

<template>
  <span class="number">
    <TextInput
      v-bind="$attrs"
      class="figures"
      inputmode="decimal"
      :aria-label="label"
      :style="unit && { paddingRight: `${unit.length + 2}ch` }"
      :value="String(value ?? '')"
      @change="change"
      @input="appliesAsTyped && change($event.target.value, false)"
    />
    <span v-if="unit" class="unit faint">{{ unit }}</span>
  </span>
</template>

<style scoped>
.number {
  position: relative;
  display: flex;
  align-items: center;
}

.unit {
  position: absolute;
  right: 8px;
  pointer-events: none;
}
</style>
