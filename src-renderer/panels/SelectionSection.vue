<script setup lang="ts">
// The measures of what is selected, and what can be done with all of it.
import { computed, shallowRef, watch } from 'vue'
import { pointAt, type Segment } from '../../src-worker/project/sketch/sketch'
import { clipboardCommands } from '../commands/clipboard'
import { transformCommands } from '../commands/transformCommands'
import CommandBar from '../controls/CommandBar.vue'
import FactList from '../controls/FactList.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import { boundsOfItems } from '../editing/items'
import { angleBetween, formatExtent, lengthOf, stepBetween } from '../editing/measures'
import { formatNumber } from '../format'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { coalesced, nextTask } from '../tasks'
import { formatQuantity } from '../units'

type Fact = [name: string, value: string]

const MOST_MEASURED_AT_ONCE = 10_000

const doc = useDocument()
const selection = useSelection()
const facts = shallowRef<Fact[]>([])

/** From the corner that they share, if they have one. */
function angleOf(segments: Segment[]): number {
  const [u, v] = segments.map(({ a, b }, own) => {
    const [from, to] = [segments[1 - own].a, segments[1 - own].b].includes(b) ? [b, a] : [a, b]
    return stepBetween(pointAt(doc.sketch, from), pointAt(doc.sketch, to))
  })
  return angleBetween(u, v)
}

function* measures(): Iterable<Fact> {
  const { sketch } = doc
  const { units } = sketch
  const segments = Array.from(selection.segments, (id) => sketch.segments[id]!)
  if (selection.points.size + segments.length > 1)
    yield ['Extent', formatExtent(boundsOfItems(sketch, selection), units)]
  if (selection.points.size === 2) {
    const [from, to] = Array.from(selection.points, (id) => pointAt(sketch, id))
    yield ['Distance', formatQuantity(Math.hypot(...stepBetween(from, to)), units)]
  }
  const length = segments.reduce((sum, segment) => sum + lengthOf(sketch, segment), 0)
  if (segments.length > 0) yield ['Length', formatQuantity(length, units)]
  if (segments.length === 2 && !segments.some(({ curve }) => curve))
    yield ['Angle between', `${formatNumber(angleOf(segments))}°`]
}

const moment = computed(() => (doc.gesturing ? undefined : [doc.state, selection.points, selection.segments]))
const update = coalesced(async () => {
  // Not in the task of the edit or the selecting, which for so many is long enough.
  if (selection.points.size + selection.segments.size > MOST_MEASURED_AT_ONCE) await nextTask()
  if (moment.value) facts.value = [...measures()]
})
watch(moment, update, { immediate: true })
</script>

<template>
  <InspectorSection title="Selection">
    <FactList v-if="facts.length > 0" :facts="facts" />
    <CommandBar label="Arrange" :groups="[[clipboardCommands.duplicate], transformCommands]" />
  </InspectorSection>
</template>
