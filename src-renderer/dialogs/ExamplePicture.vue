<script setup lang="ts">
import type { Thumbnail } from '../../src-worker/service/thumbnail'

defineProps<{ picture?: Thumbnail }>()
</script>

<template>
  <svg :viewBox="picture?.viewBox" aria-hidden="true">
    <path class="cells" :d="picture?.cells" />
    <path class="outline" :d="picture?.outline" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 118px;
  padding: 12px;
  overflow: visible;
  background: var(--surface-sunken);
}

path {
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}

.cells {
  fill: var(--accent-soft);
  stroke: var(--accent);
  stroke-opacity: 0.7;
  stroke-width: 0.5;
}

.outline {
  fill: none;
  stroke: var(--text);
}
</style>
