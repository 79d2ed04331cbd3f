import { expect, test } from 'vitest'
import { makeMesh } from '../../src-worker/geometry/mesh'
import { triangulate } from '../../src-worker/library'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { voronoiEdges } from '../../src-worker/planar/voronoi'

const kite = [0, 0, 3, -1, 6, 0, 3, 1, 3, 0, 3, 3]
const rim = [0, 1, 1, 2, 2, 3, 3, 0]

test.each([
  [[0, 1, 3, 1, 2, 3], rim, []],
  [[0, 1, 2, 0, 2, 3], [...rim, 0, 2], []],
  [[0, 1, 2, 0, 2, 3], rim, ['notDelaunay']],
  [[0, 1, 3], [0, 1, 1, 3], ['unlistedBoundary']],
  [[0, 1, 3, 1, 2, 3], [...rim, 0, 2], ['strayFacet']],
  [[0, 3, 1], [0, 1, 1, 3, 3, 0], ['invertedCell']],
  [[0, 4, 2], [0, 4, 4, 2, 2, 0], ['flatCell']],
  [
    [0, 2, 3, 0, 2, 5],
    [0, 2, 2, 3, 3, 0, 2, 5, 5, 0],
    ['overlappingCells', 'unlistedBoundary'],
  ],
  [[0, 1, 3, 0, 4, 5], [0, 1, 1, 3, 3, 0, 0, 4, 4, 5, 5, 0], ['overlappingCells']],
  [[0, 1, 9], [], ['noSuchPoint']],
])('the cells %j with the facets %j have the faults %j', (cells, facets, codes) => {
  const mesh = makeMesh({
    dimension: 2,
    points: Float64Array.from(kite),
    cells: Uint32Array.from(cells),
    facets: Uint32Array.from(facets),
  })
  expect([...new Set(findFaults(mesh, { delaunay: true }).map(({ code }) => code))]).toEqual(codes)
})

test('the Voronoi diagram of a triangle is three rays from its circumcentre', () => {
  const lines = voronoiEdges(triangulate({ points: [0, 0, 4, 0, 0, 3] }))
  const rays = [0, 4, 8].map((i) => [...lines.subarray(i, i + 4)]).sort((a, b) => a[2] - b[2])
  expect(rays).toEqual([
    [2, 1.5, -3, 1.5],
    [2, 1.5, 2, -3.5],
    [2, 1.5, 5, 5.5],
  ])
})
