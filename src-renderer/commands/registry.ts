import type { MenuModel } from '../../src-main/bridge'
import { useTools } from '../stores/tools'
import type { Tool, Workspace } from '../workspace'
import { clipboardCommands } from './clipboard'
import { isEnabled, MENUS, type Command } from './command'
import { copyAsCommand } from './copyAsCommand'
import { editCommands, escapeCommand } from './editCommands'
import { fileCommands } from './fileCommands'
import { findingCommands, paletteCommand, shortcutsCommand } from './helpCommands'
import { selectionCommands } from './selectionCommands'
import { themeCommands } from './themeCommands'
import { arrowCommands, transformCommands } from './transformCommands'

export const toolCommand = (tool: Tool, group = 0): Command => ({
  id: `tool.${tool.id}`,
  label: tool.label,
  menu: ['Tools', String(group)],
  icon: tool.icon,
  keys: [tool.key],
  checked: () => useTools().active === tool,
  run: () => useTools().choose(tool),
})

export function commandsOf(workspace: Workspace, recentFiles: Command[] = []): Command[] {
  const { undo, redo, ...otherEdits } = editCommands
  const commands: Command[] = [
    ...Object.values(fileCommands),
    copyAsCommand,
    ...recentFiles,
    undo,
    redo,
    ...Object.values(clipboardCommands),
    ...Object.values(otherEdits),
    ...transformCommands,
    ...arrowCommands,
    ...selectionCommands,
    escapeCommand(workspace.tools[0][0]),
    ...workspace.tools.flatMap((tools, group) => tools.map((tool) => toolCommand(tool, group))),
    ...workspace.commands,
    ...themeCommands,
    paletteCommand(() => commands),
    shortcutsCommand(() => commands),
    ...findingCommands,
  ]
  return commands
}

/** The menus as they stand now, for the native menu bar and the page's own alike. */
export function menusOf(commands: Command[]): MenuModel[] {
  return MENUS.map((label) => {
    const members = commands.filter(({ menu }) => menu?.[0] === label)
    const groups = [...new Set(members.map(({ menu }) => menu?.[1]))].map((group) =>
      members
        .filter(({ menu }) => menu?.[1] === group)
        .map((command) => ({
          id: command.id,
          label: command.label,
          key: command.keys?.[0],
          enabled: isEnabled(command),
          checked: command.checked?.(),
        })),
    )
    return { label, groups }
  }).filter(({ groups }) => groups.length > 0)
}
