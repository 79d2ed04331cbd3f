import { MeshError } from '../../geometry/problem'
import { boundsOf, diagonalOf } from '../../geometry/vector'

/** Within these, the products of up to six lengths that measure a cell neither overflow nor vanish. */
const LARGEST_COORDINATE = 1e30
const SMALLEST_DIAGONAL = 1e-30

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

/** For what a program hands to the library. Returns a copy. */
export function checkedFaces(faces: ArrayLike<number>, pointTotal: number): number[] {
  if (typeof faces.length !== 'number' || typeof faces[0] !== 'number' || faces.length % 3 !== 0) {
    throw new MeshError('badInput', '"faces" must be a flat array of numbers, with the three corners of each triangle.')
  }
  return Array.from(faces, (corner, i) => {
    if (Number.isInteger(corner) && corner >= 0 && corner < pointTotal) return corner
    const range = `there are ${pointTotal} points, counted from 0`
    throw new MeshError('noSuchPoint', `Face ${Math.floor(i / 3)} has point ${corner} as a corner, but ${range}.`)
  })
}
