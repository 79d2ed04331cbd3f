import { expect, test } from 'vitest'
import { cosOf, sinOf } from '../../src-worker/geometry/trig'

test("sine and cosine agree with the platform's to the last bits, even beside their zeros", () => {
  const angles = Array.from({ length: 20_001 }, (_, i) => (i - 10_000) / 317)
  angles.push(1e-300, 1e-9, 1e6, ...Array.from({ length: 33 }, (_, i) => ((i - 16) * Math.PI) / 4))
  const isOff = (own, other) => !(Math.abs(own - other) <= 2 * Number.EPSILON * Math.abs(other))
  expect(angles.filter((x) => isOff(sinOf(x), Math.sin(x)) || isOff(cosOf(x), Math.cos(x)))).toEqual([])
  expect([sinOf(0), cosOf(0), sinOf(Math.PI / 2), cosOf(Math.PI), sinOf(Infinity)]).toEqual([0, 1, 1, -1, NaN])
})
