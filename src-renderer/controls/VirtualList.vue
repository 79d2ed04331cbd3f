<script setup lang="ts">
// Rows of one height, of which only those in sight exist.
import { computed, ref, useTemplateRef } from 'vue'

const ROW_PX = 26
const SPARE_ROWS = 4
/** A browser lays out no box much taller, so a longer list scrolls faster than its rows. */
const TALLEST_PX = 8_000_000

const { count, rows } = defineProps<{ count: number; rows: number }>()
const element = useTemplateRef('element')
const scrolled = ref(0)
const height = computed(() => Math.min(count * ROW_PX, TALLEST_PX))
const pace = computed(() => (count > rows ? ((count - rows) * ROW_PX) / (height.value - rows * ROW_PX) : 1))
const top = computed(() => Math.min((scrolled.value * pace.value) / ROW_PX, Math.max(count - rows, 0)))

const shown = computed(() => {
  const first = Math.max(Math.floor(top.value) - SPARE_ROWS, 0)
  return Array.from({ length: Math.min(rows + 2 * SPARE_ROWS, count - first) }, (_, row) => first + row)
})

const styleOf = (index: number): Record<string, string> => ({
  position: 'absolute',
  inset: `${(top.value / pace.value + index - top.value) * ROW_PX}px 0 auto`,
  height: `${ROW_PX}px`,
})

function scrollTo(index: number): void {
  const first = Math.min(Math.max(top.value, index - rows + 1), index)
  scrolled.value = element.value!.scrollTop = (first * ROW_PX) / pace.value
}

defineExpose({ scrollTo })
</script>

<template>
  <div
    ref="element"
    class="window"
    :style="{ maxHeight: `${rows * ROW_PX}px` }"
    @scroll="scrolled = element!.scrollTop"
  >
    <div class="rows" :style="{ height: `${height}px` }">
      <template v-for="index in shown" :key="index"><slot :index="index" :style="styleOf(index)" /></template>
    </div>
  </div>
</template>

<style scoped>
.window {
  overflow-y: auto;
}

.rows {
  position: relative;
  overflow: clip;
}
</style>
