<script setup lang="ts">
// The sheet that three draws: the mesh, a field over it, and the region that is picked.
import { Camera, Scene, WebGLRenderer } from 'three'
import { onMounted, onUnmounted, ref, useTemplateRef, watchEffect } from 'vue'
import { nodesPerCell } from '../../src-worker/geometry/mesh'
import { scalarColour } from '../colours'
import { useCamera } from '../plane/camera'
import { useDisplay } from '../plane/display'
import { usePlaneMesh } from '../plane/planeMesh'
import { useRegions } from '../plane/regions'
import { routesExtension } from '../routes/extension'
import { usePreferences } from '../stores/preferences'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { CellLayer } from './cellLayer'
import { frameEffect } from './frameEffect'

const canvas = useTemplateRef('canvas')
const camera = useCamera()
const planeMesh = usePlaneMesh()
const display = useDisplay()
const regions = useRegions()
const replay = useReplay()
const preferences = usePreferences()

const layers = { mesh: new CellLayer(), field: new CellLayer(), region: new CellLayer() }
const scene = new Scene().add(...Object.values(layers).map(({ object }) => object))
/** The shaders place everything themselves. */
const idleCamera = new Camera()
let renderer: WebGLRenderer | undefined
const changes = ref(0)
let changeCount = 0

function follow(update: () => void): void {
  watchEffect(() => {
    update()
    changes.value = ++changeCount
  })
}

follow(() => {
  const mesh = planeMesh.view?.mesh
  layers.mesh.setTriangles(
    mesh && { points: mesh.points, cells: mesh.cells, stride: nodesPerCell(mesh) },
    display.isMarked,
  )
})

follow(() => layers.mesh.setShades(display.shades))

follow(() => {
  const field = routesExtension.field?.()
  layers.field.setTriangles(field && { ...field, stride: 3 })
  layers.field.setShades(field && { values: field.shades, of: 'point', ramp: scalarColour })
})

follow(() => {
  const points = (regions.hovered ?? regions.selected)?.triangles
  layers.region.setTriangles(
    points && { points, cells: new Uint32Array(points.length / 2).map((_, i) => i), stride: 3 },
  )
})

follow(() => {
  const { cell, cellEdge, ghostEdge, selection, accent } = preferences.palette
  if (planeMesh.refused) layers.mesh.setTints([cell, 0], [ghostEdge, 1])
  else layers.mesh.setTints([cell, 0.9], display.shades ? ['#0b1220', 0.45] : [cellEdge, 1], [selection, 1])
  layers.field.setTints([cell, 0], [cell, 0])
  layers.region.setTints([regions.hovered ? accent : selection, display.shades ? 0.5 : 0.25], [cell, 0])
  scene.visible = !replay.replay
})

frameEffect(() => {
  const { view, pixelRatio } = camera
  if (!changes.value || !renderer) return
  for (const layer of Object.values(layers)) layer.setView(view, pixelRatio)
  if (
    canvas.value?.width !== Math.floor(view.width * pixelRatio) ||
    canvas.value.height !== Math.floor(view.height * pixelRatio)
  ) {
    renderer.setDrawingBufferSize(view.width, view.height, pixelRatio)
  }
  renderer.render(scene, idleCamera)
})

onMounted(() => {
  const context = canvas.value?.getContext('webgl2', { antialias: false, depth: false })
  if (!context) return useProblems().announce('The mesh cannot be shown, since WebGL 2 is not available here.', 'error')
  renderer = new WebGLRenderer({ canvas: canvas.value!, context })
  renderer.sortObjects = false
  renderer.setClearColor(0, 0)
})

onUnmounted(() => {
  for (const layer of Object.values(layers)) layer.dispose()
  renderer?.dispose()
  renderer?.forceContextLoss()
})
</script>

<template>
  <canvas ref="canvas" @webglcontextrestored="changes = ++changeCount" />
</template>
