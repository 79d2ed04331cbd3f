// The figures that the command line and the inspector give for a mesh.
import { nodesPerCell, pointCount, type Mesh } from '../geometry/mesh'
import { turn } from '../geometry/predicates'
import { cellAreas } from '../planar/cellMeasures'
import { cellVolumes } from '../volume/cellMeasures'
import { planeQuality, spaceQuality, type PlaneQuality, type SpaceQuality } from './meshQuality'

export type Quality = PlaneQuality | SpaceQuality

/** The area or volume. In the plane it counts what second-order cells bulge. */
export function measureOf(mesh: Mesh): number {
  if (mesh.dimension === 3) return sum(cellVolumes(mesh))
  const areas = cellAreas(mesh)
  if (mesh.order === 2) {
    const { points, cells } = mesh
    for (let cell = 0, at = 0; cell < areas.length; cell++, at += 6) {
      // A parabola cuts off four thirds of the triangle through its ends and its middle.
      for (let side = 0; side < 3; side++) {
        areas[cell] += (2 / 3) * turn(points, cells[at + side], cells[at + 3 + side], cells[at + ((side + 1) % 3)])
      }
    }
  }
  return sum(areas)
}

/** How many points the cells use: those that a solver gets. */
export function usedPointCount(mesh: Mesh): number {
  const used = new Uint8Array(pointCount(mesh))
  for (let i = 0; i < mesh.cells.length; i++) used[mesh.cells[i]] = 1
  return sum(used)
}

/** The mean of a cell's corners, worked from the first so that a small cell far from the origin keeps it inside. */
export function centreOfCell(mesh: Mesh, cell: number): number[] {
  const { points, dimension } = mesh
  const corners = [...mesh.cells.subarray(cell * nodesPerCell(mesh)).subarray(0, dimension + 1)]
  return Array.from({ length: dimension }, (_, axis) => {
    const along = corners.map((corner) => points[corner * dimension + axis])
    return along[0] + sum(along.map((coordinate) => coordinate - along[0])) / corners.length
  })
}

export const qualityOf = (mesh: Mesh): Quality => (mesh.dimension === 2 ? planeQuality(mesh) : spaceQuality(mesh))

/** Carries the rounding error along (Neumaier 1974), so that a million cells of a unit square add up to 1. */
function sum(values: ArrayLike<number>): number {
  let total = 0
  let lost = 0
  for (let i = 0; i < values.length; i++) {
    const next = total + values[i]
    lost += Math.abs(total) >= Math.abs(values[i]) ? total - next + values[i] : values[i] - next + total
    total = next
  }
  return total + (lost || 0)
}
