import { expect, test } from 'vitest'
import { makeMesh } from '../../src-worker/geometry/mesh'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'
import { toSecondOrder } from '../../src-worker/volume/secondOrder'

// A triangle, a point close above it and one close below, and two more above and in its plane.
const points = Float64Array.of(0, 0, 0, 3, 0, 0, 0, 3, 0, 1, 1, 0.5, 1, 1, -0.5, 1, 1, 2, 4, 4, 0)
const PAIR = [0, 1, 2, 3, 0, 2, 1, 4]
const HULL = [0, 1, 3, 1, 2, 3, 2, 0, 3, 1, 0, 4, 2, 1, 4, 0, 2, 4]
const meshOf = (cells, facets = []) =>
  makeMesh({ dimension: 3, points, cells: Uint32Array.from(cells), facets: Uint32Array.from(facets) })
const codes = (mesh, options?) => findVolumeFaults(mesh, options).map(({ code }) => code)

test('a sound mesh has no faults, with or without facets, at either order', () => {
  for (const mesh of [meshOf(PAIR), meshOf(PAIR, HULL), toSecondOrder(meshOf(PAIR, HULL))])
    expect(codes(mesh)).toEqual([])
})

test.each([
  ['badIndex', [0, 1, 2, 7], []],
  ['flatCell', [0, 1, 2, 6], []],
  ['flatCell', [0, 1, 1, 3], []],
  ['invertedCell', [1, 0, 2, 3], []],
  ['overlappingCells', [0, 1, 2, 3, 0, 1, 2, 5], []],
  ['overlappingCells', [...PAIR, 0, 1, 2, 5], []],
  ['strayFacet', PAIR, [...HULL, 0, 1, 5]],
  ['repeatedFacet', PAIR, [...HULL, 1, 3, 0]],
  ['reversedFacet', PAIR, [1, 0, 3, ...HULL.slice(3)]],
  ['missingFacet', PAIR, HULL.slice(3)],
])('finds %s', (code, cells, facets) => expect(codes(meshOf(cells, facets))).toEqual([code]))

test('the Delaunay rule is checked on request, names the place, and stops at a facet', () => {
  expect(findVolumeFaults(meshOf(PAIR), { delaunay: true })).toMatchObject([{ code: 'notDelaunay', at: [[1, 1, 0]] }])
  expect(codes(meshOf(PAIR, [...HULL, 0, 1, 2]), { delaunay: true })).toEqual([])
})

test('finds edge nodes that two cells do not share', () => {
  const mesh = toSecondOrder(meshOf(PAIR))
  mesh.cells[4] = 5
  expect(codes(mesh)).toEqual(['unsharedNode'])
})
