import CommandPalette from '../dialogs/CommandPalette.vue'
import ShortcutSheet from '../dialogs/ShortcutSheet.vue'
import { useDialogs } from '../stores/dialogs'
import { useProblems } from '../stores/problems'
import { runCommand, type Command } from './command'

/** The parts of the window, in the order in which F6 goes to the first control of each. */
const PARTS = ['header', 'nav', 'main', 'aside']

function focusPart(step: number): void {
  const current = PARTS.findIndex((part) => document.activeElement?.closest(part))
  const next = current < 0 ? 'main' : PARTS.at((current + step) % PARTS.length)!
  document.querySelector(next)?.querySelector<HTMLElement>('[tabindex="0"], button:enabled, summary')?.focus()
}

async function showPalette(commands: Command[]): Promise<void> {
  const chosen = await useDialogs().ask<Command>(CommandPalette, { commands })
  // The palette must be gone first: while it is open, nothing else can take the focus.
  if (chosen) setTimeout(() => runCommand(chosen))
}

export const paletteCommand = (all: () => Command[]): Command => ({
  id: 'help.palette',
  label: 'Find a Command…',
  menu: ['Help', 'commands'],
  keys: ['Ctrl+K', 'Ctrl+Shift+P'],
  run: () => showPalette(all().filter(({ id }) => id !== 'help.palette')),
})

export const shortcutsCommand = (all: () => Command[]): Command => ({
  id: 'help.shortcuts',
  label: 'Keyboard Shortcuts',
  menu: ['Help', 'commands'],
  keys: ['F1', 'Shift+?'],
  run: () => useDialogs().ask(ShortcutSheet, { commands: all() }),
})

export const findingCommands = [1, -1].flatMap((step): Command[] => {
  const [word, shift] = step > 0 ? ['Next', ''] : ['Previous', 'Shift+']
  return [
    {
      id: `problems.${word}`,
      label: `${word} Problem`,
      menu: ['Mesh', 'problems'],
      keys: [`${shift}F8`],
      enabled: () => useProblems().list.some(({ problem }) => problem.at.length > 0),
      run: () => useProblems().stepThrough(step),
    },
    {
      id: `focus.${word}`,
      label: `${word} Part of the Window`,
      menu: ['Help', 'focus'],
      keys: [`${shift}F6`],
      run: () => focusPart(step),
    },
  ]
})
