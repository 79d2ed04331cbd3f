import { expect, test } from 'vitest'
import { fittedTo, fromPixels, gridOf, roundTo, toPixels, zoomedAbout } from '../../../src-renderer/viewport/view'

const blank = { centre: [0, 0], scale: 1, width: 800, height: 600 }

test.each([1e-30, 1, 1e30])('a sketch of size %d fits the view and gets a grid that can be seen', (size) => {
  const view = fittedTo(blank, { min: [0, 0], max: [size, size] })
  expect(toPixels(view, [size / 2, size])[1]).toBeCloseTo(64, 6)
  expect(gridOf(view).step * view.scale).toBeGreaterThan(10)
  expect(gridOf(view).step * view.scale).toBeLessThan(30)
})

test('zooming keeps the place under the pointer, and stops before the coordinates run out of digits', () => {
  const map = { ...blank, centre: [5e5, 6e6] }
  const place = fromPixels(map, [100, 50])
  expect(fromPixels(zoomedAbout(map, [100, 50], 1000), [100, 50])).toEqual(place)
  const deepest = zoomedAbout(map, [100, 50], 1e30)
  expect(fromPixels(deepest, [100, 51])[1]).toBeLessThan(fromPixels(deepest, [100, 50])[1])
})

test('grid coordinates are the decimals that one would type', () => {
  expect([roundTo(0.31, 0.1), roundTo(6000000.0071, 0.001), roundTo(-0.01, 2)]).toEqual([0.3, 6000000.007, 0])
})
