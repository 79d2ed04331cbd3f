import { LARGEST_COORDINATE } from '../../geometry/predicates'
import { describePlace, MeshError } from '../../geometry/problem'

export function checkPlace(what: string, x: number, y: number): void {
  if (!Number.isFinite(x) || !Number.isFinite(y)) {
    throw new MeshError('notFinite', `${what} is at ${describePlace([x, y])}: coordinates must be finite numbers.`)
  }
  if (Math.max(Math.abs(x), Math.abs(y)) > LARGEST_COORDINATE) {
    const message = `${what} is at ${describePlace([x, y])}: coordinates may be at most ${LARGEST_COORDINATE} in size.`
    throw new MeshError('coordinateTooLarge', message, { at: [[x, y]] })
  }
}

export function checkPairs(name: string, values: ArrayLike<number>): void {
  if (typeof values?.length !== 'number' || (values.length > 0 && typeof values[0] !== 'number')) {
    throw new MeshError('badInput', `"${name}" must be a flat array of numbers.`)
  }
  if (values.length % 2 !== 0) {
    throw new MeshError('badInput', `"${name}" must hold pairs, but has ${values.length} numbers.`)
  }
}

/** `what` names one of them in a refusal: "Point", "Hole". */
export function checkPlaces(what: string, points: ArrayLike<number>): void {
  for (let i = 0; i < points.length; i++) {
    if (typeof points[i] === 'number' && Math.abs(points[i]) <= LARGEST_COORDINATE) continue
    checkPlace(`${what} ${i >> 1}`, points[i & ~1], points[i | 1])
  }
}

/** For what a program hands to the library. */
export function checkGraph(points: ArrayLike<number>, segments: ArrayLike<number>): void {
  checkPairs('points', points)
  checkPlaces('Point', points)
  checkPairs('segments', segments)
  for (let i = 0; i < segments.length; i++) {
    if (Number.isInteger(segments[i]) && segments[i] >= 0 && 2 * segments[i] < points.length) continue
    const range = `there are ${points.length / 2} points, counted from 0`
    throw new MeshError('noSuchPoint', `Segment ${i >> 1} ends at point ${segments[i]}, but ${range}.`)
  }
}
