// Measures of the straight-sided triangle through the corners of each cell of a plane mesh.
import { cellCount, nodesPerCell, type Mesh } from '../geometry/mesh'
import { turn } from '../geometry/predicates'
import { DEGREES } from '../geometry/trig'
import { squaredDistance } from './points'

type Measure = (xy: Float64Array, a: number, b: number, c: number) => number

function measureCells(mesh: Mesh, measure: Measure): Float64Array {
  const { points, cells } = mesh
  const stride = nodesPerCell(mesh)
  const values = new Float64Array(cellCount(mesh))
  for (let cell = 0, i = 0; cell < values.length; cell++, i += stride) {
    values[cell] = measure(points, cells[i], cells[i + 1], cells[i + 2])
  }
  return values
}

/** The smallest angle faces the shortest side, and the largest the longest: `pick` chooses the side. */
function angleFacing(pick: (...sides: number[]) => number): Measure {
  return (xy, a, b, c) => {
    const ab = squaredDistance(xy, a, b)
    const bc = squaredDistance(xy, b, c)
    const ca = squaredDistance(xy, c, a)
    const facing = pick(ab, bc, ca)
    return DEGREES * Math.atan2(Math.abs(turn(xy, a, b, c)), (ab + bc + ca) / 2 - facing)
  }
}

/** Negative for a clockwise cell. */
export const cellAreas = (mesh: Mesh): Float64Array => measureCells(mesh, (xy, a, b, c) => turn(xy, a, b, c) / 2)

/** In degrees. */
export const smallestAngles = (mesh: Mesh): Float64Array => measureCells(mesh, angleFacing(Math.min))

/** In degrees. */
export const largestAngles = (mesh: Mesh): Float64Array => measureCells(mesh, angleFacing(Math.max))
