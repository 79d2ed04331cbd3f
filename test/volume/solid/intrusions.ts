import { dot, minus } from '../../../src-worker/geometry/vector'
import { placeOf } from '../../../src-worker/volume/points'
import { measure } from '../../../src-worker/volume/solid/shape'

/**
 * For each face between two cells that is not a facet, how deep one's apex is in the other's sphere, as a share of the
 * squared radius. Added points are rounded, so a tie may fall either way.
 */
export function intrusions({ points, cells, facets }) {
  const keyOf = (corners) => corners.toSorted().join()
  const walls = new Set(Array.from({ length: facets.length / 3 }, (_, i) => keyOf(facets.subarray(3 * i, 3 * i + 3))))
  const apexes = new Map()
  const depths = []
  cells.forEach((apex, at) => {
    const corners = cells.subarray(at - (at % 4), at - (at % 4) + 4)
    const key = keyOf(corners.filter((corner) => corner !== apex))
    if (!apexes.has(key) || walls.has(key)) return void apexes.set(key, apex)
    const { x, y, z, squaredRadius } = measure(points, ...corners)
    const gap = minus(minus(placeOf(points, apexes.get(key)), placeOf(points, corners[0])), [x, y, z])
    depths.push(1 - dot(gap, gap) / squaredRadius)
  })
  return depths
}
