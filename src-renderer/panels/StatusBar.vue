<script setup lang="ts">
import { useJobs } from '../stores/jobs'
import { useReplay } from '../stores/replay'
import { useStatus } from '../stores/status'
import { useTools } from '../stores/tools'
import JobProgress from './JobProgress.vue'
import UnitsField from './UnitsField.vue'

const REPLAY_HINT = 'Play, step or slide through the work. The wheel zooms; Esc returns to the sketch.'
const replay = useReplay()
const tools = useTools()
const status = useStatus()
const jobs = useJobs()
</script>

<template>
  <footer>
    <b>{{ replay.replay ? 'Replay' : tools.active?.label }}</b>
    <p class="hint faint" role="note" aria-label="Hint" aria-live="polite">
      {{ replay.replay ? REPLAY_HINT : tools.active?.hint() }}
    </p>
    <JobProgress v-for="[lane, job] in jobs.running" :key="lane" :job="job" />
    <p class="figures faint" aria-label="Pointer">{{ status.cursor }}</p>
    <UnitsField />
    <p class="figures counts" aria-label="Mesh size">{{ status.counts }}</p>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  align-items: center;
  gap: 12px;
  height: 28px;
  padding: 0 14px 0 12px;
  border-top: 1px solid var(--border);
  font-size: 12px;
  white-space: nowrap;
}

b {
  font-weight: 600;
}

.hint {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}

.counts {
  padding-left: 12px;
  border-left: 1px solid var(--border);
}
</style>
