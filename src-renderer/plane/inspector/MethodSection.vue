<script setup lang="ts">
import { computed } from 'vue'
import { PLANE_METHODS, planeMethodOf } from '../../../src-worker/project/sketch/settings'
import { isEnabled } from '../../commands/command'
import CommandButton from '../../controls/CommandButton.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import SelectField from '../../controls/SelectField.vue'
import { liftCommand } from '../../space/lifting'
import { useDocument } from '../../stores/document'
import { meshCommands } from '../commands'
import { METHODS } from '../methods'

const doc = useDocument()
const method = computed(() => planeMethodOf(doc.sketch.settings))
const options = PLANE_METHODS.map((name) => [name, METHODS[name].name] as const)
</script>

<template>
  <InspectorSection title="Method">
    <SelectField
      label="Triangulate by"
      :value="method"
      :options="options"
      @change="doc.changeSettings({ method: $event })"
    />
    <p class="faint">{{ METHODS[method].about }}</p>
    <div class="button-row">
      <CommandButton :command="meshCommands.replayMethod" text="Replay" />
      <CommandButton :command="meshCommands.replayEdit" text="Replay last edit" />
    </div>
    <CommandButton v-if="isEnabled(liftCommand)" :command="liftCommand" text="Lift the segment into space" />
  </InspectorSection>
</template>
