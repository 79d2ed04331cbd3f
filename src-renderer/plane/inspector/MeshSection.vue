<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_SMOOTHING, LARGEST_MIN_ANGLE, MIN_ANGLE_WITH_SIZE } from '../../../src-worker/project/sketch/settings'
import { hasLocalSizes } from '../../../src-worker/project/sketch/sketch'
import InspectorSection from '../../controls/InspectorSection.vue'
import NumberField from '../../controls/NumberField.vue'
import SliderField from '../../controls/SliderField.vue'
import LesserSettings from '../../panels/LesserSettings.vue'
import OrderField from '../../panels/OrderField.vue'
import { SHARED_NUMBERS } from '../../panels/sharedSettings'
import { useDocument } from '../../stores/document'

const doc = useDocument()
const settings = computed(() => doc.structure.settings)
const hasSizes = computed(() => settings.value.size !== undefined || hasLocalSizes(doc.structure))
const set = doc.changeSettings

const LESSER_NUMBERS = [
  {
    key: 'maxArea',
    label: 'Largest area',
    power: 2,
    placeholder: 'No limit',
    help: 'No triangle is larger than this.',
  },
  SHARED_NUMBERS.grading,
  {
    key: 'curveTolerance',
    label: 'Curve tolerance',
    power: 1,
    placeholder: 'Automatic',
    help: 'How far an edge may stray from its curve.',
  },
  SHARED_NUMBERS.snap,
  {
    key: 'smoothing',
    label: 'Smoothing',
    placeholder: String(DEFAULT_SMOOTHING),
    positive: false,
    min: 0,
    help: 'How many passes move the added vertices. Your own never move.',
    whole: true,
    max: 100,
  },
  SHARED_NUMBERS.maxVertices,
] as const

const LESSER_SWITCHES = [
  { key: 'keepBoundary', label: 'Add no vertex on a segment' },
  { key: 'regionAreas', label: "Apply the regions' area limits" },
  { key: 'hull', label: 'Mesh the whole convex hull' },
] as const
</script>

<template>
  <InspectorSection title="Mesh">
    <SliderField
      label="Minimum angle"
      help="In degrees. Vertices are added until no angle is smaller, but where a sharp corner forces it."
      :placeholder="hasSizes ? String(MIN_ANGLE_WITH_SIZE) : 'Off'"
      optional
      :value="settings.minAngle"
      :range="[0, 35]"
      :step="1"
      :min="0"
      :max="LARGEST_MIN_ANGLE"
      @slide="doc.preview([doc.settingsEdit({ minAngle: $event })])"
      @change="set({ minAngle: $event })"
    />
    <NumberField
      v-bind="SHARED_NUMBERS.size"
      optional
      positive
      :value="settings.size"
      @change="set({ size: $event })"
    />
    <OrderField />
    <LesserSettings :numbers="LESSER_NUMBERS" :switches="LESSER_SWITCHES" />
  </InspectorSection>
</template>
