<script setup lang="ts">
// The sheet that three draws: the visible faces and the points.
import { Camera, WebGLRenderer } from 'three'
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watchEffect } from 'vue'
import { boundsOf } from '../../src-worker/geometry/vector'
import { useCamera } from '../plane/camera'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import { useProblems } from '../stores/problems'
import { frameEffect } from '../viewport/frameEffect'
import { useSpaceDisplay } from './display'
import type { SurfaceLook } from './look'
import { useOrbit } from './orbit'
import { showsDots } from './picking'
import { placeOf } from './projection'
import { SpaceScene } from './scene'
import { useSpaceMesh } from './spaceMesh'

const { look } = defineProps<{ look?: SurfaceLook }>()
const canvas = useTemplateRef('canvas')
const doc = useDocument()
const camera = useCamera()
const orbit = useOrbit()
const mesh = useSpaceMesh()
const display = useSpaceDisplay()
const preferences = usePreferences()

const scene = new SpaceScene()
/** The shaders place everything themselves. */
const idleCamera = new Camera()
let renderer: WebGLRenderer | undefined
const changes = ref(0)
let changeCount = 0

/** Until there are cells, the points are all that there is to see. */
const dots = computed(() =>
  showsDots() || !mesh.view ? display.pointsOnShow.flatMap((id) => placeOf(doc.sketch.points, id)) : [],
)

watchEffect(() => {
  const { corners, faces, colouring } = display
  // The faces can be a step behind the sketch, and reach beyond its box.
  const { min, max } = boundsOf(corners, 3)
  const bounds =
    corners.length > 0 ? boundsOf([...min, ...max, ...orbit.bounds.min, ...orbit.bounds.max], 3) : orbit.bounds
  const shades = colouring === 'plain' ? undefined : mesh.ofCells?.shades
  scene.setShapes(bounds, corners, look?.lines() ?? [], dots.value)
  scene.setColours(preferences.palette, preferences.dark, shades && ((face) => shades[faces[face] >> 2]), look?.tints())
  changes.value = ++changeCount
})

frameEffect(() => {
  const { view, pixelRatio } = camera
  scene.setView(orbit.projection, view, pixelRatio)
  if (!changes.value || !renderer) return
  const { width, height } = canvas.value!
  if (width !== Math.floor(view.width * pixelRatio) || height !== Math.floor(view.height * pixelRatio)) {
    renderer.setDrawingBufferSize(view.width, view.height, pixelRatio)
  }
  renderer.render(scene.root, idleCamera)
})

onMounted(() => {
  const context = canvas.value?.getContext('webgl2')
  if (!context) return useProblems().announce('The mesh cannot be shown, since WebGL 2 is not available here.', 'error')
  renderer = new WebGLRenderer({ canvas: canvas.value!, context })
  renderer.sortObjects = false
  renderer.setClearColor(0, 0)
})

onUnmounted(() => {
  scene.dispose()
  renderer?.dispose()
  renderer?.forceContextLoss()
})
</script>

<template>
  <canvas ref="canvas" :data-faces="display.faces.length" @webglcontextrestored="changes = ++changeCount" />
</template>
