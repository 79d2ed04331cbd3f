<script setup lang="ts">
import { useTimeout } from '@vueuse/core'
import type { Job } from '../stores/jobs'

defineProps<{ job: Job }>()

/** Most jobs are over before anyone could read about them. */
const worthShowing = useTimeout(250)
</script>

<template>
  <div v-if="worthShowing" class="job">
    <span>{{ job.label }}{{ job.progress ? `: ${job.progress.stage}` : '…' }}</span>
    <progress :aria-label="job.label" :value="job.progress?.fraction" />
    <button v-if="job.cancel" class="button" @click="job.cancel()">Cancel</button>
  </div>
</template>

<style scoped>
.job {
  display: flex;
  align-items: center;
  gap: 8px;
}

progress {
  width: 110px;
  accent-color: var(--accent);
}

.button {
  height: 20px;
  padding: 0 8px;
}
</style>
