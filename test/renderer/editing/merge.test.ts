import { expect, test } from 'vitest'
import { mergeEdits, whyNotMergeable } from '../../../src-renderer/editing/merge'
import { Move } from '../../../src-renderer/editing/moving'
import { areaOf, edited, square } from './support'

const named = (low, high, number, name) =>
  square(low, high, { label: number }, { labels: [{ of: 'facet', number, name }] })
const merged = (sketch, other) => edited(sketch, mergeEdits(sketch, other))

test('labels of one name become one, and different names never share a number', () => {
  const sketch = merged(merged(named(0, 10, 1, 'rim'), named(1, 2, 1, 'bore')), named(3, 4, 9, 'rim'))
  expect(sketch.labels.map(({ number, name }) => [number, name])).toEqual([
    [1, 'rim'],
    [2, 'bore'],
  ])
  expect([0, 4, 8].map((id) => sketch.segments[id].label)).toEqual([1, 2, 1])
  expect(areaOf(sketch)).toBe(98)
})

test('fills keep their own outlines', () => {
  const filled = (low, high) => square(low, high, { fill: 0 }, { fills: [{ rule: 'evenodd' }] })
  expect(areaOf(merged(filled(0, 2), filled(1, 3)))).toBe(7)
})

test('outlines under different domain rules are not joined', () => {
  expect(whyNotMergeable(square(0, 1), square(2, 3, {}, { domain: 'enclosed' }))).toMatch(/different rules/)
  expect(whyNotMergeable(square(0, 1), square(2, 3))).toBeUndefined()
})

test('a hole that is moved takes its seed along, and leaves the others', () => {
  const seeds = [
    { at: [3, 3], hole: true },
    { at: [4.5, 3], label: 1 },
  ]
  const sketch = merged(square(0, 10, {}, { domain: 'enclosed', seeds }), square(2, 4, {}, { domain: 'enclosed' }))
  const moved = edited(sketch, new Move(sketch, { points: [], segments: [4, 5, 6, 7] }).edits([3.1, 4.2]))
  expect(moved.seeds.map(({ at }) => at)).toEqual([
    [6.1, 7.2],
    [4.5, 3],
  ])
  expect(areaOf(moved)).toBeCloseTo(96, 12)
})
