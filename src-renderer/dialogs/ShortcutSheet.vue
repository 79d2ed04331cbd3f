<script setup lang="ts">
import { MENUS, type Command } from '../commands/command'
import { keyLabel } from '../commands/keys'
import ModalDialog from './ModalDialog.vue'

const { commands } = defineProps<{ commands: Command[] }>()

/** What no menu lists. */
const IN_THE_VIEWPORT = [
  ['Zoom', 'Wheel'],
  ['Pan', 'Space-drag, Alt+Arrows'],
  ['Turn, in 3D', 'Drag, Ctrl+Arrows'],
  ['Move the selection', 'Arrows'],
  ['Move it along z', 'Page Up, Page Down'],
  ['Ten steps at once', 'Hold Shift'],
  ['Type in place of a click', 'x, y and Enter'],
  ['Finish a figure', 'Enter'],
  ['Cancel, or leave a tool', 'Esc'],
  ['Lock an axis', 'Hold Shift'],
  ['Invert snapping', 'Hold Ctrl'],
]

const groups = [
  ...MENUS.map((title) => ({
    title,
    rows: commands.flatMap(({ menu, label, keys }) =>
      menu?.[0] === title && keys ? [[label.replace('…', ''), keyLabel(keys[0])]] : [],
    ),
  })),
  { title: 'In the viewport', rows: IN_THE_VIEWPORT },
].filter(({ rows }) => rows.length > 0)
</script>

<template>
  <ModalDialog title="Keyboard Shortcuts" :width="1100">
    <div class="sheet" tabindex="0" autofocus>
      <section v-for="{ title, rows } in groups" :key="title" :aria-label="title">
        <h2>{{ title }}</h2>
        <dl>
          <div v-for="[name, keys] in rows" :key="name">
            <dt>{{ name }}</dt>
            <dd>
              <kbd>{{ keys }}</kbd>
            </dd>
          </div>
        </dl>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
.sheet {
  columns: 230px;
  column-gap: 32px;
  outline: none;
}

section {
  padding-bottom: 14px;
  break-inside: avoid;
}

h2 {
  margin-bottom: 4px;
  padding-bottom: 3px;
  border-bottom: 1px solid var(--border);
  font-size: inherit;
  font-weight: 600;
}

dl > div {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  padding: 2px 0;
}

dd {
  white-space: nowrap;
}
</style>
