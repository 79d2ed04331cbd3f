import { expect, test } from 'vitest'
import { searchCommands } from '../../../src-renderer/commands/search'

const commands = [
  { label: 'Narrow', menu: ['View'] },
  { label: 'Make Array', menu: ['Edit'] },
  { label: 'Array in a Circle', menu: ['Edit'] },
  { label: 'Arrow key' },
]
const found = (query) => searchCommands(commands, query).map(({ label }) => label)

test('a command is found by any words of its name and menu, best match first', () => {
  expect(found('ARR')).toEqual(['Array in a Circle', 'Make Array', 'Narrow'])
  expect(found(' circ edit')).toEqual(['Array in a Circle'])
  expect(found('(')).toEqual([])
})
