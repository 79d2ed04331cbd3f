/** Stands for a body where there is none: outside, or in a cavity. */
export const VOID = -1

/** A connected piece of the solid, bounded by the surface and its inner walls. */
export interface Body {
  label: number
  maxVolume?: number
  /** The edge length to aim for inside it. */
  size?: number
}

/**
 * A surface that is fit to fill. No two points in use are equal, no triangle is flat, and two triangles meet only in
 * a corner or a whole edge that they share. Any number of them may share an edge, and a wall may end inside a body.
 */
export interface Surface {
  /** x, y and z of every point of the input, in its order, even those that nothing uses. */
  points: Float64Array
  /** Three corners each, counter-clockwise seen from the front. */
  triangles: Uint32Array
  /** The body behind each triangle, never `VOID`. */
  behind: Int32Array
  /** `VOID` on the boundary, so that the normal points out; a body, perhaps the same, on an inner wall. */
  inFront: Int32Array
  bodies: Body[]
  /** The label of the facets that cover each triangle. */
  labels: Int32Array
  /** Points that no triangle uses and that lie strictly inside a body. The mesh uses them too. */
  innerPoints: Uint32Array
  /** The edge length to aim for on each triangle; Infinity where there is none, and absent if that is everywhere. */
  triangleSizes?: Float64Array
  /** The same at each point. */
  pointSizes?: Float64Array
}
