<script setup lang="ts">
import { Pause, Play, StepBack, StepForward, X } from '@lucide/vue'
import IconButton from '../controls/IconButton.vue'
import { formatCount } from '../format'
import { useReplay } from '../stores/replay'

const SPEEDS = [1, 2, 5, 20, 100, 1000]
const replay = useReplay()
</script>

<template>
  <section v-if="replay.replay" class="replay floating" aria-label="Replay">
    <div>
      <b>{{ replay.title }}</b>
      <p>{{ replay.step?.note ?? 'Before the first step' }}</p>
      <span class="faint figures" aria-label="Step"
        >{{ formatCount(replay.position) }} / {{ formatCount(replay.length) }}</span
      >
      <IconButton :icon="X" label="Close Replay" shortcut="Esc" side="top" @click="replay.close()" />
    </div>
    <div class="transport">
      <IconButton :icon="StepBack" label="Step Back" side="top" @click="replay.seek(replay.position - 1)" />
      <IconButton v-if="replay.playing" :icon="Pause" label="Pause" side="top" @click="replay.pause()" />
      <IconButton v-else :icon="Play" label="Play" side="top" @click="replay.play()" />
      <IconButton :icon="StepForward" label="Step Forward" side="top" @click="replay.seek(replay.position + 1)" />
      <input
        type="range"
        aria-label="Replay position"
        :max="replay.length"
        :value="replay.position"
        @input="replay.seek(($event.target as HTMLInputElement).valueAsNumber)"
      />
      <select v-model="replay.stepsPerSecond" aria-label="Steps a second">
        <option v-for="speed in SPEEDS" :key="speed" :value="speed">{{ speed }} / s</option>
      </select>
    </div>
  </section>
</template>

<style scoped>
.replay {
  position: absolute;
  bottom: 28px;
  left: 50%;
  width: min(580px, 92%);
  padding: 4px 6px 6px;
  translate: -50%;
}

div {
  display: flex;
  align-items: center;
  gap: 10px;
  white-space: nowrap;
}

b {
  margin-left: 7px;
  font-weight: 600;
}

p {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}

.transport {
  gap: 2px;
}

input[type='range'] {
  flex: 1;
  margin: 0 10px;
}

select {
  width: 82px;
}
</style>
