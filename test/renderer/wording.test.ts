import { expect, test } from 'vitest'
import { forEditor, withoutFlagAdvice } from '../../src-renderer/wording'

test('flags become the names of controls, and coordinates lose the digits that nobody reads', () => {
  expect(forEditor('Close the gaps (--snap) at (-0.3333333333333333, 6000000.0012345678). Try --snap.')).toBe(
    'Close the gaps at (-0.3333333, 6000000.001). Try “Close gaps up to”.',
  )
  expect(withoutFlagAdvice('5 columns hold numbers; choose them with --columns X,Y.')).toBe('5 columns hold numbers.')
})
