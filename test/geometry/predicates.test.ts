import { expect, test } from 'vitest'
import { crossingPoint, exactInCircleSign, exactTurnSign } from '../../src-worker/geometry/exact'
import { encircles, inCircle, quickInCircle, turn } from '../../src-worker/geometry/predicates'
import { insertionOrder } from '../../src-worker/geometry/spatialSort'
import { randomPoints, seededRandom, seeds } from '../support/random'

test('counter-clockwise and inside are positive', () => {
  const xy = Float64Array.of(0, 0, 4, 0, 0, 4, 1, 1)
  expect(turn(xy, 0, 1, 2)).toBe(16)
  expect(inCircle(xy, 0, 1, 2, 3)).toBeGreaterThan(0)
})

test.each([1, 1e-30, 1e30, 1e-200])(
  'signs agree with integer arithmetic on nearly degenerate points of size %d',
  (size) => {
    const random = seededRandom(1)
    for (let round = 0; round < 3000; round++) {
      const xy = Float64Array.from({ length: 8 }, () => size * (0.1 * random.below(4) + 1e-17 * random.below(3)))
      expect(Math.sign(turn(xy, 0, 1, 2)) + 0).toBe(exactTurnSign([...xy.subarray(0, 6)]))
      const sign = exactInCircleSign([...xy])
      expect(Math.sign(inCircle(xy, 0, 1, 2, 3)) + 0).toBe(sign)
      expect([0, sign]).toContain(Math.sign(quickInCircle(xy, 0, 1, 2, xy[6], xy[7])))
    }
  },
)

test('a sign is right where tiny and huge coordinates meet', () => {
  const [random, values] = [seededRandom(2), [0, 1.5, 2, 1e-320, 1e-200, -1e-160, 1e60, -1e70]]
  for (let round = 0; round < 2000; round++) {
    const xy = Float64Array.from({ length: 8 }, () => values[random.below(values.length)])
    expect(Math.sign(turn(xy, 0, 1, 2)) + 0).toBe(exactTurnSign([...xy.subarray(0, 6)]))
    expect(Math.sign(inCircle(xy, 0, 1, 2, 3)) + 0).toBe(exactInCircleSign([...xy]))
  }
})

test('exactly one diagonal of a square is Delaunay, from whichever side it is asked', () => {
  const xy = Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1)
  expect(seeds(4).map((i) => encircles(xy, i, (i + 1) % 4, (i + 2) % 4, (i + 3) % 4))).toEqual([
    true,
    false,
    true,
    false,
  ])
})

test('a crossing is the nearest double, whichever segments give it', () => {
  const xy = Float64Array.of(0, 0, 1, 1, 0, 1, 0.5, 0, 1, 0, -1, 1, 5, 5)
  expect(crossingPoint(xy, 0, 1, 2, 3)).toEqual([1 / 3, 1 / 3])
  expect(crossingPoint(xy, 4, 5, 3, 2)).toEqual([1 / 3, 1 / 3])
  expect(crossingPoint(xy, 1, 6, 2, 3)).toBeNull()
  expect(crossingPoint(xy, 0, 1, 0, 6)).toBeNull()
})

test.each([2, 3])('the insertion order in dimension %i takes every point once, each near the last', (dimension) => {
  const points = randomPoints(20_000, 1, dimension).map((value, i) =>
    i % (2 * dimension) < dimension ? value * 1e-9 : value,
  )
  const order = insertionOrder(points, dimension)
  expect([...order].sort((a, b) => a - b)).toEqual(seeds(20_000))
  const steps = [...order.subarray(1)].map((point, i) =>
    Math.abs(points[dimension * point] - points[dimension * order[i]]),
  )
  expect(steps.reduce((sum, step) => sum + step) / steps.length).toBeLessThan(0.02)
  expect(steps.filter((step) => step < 1e-10).length).toBeGreaterThan(9000)
})
