import type { Component } from 'vue'
import { useDocument } from '../stores/document'
import { useTools } from '../stores/tools'

export const MENUS = ['File', 'Edit', 'View', 'Tools', 'Mesh', 'Routes'] as const

/** One thing that the user can ask for. Menus, keys and buttons all run the same object. */
export interface Command {
  id: string
  label: string
  /** Its menu, and a name for its group there. Without one it has only its keys and buttons. */
  menu?: [menu: (typeof MENUS)[number], group: string]
  icon?: Component
  /** Modifiers come in the order Ctrl, Alt, Shift; Ctrl means Cmd on macOS. The first key is the one shown. */
  keys?: string[]
  enabled?(): boolean
  /** Makes it a switch. */
  checked?(): boolean
  run(): unknown
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true

export function runCommand(command: Command): void {
  const midGesture = useTools().cancelDrag !== undefined || useDocument().gesturing
  if (isEnabled(command) && !midGesture) void command.run()
}

/** What a command needs to flip one boolean in a store. */
export function switchOf<Key extends string>(
  store: () => Record<Key, boolean>,
  key: Key,
): Pick<Command, 'checked' | 'run'> {
  return { checked: () => store()[key], run: () => (store()[key] = !store()[key]) }
}
