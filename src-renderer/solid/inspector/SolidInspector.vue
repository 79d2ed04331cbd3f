<script setup lang="ts">
import { computed } from 'vue'
import MeshSection from '../../plane/inspector/MeshSection.vue'
import QualitySection from '../../space/inspector/QualitySection.vue'
import ViewSection from '../../space/inspector/ViewSection.vue'
import { useSpaceMesh } from '../../space/spaceMesh'
import { useDocument } from '../../stores/document'
import { surfaceFault } from '../faults'
import { useParts } from '../parts'
import FaultSection from './FaultSection.vue'
import FillSection from './FillSection.vue'
import PartSection from './PartSection.vue'
import SweepSection from './SweepSection.vue'

const doc = useDocument()
const parts = useParts()
const mesh = useSpaceMesh()
const fault = computed(surfaceFault)
</script>

<template>
  <FaultSection v-if="fault" :key="fault.message" :fault="fault" />
  <PartSection v-if="parts.all.length > 0" />
  <FillSection v-if="doc.sketch.surface" />
  <template v-else>
    <SweepSection />
    <MeshSection />
  </template>
  <QualitySection v-if="mesh.view" />
  <ViewSection />
</template>
