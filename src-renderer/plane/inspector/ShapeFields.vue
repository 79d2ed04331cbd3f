<script setup lang="ts">
// The measures of one curve that can be typed: a circle's centre and radius, an arc's radius.
import { computed } from 'vue'
import type { Vec2 } from '../../../src-worker/geometry/vector'
import { planePointAt } from '../../../src-worker/project/sketch/sketch'
import CoordinatesField from '../../controls/CoordinatesField.vue'
import NumberField from '../../controls/NumberField.vue'
import { Move } from '../../editing/moving'
import { arcRadius, bulgeForRadius, difference, distance } from '../../editing/planeGeometry'
import { useDocument } from '../../stores/document'
import { tidy } from '../../viewport/view'

const { id } = defineProps<{ id: number }>()
const doc = useDocument()

const shape = computed(() => {
  const segment = doc.sketch.segments[id]!
  const [a, b] = [segment.a, segment.b].map((end) => planePointAt(doc.sketch, end))
  const toCentre = segment.curve?.kind === 'circle' ? segment.curve.toCentre : undefined
  const centre: Vec2 | undefined = toCentre && [tidy(a[0] + toCentre[0]), tidy(a[1] + toCentre[1])]
  return { segment, curve: segment.curve, chord: distance(a, b), centre, radius: toCentre && Math.hypot(...toCentre) }
})

function moveCircle([x, y]: number[]): void {
  doc.edit('Move', new Move(doc.sketch, { points: [], segments: [id] }).edits(difference([x, y], shape.value.centre!)))
}

function resizeCircle(radius: number, [x, y]: Vec2): void {
  const { segment, centre } = shape.value
  const toCentre: Vec2 = [(x / Math.hypot(x, y)) * radius, (y / Math.hypot(x, y)) * radius]
  doc.edit('Set Radius', [
    { kind: 'point', id: segment.a, at: difference(centre!, toCentre) },
    { kind: 'segment', id, segment: { ...segment, curve: { kind: 'circle', toCentre } } },
  ])
}

function bendArc(radius: number, oldBulge: number): void {
  const { segment, chord } = shape.value
  const curve = { kind: 'arc' as const, bulge: bulgeForRadius(chord, oldBulge, radius) }
  doc.edit('Set Radius', [{ kind: 'segment', id, segment: { ...segment, curve } }])
}

const shown = (value: number): number => Number(value.toPrecision(12))
</script>

<template>
  <template v-if="shape.curve?.kind === 'circle'">
    <CoordinatesField label="Centre" :value="shape.centre!" @change="moveCircle" />
    <NumberField
      label="Radius"
      :power="1"
      positive
      :value="shown(shape.radius!)"
      @change="resizeCircle($event!, shape.curve.toCentre)"
    />
  </template>
  <NumberField
    v-else-if="shape.curve?.kind === 'arc' && shape.curve.bulge"
    label="Radius"
    :power="1"
    :min="shown(shape.chord / 2)"
    :value="shown(arcRadius(shape.chord, shape.curve.bulge))"
    @change="bendArc($event!, shape.curve.bulge)"
  />
</template>
