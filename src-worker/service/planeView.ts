import { cellCount, makeMesh, type Mesh } from '../geometry/mesh'
import { cellAreas, largestAngles, smallestAngles } from '../planar/cellMeasures'
import { measureOf, usedPointCount } from '../project/meshReport'
import type { MeshPatch } from '../project/plane/draggableMesh'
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

/** A patch, with each triangle's shades on the scales of the view that it changes. */
export interface PatchView extends MeshPatch {
  angleShades: Float32Array
  sizeShades: Float32Array
}

const ANGLE_RANGE: [number, number] = [0, 60]

const sizesOf = (mesh: Mesh): Float64Array => cellAreas(mesh).map((area) => Math.sqrt((4 * area) / Math.sqrt(3)))

export function patchViewOf(patch: MeshPatch, sizeLimits: number[]): PatchView {
  const cells = new Uint32Array(3 * patch.slots.length).map((_, corner) => corner)
  const mesh = makeMesh({ dimension: 2, points: patch.corners, cells })
  const sizeRange: [number, number] = [Math.log(sizeLimits[0]), Math.log(sizeLimits.at(-1)!)]
  return {
    ...patch,
    angleShades: distributionOf(smallestAngles(mesh), ANGLE_RANGE).shades,
    sizeShades: distributionOf(sizesOf(mesh).map(Math.log), sizeRange).shades,
  }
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
  return {
    mesh,
    vertices: usedPointCount(mesh),
    area: measureOf(mesh),
    smallestAngle: angles[worstCell] ?? 0,
    largestAngle,
    worstCell,
    angles: distributionOf(angles, ANGLE_RANGE),
    sizes: distributionOf(sizesOf(mesh), 'logarithmic'),
    regions: [...new Set(mesh.cellLabels)].sort((a, b) => a - b),
  }
}
