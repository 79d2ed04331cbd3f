// What users' scripts rely on. A name may be added to these lists, and never changed or taken away.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { meshwright, scratchFolder } from '../../support/cli'

const READING = '--snap --dimension --skip-layer --separator --decimal --columns'
const MESHING = `--hull --method --order --size --grading --max-vertices --keep-boundary --curve-tolerance --min-angle
  --max-area --region-areas --smoothing --extrude --revolve --layers --radius-edge --max-volume --feature-angle
  --criterion --patch --body --ignore-settings ${READING}`
const ON_MAP = `--hull --curve-tolerance --walls ${READING}`

const FLAGS = {
  edit: '',
  mesh: `-o --output --msh-version ${MESHING}`,
  check: MESHING,
  convert: `-o --output --msh-version --hull --curve-tolerance --patch --body ${READING}`,
  route: `--from --to --queries --radius -o --output ${ON_MAP}`,
  nearest: `--from -k ${ON_MAP}`,
  tour: `--stops --radius -o --output ${ON_MAP}`,
  interpolate: `--at --smooth ${ON_MAP}`,
}

const sorted = (words) => words.trim().split(/\s+/).sort()

test.each(Object.entries(FLAGS))('the flags of %s', async (command, flags) => {
  const { stdout } = await meshwright(command, '--help')
  const listed = stdout
    .match(/^ {2}-[\w-]+(, --[\w-]+)?/gm)
    .join(' ')
    .replaceAll(',', '')
  expect(sorted(listed)).toEqual(sorted(`-h --help -V --version --json ${flags}`))
})

test('the manual has every flag', () => {
  const manual = ['command-line', 'routes'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join()
  const words = new Set(manual.match(/-[\w-]+/g))
  expect(sorted(Object.values(FLAGS).join(' ')).filter((flag) => !words.has(flag))).toEqual([])
})

/** The fields of a JSON value, such as `seconds.read` and, within a list, `nodes.index`. */
function fieldsOf(value, prefix = '') {
  if (Array.isArray(value)) return fieldsOf(value[0], prefix)
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([name, inner]) => [prefix + name, ...fieldsOf(inner, `${prefix}${name}.`)])
}

const within = (name, fields) => `${name} ${fields.replace(/\S+/g, `${name}.$&`)}`
const SUMMARY = 'dimension vertices cells measure'
const PLANE = `${SUMMARY} ${within('quality', 'minAngle maxAngle meanMinAngle minArea maxArea')}`
const SPACE = `${SUMMARY} ${within('quality', 'minDihedralAngle maxDihedralAngle minSolidAngle maxRadiusEdge slivers minVolume maxVolume')}`
const SECONDS = within('seconds', 'read mesh write')

const FILES = {
  'a.poly': '3 2 1 0\n1 0 0 1\n2 9 0 2\n3 0 9 3\n3 1\n1 1 2 5\n2 2 3 5\n3 3 1 5\n0\n',
  'named.dxf': '0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\nrim\n10\n0\n20\n0\n40\n1\n0\nENDSEC\n0\nEOF\n',
  'twice.csv': 'x,y\n1,1\n2,1\n1,2\n1,2\n',
  'bad.node': '1 2\n1 x y\n',
}

test.each([
  ['mesh twice.csv', `${PLANE} ${SECONDS} ${within('warnings', 'code message at')}`],
  ['mesh a.poly --extrude 1', `${SPACE} ${SECONDS} warnings`],
  ['mesh a.poly -o {name}.msh', `input ${PLANE} ${SECONDS} warnings`],
  ['check named.dxf', `valid ${PLANE} histogram worstCell ${within('labels', 'of number name count')} faults warnings`],
  ['convert a.poly -o a.mwp', 'files warnings'],
  ['route a.poly --from 1,1 --to 2,2', 'length path'],
  ['nearest a.poly --from 1,1 -k 1', within('nodes', 'index point distance')],
  ['tour a.poly --stops twice.csv', 'length order path greedyLength'],
  ['interpolate a.poly --at twice.csv', 'point value'],
  ['mesh bad.node', within('error', 'code message at line file')],
])('the JSON of %s', async (line, fields) => {
  const { path } = scratchFolder(FILES)
  const words = line.split(' ').map((word) => (/\.[a-z]+$/.test(word) ? path(word) : word))
  const { json } = await meshwright(...words, '--json')
  expect(fieldsOf(json[0]).sort()).toEqual(sorted(fields))
})
