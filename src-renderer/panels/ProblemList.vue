<script setup lang="ts">
import { CircleAlert, LocateFixed, TriangleAlert } from '@lucide/vue'
import InspectorSection from '../controls/InspectorSection.vue'
import { useProblems } from '../stores/problems'
import { forEditor } from '../wording'

const problems = useProblems()
</script>

<template>
  <InspectorSection v-if="problems.list.length > 0" title="Problems" :note="String(problems.list.length)">
    <ul>
      <li v-for="({ problem, severity }, index) in problems.list" :key="index">
        <button
          :class="{ focused: problems.focus?.problem === problem }"
          :disabled="problem.at.length === 0"
          @click="problems.zoomTo(problem)"
        >
          <component :is="severity === 'error' ? CircleAlert : TriangleAlert" :class="severity" :size="14" />
          <span>{{ forEditor(problem.message) }}</span>
          <LocateFixed v-if="problem.at.length > 0" class="faint" :size="14" />
        </button>
      </li>
    </ul>
  </InspectorSection>
</template>

<style scoped>
ul {
  max-height: 24vh;
  margin: 0 -6px -6px;
  overflow-y: auto;
}

button {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 5px 6px;
  font-size: 12px;
  text-align: left;
}

button:disabled {
  opacity: 1;
}

button:enabled:hover,
.focused {
  background: var(--surface-hover);
}

svg {
  margin-top: 1px;
}

span {
  flex: 1;
  overflow-wrap: anywhere;
}

.error {
  color: var(--danger);
}

.warning {
  color: var(--warning);
}
</style>
