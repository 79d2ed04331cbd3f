import { MeshError } from '../../geometry/problem'
import { boundsOf, diagonalOf } from '../../geometry/vector'

/** Within these, the products of up to eight lengths that measure a cell neither overflow nor vanish. */
const LARGEST_COORDINATE = 1e24
const SMALLEST_DIAGONAL = 1e-24

export function checkExtent(points: Float64Array): void {
  const bounds = boundsOf(points, 3)
  const diagonal = diagonalOf(bounds)
  if (Math.max(...bounds.max, ...bounds.min.map((low) => -low)) > LARGEST_COORDINATE) {
    const message = `The coordinates of a solid may be at most ${LARGEST_COORDINATE} in size.`
    throw new MeshError('coordinateTooLarge', message, { at: [bounds.min, bounds.max] })
  }
  if (diagonal > 0 && diagonal < SMALLEST_DIAGONAL) {
    throw new MeshError('tooSmall', `The solid is ${diagonal} across, and must be at least ${SMALLEST_DIAGONAL}.`)
  }
}
