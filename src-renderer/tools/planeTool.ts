import type { Vec2 } from '../../src-worker/geometry/vector'
import type { Painter } from '../viewport/painter'
import type { Tool } from '../workspace'

export interface Pointer {
  /** In the sketch's coordinates, not snapped. */
  at: Vec2
  /** The length of one pixel, in the same. */
  pixel: number
  shift: boolean
  /** Ctrl, or Cmd on macOS. */
  ctrl: boolean
}

/** A drag under way. It finishes with one call of either `end`, after a last `move`, or `cancel`. */
export interface Drag {
  move?(pointer: Pointer): void
  end(pointer: Pointer): void
  cancel(): void
  /** In place of the tool's own. */
  paint?(painter: Painter): void
}

export interface PlaneTool extends Tool {
  /** A CSS cursor; the crosshair by default. */
  cursor?: string
  /** Lets the handles of an extension be dragged while this tool is in use. */
  grabsHandles?: boolean
  /** Keeps its drags during a replay, when they otherwise pan. */
  worksInReplay?: boolean
  click?(pointer: Pointer): void
  /** A press has become a drag. Without an answer, the release still counts as a click. */
  grab?(start: Pointer): Drag | undefined
  hover?(pointer: Pointer | undefined): void
  /** Runs again when the pointer moves, or anything reactive that it read changes. */
  paint?(painter: Painter, pointer: Pointer | undefined): void
}
