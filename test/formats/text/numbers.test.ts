import { expect, test } from 'vitest'
import { scanNumber } from '../../../src-worker/formats/text/numbers'
import { seededRandom } from '../../support/random'

function scan(text) {
  const cursor = { bytes: new TextEncoder().encode(text), position: 0 }
  return [scanNumber(cursor), text.slice(cursor.position)]
}

test('numbers of every length are rounded exactly as Number rounds them', () => {
  const random = seededRandom(1)
  const texts = [
    '9007199254740993',
    '9007199254740992.5',
    '4503599627370497.5',
    '-0',
    '5e-324',
    '1.7976931348623157e308',
    '1e23',
  ]
  for (let i = 0; i < 30_000; i++) {
    const value = (random() - 0.5) * 10 ** (random.below(50) - 25)
    const digits = Array.from({ length: 1 + random.below(25) }, () => random.below(10))
    digits.splice(random.below(digits.length + 1), 0, '.')
    texts.push(String(value), value.toExponential(random.below(22)), digits.join(''))
  }
  expect(texts.filter((text) => !Object.is(scan(text)[0], Number(text)))).toEqual([])
})

test.each([
  ['1.5D+03', 1500, ''],
  ['-.25d-1 x', -0.025, ' x'],
  ['1.5-103', 1.5e-103, ''],
  ['1.5-2', 1.5, '-2'],
  ['2e', 2, 'e'],
  ['1.2.3', 1.2, '.3'],
  ['-.', NaN, '-.'],
])('%s starts with %d', (text, value, rest) => {
  expect(scan(text)).toEqual([value, rest])
})
