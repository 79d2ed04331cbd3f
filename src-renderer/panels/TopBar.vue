<script setup lang="ts">
import { Moon, Search, Sun } from '@lucide/vue'
import icon from '../../resources/icon.svg'
import type { MenuModel } from '../../src-main/bridge'
import { editCommands } from '../commands/editCommands'
import { fileCommands as file } from '../commands/fileCommands'
import CommandBar from '../controls/CommandBar.vue'
import CommandButton from '../controls/CommandButton.vue'
import IconButton from '../controls/IconButton.vue'
import { isDesktop } from '../host/host'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import MenuBar from './MenuBar.vue'

defineProps<{ menus: MenuModel[] }>()
defineEmits<{ command: [id: string] }>()
const doc = useDocument()
const preferences = usePreferences()
const groups = [
  [file.new, file.open, file.save],
  [editCommands.undo, editCommands.redo],
]
</script>

<template>
  <header>
    <img :src="icon" alt="Meshwright" width="24" height="24" />
    <MenuBar v-if="!isDesktop" :menus="menus" @command="$emit('command', $event)" />
    <CommandBar label="Project" :groups="groups" />
    <p class="name">
      <b>{{ doc.name }}</b>
      <span v-if="doc.unsaved" class="faint">• Unsaved</span>
    </p>
    <IconButton :icon="Search" label="Find a Command" shortcut="Ctrl+K" @click="$emit('command', 'help.palette')" />
    <IconButton
      :icon="preferences.dark ? Sun : Moon"
      :label="preferences.dark ? 'Light Theme' : 'Dark Theme'"
      @click="preferences.theme = preferences.dark ? 'light' : 'dark'"
    />
    <CommandButton :command="file.import" text="Import" />
    <CommandButton class="primary" :command="file.export" text="Export" />
  </header>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 44px;
  padding: 0 14px 0 12px;
  border-bottom: 1px solid var(--border);
}

img {
  margin-right: 10px;
}

.name {
  display: flex;
  flex: 1;
  justify-content: center;
  gap: 6px;
  min-width: 0;
  white-space: nowrap;
}

b {
  overflow: hidden;
  font-weight: 600;
  text-overflow: ellipsis;
}
</style>
