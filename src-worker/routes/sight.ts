import { turn } from '../geometry/predicates'
import { next, NONE, previous, triangleOf } from '../planar/topology'
import type { FreeSpace } from './freeSpace'

/**
 * Whether the straight line between two vertices stays in free space, leaving the one and reaching the other on their
 * own sides of the barriers. `holdsEnd` says which triangles are on the side of `to`.
 */
export function isInSight(
  space: FreeSpace,
  from: number,
  to: number,
  holdsEnd: (triangle: number) => boolean,
): boolean {
  const { xy, origins, twins } = space
  // The vertices met exactly on the line. There can be two ways on from one: along either face of a wall.
  const met = new Set([from])
  for (const vertex of met) {
    for (const edge of space.fan(vertex)) {
      let far = next(edge)
      if (turn(xy, vertex, origins[far], to) < 0 || turn(xy, vertex, origins[next(far)], to) > 0) continue
      while (far !== NONE) {
        const right = origins[far]
        const left = origins[next(far)]
        if (turn(xy, right, left, to) >= 0) {
          if (holdsEnd(triangleOf(far))) return true
          break
        }
        const onLine = turn(xy, vertex, to, right) === 0 ? right : turn(xy, vertex, to, left) === 0 ? left : NONE
        if (onLine !== NONE) met.add(onLine)
        const entry = twins[far]
        if (onLine !== NONE || entry === NONE) break
        far = turn(xy, vertex, to, origins[previous(entry)]) > 0 ? next(entry) : previous(entry)
      }
    }
  }
  return false
}
