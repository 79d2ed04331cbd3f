<script setup lang="ts">
import { Pause, Play, StepBack, StepForward, X } from '@lucide/vue'
import { computed } from 'vue'
import IconButton from '../controls/IconButton.vue'
import { formatCount } from '../format'
import { useReplay } from '../stores/replay'

const SPEEDS = [1, 2, 5, 20, 100, 1000]
const replay = useReplay()
const progress = computed(() => `${formatCount(replay.position)} / ${formatCount(replay.length)}`)
</script>

<template>
  <section v-if="replay.replay" aria-label="Replay">
    <div class="caption">
      <b>{{ replay.title }}</b>
      <p>{{ replay.step?.note ?? 'Before the first step' }}</p>
      <i class="added" />Added <i class="removed" />Removed <i class="focus" />At work
    </div>
    <div>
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
      <span class="faint figures" aria-label="Step">{{ progress }}</span>
      <select v-model="replay.stepsPerSecond" aria-label="Steps a second">
        <option v-for="speed in SPEEDS" :key="speed" :value="speed">{{ speed }} / s</option>
      </select>
      <IconButton :icon="X" label="Close Replay" shortcut="Esc" side="top" @click="replay.close()" />
    </div>
  </section>
</template>

<style scoped>
section {
  position: absolute;
  inset: auto 0 0;
  padding: 6px 8px 3px;
  border-top: 1px solid var(--border);
  background: var(--surface);
}

div {
  display: flex;
  align-items: center;
  gap: 2px;
  white-space: nowrap;
}

.caption {
  gap: 6px;
  padding: 0 6px 1px;
  color: var(--text-faint);
}

b,
p {
  color: var(--text);
}

b {
  margin-right: 4px;
  font-weight: 600;
}

p {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}

i {
  width: 16px;
  margin-left: 8px;
}

.added {
  border-top: 3px solid var(--success);
}

.removed {
  border-top: 2px dashed var(--danger);
}

.focus {
  border-top: 6px solid var(--selection);
  opacity: 0.5;
}

input[type='range'] {
  flex: 1;
  margin: 0 10px;
}

span {
  min-width: 72px;
  text-align: right;
}

select {
  width: 82px;
  margin: 0 4px 0 10px;
}
</style>
