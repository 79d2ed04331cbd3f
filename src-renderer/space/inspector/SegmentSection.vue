<script setup lang="ts">
import { computed } from 'vue'
import type { SegmentReport } from '../../../src-worker/project/space/fill'
import InspectorSection from '../../controls/InspectorSection.vue'
import { changed } from '../../editing/changed'
import { countOf } from '../../format'
import { useDocument } from '../../stores/document'
import { useReplay } from '../../stores/replay'
import { useSpaceMesh } from '../spaceMesh'

const { id } = defineProps<{ id: number }>()
const doc = useDocument()
const mesh = useSpaceMesh()
const segment = computed(() => doc.sketch.segments[id]!)
const outcome = computed(() => mesh.view?.segments.find((report) => report.id === id)?.outcome)

function describe(outcome: SegmentReport['outcome']): string {
  switch (outcome.kind) {
    case 'inserted':
      return outcome.flips > 0 ? `Inserted by ${countOf(outcome.flips, 'flip')}.` : 'Already in the mesh.'
    case 'impossible':
      return "Proved impossible by Bernal's Proposition 1: the cells in its way share an edge, and cannot be filled otherwise."
    case 'notAchieved':
      return 'Not achieved by flips, though not proved impossible.'
    case 'split':
      return `In the mesh, with ${countOf(outcome.addedPoints, 'added point')}.`
  }
}

function setAddPoints(addPoints: true | undefined): void {
  const label = addPoints ? 'Add Points' : 'Remove Added Points'
  doc.edit(label, [{ kind: 'segment', id, segment: changed(segment.value, { addPoints }) }])
}

const replay = (): Promise<void> =>
  useReplay().start('Segment by flips', (engine) => engine.replaySpaceSegment(doc.sketch, id))
</script>

<template>
  <InspectorSection title="Segment">
    <p role="status" aria-label="Outcome">
      {{ outcome ? describe(outcome) : mesh.busy ? 'Trying…' : 'Not in any mesh.' }}
    </p>
    <button v-if="segment.addPoints" class="button" @click="setAddPoints(undefined)">Use flips alone</button>
    <template v-else-if="outcome">
      <button v-if="outcome.kind !== 'inserted'" class="button primary" @click="setAddPoints(true)">
        Insert with added points
      </button>
      <button v-else-if="outcome.flips > 0" class="button" @click="replay">Replay the flips</button>
    </template>
  </InspectorSection>
</template>
