import { expect, test } from 'vitest'
import { makeMesh } from '../../src-worker/geometry/mesh'
import { cellVolumes, smallestDihedralAngles, smallestSolidAngles } from '../../src-worker/volume/cellMeasures'
import { largestDihedralAngles, radiusEdgeRatios } from '../support/cellShapes'

function measuresOf(...points) {
  const mesh = makeMesh({ dimension: 3, points: Float64Array.from(points), cells: Uint32Array.of(0, 1, 2, 3) })
  return [cellVolumes, smallestDihedralAngles, largestDihedralAngles, smallestSolidAngles, radiusEdgeRatios].map(
    (of) => of(mesh)[0],
  )
}
const near = (...values) => values.map((value) => expect.closeTo(value, 10))
const degrees = (cosine) => (Math.acos(cosine) * 180) / Math.PI

test('a regular tetrahedron', () => {
  expect(measuresOf(0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1)).toEqual(
    near(1 / 3, degrees(1 / 3), degrees(1 / 3), Math.acos(23 / 27), Math.sqrt(6) / 4),
  )
})

test('a sixth of a cube', () => {
  expect(measuresOf(0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1)).toEqual(near(1 / 6, 45, 90, Math.PI / 12, Math.sqrt(3) / 2))
})

test('a flat cell', () => expect(measuresOf(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)).toEqual([0, 0, 180, 0, Infinity]))
