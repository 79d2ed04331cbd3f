<script setup lang="ts">
// A click selects a bar's cells, a drag a run of bars, and Shift adds to what is selected.
import { computed } from 'vue'
import type { Distribution } from '../../src-worker/service/distribution'
import { scalarColour } from '../colours'
import { countOf, ticksOf } from '../format'

const { distribution, format } = defineProps<{
  label: string
  distribution: Pick<Distribution, 'counts' | 'limits'>
  format: (value: number) => string
}>()
const selected = defineModel<ReadonlySet<number>>({ required: true })

const tallest = computed(() => Math.max(1, ...distribution.counts))

let drag: { from: number; kept: number[] } | undefined

const describe = (bar: number): string =>
  `${format(distribution.limits[bar])} to ${format(distribution.limits[bar + 1])}: ${countOf(distribution.counts[bar], 'cell')}`

/** A few bad cells among a million good ones must still show. */
const heightOf = (count: number): string => (count > 0 ? `max(3px, ${(100 * count) / tallest.value}%)` : '0')

function press(bar: number, { shiftKey }: MouseEvent | KeyboardEvent): void {
  const bars = new Set(shiftKey ? selected.value : [])
  drag = { from: bar, kept: [...bars] }
  if (selected.value.has(bar) && (shiftKey || selected.value.size === 1)) bars.delete(bar)
  else bars.add(bar)
  selected.value = bars
}

function extend(bar: number, { buttons }: PointerEvent): void {
  if (buttons !== 1) drag = undefined
  if (!drag) return
  const first = Math.min(bar, drag.from)
  selected.value = new Set([
    ...drag.kept,
    ...Array.from({ length: Math.abs(bar - drag.from) + 1 }, (_, i) => first + i),
  ])
}
</script>

<template>
  <figure :aria-label="label">
    <div class="bars">
      <button
        v-for="(count, bar) in distribution.counts"
        :key="bar"
        :title="describe(bar)"
        :aria-label="describe(bar)"
        :aria-pressed="selected.has(bar)"
        :tabindex="count > 0 ? 0 : -1"
        @pointerdown.left="press(bar, $event)"
        @pointerenter="extend(bar, $event)"
        @keydown.enter.space.prevent="press(bar, $event)"
      >
        <span
          :style="{ height: heightOf(count), '--colour': scalarColour((bar + 0.5) / distribution.counts.length) }"
        />
      </button>
    </div>
    <figcaption class="faint figures">
      <span v-for="(tick, index) in ticksOf(distribution.limits, format)" :key="index">{{ tick }}</span>
    </figcaption>
  </figure>
</template>

<style scoped>
.bars {
  display: flex;
  height: 72px;
  padding: 6px 4px 0;
  border-bottom: 1px solid var(--border-strong);
  border-radius: var(--radius) var(--radius) 0 0;
  background: var(--surface-sunken);
}

button {
  display: flex;
  flex: 1;
  align-items: end;
  padding: 0 0.5px;
  border-radius: 2px 2px 0 0;
}

button:hover,
button[aria-pressed='true'] {
  background: var(--surface-hover);
}

button span {
  flex: 1;
  border-radius: 2px 2px 0 0;
  background: var(--colour);
  box-shadow: inset 0 0 0 1px #8884;
}

button[aria-pressed='true'] span {
  background: var(--selection);
}

figcaption {
  display: flex;
  justify-content: space-between;
  margin-top: 3px;
  font-size: 11px;
}
</style>
