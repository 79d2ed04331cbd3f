// Checks on coordinates and on the indices that name them, in the plane or in space.
import { checkTuples, describeValue } from '../geometry/checkArguments'
import type { Dimension } from '../geometry/mesh'
import { LARGEST_COORDINATE } from '../geometry/predicates'
import { describePlace, MeshError } from '../geometry/problem'

/** Points in space may have any finite coordinates. */
export function checkPlace(what: string, ...place: number[]): void {
  if (!place.every(Number.isFinite)) {
    throw new MeshError(
      'notFinite',
      `${what} is at (${place.map(describeValue).join(', ')}): coordinates must be finite numbers.`,
    )
  }
  if (place.length === 2 && Math.max(...place.map(Math.abs)) > LARGEST_COORDINATE) {
    const message = `${what} is at ${describePlace(place)}: coordinates may be at most ${LARGEST_COORDINATE} in size.`
    throw new MeshError('coordinateTooLarge', message, { at: [place] })
  }
}

/** `what` names one of them in a refusal, "Point" or "Hole", and so the list. */
export function checkPlaces(what: string, points: ArrayLike<number>, dimension: Dimension = 2): void {
  checkTuples(`${what.toLowerCase()}s`, points, dimension)
  for (let i = 0; i < points.length; i++) {
    if (typeof points[i] === 'number' && Math.abs(points[i]) <= LARGEST_COORDINATE) continue
    const point = Math.floor(i / dimension)
    checkPlace(`${what} ${point}`, ...Array.from({ length: dimension }, (_, axis) => points[dimension * point + axis]))
  }
}

/** Points, and the segments between them or in space the faces. */
export function checkGraph(points: ArrayLike<number>, indices: ArrayLike<number>, dimension: Dimension = 2): void {
  const [list, one, has] = dimension === 2 ? ['segments', 'Segment', 'ends'] : ['faces', 'Face', 'has a corner']
  checkPlaces('Point', points, dimension)
  checkTuples(list, indices, dimension)
  for (let i = 0; i < indices.length; i++) {
    if (Number.isInteger(indices[i]) && indices[i] >= 0 && dimension * indices[i] < points.length) continue
    const range = `there are ${points.length / dimension} points, counted from 0`
    throw new MeshError(
      'noSuchPoint',
      `${one} ${Math.floor(i / dimension)} ${has} at point ${describeValue(indices[i])}, but ${range}.`,
    )
  }
}
