import Flatbush from 'flatbush'
import type { Path } from '../../geometry/curve'
import { placeOf, type PlaneSketch } from './planeSketch'

/** An index of some of a sketch's points, which must be at least one. It answers with their places in that list. */
export function indexOfPoints(sketch: PlaneSketch, points: number[]): Flatbush {
  const index = new Flatbush(points.length)
  for (const point of points) index.add(...placeOf(sketch, point))
  index.finish()
  return index
}

/** A stretch with this many points round it is halved, so that a long one does not meet all the points in its box. */
const CROWD = 5
const MOST_HALVINGS = 40

/**
 * Visits each indexed point within `distance` of a path between two parameters, and a few that are farther, with the
 * stretch that it is near. The path must hardly bend between the two. A point may be visited more than once.
 */
export function forEachPointNear(
  index: Flatbush,
  path: Path,
  [start, end]: [number, number],
  distance: number,
  visit: (found: number, low: number, high: number) => void,
): void {
  const look = (low: number, high: number, halvings: number): void => {
    const middle = (low + high) / 2
    const [[x, y], first, last] = [path(middle), path(low), path(high)]
    const reach = Math.max(Math.hypot(first[0] - x, first[1] - y), Math.hypot(last[0] - x, last[1] - y))
    const mayHalve = reach > distance && halvings < MOST_HALVINGS
    const near = index.neighbors(x, y, mayHalve ? CROWD : Infinity, 1.01 * reach + distance)
    if (!mayHalve || near.length < CROWD) return near.forEach((found) => visit(found, low, high))
    look(low, middle, halvings + 1)
    look(middle, high, halvings + 1)
  }
  look(start, end, 0)
}
