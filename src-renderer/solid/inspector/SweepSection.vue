<script setup lang="ts">
import { computed } from 'vue'
import { fewestLayers } from '../../../src-worker/project/sketch/settings'
import CommandButton from '../../controls/CommandButton.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import NumberField from '../../controls/NumberField.vue'
import SelectField from '../../controls/SelectField.vue'
import { useDocument } from '../../stores/document'
import { useProblems } from '../../stores/problems'
import { chooseSweep, sweepCommands, sweepNow } from '../sweepCommands'
import { useSweepView } from '../../space/sweepView'

const SWEEPS = [
  ['none', 'None'],
  ['extrude', 'Extrude along z'],
  ['revolve', 'Revolve about y'],
] as const

const AMOUNTS = {
  extrude: { label: 'Height', power: 1 as const, help: 'From z = 0, in either direction.' },
  revolve: {
    label: 'Turn, degrees',
    help: 'About the line x = 0, which the mesh may touch but not cross.',
    min: -360,
    max: 360,
  },
}

const doc = useDocument()
const view = useSweepView()
const settings = computed(() => doc.sketch.settings)
const sweep = computed(sweepNow)

function setAmount(key: keyof typeof AMOUNTS, amount = 0): void {
  if (amount === 0) return useProblems().announce(`${AMOUNTS[key].label} must be other than 0.`, 'error')
  const { layers } = settings.value
  doc.changeSettings({ [key]: amount, layers: layers && Math.max(layers, fewestLayers({ [key]: amount })) })
}
</script>

<template>
  <InspectorSection title="Sweep into a solid" :closed="sweep === 'none'">
    <SelectField label="Sweep" :value="sweep" :options="SWEEPS" @change="chooseSweep" />
    <template v-if="sweep !== 'none'">
      <NumberField v-bind="AMOUNTS[sweep]" :value="settings[sweep]" @change="setAmount(sweep, $event)" />
      <NumberField
        label="Layers"
        placeholder="Automatic"
        optional
        whole
        :min="fewestLayers(settings)"
        :value="settings.layers"
        @change="doc.changeSettings({ layers: $event })"
      />
      <CommandButton :command="sweepCommands.show" :text="view.isShown ? 'Back to the drawing' : 'Show the solid'" />
    </template>
  </InspectorSection>
</template>
