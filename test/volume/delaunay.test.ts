import { expect, test } from 'vitest'
import { inSphere } from '../../src-worker/geometry/predicates'
import { cellVolumes } from '../../src-worker/volume/cellMeasures'
import { randomPoints, seeds } from '../support/random'
import { cosphericalPoints, crowdedPoints, gridPoints } from '../support/space'
import { cellPlaces, chunks, delaunay, expectFillsHull, expectLinked, flatten } from './support'

test('no sphere holds any point, by a full scan', () => {
  const { points, cells } = flatten(delaunay(randomPoints(200, 1, 3)))
  const spoilt = chunks(cells, 4).filter(([a, b, c, d]) => seeds(200).some((e) => inSphere(points, a, b, c, d, e) > 0))
  expect(spoilt).toEqual([])
})

const tilted = (xyz) =>
  Float64Array.from(chunks(xyz, 3).flatMap(([x, y, z]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y, z + x / 3]))

test.each(
  Object.entries({
    'random points': randomPoints(2000, 2, 3),
    'a grid': gridPoints(7, 6, 5),
    'a grid of tenths': gridPoints(6, 6, 6, 0.1),
    'a tilted grid': tilted(gridPoints(6, 6, 6)),
    'a grid far from the origin': gridPoints(5, 5, 5, 0.001).map((x) => x + 1e9),
    'a grid of 1e-200': gridPoints(3, 3, 3, 1e-200),
    'a grid of 1e200': gridPoints(3, 3, 3, 1e200),
    'sizes from 1e-300 to 1': crowdedPoints(40, 1).map((step) => 1e-100 ** step),
    'points on a sphere': cosphericalPoints(),
    'points on a sphere and its centre': Float64Array.of(...cosphericalPoints(), 0, 0, 0),
    'a plane and one point': Float64Array.of(...gridPoints(12, 12, 1), 3, 3, 1e-12),
    'two skew lines': Float64Array.from(seeds(40).flatMap((i) => [i, 0, 0, 20, i - 20, 1])),
  }),
)('%s: no flat cell, no lost point', (_, xyz) => {
  const topology = delaunay(xyz)
  expectLinked(topology)
  expectFillsHull(flatten(topology), { delaunay: true })
})

test('the cells of a grid add up to its box', () => {
  expect(cellVolumes(flatten(delaunay(gridPoints(5, 4, 3)))).reduce((sum, volume) => sum + volume)).toBeCloseTo(24, 12)
})

test.each(seeds(20))('ties break by place, not by the order of the input, seed %i', (seed) => {
  const xyz = crowdedPoints(40, seed)
  const mesh = flatten(delaunay(xyz))
  expectFillsHull(mesh, { delaunay: true })
  expect(cellPlaces(flatten(delaunay(Float64Array.from(chunks(xyz, 3).reverse().flat()))))).toEqual(cellPlaces(mesh))
})
