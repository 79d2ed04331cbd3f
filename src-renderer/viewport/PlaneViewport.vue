<script setup lang="ts">
import { computed, watch, watchEffect } from 'vue'
import { cellCount } from '../../src-worker/geometry/mesh'
import ColourLegend from '../controls/ColourLegend.vue'
import ViewControls from '../controls/ViewControls.vue'
import { formatCoordinate, formatMeshSize } from '../format'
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
import type { PlaneTool, Pointer } from '../tools/planeTool'
import CellCanvas from './CellCanvas.vue'
import PaintedCanvas from './PaintedCanvas.vue'
import { paintGrid } from './paintGrid'
import { paintPointerSheet, paintSketchSheet } from './sheets'
import ViewportSurface from './ViewportSurface.vue'

const doc = useDocument()
const camera = useCamera()
const planeMesh = usePlaneMesh()
const display = useDisplay()
const problems = useProblems()
const replay = useReplay()
const status = useStatus()
const tools = useTools()
const tool = computed(() => tools.active as PlaneTool)

const controls = [
  [commands.grid, commands.snapping],
  [commands.boundaryNames, commands.circumcircle, commands.voronoi, commands.vertexNumbers],
  [commands.fit],
]
const legend = computed(() => routesExtension.field?.()?.legend ?? display.legend)

function showPointer(pointer: Pointer | undefined): void {
  status.cursor = pointer?.at.map((value) => formatCoordinate(value, pointer.pixel)).join(', ') ?? ''
}

watch([() => doc.generation, () => doc.additions], () => doc.sketch.dimension === 2 && camera.fitAll())
watch(
  () => problems.focus,
  (focus) => focus && camera.showPlaces(focus.problem.at),
)
watchEffect(() => {
  status.counts = formatMeshSize(display.view?.vertices ?? 0, display.view ? cellCount(display.view.mesh) : 0, 2)
})
</script>

<template>
  <ViewportSurface
    :tool="tool"
    :busy="planeMesh.busy"
    :view="camera.view"
    :paint="(painter, pointer, drag) => paintPointerSheet(painter, tool, pointer, drag)"
    @measured="camera.fitAll()"
    @pointed="showPointer"
  >
    <PaintedCanvas :paint="paintGrid" />
    <CellCanvas />
    <PaintedCanvas :paint="paintSketchSheet" />
  </ViewportSurface>
  <ViewControls :groups="controls" />
  <ColourLegend v-if="legend && !replay.replay" v-bind="legend" />
</template>
