import type { Component } from 'vue'
import { useDocument } from '../stores/document'
import { useTools } from '../stores/tools'

export const MENUS = ['File', 'Edit', 'Select', 'View', 'Tools', 'Mesh', 'Routes', 'Help'] as const

/** One thing that the user can ask for. Menus, keys and buttons all run the same object. */
export interface Command {
  id: string
  label: string
  /** Its menu, and a name for its group there. Without one it has only its keys and buttons. */
  menu?: [menu: (typeof MENUS)[number], group: string]
  icon?: Component
  /** Modifiers come in the order Ctrl, Alt, Shift; Ctrl means Cmd on macOS. The first key is the one shown. */
  keys?: string[]
  /** Its keys are left to the platform, which turns them into a clipboard event. */
  native?: boolean
  enabled?(): boolean
  /** Makes it a switch. */
  checked?(): boolean
  run(): unknown
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true

export const isMidGesture = (): boolean => useTools().cancelDrag !== undefined || useDocument().gesturing

export function runCommand(command: Command): void {
  if (isEnabled(command) && !isMidGesture()) void command.run()
}

/** What a command needs to flip one boolean in a store. */
export function switchOf<Key extends string>(
  store: () => Record<Key, boolean>,
  key: Key,
): Pick<Command, 'checked' | 'run'> {
  return { checked: () => store()[key], run: () => (store()[key] = !store()[key]) }
}
