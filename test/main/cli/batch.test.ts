import { mkdirSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { runEach } from '../../../src-main/cli/batch'
import { Terminal } from '../../../src-main/cli/terminal'
import { meshwright, scratchFolder } from '../../support/cli'

const square = (side) => `4 2 0 0\n1 0 0\n2 ${side} 0\n3 ${side} ${side}\n4 0 ${side}\n`
const FILES = { 'a.node': square(1), 'bad.node': '1 2 0 0\n1 0 x\n', 'c.1.node': square(3) }
const outcomes = (json) => json.map(({ error, measure }) => error?.code ?? measure)

test('a failure does not stop the rest, and each input has its line', async () => {
  const { path, list } = scratchFolder(FILES)
  const inputs = ['a.node', 'bad.node', 'gone.node', 'c.1.node'].map(path)
  const patterns = ['-o', '{dir}/{name}.msh', '-o', path('{name}-{ext}.vtu')]
  const { status, json, stderr } = await meshwright('mesh', ...inputs, ...patterns, '--json')
  expect([status, json.map(({ input }) => input)]).toEqual([2, inputs])
  expect(outcomes(json)).toEqual([1, 'malformedFile', 'missingFile', 9])
  expect(list().filter((name) => !(name in FILES))).toEqual(['a-node.vtu', 'a.msh', 'c.1-node.vtu', 'c.1.msh'])
  expect(stderr).toContain(`${path('bad.node')}: error: bad.node, line 2`)
  expect(stderr).toMatch(/\n4 inputs: 2 done, 2 refused\n$/)
})

test('a batch writes what single calls write, and only a batch names its inputs', async () => {
  const { path, read } = scratchFolder(FILES)
  const alone = await meshwright('mesh', path('c.1.node'), '--size', 1, '-o', path('alone.msh'), '--json')
  const batch = await meshwright('mesh', path('a.node'), path('c.1.node'), '--size', 1, '-o', path('{name}.msh'))
  expect([batch.status, read('c.1.msh')]).toEqual([0, read('alone.msh')])
  expect(batch.stdout).toContain(`${path('c.1.node')}\n  ${alone.json[0].vertices} vertices`)
  expect([alone.stderr, 'input' in alone.json[0]]).toEqual(['', false])
})

test('a pattern is filled for one input too, and braces in its name stay text', async () => {
  const { path } = scratchFolder({ '{ext} $&.node': square(1) })
  const { json } = await meshwright('convert', path('{ext} $&.node'), '-o', path('{name}.vtu'), '--json')
  expect(json).toMatchObject([{ input: path('{ext} $&.node'), files: [path('{ext} $&.vtu')] }])
})

test('check takes many inputs', async () => {
  const { path } = scratchFolder(FILES)
  const { status, json } = await meshwright('check', ...Object.keys(FILES).map(path), '--json')
  expect([status, outcomes(json)]).toEqual([2, [1, 'malformedFile', 9]])
})

test('no input replaces the output of another', async () => {
  const { path, write } = scratchFolder(FILES)
  mkdirSync(path('more'))
  write('more/a.node', square(2))
  const { json } = await meshwright('mesh', path('a.node'), path('more/a.node'), '-o', path('{name}.msh'), '--json')
  expect(outcomes(json)).toEqual([1, 'outputsClash'])
  expect(outcomes((await meshwright('check', path('a.msh'), '--json')).json)).toEqual([1])
})

test('no output replaces an input that is still to come', async () => {
  const { path, read } = scratchFolder({ ...FILES, 'c.node': square(2) })
  const { json } = await meshwright('mesh', path('c.node'), path('c.1.node'), '-o', path('{name}.1.ele'), '--json')
  expect([outcomes(json), read('c.1.node')]).toEqual([['outputIsInput', 9], square(3)])
})

test.each([
  ['all.msh', 'usage', '{name}.msh'],
  ['{name}-{stem}.msh', 'usage', '{stem}'],
  ['{name}.xyzzy', 'unknownFormat', '.xyzzy'],
])('the output %s is refused once, before any work', async (pattern, code, text) => {
  const { path, list } = scratchFolder(FILES)
  const { status, json } = await meshwright('mesh', path('a.node'), path('c.1.node'), '-o', path(pattern), '--json')
  expect([status, json]).toMatchObject([2, [{ error: { code, message: expect.stringContaining(text) } }]])
  expect(list()).toEqual(Object.keys(FILES))
})

test.each([
  [['0', '3'], 3],
  [['3', '2', '0'], 2],
  [['crash', '2', '3'], 1],
])('inputs that end with %j give the status %i', async (inputs, status) => {
  const silent = { write: () => undefined }
  const terminal = new Terminal({ stdout: silent, stderr: silent }, false)
  const work = vi.fn((input, _, own) => {
    if (input === 'crash') throw new TypeError('a bug')
    own.status = Number(input)
  })
  await runEach(work, inputs, {}, terminal)
  expect([terminal.status, work.mock.calls.length]).toEqual([status, inputs.length])
})
