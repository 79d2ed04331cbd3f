import { expect, test } from 'vitest'
import { labelByName, labelByNumber } from '../../../src-renderer/editing/labels'
import { square } from './support'

const label = (number, name) => ({ of: 'facet', number, name })
const sketch = square(0, 1, { label: 5 }, { labels: [label(2, 'inlet')] })

test.each([
  ['a known name brings its number', { alone: false }, 'inlet', { number: 2 }],
  [
    'a new name gets a number that nothing carries',
    { alone: false },
    'wall',
    { number: 6, labels: [label(2, 'inlet'), label(6, 'wall')] },
  ],
  [
    "a file's marker keeps its number",
    { number: 5, alone: false },
    'wall',
    { number: 5, labels: [label(2, 'inlet'), label(5, 'wall')] },
  ],
  [
    'the only carrier renames the label',
    { number: 2, alone: true },
    'outlet',
    { number: 2, labels: [label(2, 'outlet')] },
  ],
  [
    'other carriers keep the old name',
    { number: 2, alone: false },
    'outlet',
    { number: 6, labels: [label(2, 'inlet'), label(6, 'outlet')] },
  ],
  ['no name takes the label away', { number: 2, alone: true }, '', { labels: [] }],
])('%s', (_, carried, name, expected) => {
  expect(labelByName(sketch, 'facet', carried, name)).toEqual(expected)
})

test('a name follows its only carrier to a new number', () => {
  expect(labelByNumber(sketch, 'facet', { number: 2, alone: true }, 7)).toEqual({
    number: 7,
    labels: [label(7, 'inlet')],
  })
  expect(labelByNumber(sketch, 'facet', { number: 2, alone: false }, 7)).toEqual({ number: 7 })
})
