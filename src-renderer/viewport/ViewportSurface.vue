<script setup lang="ts">
// What the viewports of the plane and of space share: the surface that takes the pointer, and the sheet that follows
// it. The slot holds the sheets below that one.
import { useResizeObserver } from '@vueuse/core'
import { onMounted, toRef, useTemplateRef, watch } from 'vue'
import { useCamera } from '../plane/camera'
import { useMeshing } from '../stores/meshing'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import { useGestures } from './gestures'
import MeshingPaused from './MeshingPaused.vue'
import PaintedCanvas from './PaintedCanvas.vue'
import type { Painter } from './painter'

const props = defineProps<{
  tool: PlaneTool
  busy: boolean
  /** All that says where things are on the screen. */
  view: object
  paint: (painter: Painter, pointer: Pointer | undefined, drag: Drag | undefined) => void
}>()
const emit = defineEmits<{
  /** The camera knows the size of the surface from now on. */
  measured: []
  pointed: [pointer: Pointer | undefined]
  doubleClicked: [pointer: Pointer]
}>()

const camera = useCamera()
const meshing = useMeshing()
const surface = useTemplateRef('surface')
const { pointer, drag, cursor } = useGestures(surface, toRef(props, 'tool'))
const measure = (): void => camera.resize(surface.value!.getBoundingClientRect())
const paintPointerSheet = (painter: Painter): void => props.paint(painter, pointer.value, drag.value)

useResizeObserver(surface, measure)
onMounted(() => {
  measure()
  emit('measured')
})
watch(pointer, (now) => {
  emit('pointed', now)
  if (!drag.value) props.tool.hover?.(now)
})
</script>

<template>
  <div
    ref="surface"
    class="surface"
    role="application"
    aria-label="Viewport"
    tabindex="0"
    :aria-busy="busy && !meshing.paused"
    :data-view="JSON.stringify(view)"
    :style="{ cursor }"
    @dblclick="pointer && emit('doubleClicked', pointer)"
  >
    <slot />
    <PaintedCanvas :paint="paintPointerSheet" />
  </div>
  <MeshingPaused />
</template>

<style scoped>
.surface,
.surface :deep(canvas) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  outline: none;
  touch-action: none;
}
</style>
