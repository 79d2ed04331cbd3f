import type { Component } from 'vue'
import type { Command } from './commands/command'

/** A mode of the pointer. What the pointer then does is a matter between a workspace's tools and its viewport. */
export interface Tool {
  id: string
  label: string
  icon: Component
  key: string
  /** For the status bar: what the next click does, and how to leave. */
  hint(): string
  /** Esc, and a change of tool or document. Says whether there was anything to cancel. */
  cancel?(): boolean
  /** Enter. */
  finish?(): void
  /** Undo, while a figure is half drawn. Says whether there was anything to take back. */
  stepBack?(): boolean
  /** Offers a field for typed numbers. */
  entry?: ToolEntry
}

export interface ToolEntry {
  /** The field stays out of sight until something is typed. */
  quiet?: boolean
  /** What to type, as in `x, y`. */
  placeholder(): string
  /** `relative` when the text began with `@`. Says whether the numbers made sense. */
  accept(numbers: number[], relative: boolean): boolean
}

/** All that differs between editing in the plane and in space. */
export interface Workspace {
  viewport: Component
  inspector: Component
  /** In the groups of the tool bar. The first is the one to return to. */
  tools: Tool[][]
  commands: Command[]
}
