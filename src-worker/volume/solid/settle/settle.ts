// From the exact mesh to one that stands in doubles, with no more added vertices than it needs.
import type { ProgressListener } from '../../../geometry/mesh'
import { FLAT, NEARLY_FLAT } from '../improve/goals'
import type { Limits } from '../improve/mender'
import { restoreDelaunay } from '../improve/restoreDelaunay'
import type { Seams } from '../seams/seams'
import type { Solid } from '../solid'
import type { Quad } from '../tiles'
import { thickenFlatCells, thickenWithinDelaunay } from './flatCells'
import { flipBack } from './flipBack'
import { keepTriangles } from './keepTriangles'
import { dropLooseVertices, dropUnforcedVertices } from './spareVertices'
import { splitAtBreaks } from './splitAtBreaks'

const NO_NEW_VERTICES: Limits = { keepBoundary: false, mayAdd: () => false }
const NEW_VERTICES: Limits = { keepBoundary: false, mayAdd: () => true }
const NEW_VERTICES_INSIDE: Limits = { keepBoundary: true, mayAdd: () => true }
/** A vertex that mends one side of a seam may break the rule on another. */
const ROUNDS_OF_STITCHING = 4

/**
 * Gives up the Delaunay rule only where a cell would otherwise have no volume. Flat cells are mended before vertices
 * are taken out, which needs a mesh that does not overlap itself, and again after, when it is worth adding any.
 */
export function settleAsDelaunay(solid: Solid, seams: Seams, onProgress?: ProgressListener): void {
  thickenWithinDelaunay(solid, NO_NEW_VERTICES)
  thickenFlatCells(solid, FLAT, NO_NEW_VERTICES)
  restoreDelaunay(solid, solid.cells())
  dropUnforcedVertices(solid, onProgress)
  seams.stitch()
  for (let round = 0, isOpen = true; isOpen && round < ROUNDS_OF_STITCHING; round++) {
    thickenWithinDelaunay(solid, { ...NEW_VERTICES, seams })
    thickenFlatCells(solid, FLAT, { ...NEW_VERTICES, seams })
    splitAtBreaks(solid)
    isOpen = seams.stitch().length > 0
  }
}

/** Brings back the triangles that the surface had before `flips`. Returns false if those cannot be undone. */
export function settleOnTriangles(
  solid: Solid,
  seams: Seams,
  flips: readonly Quad[],
  onProgress?: ProgressListener,
): boolean {
  thickenFlatCells(solid, NEARLY_FLAT, NEW_VERTICES_INSIDE)
  restoreDelaunay(solid, solid.cells())
  keepTriangles(solid)
  const tidy = (): void => {
    dropLooseVertices(solid, onProgress)
    thickenFlatCells(solid, NEARLY_FLAT, NEW_VERTICES_INSIDE)
  }
  // Vertices sunk just under the surface would leave the flips no room.
  tidy()
  if (flips.length > 0) {
    if (!flipBack(solid, flips)) return false
    tidy()
  }
  seams.stitch()
  return true
}
