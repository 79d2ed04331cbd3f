<script setup lang="ts">
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import NumberField from '../controls/NumberField.vue'
import { sharedValue } from '../format'
import { useDocument } from '../stores/document'

defineProps<{ label: string; sizes: (number | undefined)[]; edits: (size: number | undefined) => SketchEdit[] }>()
const doc = useDocument()
</script>

<template>
  <NumberField
    :label="label"
    help="The edge length to aim for here. It grows with distance, at the rate of the grading."
    optional
    positive
    :power="1"
    v-bind="sharedValue(sizes, 'As the mesh')"
    @change="doc.edit('Set Size', edits($event))"
  />
</template>
