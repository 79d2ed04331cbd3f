<script setup lang="ts">
import LabelList from '../../panels/LabelList.vue'
import ObjectSection from '../../panels/ObjectSection.vue'
import PointSection from '../../panels/PointSection.vue'
import SelectionSection from '../../panels/SelectionSection.vue'
import { useSelection } from '../../stores/selection'
import MethodSection from './MethodSection.vue'
import QualitySection from './QualitySection.vue'
import SegmentSection from './SegmentSection.vue'
import ViewSection from './ViewSection.vue'

const selection = useSelection()
</script>

<template>
  <SelectionSection v-if="selection.hasItems" />
  <SegmentSection v-if="selection.segments.size === 1" :id="[...selection.segments][0]" />
  <PointSection v-if="selection.points.size > 0" />
  <ViewSection />
  <QualitySection />
  <MethodSection />
  <LabelList />
  <ObjectSection />
</template>
