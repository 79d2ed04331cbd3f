<script setup lang="ts">
import { computed } from 'vue'
import { meshingCommands, SOLVER_ANGLE } from '../../commands/meshingCommands'
import CellHistogram from '../../controls/CellHistogram.vue'
import CommandButton from '../../controls/CommandButton.vue'
import FactList from '../../controls/FactList.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import SelectField from '../../controls/SelectField.vue'
import { countOf, formatAngle } from '../../format'
import { useDocument } from '../../stores/document'
import { useJobs } from '../../stores/jobs'
import { useProblems } from '../../stores/problems'
import { formatQuantity } from '../../units'
import { meshCommands } from '../commands'
import { COLOURINGS, useDisplay } from '../display'
import { usePlaneMesh } from '../planeMesh'

const THIN_ANGLE = 10
const doc = useDocument()
const jobs = useJobs()
const problems = useProblems()
const planeMesh = usePlaneMesh()
const display = useDisplay()

const selectedCount = computed(() =>
  [...display.selectedBars].reduce((sum, bar) => sum + (display.measure.distribution?.counts[bar] ?? 0), 0),
)
const stopped = computed(() => planeMesh.unrefined && !planeMesh.busy && !doc.gesturing && !jobs.running.has('mesh'))

/** A mesh of the input's own vertices is seldom what a solver needs, which a new user has no way to know. */
const needsRefining = computed(() => {
  const { minAngle, size, maxArea } = doc.structure.settings
  const isThin = (display.view?.smallestAngle ?? Infinity) < THIN_ANGLE
  return isThin && !planeMesh.unrefined && [minAngle, size, maxArea].every((limit) => limit === undefined)
})
</script>

<template>
  <InspectorSection title="Quality" :note="display.view && planeMesh.unrefined ? 'not yet refined' : undefined">
    <template v-if="display.view">
      <button v-if="stopped" class="button" @click="planeMesh.retry()">Refine now</button>
      <FactList
        :facts="[
          ['Area', formatQuantity(display.view.area, doc.sketch.units, 2)],
          ['Angles', `${formatAngle(display.view.smallestAngle)} to ${formatAngle(display.view.largestAngle)}`],
        ]"
      />
      <CommandButton
        v-if="needsRefining"
        :command="meshingCommands.refine"
        :text="`Refine to ${SOLVER_ANGLE}° for a solver`"
      />
      <SelectField
        label="Colour by"
        :value="display.colouring"
        :options="COLOURINGS"
        @change="display.colouring = $event"
      />
      <p class="caption faint">
        <span>{{ display.measure.title }}</span>
        <span v-if="display.selectedBars.size > 0" class="selected figures"
          >{{ countOf(selectedCount, 'cell') }} selected</span
        >
      </p>
      <CellHistogram
        v-model="display.selectedBars"
        label="Histogram"
        :distribution="display.measure.distribution!"
        :format="display.measure.format"
      />
      <CommandButton :command="meshCommands.worstCell" text="Go to the worst cell" />
    </template>
    <p v-else-if="planeMesh.busy" class="faint">Meshing…</p>
    <p v-else-if="problems.list[0]?.severity === 'error'" class="faint">There is no mesh. Problems, below, says why.</p>
    <p v-else class="faint">There is no mesh yet. Draw a closed outline or three points, or import a file.</p>
  </InspectorSection>
</template>

<style scoped>
.caption {
  display: flex;
  justify-content: space-between;
  margin-top: 4px;
}

.selected {
  color: var(--selection);
}
</style>
