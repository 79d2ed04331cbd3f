import { SquareTerminal } from '@lucide/vue'
import { meshDimensionOf } from '../../src-worker/project/sketch/sketch'
import CommandLineDialog from '../dialogs/CommandLineDialog.vue'
import { spareEngine } from '../engine'
import { saveProject } from '../files/saving'
import { useDialogs } from '../stores/dialogs'
import { useDocument } from '../stores/document'
import type { Command } from './command'

async function run(): Promise<void> {
  const all = await spareEngine().exportFormats(meshDimensionOf(useDocument().sketch))
  const wish = await useDialogs().ask<'save'>(CommandLineDialog, { formats: all.filter(({ of }) => of === 'mesh') })
  if (wish && (await saveProject())) await run()
}

export const copyAsCommand: Command = {
  id: 'file.copyAsCommand',
  label: 'Copy as Command…',
  menu: ['File', 'exchange'],
  icon: SquareTerminal,
  keys: ['Ctrl+Shift+E'],
  run,
}
