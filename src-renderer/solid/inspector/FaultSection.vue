<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Problem } from '../../../src-worker/geometry/problem'
import IconButton from '../../controls/IconButton.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import { flyTo, placesOf } from '../faults'

const { fault } = defineProps<{ fault: Problem }>()
const places = computed(() => placesOf(fault))
const isOpen = computed(() => fault.code === 'openSurface')
const current = ref(0)

function step(by: number): void {
  current.value = (current.value + by + places.value.length) % places.value.length
  flyTo(fault, places.value[current.value])
}
</script>

<template>
  <InspectorSection :title="isOpen ? 'The surface is open' : 'The surface crosses itself'">
    <div class="steps">
      <span class="figures" aria-label="Fault"
        >{{ isOpen ? 'Rim' : 'Crossing' }} {{ current + 1 }} of {{ places.length }}</span
      >
      <IconButton :icon="ChevronLeft" label="Previous fault" @click="step(-1)" />
      <IconButton :icon="ChevronRight" label="Next fault" @click="step(1)" />
    </div>
    <p class="faint">Each is painted red, also where it is hidden. F shows them all.</p>
  </InspectorSection>
</template>

<style scoped>
.steps {
  display: grid;
  grid-template-columns: 1fr auto auto;
  align-items: center;
}
</style>
