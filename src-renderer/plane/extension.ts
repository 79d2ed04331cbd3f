import type { Command } from '../commands/command'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import type { Painter } from '../viewport/painter'

/** Colour over triangles of any kind, blended between their corners. */
export interface Field {
  points: Float64Array
  /** Three counter-clockwise corners each. */
  cells: Uint32Array
  /** By point, from 0 to 1 along the colour scale. Negative for no colour. */
  shades: Float32Array
  legend: { title: string; ticks: string[] }
}

/** What routing adds to the plane workspace. Its functions run again when anything reactive that they read changes. */
export interface PlaneExtension {
  tools: PlaneTool[]
  commands: Command[]
  field?(): Field | undefined
  /** Over the mesh and under the sketch, for what is large and seldom changes. */
  paintBelow?(painter: Painter): void
  /** Over the sketch, for what moves. */
  paintAbove?(painter: Painter, pointer: Pointer | undefined): void
  /** Asked before the sketch when a drag starts with a tool that `grabsHandles`. */
  grab?(start: Pointer): Drag | undefined
}
