<script setup lang="ts">
import { Box, FolderOpen, Pentagon } from '@lucide/vue'
import CheckField from '../controls/CheckField.vue'
import type { Example, WelcomeAnswer } from '../files/examples'
import { useRecent } from '../files/recent'
import { usePreferences } from '../stores/preferences'
import ExamplePicture from './ExamplePicture.vue'
import { useExamplePictures } from './examplePictures'
import ModalDialog from './ModalDialog.vue'

const { examples } = defineProps<{ examples: Example[] }>()
defineEmits<{ answer: [answer: WelcomeAnswer] }>()
const preferences = usePreferences()
const recent = useRecent()

const pictures = useExamplePictures(examples)

const MOST_RECENT = 5

const STARTS = [
  { answer: 'plane', icon: Pentagon, title: 'New sketch', text: 'Draw in the plane' },
  { answer: 'space', icon: Box, title: 'New in 3D', text: 'Place points in space' },
  { answer: 'open', icon: FolderOpen, title: 'Open a file', text: 'Drawing, solid, map, table or project' },
] as const
</script>

<template>
  <ModalDialog title="Welcome to Meshwright" :width="880">
    <div class="cards">
      <button
        v-for="start in STARTS"
        :key="start.answer"
        type="button"
        class="start"
        @click="$emit('answer', start.answer)"
      >
        <component :is="start.icon" :size="22" :stroke-width="1.5" />
        <b>{{ start.title }}</b>
        <span class="faint">{{ start.text }}</span>
      </button>
    </div>
    <template v-if="recent.files.length > 0">
      <h2 class="faint">Recent files</h2>
      <div class="cards examples">
        <button
          v-for="file in recent.files.slice(0, MOST_RECENT)"
          :key="file.token"
          type="button"
          class="recent"
          :title="file.name"
          @click="$emit('answer', file)"
        >
          <b>{{ file.name }}</b>
          <span class="faint">{{ file.folder }}</span>
        </button>
      </div>
    </template>
    <h2 class="faint">Or start from an example</h2>
    <div class="cards examples">
      <button
        v-for="example in examples"
        :key="example.title"
        type="button"
        class="example"
        @click="$emit('answer', example)"
      >
        <ExamplePicture :picture="pictures.get(example)" />
        <b>{{ example.title }}</b>
      </button>
    </div>
    <CheckField label="Show this at start" :value="preferences.welcome" @change="preferences.welcome = $event" />
  </ModalDialog>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 10px;
}

.examples {
  grid-template-columns: repeat(5, minmax(0, 1fr));
}

.cards button {
  display: grid;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 8px;
  text-align: left;
}

.cards button:hover {
  border-color: var(--accent);
}

.start {
  grid-template-columns: auto 1fr;
  column-gap: 10px;
  padding: 11px 10px;
}

.start svg {
  grid-row: span 2;
  align-self: center;
  color: var(--accent);
}

.recent {
  padding: 8px 12px;
}

.recent * {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.recent span,
.start span {
  font-size: 11.5px;
}

.example b {
  padding: 8px 12px;
}

b {
  font-weight: 600;
}

h2 {
  margin-top: 6px;
  font-size: inherit;
  font-weight: 500;
}
</style>
