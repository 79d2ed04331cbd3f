<script setup lang="ts">
// `slide` comes with every move of the thumb. `change` comes once when it is let go, or a value is typed.
import NumberInput from './NumberInput.vue'

defineOptions({ inheritAttrs: false })
defineProps<{
  label: string
  value: number | undefined
  range: [min: number, max: number]
  step: number
  help?: string
}>()
const emit = defineEmits<{ slide: [value: number]; change: [value: number | undefined] }>()
let sliding: number | undefined

function slide(event: Event): void {
  sliding = (event.target as HTMLInputElement).valueAsNumber
  emit('slide', sliding)
}

/** The element's own change event stays away when the thumb ends where it began. */
function release(): void {
  if (sliding !== undefined) emit('change', sliding)
  sliding = undefined
}
</script>

<template>
  <div class="field" :title="help">
    <span>{{ label }}</span>
    <div class="slider">
      <input
        type="range"
        :aria-label="`${label} slider`"
        :min="range[0]"
        :max="range[1]"
        :step="step"
        :value="value ?? range[0]"
        @input="slide"
        @change="release"
        @pointerup="release"
        @blur="release"
      />
      <NumberInput v-bind="$attrs" :label="label" :value="value" @change="$emit('change', $event)" />
    </div>
  </div>
</template>

<style scoped>
.slider {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 54px;
  align-items: center;
  gap: 8px;
}

.slider:has(.unit) {
  grid-template-columns: minmax(0, 1fr) 82px;
}
</style>
