import { cellCount, type Mesh } from '../geometry/mesh'
import { cellAreas, largestAngles, smallestAngles } from '../planar/cellMeasures'
import { measureOf, usedPointCount } from '../project/meshReport'
import { distributionOf, type Distribution } from './distribution'

/** A plane mesh with all that the editor shows of it, so that the page need not go through its cells. */
export interface PlaneView {
  mesh: Mesh
  /** Those that a cell uses. */
  vertices: number
  area: number
  smallestAngle: number
  largestAngle: number
  /** The cell with the smallest angle. */
  worstCell: number
  angles: Distribution
  /** Of the side that a regular triangle of the same area has. */
  sizes: Distribution
  /** The distinct cell labels, ascending. */
  regions: number[]
}

export function planeViewOf(mesh: Mesh): PlaneView {
  const angles = smallestAngles(mesh)
  const largest = largestAngles(mesh)
  let largestAngle = 0
  let worstCell = 0
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    if (largest[cell] > largestAngle) largestAngle = largest[cell]
    if (angles[cell] < angles[worstCell]) worstCell = cell
  }
  const sides = cellAreas(mesh).map((area) => Math.sqrt((4 * area) / Math.sqrt(3)))
  return {
    mesh,
    vertices: usedPointCount(mesh),
    area: measureOf(mesh),
    smallestAngle: angles[worstCell] ?? 0,
    largestAngle,
    worstCell,
    angles: distributionOf(angles, [0, 60]),
    sizes: distributionOf(sides, 'logarithmic'),
    regions: [...new Set(mesh.cellLabels)].sort((a, b) => a - b),
  }
}
