<script setup lang="ts">
// The sheet that three draws: the visible faces and the points.
import { Camera, WebGLRenderer } from 'three'
import { computed, onMounted, onUnmounted, shallowRef, triggerRef, useTemplateRef, watchEffect } from 'vue'
import { boundsOf, type Bounds } from '../../src-worker/geometry/vector'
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
/** The scene, for what must follow new shapes, and for what must follow new colours. */
const [shapes, picture] = [shallowRef(scene), shallowRef(scene)]
const redraw = (): void => triggerRef(picture)

const NO_DOTS: number[] = []

/** Until there are cells, the points are all that there is to see. */
const dots = computed(() =>
  showsDots() || !mesh.view ? display.pointsOnShow.flatMap((id) => placeOf(doc.sketch.points, id)) : NO_DOTS,
)

/** Without dots, it reads nothing of the sketch: the faces need not be sent again before they have followed an edit. */
function boundsOfShapes(): Bounds {
  if (display.corners.length === 0) return orbit.bounds
  const { min, max } = boundsOf(display.corners, 3)
  return boundsOf([...min, ...max, ...dots.value], 3)
}

watchEffect(() => {
  scene.setShapes(boundsOfShapes(), display.corners, look?.lines() ?? [], dots.value)
  triggerRef(shapes)
})

watchEffect(() => {
  const { faces, colouring } = display
  const shades = colouring === 'plain' ? undefined : mesh.ofCells?.shades
  const shadeOf = shades && ((face: number): number => shades[faces[face] >> 2])
  shapes.value.setColours(preferences.palette, preferences.dark, shadeOf, look?.tints())
  redraw()
})

frameEffect(() => {
  const { view, pixelRatio } = camera
  picture.value.setView(orbit.projection, view, pixelRatio)
  if (!renderer) return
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
  <canvas ref="canvas" :data-faces="display.faces.length" @webglcontextrestored="redraw" />
</template>
