// Checks on what a program hands to the library. In space every finite coordinate can be meshed.
import { describePlace, MeshError } from '../../geometry/problem'

export function checkPlace(what: string, place: number[]): void {
  if (place.every(Number.isFinite)) return
  throw new MeshError('notFinite', `${what} is at ${describePlace(place)}: coordinates must be finite numbers.`)
}

/** Returns a copy. */
export function checkedPoints(points: ArrayLike<number>): Float64Array {
  if (typeof points?.length !== 'number' || (points.length > 0 && typeof points[0] !== 'number')) {
    throw new MeshError('badInput', '"points" must be a flat array of numbers.')
  }
  if (points.length % 3 !== 0) {
    throw new MeshError('badInput', `"points" must hold x, y and z of each point, but has ${points.length} numbers.`)
  }
  for (let i = 0; i < points.length; i++) {
    if (Number.isFinite(points[i])) continue
    const point = Math.floor(i / 3)
    checkPlace(`Point ${point}`, [points[3 * point], points[3 * point + 1], points[3 * point + 2]])
  }
  return new Float64Array(points)
}
