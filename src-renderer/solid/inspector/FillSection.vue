<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_FEATURE_ANGLE, refinesSpace, SMALLEST_RADIUS_EDGE } from '../../../src-worker/project/sketch/settings'
import { meshingCommands, SOLVER_RADIUS_EDGE } from '../../commands/meshingCommands'
import CommandButton from '../../controls/CommandButton.vue'
import FactList from '../../controls/FactList.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import NumberField from '../../controls/NumberField.vue'
import { formatExtent } from '../../editing/measures'
import LesserSettings from '../../panels/LesserSettings.vue'
import { SHARED_NUMBERS } from '../../panels/sharedSettings'
import OrderField from '../../panels/OrderField.vue'
import { useOrbit } from '../../space/orbit'
import { useSpaceMesh } from '../../space/spaceMesh'
import { useDocument } from '../../stores/document'

const doc = useDocument()
const settings = computed(() => doc.sketch.settings)

/** What an edge length is chosen by. */
const extent = computed(() => formatExtent(useOrbit().bounds, doc.sketch.units, 4))
const needsRefining = computed(() => useSpaceMesh().view !== undefined && !refinesSpace(settings.value))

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
    <FactList :facts="[['Extent', extent]]" />
    <NumberField
      label="Radius-edge"
      help="The most that a cell's circumradius may be, in lengths of its shortest edge. 2 is coarse, and 1.4 good."
      :placeholder="`Off; try ${SOLVER_RADIUS_EDGE}`"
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
    <CommandButton v-if="needsRefining" :command="meshingCommands.refine" text="Refine for a solver" />
    <LesserSettings :numbers="NUMBERS" :switches="SWITCHES" />
  </InspectorSection>
</template>
