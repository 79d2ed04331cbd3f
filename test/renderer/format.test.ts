import { expect, test } from 'vitest'
import { formatCoordinate, formatNumber, parseNumber, parseNumbers } from '../../src-renderer/format'

test.each([
  ['1, 2', [1, 2]],
  ['1,2', [1, 2]],
  [' -1.5e3  .5 ', [-1500, 0.5]],
  ['1,5; 2,25', [1.5, 2.25]],
  ['1,,2', undefined],
  ['1 x', undefined],
  ['', undefined],
])('typed numbers %j', (text, numbers) => expect(parseNumbers(text)).toEqual(numbers))

test.each(['1e999', 'Infinity', '0x10', '1.2.3', ''])('%j is no number', (text) =>
  expect(parseNumber(text)).toBeUndefined(),
)

test('numbers are shown with the digits that matter', () => {
  expect(formatCoordinate(6000000.00123456, 1e-4)).toBe('6000000.0012')
  expect(formatCoordinate(0.30000000000000004, 0.1)).toBe('0.3')
  expect(formatCoordinate(1e-17, 0.1)).toBe('0')
  expect([formatNumber(2.5e30), formatNumber(-1.23456789e-7, 3)]).toEqual(['2.5e30', '-1.23e-7'])
})
