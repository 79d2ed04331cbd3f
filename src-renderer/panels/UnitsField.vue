<script setup lang="ts">
import { UNITS } from '../../src-worker/project/sketch/sketch'
import { useDocument } from '../stores/document'

const doc = useDocument()

function change(event: Event): void {
  const units = UNITS.find((unit) => unit === (event.target as HTMLSelectElement).value)
  doc.edit('Set Units', [{ kind: 'parts', parts: { units } }])
}
</script>

<template>
  <select
    aria-label="Units"
    title="What the coordinates count. Choosing a unit does not scale them."
    :value="doc.structure.units ?? ''"
    @change="change"
  >
    <option value="">No unit</option>
    <option v-for="unit in UNITS" :key="unit" :value="unit">{{ unit }}</option>
  </select>
</template>

<style scoped>
select {
  flex: none;
  width: 72px;
  height: 22px;
  border-color: transparent;
  background: var(--surface);
}
</style>
