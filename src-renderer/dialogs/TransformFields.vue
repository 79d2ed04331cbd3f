<script setup lang="ts">
import { ref } from 'vue'
import CheckField from '../controls/CheckField.vue'
import CoordinatesField from '../controls/CoordinatesField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import type { Arrangement } from '../editing/arrangements'

const { centres } = defineProps<{ centres: Record<string, number[]> }>()
const now = defineModel<Arrangement>({ required: true })
const set = (changes: Partial<Arrangement>): void => void (now.value = { ...now.value, ...changes })

const TYPED = 'This place'
const SLANTED = -1
const { kind } = now.value
const inSpace = now.value.centre.length === 3
const turns = kind === 'rotate' || kind === 'circle'
const axes = ['x', 'y', 'z'].map((name, axis) => [axis, name] as const)
const mirrors = inSpace
  ? axes
  : ([
      [0, 'Left to right'],
      [1, 'Top to bottom'],
      [SLANTED, 'In a slanted line'],
    ] as const)
const evenly = ref(true)

const chosenCentre = ref(
  Object.keys(centres).find((name) => centres[name] === now.value.centre) ?? Object.keys(centres)[0],
)
const centreOptions = [...Object.keys(centres), TYPED].map((name) => [name, name] as const)

function setCentre(name: string, centre = centres[name] ?? now.value.centre): void {
  chosenCentre.value = name
  set({ centre })
}

function setFactor(factor = now.value.factors[0]): void {
  set({ factors: now.value.factors.map(() => factor) })
}

function setEvenly(value: boolean): void {
  evenly.value = value
  setFactor()
}
</script>

<template>
  <CoordinatesField
    v-if="kind === 'rows'"
    label="Count"
    whole
    positive
    plain
    :value="now.counts"
    @change="set({ counts: $event })"
  />
  <CoordinatesField
    v-if="kind === 'move' || kind === 'rows'"
    :label="kind === 'move' ? 'Distance' : 'Spacing'"
    :value="now.offset"
    @change="set({ offset: $event })"
  />
  <NumberField
    v-if="kind === 'circle'"
    label="Count"
    help="With the original."
    whole
    :min="2"
    :value="now.counts[0]"
    @change="set({ counts: now.counts.with(0, $event!) })"
  />
  <SelectField
    v-if="kind === 'mirror'"
    :label="inSpace ? 'Flip along' : 'Flip'"
    :value="now.axis ?? SLANTED"
    :options="mirrors"
    @change="set({ axis: $event === SLANTED ? undefined : $event })"
  />
  <NumberField
    v-if="turns || now.axis === undefined"
    :label="kind === 'circle' ? 'Whole angle' : 'Angle'"
    help="In degrees, counter-clockwise."
    :min="-360"
    :max="360"
    :value="now.degrees"
    @change="set({ degrees: $event })"
  />
  <SelectField
    v-if="turns && inSpace"
    label="Axis"
    :value="now.axis!"
    :options="axes"
    @change="set({ axis: $event })"
  />
  <template v-if="kind === 'scale'">
    <NumberField v-if="evenly" label="Factor" positive :value="now.factors[0]" @change="setFactor" />
    <CoordinatesField v-else label="Factor" positive plain :value="now.factors" @change="set({ factors: $event })" />
    <CheckField label="The same along every axis" :value="evenly" @change="setEvenly" />
  </template>
  <template v-if="kind !== 'move' && kind !== 'rows'">
    <SelectField label="About" :value="chosenCentre" :options="centreOptions" @change="setCentre" />
    <CoordinatesField label="Centre" :value="now.centre" @change="setCentre(TYPED, $event)" />
  </template>
  <CheckField
    v-if="kind !== 'rows' && kind !== 'circle'"
    label="Keep the original"
    :value="now.copies"
    @change="set({ copies: $event })"
  />
</template>
