<script setup lang="ts">
import { computed } from 'vue'
import { SPACE_METHODS, spaceMethodOf } from '../../../src-worker/project/sketch/settings'
import CommandButton from '../../controls/CommandButton.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import NumberField from '../../controls/NumberField.vue'
import SelectField from '../../controls/SelectField.vue'
import OrderField from '../../panels/OrderField.vue'
import { useDocument } from '../../stores/document'
import { meshCommands } from '../commands'
import { aboutMethod, methodNameOf } from '../methods'

const CRITERION_NAMES = [
  ['sphere', 'Empty sphere'],
  ['solid-angle', 'Solid angle'],
] as const

const doc = useDocument()
const settings = computed(() => doc.sketch.settings)
const methods = computed(() =>
  SPACE_METHODS.map((method) => [method, methodNameOf({ ...settings.value, method })] as const),
)
</script>

<template>
  <InspectorSection title="Mesh">
    <SelectField
      label="Method"
      :value="spaceMethodOf(settings)"
      :options="methods"
      @change="doc.changeSettings({ method: $event })"
    />
    <SelectField
      label="Criterion"
      :value="settings.criterion ?? 'sphere'"
      :options="CRITERION_NAMES"
      @change="doc.changeSettings({ criterion: $event })"
    />
    <p class="faint">{{ aboutMethod(settings) }}</p>
    <CommandButton :command="meshCommands.replayMethod" text="Replay" />
    <OrderField />
    <NumberField
      label="Merge within"
      help="A point this near to an earlier one is left out."
      placeholder="Off"
      optional
      positive
      :value="settings.snap"
      @change="doc.changeSettings({ snap: $event })"
    />
  </InspectorSection>
</template>
