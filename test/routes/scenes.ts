import Delaunator from 'delaunator'
import { makeMesh } from '../../src-worker/geometry/mesh'
import { orientation } from '../../src-worker/geometry/predicates'
import { seededRandom } from '../support/random'

/**
 * Triangles on a small grid, some left out as holes and some edges made walls, so that collinear corners, loose ends
 * and barriers that touch are everywhere. The grid is triangulated stretched: the mesh is seldom Delaunay.
 */
export function randomScene(seed, { side = 7, count = 26, holes = 0.15, walls = 0.15 } = {}) {
  const random = seededRandom(seed)
  const spots = new Set([0, side - 1, side * side - side, side * side - 1])
  while (spots.size < count) spots.add(random.below(side * side))
  const points = [...spots].map((spot) => [spot % side, Math.floor(spot / side)])
  const stretch = 1 + random.below(3)
  const { triangles } = Delaunator.from(points.map(([x, y]) => [x * stretch, y]))
  const cells = []
  for (let i = 0; i < triangles.length; i += 3) {
    if (random() >= holes) cells.push([triangles[i], triangles[i + 2], triangles[i + 1]])
  }
  const edges = cells.flatMap(([a, b, c]) => [
    [a, b],
    [b, c],
    [c, a],
  ])
  const names = new Set(edges.map(String))
  const barriers = edges.filter(([a, b]) => !names.has(`${b},${a}`) || (a < b && random() < walls))
  const mesh = makeMesh({
    dimension: 2,
    points: Float64Array.from(points.flat()),
    cells: Uint32Array.from(cells.flat()),
    facets: Uint32Array.from(barriers.flat()),
    facetWalls: new Uint8Array(barriers.length).fill(1),
  })
  const cellsAt = (p) =>
    cells.filter((cell) => cell.every((a, i) => orientation(...points[a], ...points[cell[(i + 1) % 3]], ...p) >= 0))
  /** A free point whose coordinates are multiples of 1 / `parts`. */
  const freePoint = (parts = 2) => {
    for (;;) {
      const point = [0, 1].map(() => random.below((side - 1) * parts + 1) / parts)
      if (cellsAt(point).length > 0) return point
    }
  }
  return { mesh, points, cells, barriers: barriers.map(([a, b]) => [points[a], points[b]]), cellsAt, freePoint, random }
}
