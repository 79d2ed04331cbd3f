<script setup lang="ts">
import { computed } from 'vue'
import CheckField from '../../controls/CheckField.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import SelectField from '../../controls/SelectField.vue'
import SliderField from '../../controls/SliderField.vue'
import { roundTo } from '../../viewport/view'
import { clipStepOf, useSpaceDisplay } from '../display'
import { useOrbit } from '../orbit'
import type { Clip } from '../surface'

const CLIP_AXES = [
  ['off', 'Off'],
  [0, 'Across x'],
  [1, 'Across y'],
  [2, 'Across z'],
] as const
const MOST_SHRINK_PERCENT = 80

const display = useSpaceDisplay()
const orbit = useOrbit()

/** From just outside to just outside. */
const slider = computed(() => {
  const axis = display.clip?.axis ?? 0
  const [low, high, step] = [orbit.bounds.min[axis], orbit.bounds.max[axis], clipStepOf(orbit.bounds, axis)]
  return { step, range: [roundTo(low - step, step), roundTo(high + step, step)] as [number, number] }
})

const changeClip = (changes: Partial<Clip>): void => void (display.clip = { ...display.clip!, ...changes })
const shrinkBy = (percent = 0): void => void (display.shrink = percent / 100)
</script>

<template>
  <InspectorSection title="View">
    <SelectField
      label="Clip plane"
      help="Cells stay whole: each is shown or not by its centre."
      :value="display.clip?.axis ?? 'off'"
      :options="CLIP_AXES"
      @change="display.clipAcross($event === 'off' ? undefined : $event)"
    />
    <template v-if="display.clip">
      <SliderField
        label="Clip at"
        :value="display.clip.level"
        v-bind="slider"
        @slide="changeClip({ level: $event })"
        @change="changeClip({ level: $event })"
      />
      <CheckField
        label="Keep the upper side"
        :value="display.clip.reversed"
        @change="changeClip({ reversed: $event })"
      />
    </template>
    <SliderField
      label="Shrink, %"
      help="Draws each cell toward its centre."
      :value="Math.round(100 * display.shrink)"
      :range="[0, MOST_SHRINK_PERCENT]"
      :step="1"
      :min="0"
      :max="MOST_SHRINK_PERCENT"
      @slide="shrinkBy"
      @change="shrinkBy"
    />
  </InspectorSection>
</template>
