<script setup lang="ts">
import LabelList from '../../panels/LabelList.vue'
import ObjectSection from '../../panels/ObjectSection.vue'
import PointSection from '../../panels/PointSection.vue'
import SelectionSection from '../../panels/SelectionSection.vue'
import RouteSection from '../../routes/RouteSection.vue'
import { isRouting } from '../../routes/tools'
import SweepSection from '../../solid/inspector/SweepSection.vue'
import { useSelection } from '../../stores/selection'
import { useRegions } from '../regions'
import MeshSection from './MeshSection.vue'
import MethodSection from './MethodSection.vue'
import QualitySection from './QualitySection.vue'
import RegionSection from './RegionSection.vue'
import SegmentSection from './SegmentSection.vue'

const selection = useSelection()
const regions = useRegions()
</script>

<template>
  <RegionSection v-if="selection.region && regions.selected" :region="regions.selected" :at="selection.region" />
  <SelectionSection v-if="selection.hasItems" />
  <SegmentSection v-if="selection.segments.size > 0" />
  <PointSection v-if="selection.points.size > 0" />
  <RouteSection v-if="isRouting()" />
  <MeshSection />
  <QualitySection />
  <LabelList />
  <ObjectSection />
  <SweepSection />
  <RouteSection v-if="!isRouting()" />
  <MethodSection />
</template>
