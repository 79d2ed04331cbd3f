import { expect, test } from 'vitest'
import { makeMesh } from '../../src-worker/geometry/mesh'
import * as plane from '../../src-worker/planar/cellMeasures'
import { measureOf, qualityOf } from '../../src-worker/project/meshReport'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import * as space from '../../src-worker/volume/cellMeasures'
import { largestDihedralAngles, radiusEdgeRatios } from '../support/cellShapes'
import { randomPoints, seeds } from '../support/random'

const randomMesh = (seed, dimension) =>
  meshSketch(makeSketch({ dimension, points: [...randomPoints(5 + 4 * seed, seed, dimension)] }))

function expectNear(actual, expected) {
  expect(Object.keys(actual)).toEqual(Object.keys(expected))
  for (const name in expected)
    expect(Math.abs(actual[name] - expected[name]), name).toBeLessThanOrEqual(1e-8 * expected[name])
}

test.each(seeds(12))("the plane's quality is the extremes of its cell measures, seed %i", (seed) => {
  const mesh = randomMesh(seed, 2)
  const smallest = plane.smallestAngles(mesh)
  expectNear(qualityOf(mesh), {
    minAngle: Math.min(...smallest),
    maxAngle: Math.max(...plane.largestAngles(mesh)),
    meanMinAngle: smallest.reduce((sum, angle) => sum + angle) / smallest.length,
    minArea: Math.min(...plane.cellAreas(mesh)),
    maxArea: Math.max(...plane.cellAreas(mesh)),
  })
})

test.each(seeds(12))('so is that in space, seed %i', (seed) => {
  const mesh = randomMesh(seed, 3)
  const [smallest, largest] = [space.smallestDihedralAngles(mesh), largestDihedralAngles(mesh)]
  expectNear(qualityOf(mesh), {
    minDihedralAngle: Math.min(...smallest),
    maxDihedralAngle: Math.max(...largest),
    minSolidAngle: Math.min(...space.smallestSolidAngles(mesh)),
    maxRadiusEdge: Math.max(...radiusEdgeRatios(mesh)),
    slivers: smallest.filter((angle, cell) => angle < 10 || largest[cell] > 165).length,
    minVolume: Math.min(...space.cellVolumes(mesh)),
    maxVolume: Math.max(...space.cellVolumes(mesh)),
  })
})

test('a second-order cell counts its bulge', () => {
  // The side from (1, 0) to (-1, 0) is the parabola y = 1 - x², which adds 4/3 to the triangle below it.
  const points = Float64Array.of(1, 0, -1, 0, 0, -2, 0, 1, -0.5, -1, 0.5, -1)
  expect(measureOf(makeMesh({ dimension: 2, order: 2, points, cells: Uint32Array.of(0, 1, 2, 3, 4, 5) }))).toBeCloseTo(
    2 + 4 / 3,
    14,
  )
})

test('the volume of a second-order ball counts what its cells bulge', () => {
  const segments = [
    { a: 0, b: 1, curve: { kind: 'arc', bulge: 1 } },
    { a: 1, b: 0 },
  ]
  const ball = makeSketch({ points: [0, -1, 0, 1], segments, settings: { revolve: 360, order: 2, size: 0.3 } })
  expect(measureOf(meshSketch(ball))).toBeCloseTo((4 / 3) * Math.PI, 3)
})
