<script setup lang="ts">
// One sheet of the viewport. It is painted again whenever anything reactive that `paint` read has changed.
import { useTemplateRef } from 'vue'
import { useCamera } from '../plane/camera'
import { usePreferences } from '../stores/preferences'
import { frameEffect } from './frameEffect'
import { Painter } from './painter'

const { paint } = defineProps<{ paint: (painter: Painter) => void }>()
const canvas = useTemplateRef('canvas')
const camera = useCamera()
const preferences = usePreferences()

frameEffect(() => {
  const { view, pixelRatio } = camera
  const element = canvas.value!
  const [width, height] = [view.width, view.height].map((pixels) => Math.round(pixels * pixelRatio))
  if (element.width !== width || element.height !== height) Object.assign(element, { width, height })
  const context = element.getContext('2d')!
  context.reset()
  context.scale(pixelRatio, pixelRatio)
  paint(new Painter(context, view, preferences.palette))
})
</script>

<template>
  <canvas ref="canvas" />
</template>
