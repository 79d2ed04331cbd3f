<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  DEFAULT_GRADING,
  DEFAULT_SMOOTHING,
  LARGEST_MIN_ANGLE,
  MIN_ANGLE_WITH_SIZE,
} from '../../../src-worker/project/sketch/settings'
import CheckField from '../../controls/CheckField.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import NumberField from '../../controls/NumberField.vue'
import SliderField from '../../controls/SliderField.vue'
import OrderField from '../../panels/OrderField.vue'
import { useDocument } from '../../stores/document'

const doc = useDocument()
const settings = computed(() => doc.sketch.settings)
const hasSizes = computed(() => {
  const { seeds, segments, pointDetails } = doc.sketch
  return [[settings.value], seeds, segments, [...pointDetails.values()]].some((items) =>
    items.some((item) => item?.size),
  )
})
const showsAll = ref(false)
const set = doc.changeSettings

const LESSER_NUMBERS = [
  { key: 'maxArea', label: 'Largest area', placeholder: 'No limit', help: 'No triangle is larger than this.' },
  {
    key: 'grading',
    label: 'Grading',
    placeholder: String(DEFAULT_GRADING),
    help: 'How fast a local size may grow with distance.',
  },
  {
    key: 'curveTolerance',
    label: 'Curve tolerance',
    placeholder: 'Automatic',
    help: 'How far an edge may stray from its curve.',
  },
  {
    key: 'snap',
    label: 'Close gaps up to',
    placeholder: 'Off',
    help: 'Joins points and loose ends that are this near.',
  },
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
  {
    key: 'maxVertices',
    label: 'Most vertices',
    placeholder: 'No limit',
    help: 'Refinement stops at this many.',
    whole: true,
  },
] as const

const LESSER_SWITCHES = [
  { key: 'keepBoundary', label: 'Add no vertex on a segment' },
  { key: 'regionAreas', label: "Apply the regions' area limits" },
  { key: 'hull', label: 'Mesh the whole convex hull' },
] as const

/** A setting that is in force is never out of sight. */
const shown = <Setting extends { key: keyof typeof settings.value }>(all: readonly Setting[]): Setting[] =>
  all.filter(({ key }) => showsAll.value || settings.value[key] !== undefined)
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
      label="Edge length"
      help="The edge length to aim for everywhere."
      placeholder="No limit"
      optional
      positive
      :value="settings.size"
      @change="set({ size: $event })"
    />
    <OrderField />
    <NumberField
      v-for="{ key, ...field } in shown(LESSER_NUMBERS)"
      :key="key"
      optional
      positive
      v-bind="field"
      :value="settings[key]"
      @change="set({ [key]: $event })"
    />
    <CheckField
      v-for="{ key, label } in shown(LESSER_SWITCHES)"
      :key="key"
      :label="label"
      :value="settings[key]"
      @change="set({ [key]: $event || undefined })"
    />
    <button class="more" :aria-expanded="showsAll" @click="showsAll = !showsAll">
      {{ showsAll ? 'Fewer settings' : 'More settings' }}
    </button>
  </InspectorSection>
</template>

<style scoped>
.more {
  justify-self: start;
  color: var(--accent);
}
</style>
