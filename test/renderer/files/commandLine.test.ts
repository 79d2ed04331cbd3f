import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { readSketch } from '../../../src-worker/formats/reading'
import { fileService } from '../../../src-worker/service/fileService'
import { commandText, commandWords } from '../../../src-renderer/files/commandLine'
import { meshwright, scratchFolder } from '../../support/cli'

// A worker reports its progress through this.
vi.stubGlobal('postMessage', () => {})

const FORMATS = fileService.exportFormats(2).filter(({ of }) => of === 'mesh')
const NAMES = ['it\'s $(a) `b` "c"; d & e*.wkt', '-o.wkt', '{name} ~ ü\n#.wkt', '=x.wkt']

/** What a real shell hands to a program. */
const splitByShell = (text) =>
  execFileSync('sh', ['-c', `meshwright() { printf '%s\\0' "$@"; }; ${text}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1)

async function expectSameBytes(name, content, options, settings, format) {
  const folder = scratchFolder({ [name]: content })
  const { sketch } = readSketch({ name, bytes: new TextEncoder().encode(content), companion: () => undefined }, options)
  const words = commandWords({ name, options, settings: sketch.settings }, settings, format).slice(1)
  for (const file of [1, words.length - 1]) words[file] = folder.path(words[file])
  expect(await meshwright(...words)).toMatchObject({ status: 0 })
  const exported = fileService.write({ ...sketch, settings }, format).value.files[0]
  expect(readFileSync(words.at(-1)).equals(Buffer.concat(exported.chunks))).toBe(true)
}

test.each(FORMATS)('the command writes the bytes of the export as $name', (format) => {
  const geometry = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [9, 0],
        [9, 1 / 3],
        [1, 7],
        [0, 0],
      ],
    ],
  }
  const settings = { minAngle: 28.5, size: 2 / 3, smoothing: 0, regionAreas: true, keepBoundary: false }
  return expectSameBytes('{name}.geojson', JSON.stringify(geometry), {}, settings, format)
})

test("the command carries a table's layout and a negative number, and drops a setting that came with the file", async () => {
  const table = { separator: 'semicolon', decimal: 'comma', columns: ['north m', 'east'], dimension: 2 }
  await expectSameBytes(
    't.csv',
    'id;east;north m\n1;0;0\n2;1,5;0\n3;0;2,5\n',
    table,
    { extrude: -2, layers: 2 },
    FORMATS[0],
  )
  const project = {
    format: 'meshwright',
    version: 1,
    dimension: 2,
    settings: { size: 0.1 },
    points: [0, 0, 1, 0, 0, 1],
  }
  await expectSameBytes('p.mwp', JSON.stringify(project), {}, { order: 2 }, FORMATS[0])
})

test.skipIf(process.platform === 'win32').each(NAMES)('a shell takes the name %j as one word of text', (name) => {
  const words = commandWords({ name, options: { columns: ['a b', '$c'] }, settings: {} }, { size: 1e-7 }, FORMATS[0])
  expect(splitByShell(commandText(words, 'posix'))).toEqual(words.slice(1))
  expect(words[2].replace('./', '')).toBe(name)
  expect(words[2]).not.toMatch(/^-/)
})

test('PowerShell gets its own quotes', () => {
  expect(
    commandText(['meshwright', "it's ‘$a’.dxf", '--size', '0.5', '--extrude=-2.5', 'x,y', 'a.msh'], 'powershell'),
  ).toBe("meshwright 'it''s ‘‘$a’’.dxf' --size 0.5 '--extrude=-2.5' 'x,y' a.msh")
})
