import { expect, test } from 'vitest'
import { keyName } from '../../../src-renderer/commands/keys'

test.each([
  [{ key: 'Z', code: 'KeyZ', metaKey: true, shiftKey: true }, 'Ctrl+Shift+Z'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, 'Ctrl+Z'],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, 'Ctrl+Z'],
  [{ key: '!', code: 'Digit1', shiftKey: true }, 'Shift+1'],
  [{ key: 'Delete', code: 'Delete' }, 'Delete'],
])('%j is %s on any keyboard', (press, name) => expect(keyName(press)).toBe(name))
