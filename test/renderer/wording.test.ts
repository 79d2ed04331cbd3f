import { expect, test } from 'vitest'
import { forEditor, withoutFlagAdvice, withoutPlaces } from '../../src-renderer/wording'

test('flags become the names of controls, and coordinates lose the digits that nobody reads', () => {
  expect(forEditor('Close the gaps (--snap) at (-0.3333333333333333, 6000000.0012345678). Try --snap.')).toBe(
    'Close the gaps at (-0.3333333, 6000000.001). Try “Close gaps up to”.',
  )
  expect(withoutFlagAdvice('5 columns hold numbers; choose them with --columns X,Y.')).toBe('5 columns hold numbers.')
})

test('a coordinate with an exponent is shortened too', () => {
  expect(forEditor('At (1, -2.7318480145066093e-16).')).toBe('At (1, -2.731848e-16).')
})

test.each([
  ['1 gap was closed, at (1, 2).', '1 gap was closed.'],
  ['5 ends meet nothing, at (1, 2), (3, 4), (5, -6e-7) and 2 more. Mind.', '5 ends meet nothing. Mind.'],
  ['Open in 4 rims: 9 through (1, 2, 3), 8 through (4, 5, 6) and more. Close.', 'Open in 4 rims. Close.'],
  ['The start (1, 2) is in a wall.', 'The start (1, 2) is in a wall.'],
])('the list of problems leaves out lists of places: %s', (message, listed) => {
  expect(withoutPlaces(message)).toBe(listed)
})
