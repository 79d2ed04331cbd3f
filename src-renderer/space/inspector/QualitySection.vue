<script setup lang="ts">
import { computed } from 'vue'
import CellHistogram from '../../controls/CellHistogram.vue'
import CommandButton from '../../controls/CommandButton.vue'
import FactList from '../../controls/FactList.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import SelectField from '../../controls/SelectField.vue'
import { countOf } from '../../format'
import { useDocument } from '../../stores/document'
import { formatQuantity } from '../../units'
import { COLOURINGS, meshCommands } from '../commands'
import { MEASURES, useSpaceDisplay } from '../display'
import { useSpaceMesh } from '../spaceMesh'

const doc = useDocument()
const mesh = useSpaceMesh()
const display = useSpaceDisplay()
const measure = computed(() => MEASURES[mesh.measured?.measure ?? mesh.measure])
const shownCount = computed(() => [...display.selectedBars].reduce((sum, bar) => sum + mesh.measured!.counts[bar], 0))
</script>

<template>
  <InspectorSection title="Quality" :note="shownCount > 0 ? `showing ${countOf(shownCount, 'cell')}` : undefined">
    <template v-if="mesh.measured">
      <FactList :facts="[['Volume', formatQuantity(mesh.measured.volume, doc.sketch.units, 3)]]" />
      <SelectField
        label="Colour by"
        :value="display.colouring"
        :options="COLOURINGS"
        @change="display.colouring = $event"
      />
      <p class="faint figures" aria-label="Range">
        {{ measure.title }}: {{ measure.format(mesh.measured.smallest) }} to {{ measure.format(mesh.measured.largest) }}
      </p>
      <CellHistogram
        v-model="display.selectedBars"
        label="Histogram"
        :distribution="mesh.measured"
        :format="measure.format"
      />
      <CommandButton :command="meshCommands.worstCell" text="Go to the worst cell" />
    </template>
    <p v-else-if="mesh.busy" class="faint">Meshing…</p>
    <p v-else class="faint">There is no mesh yet. It takes four points that do not lie in one plane.</p>
  </InspectorSection>
</template>
