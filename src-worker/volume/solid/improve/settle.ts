// From the exact mesh to one that stands in doubles, with no more added vertices than it needs.
import type { ProgressListener } from '../../../geometry/mesh'
import type { Quad } from '../retile'
import type { Solid } from '../solid'
import { flipBack } from './flipBack'
import { thickenFlatCells, thickenWithinDelaunay } from './flatCells'
import { FLAT, NEARLY_FLAT } from './goals'
import { keepTriangles } from './keepTriangles'
import type { Limits } from './mender'
import { restoreDelaunay } from './restoreDelaunay'
import { dropLooseVertices, dropUnforcedVertices } from './spareVertices'
import { splitAtBreaks } from './splitAtBreaks'

const STAGE = 'Removing spare vertices'
const limits = (keepBoundary: boolean, mayAdd: boolean): Limits => ({ keepBoundary, mayAdd: () => mayAdd })

/** Gives up the Delaunay rule only where a cell would otherwise have no volume. */
export function settleAsDelaunay(solid: Solid, onProgress?: ProgressListener): void {
  onProgress?.(STAGE, 0)
  thickenWithinDelaunay(solid, limits(false, false))
  thickenFlatCells(solid, FLAT, limits(false, false))
  restoreDelaunay(solid, solid.cells())
  onProgress?.(STAGE, 0.3)
  dropUnforcedVertices(solid)
  onProgress?.(STAGE, 0.9)
  thickenWithinDelaunay(solid, limits(false, true))
  thickenFlatCells(solid, FLAT, limits(false, true))
  splitAtBreaks(solid)
}

/** Brings back the triangles that the surface had before `flips`. Returns false if those cannot be undone. */
export function settleOnTriangles(solid: Solid, flips: readonly Quad[], onProgress?: ProgressListener): boolean {
  onProgress?.(STAGE, 0)
  thickenFlatCells(solid, NEARLY_FLAT, limits(true, true))
  restoreDelaunay(solid, solid.cells())
  onProgress?.(STAGE, 0.3)
  keepTriangles(solid)
  if (!flipBack(solid, flips)) return false
  dropLooseVertices(solid)
  onProgress?.(STAGE, 0.9)
  thickenFlatCells(solid, NEARLY_FLAT, limits(true, true))
  return true
}
