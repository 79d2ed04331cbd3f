// The figures that the command line and the inspector give for a mesh.
import { nodesPerCell, pointCount, type Mesh } from '../geometry/mesh'
import { turn, volumeSign } from '../geometry/predicates'
import { curvedVolume, isCurved } from '../volume/curvedCells'
import { planeQuality, spaceQuality, type PlaneQuality, type SpaceQuality } from './meshQuality'

export type Quality = PlaneQuality | SpaceQuality

/** The area or volume, with what second-order cells bulge. */
export function measureOf(mesh: Mesh): number {
  const { dimension, points, cells } = mesh
  const measure = (dimension === 2 ? [areaAt, curvedAreaAt] : [volumeAt, curvedVolumeAt])[mesh.order - 1]
  // The rounding error is carried along (Neumaier 1974), so that a million cells of a unit square add up to 1.
  let total = 0
  let lost = 0
  for (let at = 0, stride = nodesPerCell(mesh); at < cells.length; at += stride) {
    const term = measure(points, cells, at)
    const next = total + term
    lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total
    total = next
  }
  return total + (lost || 0)
}

type CellMeasure = (points: Float64Array, cells: Uint32Array, at: number) => number

const volumeAt: CellMeasure = (xyz, cells, at) =>
  volumeSign(xyz, cells[at], cells[at + 1], cells[at + 2], cells[at + 3]) / 6

const curvedVolumeAt: CellMeasure = (xyz, cells, at) =>
  (isCurved(xyz, cells, at) ? curvedVolume : volumeAt)(xyz, cells, at)

const areaAt: CellMeasure = (xy, cells, at) => turn(xy, cells[at], cells[at + 1], cells[at + 2]) / 2

/** A parabola cuts off four thirds of the triangle through its ends and its middle. */
const curvedAreaAt: CellMeasure = (xy, cells, at) => {
  let area = areaAt(xy, cells, at)
  for (let side = 0; side < 3; side++)
    area += (2 / 3) * turn(xy, cells[at + side], cells[at + 3 + side], cells[at + ((side + 1) % 3)])
  return area
}

/** How many points the cells use: those that a solver gets. */
export function usedPointCount(mesh: Mesh): number {
  const { cells } = mesh
  const used = new Uint8Array(pointCount(mesh))
  for (let i = 0; i < cells.length; i++) used[cells[i]] = 1
  return used.reduce((count, isUsed) => count + isUsed, 0)
}

/** The mean of a cell's corners, worked from the first so that a small cell far from the origin keeps it inside. */
export function centreOfCell(mesh: Mesh, cell: number): number[] {
  const { points, dimension } = mesh
  const corners = [...mesh.cells.subarray(cell * nodesPerCell(mesh)).subarray(0, dimension + 1)]
  return Array.from({ length: dimension }, (_, axis) => {
    const along = corners.map((corner) => points[corner * dimension + axis])
    return along[0] + along.reduce((sum, coordinate) => sum + (coordinate - along[0]), 0) / corners.length
  })
}

export const qualityOf = (mesh: Mesh): Quality => (mesh.dimension === 2 ? planeQuality(mesh) : spaceQuality(mesh))
