<script setup lang="ts">
import SelectField from '../controls/SelectField.vue'
import { useDocument } from '../stores/document'

const ORDERS = [
  [1, 'First order'],
  [2, 'Second order'],
] as const
const doc = useDocument()
</script>

<template>
  <SelectField
    label="Elements"
    help="Second order adds a node to every edge."
    :value="doc.sketch.settings.order ?? 1"
    :options="ORDERS"
    @change="doc.changeSettings({ order: $event === 2 ? 2 : undefined })"
  />
</template>
