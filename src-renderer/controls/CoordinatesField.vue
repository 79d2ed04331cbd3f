<script setup lang="ts">
import NumberInput from './NumberInput.vue'

const { value } = defineProps<{ label: string; value: readonly number[] }>()
const emit = defineEmits<{ change: [value: number[]] }>()

const change = (axis: number, coordinate: number): void => emit('change', value.with(axis, coordinate))
</script>

<template>
  <div class="coordinates" role="group" :aria-label="label">
    <label v-for="(coordinate, axis) in value" :key="axis" class="field">
      <span
        >{{ axis === 0 ? label : '' }}<i>{{ 'xyz'[axis] }}</i></span
      >
      <NumberInput :label="`${label} ${'xyz'[axis]}`" :value="coordinate" @change="change(axis, $event!)" />
    </label>
  </div>
</template>

<style scoped>
.coordinates {
  display: grid;
  gap: 4px;
}

span {
  display: flex;
  justify-content: end;
}

i {
  margin-left: auto;
  font-style: normal;
}
</style>
