import { expect, test } from 'vitest'
import { Projection } from '../../src-renderer/space/projection'
import {
  cornersOfTriangles,
  shownTriangles,
  cornersOfFaces,
  exposedFaces,
  shownCells,
  shrunkFaces,
} from '../../src-renderer/space/surface'
import { fillSpace } from '../../src-worker/project/space/fill'
import { spaceViewOf } from '../../src-worker/service/spaceView'
import { orient } from '../../src-worker/volume/signs'
import { gridPoints } from '../support/space'

const view = spaceViewOf(fillSpace({ xyz: gridPoints(5, 5, 5) }, {}))

/** By the divergence theorem, so it is right only for closed surfaces that face outward. */
function volumeWithin(faces, shrink = 0) {
  const corners = Float64Array.of(0, 0, 0, ...cornersOfFaces(view, faces, shrink))
  return faces.reduce((sum, _, i) => sum + orient(corners, 0, 3 * i + 1, 3 * i + 2, 3 * i + 3) / 6, 0)
}

test('only the hull is drawn, facing outward', () => {
  const faces = exposedFaces(view, shownCells(view))
  expect(faces.length).toBe(6 * 16 * 2)
  expect(volumeWithin(faces)).toBeCloseTo(64, 9)
})

test('a clip plane leaves a closed surface around whole cells', () => {
  const shown = (level, reversed) => shownCells(view, { axis: 1, level, reversed })
  expect(volumeWithin(exposedFaces(view, shown(1, false)))).toBeCloseTo(16, 9)
  expect(volumeWithin(exposedFaces(view, shown(1, true)))).toBeCloseTo(48, 9)
  const throughCells = shown(1.4, false)
  expect(volumeWithin(exposedFaces(view, throughCells))).toBeCloseTo(
    throughCells.reduce((sum, flag) => sum + flag) / 6,
    9,
  )
})

test('shrunk cells each have all their faces', () => {
  expect(volumeWithin(shrunkFaces(view, shownCells(view)), 0.5)).toBeCloseTo(64 / 8, 9)
})

test('a place on a plane is found again from its picture', () => {
  const projection = new Projection({ yaw: 35, pitch: 25 }, [1e6, 2, 3])
  const place = [1e6 + 4, -1, 7]
  expect(projection.placeOn({ axis: 1, level: -1 }, projection.flat(place))).toEqual(
    place.map((x) => expect.closeTo(x, 8)),
  )
  expect(new Projection({ yaw: 0, pitch: 90 }, [0, 0, 0]).flat(place)).toEqual([1e6 + 4, -1])
})

test('a surface with no cells is clipped by the centres of its triangles', () => {
  const points = [0, 0, 0, 3, 0, 0, 0, 3, 0, 3, 3, 0]
  const triangles = [0, 1, 2, 3, 2, 1]
  const kept = (reversed) => shownTriangles(points, triangles, { axis: 0, level: 1.5, reversed })
  expect([shownTriangles(points, triangles), kept(false), kept(true)]).toEqual([[0, 1], [0], [1]])
  expect([...cornersOfTriangles(points, triangles, [1])]).toEqual([3, 3, 0, 0, 3, 0, 3, 0, 0])
})
