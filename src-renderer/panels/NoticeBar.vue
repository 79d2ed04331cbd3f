<script setup lang="ts">
import { CircleAlert, CircleCheck, TriangleAlert, X } from '@lucide/vue'
import IconButton from '../controls/IconButton.vue'
import { useProblems } from '../stores/problems'
import { forEditor } from '../wording'

const ICONS = { success: CircleCheck, warning: TriangleAlert, error: CircleAlert }
const COLOURS = { success: 'var(--success)', warning: 'var(--warning)', error: 'var(--danger)' }
const problems = useProblems()
</script>

<template>
  <div v-if="problems.notice" class="notice floating" :role="problems.notice.kind === 'error' ? 'alert' : 'status'">
    <component :is="ICONS[problems.notice.kind]" :size="17" :style="{ color: COLOURS[problems.notice.kind] }" />
    <p>{{ forEditor(problems.notice.message) }}</p>
    <button v-if="problems.notice.problem?.at.length" class="button" @click="problems.zoomTo(problems.notice.problem)">
      Show
    </button>
    <IconButton :icon="X" label="Dismiss" @click="problems.dismiss()" />
  </div>
</template>

<style scoped>
.notice {
  position: absolute;
  top: 58px;
  left: 50%;
  display: flex;
  align-items: center;
  gap: 10px;
  width: max-content;
  max-width: min(620px, 90%);
  padding: 5px 5px 5px 12px;
  translate: -50%;
}

p {
  max-height: 40vh;
  padding: 4px 0;
  overflow-y: auto;
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
