// The package as npm installs it into someone else's project. From git, that is what has been committed.
import { chmodSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { scratchFolder } from '../support/files'
import { debuggingFlags, editProject, run, start, userEnvironment } from './drive'

const SOURCES = {
  'npm pack': (folder) => resolve(folder, run('.', 'npm', 'pack', '--silent', '--pack-destination', folder).trim()),
  'a git URL': () => `git+${pathToFileURL('.').href.replace(/\/$/, '')}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`,
}

const USE = `import { triangulate, type Mesh } from 'meshwright'
const mesh: Mesh = triangulate({ points: [0, 0, 1, 0, 1, 1, 0, 1] })
// @ts-expect-error Points are numbers.
export const mistake = () => triangulate({ points: ['0'] })
console.log(mesh.cells.length)
`

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const inProject = scratchFolder()
  const project = inProject('.')
  const meshwright = inProject('node_modules/.bin/meshwright')
  const { ELECTRON_OVERRIDE_DIST_PATH, ...env } = userEnvironment()

  beforeAll(() => {
    inProject('package.json', '{ "private": true }')
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', SOURCES[source](project))
  }, 600_000)

  test('it brings no other package, and has the notices of those that it bundles', () => {
    expect(readdirSync(inProject('node_modules')).filter((name) => name[0] !== '.')).toEqual(['meshwright'])
    const noticesIn = (folder) =>
      readFileSync(inProject(`node_modules/meshwright/${folder}/THIRD-PARTY-LICENSES.txt`), 'utf8')
    expect([noticesIn('dist'), noticesIn('out/renderer')]).toEqual([
      expect.stringMatching(/^commander /m),
      expect.stringMatching(/^three /m),
    ])
  })

  test('`meshwright mesh` meshes', () => {
    inProject('plate.wkt', 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))')
    const said = run(project, meshwright, 'mesh', 'plate.wkt', '-o', 'plate.msh', '--json')
    expect(JSON.parse(said)).toMatchObject({ cells: 8, measure: 15 })
    expect(readFileSync(inProject('plate.msh'), 'utf8')).toContain('$EndElements')
  })

  test('a typed program compiles and runs, by import and by require', () => {
    const sources = ['use.mts', 'use.cts'].map((name) => inProject(name, USE))
    run(
      project,
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'node16',
      '--skipDefaultLibCheck',
      ...sources,
    )
    expect(['use.mjs', 'use.cjs'].map((name) => run(project, process.execPath, name))).toEqual(['6\n', '6\n'])
  })

  test('without Electron, `meshwright edit` says how to get it and serves the editor', async () => {
    const { says } = start(meshwright, ['edit'], { cwd: project, env })
    await says(/Electron is not installed.*npm install electron@\d+/s)
    const address = await says(/http:\/\/127\.0\.0\.1:\d+\//)
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())
    expect((await fetch(new URL(script, address))).status).toBe(200)
  })

  test('with Electron beside it, `meshwright edit` opens a window', () => {
    // The package's whole job is to name the binary. This one names the real one, with the flags that let us in.
    const words = [createRequire(import.meta.url)('electron'), ...debuggingFlags(inProject('profile'))]
    mkdirSync(inProject('node_modules/electron'))
    const binary = inProject('electron', `#!/bin/sh\nexec ${words.map((word) => `'${word}'`).join(' ')} "$@"\n`)
    chmodSync(binary, 0o755)
    inProject('node_modules/electron/index.js', `module.exports = ${JSON.stringify(binary)}`)
    return editProject(inProject, (file) => start(meshwright, ['edit', file], { cwd: project, env }))
  })
})
