<script setup lang="ts">
import NumberInput from './NumberInput.vue'

defineOptions({ inheritAttrs: false })
/** Lengths, unless `plain`. Other attributes are the rules of each `NumberInput`. */
const { value } = defineProps<{ label: string; value: readonly number[]; plain?: boolean }>()
const emit = defineEmits<{ change: [value: number[]] }>()

const change = (axis: number, coordinate: number): void => emit('change', value.with(axis, coordinate))
</script>

<template>
  <div class="coordinates" role="group" :aria-label="label">
    <label v-for="(coordinate, axis) in value" :key="axis" class="field">
      <span
        >{{ axis === 0 ? label : '' }}<i>{{ 'xyz'[axis] }}</i></span
      >
      <NumberInput
        v-bind="$attrs"
        :power="plain ? undefined : 1"
        :label="`${label} ${'xyz'[axis]}`"
        :value="coordinate"
        @change="change(axis, $event!)"
      />
    </label>
  </div>
</template>

<style scoped>
.coordinates {
  display: grid;
  gap: 4px;
}

label > span:first-child {
  display: flex;
  justify-content: end;
}

i {
  margin-left: auto;
  font-style: normal;
}
</style>
