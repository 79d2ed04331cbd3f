<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import { computed, onMounted, useTemplateRef, watch, watchEffect } from 'vue'
import ColourLegend from '../controls/ColourLegend.vue'
import ViewControls from '../controls/ViewControls.vue'
import { countOf } from '../format'
import { useCamera } from '../plane/camera'
import { useOutline } from '../solid/outline'
import { showsSolid } from '../solid/sweepView'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useStatus } from '../stores/status'
import { useTools } from '../stores/tools'
import type { PlaneTool } from '../tools/planeTool'
import { useGestures } from '../viewport/gestures'
import PaintedCanvas from '../viewport/PaintedCanvas.vue'
import type { Painter } from '../viewport/painter'
import { viewCommands as commands } from './commands'
import { useSpaceDisplay } from './display'
import { CORNER_VIEW, useOrbit } from './orbit'
import type { Tint } from './scene'
import { paintFloorSheet, paintOverSheet } from './sheets'
import SpaceCanvas from './SpaceCanvas.vue'
import { useSpaceMesh } from './spaceMesh'
import StandardViews from './StandardViews.vue'
import { orbitTool, pivotOn, selectTool } from './tools'

/** Places at fault are shown with some of their surroundings. */
const SURROUNDINGS = 0.6

defineProps<{ tints?: () => (face: number) => Tint | undefined }>()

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
const surface = useTemplateRef('surface')
const tool = computed(() => (replay.replay ? orbitTool : (tools.active as PlaneTool)))
const { pointer, drag, cursor } = useGestures(surface, tool)

const controls = [
  [commands.grid, ...(showsSolid() ? [] : [commands.snapping])],
  [commands.clip, commands.shrink],
  [commands.fit],
]
const measure = (): void => camera.resize(surface.value!.getBoundingClientRect())

function paintPointer(painter: Painter): void {
  if (drag.value) drag.value.paint?.(painter)
  else tool.value.paint?.(painter, pointer.value)
}

function startAfresh(): void {
  orbit.direction = CORNER_VIEW
  orbit.fit()
}

useResizeObserver(surface, measure)
onMounted(() => {
  measure()
  startAfresh()
})
watch(() => doc.generation, startAfresh)
watch(
  () => doc.additions,
  () => orbit.fit(),
)
watch(
  () => problems.focus,
  (focus) =>
    focus &&
    orbit.fit(
      focus.problem.at.flatMap(([x, y, z = 0]) => [x, y, z]),
      SURROUNDINGS,
    ),
)
watch(pointer, (now) => drag.value || tool.value.hover?.(now))

watchEffect(() => {
  const { view } = mesh
  if (doc.sketch.dimension !== 3 && !showsSolid()) return
  const cells = view && countOf(view.cells.length / 4, 'tetrahedron', 'tetrahedra')
  status.counts = view ? `${countOf(view.vertices, 'vertex', 'vertices')} · ${cells}` : 'No mesh'
})
</script>

<template>
  <div
    ref="surface"
    class="surface"
    role="application"
    aria-label="Viewport"
    tabindex="0"
    :aria-busy="!replay.replay && (mesh.busy || outline.busy)"
    :data-view="JSON.stringify({ ...camera.view, ...orbit.direction, pivot: orbit.pivot })"
    :style="{ cursor }"
    @dblclick="(tool === selectTool || showsSolid()) && pointer && pivotOn(pointer)"
  >
    <PaintedCanvas :paint="paintFloorSheet" />
    <SpaceCanvas v-if="!replay.replay" :tints="tints" />
    <PaintedCanvas :paint="paintOverSheet" />
    <PaintedCanvas :paint="paintPointer" />
  </div>
  <ViewControls :groups="replay.replay ? [[commands.fit]] : controls" />
  <StandardViews />
  <ColourLegend v-if="display.legend && !replay.replay" v-bind="display.legend" />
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
