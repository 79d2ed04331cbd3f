<script setup lang="ts">
import LabelList from '../../panels/LabelList.vue'
import PointSection from '../../panels/PointSection.vue'
import { useSelection } from '../../stores/selection'
import MethodSection from './MethodSection.vue'
import QualitySection from './QualitySection.vue'
import SegmentSection from './SegmentSection.vue'
import ViewSection from './ViewSection.vue'

const selection = useSelection()
</script>

<template>
  <SegmentSection v-if="selection.segments.size === 1" :id="[...selection.segments][0]" />
  <PointSection v-if="selection.points.size > 0" />
  <ViewSection />
  <QualitySection />
  <MethodSection />
  <LabelList />
</template>
