<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_FEATURE_ANGLE, SMALLEST_RADIUS_EDGE } from '../../../src-worker/project/sketch/settings'
import InspectorSection from '../../controls/InspectorSection.vue'
import NumberField from '../../controls/NumberField.vue'
import LesserSettings from '../../panels/LesserSettings.vue'
import { SHARED_NUMBERS } from '../../panels/sharedSettings'
import OrderField from '../../panels/OrderField.vue'
import { useDocument } from '../../stores/document'

const doc = useDocument()
const settings = computed(() => doc.sketch.settings)

const NUMBERS = [
  {
    key: 'maxVolume',
    label: 'Largest volume',
    power: 3,
    placeholder: 'No limit',
    help: 'No tetrahedron is larger than this.',
  },
  {
    key: 'featureAngle',
    label: 'Patch angle',
    placeholder: String(DEFAULT_FEATURE_ANGLE),
    max: 180,
    help: 'In degrees. Where the surface bends by more, one patch ends and another begins.',
  },
  SHARED_NUMBERS.grading,
  SHARED_NUMBERS.snap,
  SHARED_NUMBERS.maxVertices,
] as const

const SWITCHES = [
  { key: 'keepBoundary', label: 'Add no vertex on the surface' },
  { key: 'regionAreas', label: "Apply the regions' volume limits" },
  { key: 'hull', label: 'Mesh the whole convex hull' },
] as const
</script>

<template>
  <InspectorSection title="Mesh">
    <NumberField
      label="Radius-edge"
      help="The most that a cell's circumradius may be, in lengths of its shortest edge. 2 is coarse, and 1.4 good."
      placeholder="Off; try 1.5"
      optional
      :min="SMALLEST_RADIUS_EDGE"
      :value="settings.radiusEdge"
      @change="doc.changeSettings({ radiusEdge: $event })"
    />
    <NumberField
      v-bind="SHARED_NUMBERS.size"
      optional
      positive
      :value="settings.size"
      @change="doc.changeSettings({ size: $event })"
    />
    <OrderField />
    <LesserSettings :numbers="NUMBERS" :switches="SWITCHES" />
  </InspectorSection>
</template>
