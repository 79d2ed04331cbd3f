import { expect, test } from 'vitest'
import { distributionOf } from '../../src-worker/service/distribution'

test('each value counts toward the bar whose limits hold it, the ends included', () => {
  const { bars, counts, limits } = distributionOf(Float64Array.of(0, 2.4, 31, 60), [0, 60])
  expect([...bars].map((bar) => limits[bar])).toEqual([0, 0, 30, 57.5])
  expect([counts[0], counts[12], counts[23]]).toEqual([2, 1, 1])
})

test('sizes spread by their logarithm, and equal ones share a bar', () => {
  expect([...distributionOf(Float64Array.of(1e-3, 1, 1e3, 0), 'logarithmic').shades]).toEqual([0, 0.5, 1, 0])
  expect(new Set(distributionOf(Float64Array.of(1, 1 + 1e-12, 1 - 1e-12), 'logarithmic').bars).size).toBe(1)
})
