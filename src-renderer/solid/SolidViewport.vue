<script setup lang="ts">
import { computed, watch } from 'vue'
import ColourLegend from '../controls/ColourLegend.vue'
import { useOrbit } from '../space/orbit'
import { useSpaceMesh } from '../space/spaceMesh'
import SpaceViewport from '../space/SpaceViewport.vue'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { flyTo, placesOf, surfaceFault } from './faults'
import { nameLegend, solidLook } from './look'

const doc = useDocument()
const mesh = useSpaceMesh()
const legend = computed(nameLegend)

useSelection().clear()
watch(surfaceFault, (fault) => fault && flyTo(fault, placesOf(fault)[0]))

// Only its mesh tells how far a sweep reaches.
let fitted = ''
watch(
  () => mesh.view,
  (view) => {
    const { extrude, revolve } = doc.sketch.settings
    const sweep = `${doc.generation} ${extrude} ${revolve}`
    if (doc.sketch.surface || !view || sweep === fitted) return
    fitted = sweep
    useOrbit().fit()
  },
)
</script>

<template>
  <SpaceViewport :look="solidLook" />
  <ColourLegend v-if="legend" v-bind="legend" />
</template>
