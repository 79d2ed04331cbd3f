<script setup lang="ts">
// The measures of what is selected, and what can be done with all of it.
import { computed, shallowRef, watch } from 'vue'
import { pointAt } from '../../src-worker/project/sketch/sketch'
import { clipboardCommands } from '../commands/clipboard'
import { transformCommands } from '../commands/transformCommands'
import CommandBar from '../controls/CommandBar.vue'
import FactList from '../controls/FactList.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import { boundsOfItems } from '../editing/items'
import { angleBetween, lengthOf, stepBetween } from '../editing/measures'
import { formatNumber } from '../format'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { formatQuantity, unitText } from '../units'

type Fact = [name: string, value: string]

const doc = useDocument()
const selection = useSelection()
const facts = shallowRef<Fact[]>([])

function measure(): Fact[] {
  const { sketch } = doc
  const { units } = sketch
  const points = Array.from(selection.points.size === 2 ? selection.points : [], (id) => pointAt(sketch, id))
  const segments = Array.from(selection.segments, (id) => sketch.segments[id]!)
  const found: Fact[] = []
  if (selection.points.size + segments.length > 1) {
    const { min, max } = boundsOfItems(sketch, selection)
    const sides = stepBetween(min, max).map((side) => formatNumber(side))
    found.push(['Extent', `${sides.join(' × ')} ${unitText(units)}`])
  }
  if (points.length === 2)
    found.push(['Distance', formatQuantity(Math.hypot(...stepBetween(points[0], points[1])), units)])
  if (segments.length > 0) {
    found.push([
      'Length',
      formatQuantity(
        segments.reduce((sum, segment) => sum + lengthOf(sketch, segment), 0),
        units,
      ),
    ])
  }
  if (segments.length === 2 && !segments.some(({ curve }) => curve)) {
    // From the corner that they share, if they have one.
    const [u, v] = segments.map(({ a, b }, own) => {
      const [from, to] = [segments[1 - own].a, segments[1 - own].b].includes(b) ? [b, a] : [a, b]
      return stepBetween(pointAt(sketch, from), pointAt(sketch, to))
    })
    found.push(['Angle between', `${formatNumber(angleBetween(u, v))}°`])
  }
  return found
}

const moment = computed(() => (doc.gesturing ? undefined : [doc.state, selection.points, selection.segments]))
watch(moment, (now) => now && (facts.value = measure()), { immediate: true })
</script>

<template>
  <InspectorSection title="Selection">
    <FactList v-if="facts.length > 0" :facts="facts" />
    <CommandBar label="Arrange" :groups="[[clipboardCommands.duplicate], transformCommands]" />
  </InspectorSection>
</template>
