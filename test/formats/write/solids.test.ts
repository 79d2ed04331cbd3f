import { describe, expect, test } from 'vitest'
import { sketchWriters } from '../../../src-worker/formats/formats'
import { measureOf } from '../../../src-worker/project/meshReport'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { withNames } from '../../../src-worker/project/solid/names'
import { written } from '../../support/labelledMeshes'
import { cube, solidSketch, together, volumesByLabel } from '../../support/solids'
import { read } from '../read/support'

/** A cube with a cavity, and an island in that. */
const NESTED = solidSketch(together(cube(0, 5), cube(1, 4), cube(2, 3)))
const VOLUME = 125 - 27 + 1

const readBack = ({ name, text }) => read(name, text).sketch

describe.each(['stl', 'obj', 'off', 'poly'])('.%s', (id) => {
  test('holds a solid', () => {
    expect(measureOf(meshSketch(readBack(written(id, NESTED, sketchWriters))))).toBeCloseTo(VOLUME, 9)
  })

  test('holds the boundary of a second-order mesh', () => {
    const mesh = meshSketch({ ...NESTED, settings: { order: 2, maxVolume: 4 } })
    expect(measureOf(meshSketch(readBack(written(id, mesh))))).toBeCloseTo(VOLUME, 9)
  })

  test('holds the hull of points', () => {
    const cloud = read('a.xyz', '0 0 0\n1 0 0\n0 2 0\n0 0 3\n.1 .1 .1\n').sketch
    expect(measureOf(meshSketch(readBack(written(id, cloud, sketchWriters))))).toBeCloseTo(1, 9)
  })
})

test.each(['stl', 'obj'])('.%s names the patches that have names', (id) => {
  const named = withNames(solidSketch(cube(0, 1)), 'facet', [{ name: 'inlet 1', at: [0, 0.5, 0.5] }])
  const { labels, surface, points } = readBack(written(id, named, sketchWriters))
  const { number } = labels.find(({ name }) => name === 'inlet_1')
  const corners = surface.triangles.filter((_, corner) => surface.labels[Math.floor(corner / 3)] === number)
  expect(corners.map((point) => points[3 * point])).toEqual([0, 0, 0, 0, 0, 0])
})

test('an open surface is written as it is', () => {
  const open = { ...cube(0, 1), faces: cube(0, 1).faces.slice(1) }
  const sketch = solidSketch(open)
  expect(readBack(written('off', sketch, sketchWriters))).toEqual(sketch)
})

test('the normals of an STL point out', () => {
  const { text } = written('stl', meshSketch(solidSketch(cube(-1, 1))))
  const facets = [...text.matchAll(/normal (.*)\nouter loop\nvertex (.*)/g)]
  const heights = facets.map(([, normal, corner]) =>
    normal.split(' ').reduce((sum, part, axis) => sum + Number(part) * Number(corner.split(' ')[axis]), 0),
  )
  expect(heights).toEqual(new Array(12).fill(1))
})

test('a .poly keeps the labels and limits of bodies', () => {
  const sketch = { ...NESTED, bodySeeds: [{ at: [2.5, 2.5, 2.5], label: 7, maxVolume: 0.5 }] }
  const back = readBack(written('poly', sketch, sketchWriters))
  expect(back.bodySeeds).toContainEqual({ at: expect.any(Array), label: 7, maxVolume: 0.5 })
  expect(volumesByLabel(meshSketch(back))[7]).toBeCloseTo(1, 9)
})

test('a .poly leaves out the points that were welded away', () => {
  const { points, faces } = cube(0, 1)
  const loose = faces[0].map((corner) => points[corner].map((coordinate) => coordinate + 1e-12))
  const sketch = solidSketch({ points: [...points, ...loose], faces: faces.with(0, [8, 9, 10, 11]) })
  expect(readBack(written('poly', sketch, sketchWriters)).points).toEqual(points.flat())
})
