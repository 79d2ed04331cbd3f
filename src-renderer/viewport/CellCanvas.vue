<script setup lang="ts">
// The sheet that three draws: the mesh, a field over it, and the region that is picked. The canvas keeps its
// picture from frame to frame, so a patch is all that is drawn when nothing else has changed.
import { WebGLRenderer } from 'three'
import { onMounted, onUnmounted, ref, triggerRef, useTemplateRef, watchEffect } from 'vue'
import { nodesPerCell } from '../../src-worker/geometry/mesh'
import { scalarColour } from '../colours'
import { useCamera } from '../plane/camera'
import { useDisplay } from '../plane/display'
import type { Patch } from '../plane/patchwork'
import { usePlaneMesh } from '../plane/planeMesh'
import { useRegions } from '../plane/regions'
import { routesExtension } from '../routes/extension'
import { usePreferences } from '../stores/preferences'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { CellLayer, looseTriangles } from './cellLayer'
import { frameEffect } from './frameEffect'
import { PatchLayers } from './patchLayers'
import type { View } from './view'

/** Without a graphics card the page waits while cells are drawn, so a large mesh is spread over several frames. */
const SOFTWARE_CELLS_A_FRAME = 50_000

const canvas = useTemplateRef('canvas')
const camera = useCamera()
const planeMesh = usePlaneMesh()
const display = useDisplay()
const regions = useRegions()
const replay = useReplay()
const preferences = usePreferences()

const layers = { mesh: new CellLayer(), field: new CellLayer(), region: new CellLayer() }
const patchLayers = new PatchLayers()
const covers = [layers.field, layers.region]
let renderer: WebGLRenderer | undefined
const changes = ref(0)
let changeCount = 0
let drawn: { changes: number; view: View; pixelRatio: number; patch?: Patch } | undefined
let cellsAFrame = Infinity
/** The first cell that the canvas still lacks. */
const nextCell = ref<number>()

function follow(update: () => void): void {
  watchEffect(() => {
    update()
    changes.value = ++changeCount
  })
}

follow(() => {
  const mesh = planeMesh.view?.mesh
  layers.mesh.setTriangles(mesh && { points: mesh.points, cells: mesh.cells, stride: nodesPerCell(mesh) })
})

follow(() => layers.mesh.setMarks(display.isMarked))
follow(() => layers.mesh.setShades(display.shades))

follow(() => {
  const field = routesExtension.field?.()
  layers.field.setTriangles(field)
  layers.field.setShades(field && { values: field.shades, of: 'point', ramp: scalarColour })
})

follow(() => layers.region.setTriangles(looseTriangles((regions.hovered ?? regions.selected)?.triangles)))

follow(() => {
  const { cell, cellEdge, ghostEdge, selection, accent } = preferences.palette
  for (const layer of [layers.mesh, patchLayers.fresh]) {
    if (planeMesh.refused) layer.setTints([cell, 0], [ghostEdge, 1])
    else layer.setTints([cell, 0.9], display.shades ? ['#0b1220', 0.45] : [cellEdge, 1], [selection, 1])
  }
  layers.field.setTints([cell, 0], [cell, 0])
  layers.region.setTints([regions.hovered ? accent : selection, display.shades ? 0.5 : 0.25], [cell, 0])
})

function clear(target: WebGLRenderer, { width, height }: View, pixelRatio: number): void {
  const element = target.domElement
  const fits = element.width === Math.floor(width * pixelRatio) && element.height === Math.floor(height * pixelRatio)
  if (!fits || target.getPixelRatio() !== pixelRatio) target.setDrawingBufferSize(width, height, pixelRatio)
  target.clear()
}

frameEffect(() => {
  const { view, pixelRatio } = camera
  const { patch } = planeMesh
  const isSame = drawn?.changes === changes.value && drawn.view === view && drawn.pixelRatio === pixelRatio
  const isCovered = nextCell.value === undefined && covers.some(({ count }) => count > 0)
  const continues = isSame && !replay.replay && !isCovered && (patch !== undefined || !drawn?.patch)
  drawn = replay.replay ? undefined : { changes: changes.value, view, pixelRatio, patch }
  if (!renderer) return
  if (!continues) clear(renderer, view, pixelRatio)
  if (replay.replay) return
  const first = continues ? nextCell.value : 0
  const isUnfinished = first !== undefined && first + cellsAFrame < layers.mesh.count
  patchLayers.prepare(patch, display.patchShades, continues ? 'lastPatch' : 'mesh')
  if (first !== undefined) layers.mesh.draw(renderer, view, first, cellsAFrame)
  for (const layer of [...patchLayers.all, ...(isUnfinished ? [] : covers)]) layer.draw(renderer, view)
  nextCell.value = isUnfinished ? first + cellsAFrame : undefined
  // An effect does not hear of what it changes itself.
  if (isUnfinished) queueMicrotask(() => triggerRef(nextCell))
})

function isSoftware(context: WebGL2RenderingContext): boolean {
  const names = context.getExtension('WEBGL_debug_renderer_info')
  return /SwiftShader|llvmpipe|Basic Render/i.test(names && context.getParameter(names.UNMASKED_RENDERER_WEBGL))
}

onMounted(() => {
  const context = canvas.value?.getContext('webgl2', { antialias: false, depth: false, preserveDrawingBuffer: true })
  if (!context) return useProblems().announce('The mesh cannot be shown, since WebGL 2 is not available here.', 'error')
  renderer = new WebGLRenderer({ canvas: canvas.value!, context })
  if (isSoftware(context)) cellsAFrame = SOFTWARE_CELLS_A_FRAME
  renderer.autoClear = false
  renderer.setClearColor(0, 0)
})

onUnmounted(() => {
  for (const layer of [layers.mesh, ...patchLayers.all, ...covers]) layer.dispose()
  renderer?.dispose()
  renderer?.forceContextLoss()
})
</script>

<template>
  <canvas ref="canvas" :aria-busy="nextCell !== undefined" @webglcontextrestored="changes = ++changeCount" />
</template>
