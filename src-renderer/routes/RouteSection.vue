<script setup lang="ts">
import { Download, Play, Square } from '@lucide/vue'
import { computed } from 'vue'
import { boundsOf, diagonalOf, type Vec2 } from '../../src-worker/geometry/vector'
import { runCommand } from '../commands/command'
import CheckField from '../controls/CheckField.vue'
import CommandButton from '../controls/CommandButton.vue'
import CoordinatesField from '../controls/CoordinatesField.vue'
import FactList from '../controls/FactList.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import SelectField from '../controls/SelectField.vue'
import SliderField from '../controls/SliderField.vue'
import { countOf } from '../format'
import { usePlaneMesh } from '../plane/planeMesh'
import { useDocument } from '../stores/document'
import { formatQuantity } from '../units'
import { tidy } from '../viewport/view'
import { exportCommands, routeCommands } from './commands'
import { PICTURES, usePicture } from './picture'
import { usePlan } from './plan'
import { changeRouting, placedHandles, routingEdits, routingNow } from './routing'

/** The slider reaches about this share of the way across the map. A larger radius can be typed. */
const LARGEST_RADIUS = 0.04

const doc = useDocument()
const planeMesh = usePlaneMesh()
const planned = usePlan()
const picture = usePicture()
const routing = computed(routingNow)

const slider = computed(() => {
  const largest = LARGEST_RADIUS * diagonalOf(boundsOf(planeMesh.view?.mesh.points ?? [], 2)) || 1
  const step = Number(`1e${Math.floor(Math.log10(largest / 50))}`)
  return { step, range: [0, tidy(Math.ceil(largest / step) * step)] as [number, number] }
})

const measured = (length: number): string => formatQuantity(length, doc.structure.units)
const lengthText = (path: { length: number } | null): string => (path ? measured(path.length) : 'No way through')

const facts = computed(() => {
  const { route, tour } = planned.plan
  const rows: [string, string][] = []
  if (route?.ok) rows.push(['Route length', lengthText(route.value)])
  if (tour?.ok) rows.push(['Tour length', lengthText(tour.value)])
  if (planned.tour) rows.push(['Greedy tour', measured(planned.tour.greedyLength)])
  if (planned.paths.length > 0) rows.push(['Swept width', measured(2 * routing.value.radius)])
  return rows
})

const refusals = computed(() =>
  Object.values(planned.plan).flatMap((result) => (result?.ok === false ? [result.problem] : [])),
)
const isEmpty = computed(() => placedHandles().length === 0)
</script>

<template>
  <InspectorSection title="Routes" :note="routing.stops.length > 0 ? countOf(routing.stops.length, 'stop') : undefined">
    <SliderField
      label="Robot radius"
      help="The path keeps this far from every barrier"
      :value="routing.radius"
      v-bind="slider"
      :min="0"
      :power="1"
      @slide="doc.preview(routingEdits({ radius: $event }))"
      @change="changeRouting('Change Radius', { radius: $event ?? 0 })"
    />
    <FactList v-if="facts.length > 0" :facts="facts" />
    <p v-for="{ code, message } in refusals" :key="code" class="refusal" role="alert">{{ message }}</p>
    <p v-if="isEmpty" class="faint">Place a start and a goal with the Route tool (S), or the stops of a tour (T).</p>
    <div v-else class="button-row">
      <CommandButton
        v-if="planned.travelled === undefined"
        :command="{ ...routeCommands.play, icon: Play }"
        text="Play"
      />
      <CommandButton v-else :command="{ ...routeCommands.play, icon: Square }" text="Stop" />
      <CommandButton :command="{ ...exportCommands[0], icon: Download }" text="Export as CSV" />
    </div>
    <CoordinatesField
      v-if="routing.start"
      label="Start"
      :value="routing.start"
      @change="changeRouting('Move Start', { start: $event as Vec2 })"
    />
    <CoordinatesField
      v-if="routing.goal"
      label="Goal"
      :value="routing.goal"
      @change="changeRouting('Move Goal', { goal: $event as Vec2 })"
    />
    <CheckField
      label="Every segment is a wall"
      help="Otherwise the barriers are the outline, the holes and the segments marked as walls"
      :value="routing.walls"
      @change="runCommand(routeCommands.walls)"
    />
    <SelectField label="Contours of" :value="picture.kind" :options="PICTURES" @change="picture.kind = $event" />
    <p v-if="picture.excuse" class="faint">{{ picture.excuse }}</p>
  </InspectorSection>
</template>

<style scoped>
.refusal {
  color: var(--danger);
}
</style>
