import { describe, expect, test } from 'vitest'
import { triangulate } from '../../src-worker/library'
import { cellAreas, smallestAngles } from '../../src-worker/planar/cellMeasures'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { DIRTY_SCENES } from '../support/dirtyScenes'
import {
  areaOf,
  box,
  cellsNotAtSharpCorners,
  codesOf,
  edgesOf,
  gridScene,
  hullFaults,
  lengthOf,
  rings,
  segmentsOf,
} from '../support/plane'
import { randomPoints, seededRandom, seeds } from '../support/random'

const plate = rings(box(0, 0, 10, 6), box(2, 2, 0.2, 1))
const smallest = (mesh) => Math.min(...smallestAngles(mesh))
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length

function refined(input, options) {
  const mesh = triangulate(input, options)
  expect(findFaults(mesh, { delaunay: true })).toEqual([])
  expect([...mesh.points.subarray(0, input.points.length)]).toEqual([...input.points])
  return mesh
}

/** A star-shaped outline whose corners run from needles to notches. */
function star(seed) {
  const random = seededRandom(seed)
  const angles = seeds(24).map((i) => ((i + 0.95 * random()) * Math.PI) / 12)
  return rings(
    angles.flatMap((angle) =>
      [Math.cos, Math.sin].map(
        (
          (radius) => (along) =>
            radius * along(angle)
        )(0.05 + random() ** 2),
      ),
    ),
  )
}

describe('the angle', () => {
  test.each([20, 30, 35, 38])('%i° is met', (minAngle) => {
    for (const input of [plate, { points: randomPoints(100) }]) {
      const mesh = refined(input, { minAngle })
      expect(smallest(mesh)).toBeGreaterThanOrEqual(minAngle)
      expect(areaOf(mesh)).toBeCloseTo(areaOf(triangulate(input)), 10)
    }
  })

  test.each(seeds(12))('is missed only at sharp corners, and each miss is reported, seed %i', (seed) => {
    const outline = star(seed)
    const mesh = refined(outline, { minAngle: 34 })
    expect(cellsNotAtSharpCorners(mesh, { segments: segmentsOf(outline.segments) }, 34)).toEqual([])
    expect(mesh.warnings.flatMap(({ at }) => at).length).toBe(smallestAngles(mesh).filter((angle) => angle < 34).length)
  })

  test.each([10, 1, 1e-3, 1e-9])('a fan of segments %d° apart takes few cells', (degrees) => {
    const tips = seeds(6).flatMap((i) =>
      [Math.cos, Math.sin].map((along) => (1 + 0.37 * i) * along((i * degrees * Math.PI) / 180)),
    )
    const frame = rings(box(-4, -4, 8))
    const input = {
      points: [...frame.points, 0, 0, ...tips],
      segments: [...frame.segments, ...seeds(6).flatMap((i) => [4, 5 + i])],
    }
    const mesh = refined(input, { minAngle: 33 })
    expect([mesh.complete, mesh.cells.length / 3 < 8000, codesOf(mesh).includes('sharpCorner')]).toEqual([
      true,
      true,
      true,
    ])
  })

  test('a vertex close to the middle of a segment, behind another, is graded down to', () => {
    const square = rings(box(0, 0, 100))
    const mesh = refined({ ...square, points: [...square.points, 50, 1e-6, 20, 1e-4, 80, 0.01] }, { minAngle: 30 })
    expect(smallest(mesh)).toBeGreaterThanOrEqual(30)
  })

  test('a long thin channel is filled, but not a hairline that would take millions of cells', () => {
    expect(smallest(refined(rings(box(0, 0, 1, 3e-4)), { minAngle: 30 }))).toBeGreaterThanOrEqual(30)
    const hairline = refined(rings(box(0, 0, 1, 1e-9)), { minAngle: 30 })
    expect([hairline.complete, codesOf(hairline)]).toEqual([true, ['angleMissed']])
  })

  test('nor a hairline whose sides are split at different places, as single precision leaves between two borders', () => {
    const mesh = refined(rings([0, 0, 1, 0, 1, 1, 0.83, 3e-8, 0.11, 2e-8, 0, 1]), { minAngle: 30, maxVertices: 5000 })
    expect([mesh.complete, codesOf(mesh)]).toEqual([true, ['sharpCorner', 'angleMissed']])
  })

  test('the rounding along the sides of a turned grid is not taken for detail', () => {
    const points = seeds(100).flatMap((i) => [
      0.6 * (i % 10) - 0.8 * Math.floor(i / 10),
      0.8 * (i % 10) + 0.6 * Math.floor(i / 10),
    ])
    expect(refined({ points }, { minAngle: 30 }).cells.length / 3).toBe(162)
  })

  test('refinement ends on crossing segments and dirty input, and keeps them', () => {
    const dirty = ['nearly through one point', 'a few last places long', 'on a decimal grid at map coordinates']
    const scenes = [
      ...seeds(30).map((seed) => gridScene(seededRandom(seed), 9, 12, 8)),
      ...dirty.map((name) => DIRTY_SCENES[name](seededRandom(4), 12)),
    ]
    for (const scene of scenes) {
      const mesh = triangulate(scene, { hull: true, minAngle: 35, maxVertices: 50_000 })
      expect([mesh.complete, hullFaults(mesh, scene.segments)]).toEqual([true, []])
    }
  })
})

