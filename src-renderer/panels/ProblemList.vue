<script setup lang="ts">
import { ChevronLeft, ChevronRight, CircleAlert, LocateFixed, TriangleAlert } from '@lucide/vue'
import { describePlace } from '../../src-worker/geometry/problem'
import IconButton from '../controls/IconButton.vue'
import InspectorSection from '../controls/InspectorSection.vue'
import { snapToClose } from '../editing/openEnds'
import { countOf } from '../format'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { formatQuantity } from '../units'
import { forEditor, withoutPlaces } from '../wording'

const doc = useDocument()
const problems = useProblems()

const placeText = (count: number, place?: number): string =>
  place === undefined ? countOf(count, 'place') : `Place ${place + 1} of ${count}`
</script>

<template>
  <InspectorSection v-if="problems.list.length > 0" title="Problems" :note="String(problems.list.length)">
    <ul>
      <li v-for="({ problem, severity }, index) in problems.list" :key="index">
        <button
          class="problem"
          :class="{ focused: problems.focus?.listed === problem }"
          :disabled="problem.at.length === 0"
          @click="problems.zoomTo(problem)"
        >
          <component :is="severity === 'error' ? CircleAlert : TriangleAlert" :class="severity" :size="14" />
          <span>{{ forEditor(withoutPlaces(problem.message)) }}</span>
          <LocateFixed v-if="problem.at.length > 0" class="faint" :size="14" />
        </button>
        <template v-for="snap in [snapToClose(problem)]" :key="snap">
          <button v-if="snap" class="button remedy" @click="doc.changeSettings({ snap })">
            Close gaps up to {{ formatQuantity(snap, doc.structure.units) }}
          </button>
        </template>
        <p v-if="problems.focus?.listed === problem && problem.at.length > 1" class="places faint figures">
          <span aria-live="polite">{{ placeText(problem.at.length, problems.focus.place) }}</span>
          <IconButton
            :icon="ChevronLeft"
            label="Previous Place"
            shortcut="Shift+F8"
            @click="problems.stepThrough(-1)"
          />
          <IconButton :icon="ChevronRight" label="Next Place" shortcut="F8" @click="problems.stepThrough(1)" />
        </p>
        <p
          v-if="problems.focus?.listed === problem && problems.focus.problem.at.length === 1"
          class="where faint figures"
        >
          {{ forEditor(describePlace(problems.focus.problem.at[0])) }}
        </p>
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

.places {
  --icon-button-size: 24px;
  display: flex;
  align-items: center;
  padding-left: 28px;
}

.where,
.remedy {
  margin: 0 0 6px 28px;
}

.where {
  user-select: text;
}

.problem {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 5px 6px;
  font-size: 12px;
  text-align: left;
}

.problem:disabled {
  opacity: 1;
}

.problem:enabled:hover,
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
