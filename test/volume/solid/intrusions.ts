import { dot, minus } from '../../../src-worker/geometry/vector'
import { placeOf } from '../../../src-worker/volume/points'
import { measure } from '../../../src-worker/volume/solid/shape'

/**
 * For each face between two cells that is not a facet, how deep their apexes are in each other's spheres, as a share
 * of the squared radius: the lesser of the two. Added points are rounded, so a tie may fall either way.
 */
export function intrusions({ points, cells, facets }) {
  const keyOf = (corners) => corners.toSorted().join()
  const walls = new Set(Array.from({ length: facets.length / 3 }, (_, i) => keyOf(facets.subarray(3 * i, 3 * i + 3))))
  const cellAt = (at) => cells.subarray(at - (at % 4), at - (at % 4) + 4)
  function depthIn(corners, vertex) {
    const { x, y, z, squaredRadius } = measure(points, ...corners)
    const gap = minus(minus(placeOf(points, vertex), placeOf(points, corners[0])), [x, y, z])
    return 1 - dot(gap, gap) / squaredRadius
  }
  const firstSides = new Map()
  const depths = []
  cells.forEach((apex, at) => {
    const key = keyOf(cellAt(at).filter((corner) => corner !== apex))
    const other = firstSides.get(key)
    if (other === undefined) firstSides.set(key, at)
    else if (!walls.has(key)) depths.push(Math.min(depthIn(cellAt(at), cells[other]), depthIn(cellAt(other), apex)))
  })
  return depths
}
