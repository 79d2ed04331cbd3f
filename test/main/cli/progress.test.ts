import { stripVTControlCharacters } from 'node:util'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Terminal } from '../../../src-main/cli/terminal'

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance'] })
  vi.stubEnv('TERM', 'xterm')
})

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

/** `screen` gives the lines that a terminal would be showing. */
function watched(isTTY, columns = 80) {
  let written = ''
  const stream = { isTTY, columns, write: (text) => (written += text) }
  const screen = () => written.split('\n').map((line) => stripVTControlCharacters(line.split('\r\x1b[K').at(-1)))
  return { terminal: new Terminal({ stdout: stream, stderr: stream }, false), screen }
}

test('the bar follows each stage at once, and within a stage now and then', () => {
  const { terminal, screen } = watched(true)
  terminal.progress('Reading', 0)
  terminal.progress('Refining', 0.25)
  terminal.progress('Refining', 0.3)
  expect(screen()).toEqual([expect.stringMatching(/^Refining +█{6}░{18} {2}25%$/)])
  vi.advanceTimersByTime(500)
  terminal.progress('Refining', 1.2)
  expect(screen()).toEqual([expect.stringMatching(/^Refining +█{24} 100%$/)])
})

test('it names the input of a batch, and leaves nothing among the other lines', () => {
  const { terminal, screen } = watched(true)
  const own = terminal.about({ input: 'a\n.dxf', position: '2/5' })
  own.progress('Refining', 0.5)
  expect(screen()).toEqual([expect.stringMatching(/50% {2}2\/5 a\ufffd\.dxf$/)])
  own.warn([{ message: 'Mended.' }])
  own.progress('Refining', 0.6)
  own.result({}, 'Done')
  expect(screen()).toEqual(['a\ufffd.dxf: warning: Mended.', 'a\ufffd.dxf', '  Done', ''])
})

test('it is cut to the width of the terminal', () => {
  const { terminal, screen } = watched(true, 60)
  terminal.about({ input: 'a long name.dxf', position: '2/5' }).progress('Refining', 0.5)
  expect(screen()).toEqual([expect.stringMatching(/^.{53}2\/5 a …$/)])
})

test.each([
  ['a pipe', false, 'xterm'],
  ['a dumb terminal', true, 'dumb'],
])('%s gets no bar', (_, isTTY, kind) => {
  vi.stubEnv('TERM', kind)
  const { terminal, screen } = watched(isTTY)
  terminal.progress('Refining', 0.5)
  expect(screen()).toEqual([''])
})
