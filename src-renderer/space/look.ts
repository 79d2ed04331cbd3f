import type { Painter } from '../viewport/painter'

/** A colour laid over the plain one; at a strength of 1 it covers it. */
export interface Tint {
  colour: string
  strength: number
}

/** What a workspace adds to the view of space. Each function runs again when anything reactive that it read changes. */
export interface SurfaceLook {
  /** By index among the faces on show. */
  tints(): (face: number) => Tint | undefined
  /** Lines on the surface, hidden by what is in front of them: six coordinates each. */
  lines(): ArrayLike<number>
  /** Over the cells, in place of the sketch's segments, its selection and the problem in focus. */
  paint(painter: Painter): void
}
