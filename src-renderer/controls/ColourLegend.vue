<script setup lang="ts">
import { scalarColour } from '../colours'

defineProps<{
  title: string
  /** Spread evenly along the colour scale. */
  ticks?: string[]
  /** In place of the scale. */
  swatches?: { colour: string; name: string }[]
}>()

const STOPS = 12
const scale = `linear-gradient(to right, ${Array.from({ length: STOPS + 1 }, (_, i) => scalarColour(i / STOPS)).join()})`
</script>

<template>
  <figure class="legend floating" aria-label="Legend">
    <figcaption>{{ title }}</figcaption>
    <template v-if="ticks">
      <div class="scale" :style="{ background: scale }" />
      <div class="ticks faint figures">
        <span v-for="(tick, index) in ticks" :key="index">{{ tick }}</span>
      </div>
    </template>
    <ul v-else>
      <li v-for="({ colour, name }, index) in swatches" :key="index">
        <i :style="{ background: colour }" /><span>{{ name }}</span>
      </li>
    </ul>
  </figure>
</template>

<style scoped>
.legend {
  position: absolute;
  right: 12px;
  bottom: 28px;
  max-width: 200px;
  padding: 8px 10px;
  font-size: 11.5px;
}

figcaption {
  margin-bottom: 5px;
  font-weight: 600;
}

.scale {
  width: 178px;
  height: 9px;
  border-radius: 2px;
}

.ticks {
  display: flex;
  justify-content: space-between;
  margin-top: 3px;
}

ul {
  max-height: 170px;
  overflow-y: auto;
}

li {
  display: flex;
  align-items: center;
  gap: 7px;
  height: 19px;
}

li span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

i {
  flex: none;
  width: 11px;
  height: 11px;
  border-radius: 3px;
}
</style>
