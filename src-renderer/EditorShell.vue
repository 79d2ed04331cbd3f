<script setup lang="ts">
import { TooltipProvider } from 'reka-ui'
import { computed, useTemplateRef, watch, watchEffect } from 'vue'
import type { WindowState } from '../src-main/bridge'
import { useClipboardEvents } from './commands/clipboard'
import { runCommand } from './commands/command'
import { recentCommands } from './commands/fileCommands'
import { leaveTextField } from './commands/keys'
import { commandsOf, menusOf, toolCommand } from './commands/registry'
import CommandBar from './controls/CommandBar.vue'
import { useDocumentFiles } from './files/lifecycle'
import { host } from './host/host'
import NoticeBar from './panels/NoticeBar.vue'
import ProblemList from './panels/ProblemList.vue'
import ReplayBar from './panels/ReplayBar.vue'
import StatusBar from './panels/StatusBar.vue'
import ToolEntry from './panels/ToolEntry.vue'
import TopBar from './panels/TopBar.vue'
import { useFileDrop, useShortcuts } from './shellEvents'
import { isSpaceReplay } from './space/lifting'
import { useCommandInput } from './stores/commandInput'
import { useDialogs } from './stores/dialogs'
import { useDocument } from './stores/document'
import { usePreferences } from './stores/preferences'
import { useReplay } from './stores/replay'
import { useSelection } from './stores/selection'
import { useStatus } from './stores/status'
import { useTools } from './stores/tools'
import { currentWorkspace, WORKSPACES } from './workspaces'

const doc = useDocument()
const dialogs = useDialogs()
const preferences = usePreferences()
const replay = useReplay()
const selection = useSelection()
const sections = useTemplateRef('sections')
const workspace = computed(currentWorkspace)
const viewport = computed(() => (isSpaceReplay(replay.replay) ? WORKSPACES.space : workspace.value).viewport)
const commands = computed(() => commandsOf(workspace.value, recentCommands()))
const menus = computed(() => menusOf(commands.value))
const toolGroups = computed(() => workspace.value.tools.map((tools) => tools.map((tool) => toolCommand(tool))))

function runById(id: string): void {
  const command = commands.value.find((other) => other.id === id)
  leaveTextField()
  if (command && !dialogs.current) runCommand(command)
}

function startWork(): void {
  useTools().choose(workspace.value.tools[0][0])
  useStatus().cursor = ''
}

watch([() => doc.generation, workspace], startWork, { immediate: true })

// What is selected, or what the tool is for, has its sections at the top. A list in the inspector keeps its place, though.
watch([() => selection.points, () => selection.region, () => useTools().active, () => doc.generation], () => {
  if (!sections.value?.contains(document.activeElement)) sections.value?.scrollTo(0, 0)
})

watchEffect(() => {
  document.title = `${doc.unsaved ? '• ' : ''}${doc.name} – Meshwright`
  document.documentElement.dataset.theme = preferences.dark ? 'dark' : 'light'
})

// Compared as text, so that the native menu is rebuilt only when something in it has changed.
const windowState = (): WindowState => ({
  name: doc.name,
  unsaved: doc.unsaved,
  theme: preferences.theme,
  menus: menus.value,
})
watch(
  () => JSON.stringify(windowState()),
  () => host.showState(windowState()),
  { immediate: true },
)

useShortcuts(computed(() => commands.value.filter(({ native }) => !native)))
useClipboardEvents()
useCommandInput()
const dropping = useFileDrop()
host.onCommand(runById)
useDocumentFiles()
</script>

<template>
  <TooltipProvider :delay-duration="400" disable-hoverable-content>
    <div class="shell">
      <TopBar class="across" :menus="menus" @command="runById" />
      <nav aria-label="Tool bar"><CommandBar label="Tools" :groups="toolGroups" vertical /></nav>
      <main>
        <component :is="viewport" />
        <ToolEntry />
        <ReplayBar />
        <NoticeBar />
        <p v-if="dropping" class="drop">Drop to open</p>
      </main>
      <aside aria-label="Inspector">
        <div ref="sections" class="sections"><component :is="workspace.inspector" /></div>
        <ProblemList class="problems" />
      </aside>
      <StatusBar class="across" />
    </div>
    <component
      :is="dialogs.current.component"
      v-if="dialogs.current"
      v-bind="dialogs.current.props"
      @answer="dialogs.current.answer"
    />
  </TooltipProvider>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr) 304px;
  height: 100%;
}

.across {
  grid-column: 1 / -1;
}

nav {
  /* A low window still has room for every tool. */
  --icon-button-size: clamp(24px, (100vh - 170px) / 17, 34px);
  padding: 7px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
}

nav::-webkit-scrollbar {
  display: none;
}

main {
  position: relative;
  overflow: hidden;
}

aside {
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--border);
}

.sections {
  flex: 1;
  overflow-y: auto;
}

.problems {
  border-top: 1px solid var(--border);
  border-bottom: 0;
}

.drop {
  position: absolute;
  inset: 12px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--accent-soft) 80%, transparent);
  color: var(--accent);
  font-size: 18px;
  font-weight: 600;
  pointer-events: none;
}
</style>
