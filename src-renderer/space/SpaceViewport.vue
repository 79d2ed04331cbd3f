<script setup lang="ts">
import { computed, watch, watchEffect } from 'vue'
import ColourLegend from '../controls/ColourLegend.vue'
import ViewControls from '../controls/ViewControls.vue'
import { formatMeshSize } from '../format'
import { useCamera } from '../plane/camera'
import { useOutline } from './outline'
import { showsSolid } from './sweepView'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useStatus } from '../stores/status'
import { useTools } from '../stores/tools'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import PaintedCanvas from '../viewport/PaintedCanvas.vue'
import type { Painter } from '../viewport/painter'
import ViewportSurface from '../viewport/ViewportSurface.vue'
import { viewCommands as commands } from './commands'
import { useSpaceDisplay } from './display'
import type { SurfaceLook } from './look'
import { CORNER_VIEW, useOrbit } from './orbit'
import { paintFloorSheet, paintOverSheet } from './sheets'
import SpaceCanvas from './SpaceCanvas.vue'
import { useSpaceMesh } from './spaceMesh'
import StandardViews from './StandardViews.vue'
import { orbitTool, pivotOn, selectTool } from './tools'

const { look } = defineProps<{ look?: SurfaceLook }>()

const doc = useDocument()
const camera = useCamera()
const orbit = useOrbit()
const mesh = useSpaceMesh()
const outline = useOutline()
const display = useSpaceDisplay()
const problems = useProblems()
const replay = useReplay()
const status = useStatus()
const tools = useTools()
const tool = computed(() => (replay.replay ? orbitTool : (tools.active as PlaneTool)))

const controls = [
  [commands.grid, ...(showsSolid() ? [] : [commands.snapping])],
  [commands.clip, commands.shrink],
  [commands.fit],
]

const paintOver = (painter: Painter): void => paintOverSheet(painter, look)

function paintPointer(painter: Painter, pointer?: Pointer, drag?: Drag): void {
  if (drag) drag.paint?.(painter)
  else tool.value.paint?.(painter, pointer)
}

function startAfresh(): void {
  orbit.direction = CORNER_VIEW
  orbit.fit()
}

watch(() => doc.generation, startAfresh)
watch(
  () => doc.additions,
  () => orbit.fit(),
)
watch(
  () => problems.focus,
  (focus) => focus && orbit.showPlaces(focus.problem.at),
)

watchEffect(() => {
  const { view } = mesh
  if (doc.sketch.dimension !== 3 && !showsSolid()) return
  status.counts = formatMeshSize(view?.vertices ?? 0, (view?.cells.length ?? 0) / 4, 3)
})
</script>

<template>
  <ViewportSurface
    :tool="tool"
    :busy="!replay.replay && (mesh.busy || outline.busy)"
    :view="{ ...camera.view, ...orbit.direction, pivot: orbit.pivot }"
    :paint="paintPointer"
    @measured="startAfresh"
    @double-clicked="(tool === selectTool || showsSolid()) && pivotOn($event)"
  >
    <PaintedCanvas :paint="paintFloorSheet" />
    <SpaceCanvas v-if="!replay.replay" :look="look" />
    <PaintedCanvas :paint="paintOver" />
  </ViewportSurface>
  <ViewControls :groups="replay.replay ? [[commands.fit]] : controls" />
  <StandardViews />
  <ColourLegend v-if="display.legend && !replay.replay" v-bind="display.legend" />
</template>
