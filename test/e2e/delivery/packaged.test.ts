// The unpacked Linux application, as electron-builder makes it from the current build, away from the checkout.
import { readdirSync, readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { scratchFolder } from '../support/files'
import { debuggingFlags, editProject, run, start, userEnvironment } from './drive'

const inScratch = scratchFolder()
const packaged = (name) => inScratch(`release/linux-unpacked/${name}`)

beforeAll(() => {
  const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH
  const settings = [`-c.directories.output=${inScratch('release')}`, ...(runtime ? [`-c.electronDist=${runtime}`] : [])]
  run('.', 'npm', 'run', 'package', '--', '--linux', 'dir', '--x64', ...settings)
}, 600_000)

test('it opens the project that a desktop gives it by URL, saves an edit, and cannot be turned into Node', () =>
  editProject(inScratch, (project) =>
    start(
      packaged('meshwright-editor'),
      [pathToFileURL(project).href, '--no-sandbox', ...debuggingFlags(inScratch('profile'))],
      {
        cwd: inScratch('.'),
        env: { ...userEnvironment(), ELECTRON_RUN_AS_NODE: '1' },
      },
    ),
  ))

test('it holds the bundles and the notices, and nothing else of the checkout', () => {
  const archive = readFileSync(packaged('resources/app.asar'))
  const { files } = JSON.parse(archive.toString('utf8', 16, 16 + archive.readUInt32LE(12)))
  expect(Object.keys(files).sort()).toEqual(['out', 'package.json'])
  expect(readdirSync(packaged('.'))).toEqual(expect.arrayContaining(['LICENSE.electron.txt', 'LICENSES.chromium.html']))
  const notices = readFileSync(packaged('resources/THIRD-PARTY-LICENSES.txt'), 'utf8')
  for (const name of ['three', 'robust-predicates', '@fontsource-variable/inter']) expect(notices).toContain(`${name} `)
})
