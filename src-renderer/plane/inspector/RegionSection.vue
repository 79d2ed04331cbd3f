<script setup lang="ts">
import { computed } from 'vue'
import type { Vec2 } from '../../../src-worker/geometry/vector'
import type { SketchEdit } from '../../../src-worker/project/sketch/edits'
import type { Seed } from '../../../src-worker/project/sketch/sketch'
import type { RegionFacts } from '../../../src-worker/project/plane/liveMesh'
import CheckField from '../../controls/CheckField.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import NumberField from '../../controls/NumberField.vue'
import { seedOf, seedsWith } from '../../editing/seeds'
import LabelFields from '../../panels/LabelFields.vue'
import SizeField from '../../panels/SizeField.vue'
import { useDocument } from '../../stores/document'

const { region, at } = defineProps<{ region: RegionFacts; at: Vec2 }>()
const doc = useDocument()
const seed = computed(() => seedOf(doc.sketch, region))
const otherSeeds = computed(() => doc.sketch.seeds.filter((_, index) => !region.seeds.includes(index)))

const seedEdit = (changes: Partial<Seed>): SketchEdit => ({
  kind: 'parts',
  parts: { seeds: seedsWith(doc.sketch, region, at, changes) },
})

function limitArea(maxArea: number | undefined): void {
  doc.edit('Set Area Limit', [seedEdit({ maxArea }), ...(maxArea ? [doc.settingsEdit({ regionAreas: true })] : [])])
}
</script>

<template>
  <InspectorSection title="Region">
    <template v-if="region.solid">
      <LabelFields
        of="cell"
        :numbers="[region.label]"
        :others="() => [...otherSeeds, ...doc.sketch.fills]"
        :edits="(label) => [seedEdit({ label: label ?? (doc.sketch.fills.length > 0 ? 0 : undefined) })]"
      />
      <SizeField label="Size inside" :sizes="[seed?.size]" :edits="(size) => [seedEdit({ size })]" />
      <NumberField
        label="Area limit"
        :power="2"
        placeholder="No limit"
        optional
        positive
        :value="seed?.maxArea"
        @change="limitArea"
      />
    </template>
    <CheckField
      label="Hole"
      :value="!region.solid"
      @change="doc.edit($event ? 'Make Hole' : 'Fill Hole', [seedEdit({ hole: $event })])"
    />
    <button
      v-if="seed"
      class="button"
      @click="doc.edit('Reset Region', [{ kind: 'parts', parts: { seeds: otherSeeds } }])"
    >
      Reset region
    </button>
  </InspectorSection>
</template>
