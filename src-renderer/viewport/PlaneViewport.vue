<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import { computed, onMounted, useTemplateRef, watch, watchEffect } from 'vue'
import ColourLegend from '../controls/ColourLegend.vue'
import ViewControls from '../controls/ViewControls.vue'
import { countOf, formatCoordinate } from '../format'
import { useCamera } from '../plane/camera'
import { viewCommands as commands } from '../plane/commands'
import { useDisplay } from '../plane/display'
import { usePlaneMesh } from '../plane/planeMesh'
import { routesExtension } from '../routes/extension'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useStatus } from '../stores/status'
import { useTools } from '../stores/tools'
import type { PlaneTool } from '../tools/planeTool'
import CellCanvas from './CellCanvas.vue'
import { useGestures } from './gestures'
import PaintedCanvas from './PaintedCanvas.vue'
import type { Painter } from './painter'
import { paintGrid } from './paintGrid'
import { paintPointerSheet, paintSketchSheet } from './sheets'

const doc = useDocument()
const camera = useCamera()
const planeMesh = usePlaneMesh()
const display = useDisplay()
const problems = useProblems()
const replay = useReplay()
const status = useStatus()
const tools = useTools()
const surface = useTemplateRef('surface')
const tool = computed(() => tools.active as PlaneTool)
const { pointer, drag, cursor } = useGestures(surface, tool)

const controls = [
  [commands.grid, commands.snapping],
  [commands.circumcircle, commands.voronoi, commands.vertexNumbers],
  [commands.fit],
]
const legend = computed(() => routesExtension.field?.()?.legend ?? display.legend)
const paintPointer = (painter: Painter): void => paintPointerSheet(painter, tool.value, pointer.value, drag.value)
const measure = (): void => camera.resize(surface.value!.getBoundingClientRect())

useResizeObserver(surface, measure)
onMounted(() => {
  measure()
  camera.fitAll()
})
watch([() => doc.generation, () => doc.additions], () => doc.sketch.dimension === 2 && camera.fitAll())
watch(
  () => problems.focus,
  (focus) => focus && camera.showPlaces(focus.problem.at),
)
watch(pointer, (now) => tool.value.hover?.(now))

watchEffect(() => {
  status.cursor = pointer.value?.at.map((value) => formatCoordinate(value, pointer.value!.pixel)).join(', ') ?? ''
})
watchEffect(() => {
  const { view, refused } = planeMesh
  const cells = view && !refused ? view.angles.bars.length : 0
  status.counts = cells ? `${countOf(view!.vertices, 'vertex', 'vertices')} · ${countOf(cells, 'triangle')}` : 'No mesh'
})
</script>

<template>
  <div
    ref="surface"
    class="surface"
    role="application"
    aria-label="Viewport"
    tabindex="0"
    :aria-busy="planeMesh.busy"
    :data-view="JSON.stringify(camera.view)"
    :style="{ cursor }"
  >
    <PaintedCanvas :paint="paintGrid" />
    <CellCanvas />
    <PaintedCanvas :paint="paintSketchSheet" />
    <PaintedCanvas :paint="paintPointer" />
  </div>
  <ViewControls :groups="controls" />
  <ColourLegend v-if="legend && !replay.replay" v-bind="legend" />
</template>

<style scoped>
.surface,
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  outline: none;
  touch-action: none;
}
</style>