describe('sizes', () => {
  test.each([{}, { minAngle: 33 }, { keepBoundary: true }])('no cell is over the area, with %j', (options) => {
    const areas = cellAreas(refined(plate, { maxArea: 0.05, ...options }))
    expect(Math.max(...areas)).toBeLessThanOrEqual(0.05)
    expect(mean(areas)).toBeGreaterThan(0.025)
  })

  test('edges come out near the size, and evenly along the boundary', () => {
    const mesh = refined(plate, { size: 0.25 })
    const lengths = edgesOf(mesh).map((ends) => lengthOf(mesh, ends))
    expect(Math.max(...lengths)).toBeLessThanOrEqual(1.35 * 0.25)
    expect(mean(lengths)).toBeGreaterThan(0.9 * 0.25)
    expect(mean(smallestAngles(mesh))).toBeGreaterThan(50)
    expect(mesh.facets.length / 2).toBe(128 + 10)
  })

  test('keepBoundary adds no vertex on a segment, and says what that costs', () => {
    const mesh = refined(plate, { size: 0.5, minAngle: 30, keepBoundary: true })
    expect([mesh.facets.length / 2, codesOf(mesh)]).toEqual([8, ['angleMissed', 'sizeMissed']])
    expect(mesh.cells.length / 3).toBeGreaterThan(300)
  })

  test.each([5, 60, 1000])('maxVertices %i stops it with a valid mesh', (maxVertices) => {
    const mesh = refined(plate, { size: 1e-9, maxVertices })
    expect([mesh.complete, codesOf(mesh)[0]]).toEqual([false, 'maxVertices'])
    expect(mesh.points.length / 2).toBeLessThanOrEqual(Math.max(maxVertices, 8))
    expect(areaOf(mesh)).toBeCloseTo(59.8, 10)
  })

  test('a budget that is just enough is not a stop', () => {
    const mesh = triangulate(plate, { size: 0.5 })
    expect(triangulate(plate, { size: 0.5, maxVertices: mesh.points.length / 2 + 2 })).toEqual(mesh)
  })
})

test.each(seeds(5))('smoothing never lowers the worst angle, and raises the mean, seed %i', (seed) => {
  const [rough, smooth] = [0, 5].map((smoothing) => refined(star(seed), { size: 0.04, minAngle: 20, smoothing }))
  expect(smallest(smooth)).toBeGreaterThanOrEqual(smallest(rough))
  expect(mean(smallestAngles(smooth))).toBeGreaterThan(mean(smallestAngles(rough)))
})

test('input too small for its cells to be measured is refused', () => {
  const tiny = (side) => triangulate({ points: [0, 0, side, 0, 0, side] }, { size: side / 10 })
  expect(tiny(1e-59).cells.length).toBeGreaterThan(300)
  expect(() => tiny(1e-140)).toThrow(expect.objectContaining({ code: 'tooSmall' }))
})

test("a segment's own size that would pass the limit is refused at once", () => {
  const sketch = makeSketch({ points: box(0, 0, 1), segments: [{ a: 0, b: 2, size: 1e-9 }], settings: { hull: true } })
  expect(() => meshSketch(sketch)).toThrow('about 1.4e+9 vertices')
})

test.each([1e-4, 1e-9])('a curve keeps to the budget, however small the size %d', (size) => {
  const segments = [{ a: 0, b: 0, curve: { kind: 'circle', toCentre: [-1, 0] } }]
  const mesh = meshSketch(makeSketch({ points: [1, 0], segments, settings: { size, maxVertices: 500 } }))
  expect(mesh.complete).toBe(false)
  expect(mesh.points.length / 2).toBeGreaterThan(250)
  expect(mesh.points.length / 2).toBeLessThanOrEqual(500)
})
