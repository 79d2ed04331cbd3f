import { triangulate } from '../../src-worker/library'
import { PLANE_METHODS } from '../../src-worker/project/sketch/settings'
import { bestTime, compare } from './measure'
import { POLYGONS } from './planeInputs'

// From 3,000 to 30,000 vertices, n log n grows 12.9 times and n² a hundred.
for (const [name, make] of Object.entries(POLYGONS)) {
  const [small, large] = [make(3_000), make(30_000)]
  const repairs = triangulate(large).warnings
  if (repairs.length > 0) throw new Error(`The ${name} is not a simple polygon: ${repairs[0].message}`)
  for (const method of PLANE_METHODS) {
    const before = bestTime(() => triangulate(small, { method }))
    compare(
      `${method}, ${name} of 30,000`,
      bestTime(() => triangulate(large, { method }), 2),
      'of 3,000',
      before,
    )
  }
}
