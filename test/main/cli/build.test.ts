// The command line and the library as users get them: built, in a package of their own, run by a new process.
import { execFileSync, spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { bin, version } from '../../../package.json'
import { scratchFolder } from '../../support/cli'

const project = mkdtempSync(join(tmpdir(), 'meshwright-'))
const installed = join(project, 'node_modules', 'meshwright')
const cli = join(installed, bin.meshwright)
const node = (...words) => spawnSync(process.execPath, words, { cwd: project, encoding: 'utf8' })
const onPosix = test.skipIf(process.platform === 'win32')

const GRID = `900 2 0 0\n${Array.from({ length: 900 }, (_, i) => `${i} ${i % 30} ${Math.floor(i / 30)}\n`).join('')}`

beforeAll(() => {
  mkdirSync(installed, { recursive: true })
  copyFileSync('package.json', join(installed, 'package.json'))
  execFileSync(process.execPath, ['scripts/buildEngine.js', installed])
})

afterAll(() => rmSync(project, { recursive: true }))

onPosix('the command runs by its name', () => {
  expect(execFileSync(cli, ['--version'], { encoding: 'utf8' })).toBe(`${version}\n`)
})

test('it meshes, and refuses, with the exit status to match', () => {
  const { path } = scratchFolder({ 'grid.node': GRID })
  const done = node(cli, 'mesh', path('grid.node'), '-o', path('a.png'), '--json')
  expect([done.status, done.stderr, JSON.parse(done.stdout).measure]).toEqual([0, '', 841])
  const refused = node(cli, 'check', path('gone.msh'), '--json')
  expect([refused.status, JSON.parse(refused.stdout).error.code]).toEqual([2, 'missingFile'])
})

onPosix('a write that the system cuts off leaves every old file', () => {
  const { path, list, read } = scratchFolder({ 'grid.node': GRID, 'a.poly': 'old', 'b.geojson': 'old' })
  const command = [process.execPath, cli, 'mesh', path('grid.node'), '-o', path('a.poly'), '-o', path('b.geojson')]
  // 64 blocks are room for the first output and not for the second.
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 64; exec "$@"', 'sh', ...command], { encoding: 'utf8' })
  expect([status, stderr]).toEqual([2, `error: Cannot write ${path('b.geojson')}: file too large.\n`])
  expect(list().map(read)).toEqual(['old', 'old', GRID])
})

onPosix('a result that cannot be written is an error, and no bug', () => {
  const { path } = scratchFolder({ 'grid.node': GRID })
  const command = [process.execPath, cli, 'mesh', path('grid.node'), '--json']
  const script = 'ulimit -f 0; exec "$@" > "$0"'
  const { status, stderr } = spawnSync('sh', ['-c', script, path('result.json'), ...command], { encoding: 'utf8' })
  expect([status, stderr]).toEqual([2, 'error: Cannot write to standard output: file too large.\n'])
})

const USE = 'console.log(triangulate({ points: [0, 0, 1, 0, 0, 1] }).cells.length)'

test('the library loads by import and by require', () => {
  expect(node('--input-type=module', '-e', `import { triangulate } from 'meshwright'; ${USE}`).stdout).toBe('3\n')
  expect(node('-e', `const { triangulate } = require('meshwright'); ${USE}`).stdout).toBe('3\n')
})

test.each([
  ['Node16', 'Node16', ['use.mts', 'use.cts']],
  ['Bundler', 'ESNext', ['use.ts']],
])('its types resolve under %s', (resolution, module, names) => {
  const source = `import { triangulate } from 'meshwright'\nexport const cells: string = triangulate({ points: [] }).cells\n`
  for (const name of names) writeFileSync(join(project, name), source)
  const options = {
    moduleResolution: ts.ModuleResolutionKind[resolution],
    module: ts.ModuleKind[module],
    lib: ['lib.es2022.d.ts'],
  }
  const program = ts.createProgram(
    names.map((name) => join(project, name)),
    { ...options, strict: true, types: [], skipDefaultLibCheck: true },
  )
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ''))
  expect(errors).toEqual(
    names.map(() => expect.stringMatching(/^Type 'Uint32Array.*' is not assignable to type 'string'/)),
  )
})
