import { expect, test } from 'vitest'
import { attempt } from '../../src-worker/geometry/problem'
import { contoursOf, distanceField, surfaceField } from '../../src-worker/routes/fields'
import { Surface } from '../../src-worker/routes/surface'
import { box } from '../support/plane'
import { randomPoints, seeds } from '../support/random'
import { distance } from './oracles'
import { L_ROOM, roomMesh } from './rooms'

const ROOM = box(0, 0, 10)
const nodes = [...randomPoints(150, 1)].map((value) => 10 * value)
const spots = seeds(200).map((seed) => [...randomPoints(1, seed + 2)].map((value) => 10 * value))
const surfaceOf = (valueAt, smooth, parts = {}) =>
  new Surface(roomMesh({ loops: [ROOM], nodes, valueAt, ...parts }), smooth)

test('a linear surface reproduces a plane, and a smooth one a quadric', () => {
  const plane = (x, y) => 3 + 2 * x - y
  const quadric = (x, y) => plane(x, y) + x * x - 0.5 * x * y + 0.3 * y * y
  for (const [exact, smooth] of [
    [plane, false],
    [quadric, true],
  ]) {
    const surface = surfaceOf(exact, smooth)
    for (const spot of spots) expect(surface.valueAt(spot)).toBeCloseTo(exact(...spot), 8)
  }
})

test('three nodes give their plane', () => {
  const surface = surfaceOf((x, y) => x + 2 * y, true, { loops: [[0, 0, 4, 0, 0, 4]], nodes: [] })
  expect(surface.valueAt([1, 2])).toBeCloseTo(5, 12)
})

test('a smooth surface passes through its nodes and has no crease', () => {
  const wave = (x, y) => Math.sin(x) * Math.cos(y / 2)
  const sharpestBend = (surface) => {
    const heights = seeds(8000).map((i) => surface.valueAt([1 + i / 1000, 4.3 + i / 7000]))
    return Math.max(...heights.slice(2).map((height, i) => Math.abs(height - 2 * heights[i + 1] + heights[i])))
  }
  const smooth = surfaceOf(wave, true)
  expect(smooth.valueAt(nodes.slice(0, 2))).toBeCloseTo(wave(...nodes), 12)
  expect(sharpestBend(smooth)).toBeLessThan(2e-5)
  expect(sharpestBend(surfaceOf(wave, false))).toBeGreaterThan(2e-4)
})

test.each([false, true])('nothing beyond a wall changes a value, smooth: %s', (smooth) => {
  const walls = [[5, 0, 5, 3, 5, 7, 5, 10]]
  const [calm, wild] = [0, 1000].map((rise) =>
    surfaceOf((x, y) => Math.sin(x + y) + (x > 5 ? rise : 0), smooth, { walls }),
  )
  for (const spot of spots.filter(([x]) => x < 5)) expect(wild.valueAt(spot)).toBe(calm.valueAt(spot))
})

test.each([false, true])('a fault whose nodes have no value is a step, smooth: %s', (smooth) => {
  const faulted = (x, y) => (x === 5 ? NaN : x < 5 ? x + y : 100 - 2 * y)
  const surface = surfaceOf(faulted, smooth, { walls: [[5, 0, 5, 4, 5, 10]] })
  for (const spot of [...spots, [4.999, 5], [5.001, 5]]) expect(surface.valueAt(spot)).toBeCloseTo(faulted(...spot), 8)
})

test('there is no value outside, and no surface without values', () => {
  expect(surfaceOf((x) => x, false).valueAt([11, 1])).toBeNaN()
  expect(attempt(() => surfaceOf(undefined, false)).problem.code).toBe('noValues')
})

test('the contours of a bowl are circles at round levels', () => {
  const mesh = roomMesh({ loops: [ROOM], nodes, valueAt: (x, y) => 1 + (x - 5) ** 2 + (y - 5) ** 2 })
  const contours = contoursOf(surfaceField(mesh, true), 6)
  expect(contours.map(({ level }) => level)).toEqual([10, 20, 30, 40, 50])
  const { lines } = contours[0]
  let length = 0
  for (let i = 0; i < lines.length; i += 4) {
    expect(distance(lines.slice(i), [5, 5])).toBeCloseTo(3, 1)
    length += distance(lines.slice(i), lines.slice(i + 2))
  }
  expect(length).toBeCloseTo(6 * Math.PI, 1)
})

test('the distance field goes round corners and has no value where there is no way', () => {
  const mesh = roomMesh({ loops: [L_ROOM, box(30, 0, 2)] })
  const { corners, values } = distanceField(mesh, [18, 10])
  const errors = values.map((value, i) => {
    const [x, y] = corners.subarray(2 * i, 2 * i + 2)
    if (x >= 30) return Number.isNaN(value) ? 0 : 1
    return Math.abs(value - (y > 10 ? 8 + distance([x, y], [10, 10]) : distance([x, y], [18, 10])))
  })
  expect(values.length).toBeGreaterThan(1000)
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-4)
  expect(distanceField(mesh, [15, 15])).toBeNull()
})
