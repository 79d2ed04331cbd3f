import { describe, expect, test } from 'vitest'
import { attempt } from '../../../../src-worker/geometry/problem'
import { surfaceOf } from '../../../../src-worker/project/solid/surfaceOf'
import { about } from '../../../support/about'
import { seededRandom, seeds } from '../../../support/random'
import { mutated } from '../../../support/resavedFiles'
import { binaryStl, box, cube, measuresOfSurface, textStl, together } from '../../../support/solids'
import { bytesOf, read, refusal } from '../support'
import { BINARY_SOLIDS, facetsOf, lines, nodesOf, objOf, offOf, PRISM, PRISM_VOLUME, TEXT_SOLIDS } from './samples'

const SAMPLES = [...Object.entries(TEXT_SOLIDS), ...Object.entries(BINARY_SOLIDS)]
const surfaceIn = (...file) => surfaceOf(read(...file).sketch).surface
const volumesIn = (...file) => measuresOfSurface(surfaceIn(...file)).volumes

test.each(SAMPLES)('%s holds the prism', (name, content) => {
  expect(read(name, content).warnings).toEqual([])
  expect(measuresOfSurface(surfaceIn(name, content))).toEqual({ volumes: about([PRISM_VOLUME]), area: 37.5 })
})

test.each(SAMPLES)('mutations of %s give a surface or a refusal, never a crash', (name, content) => {
  for (const seed of seeds(Number(process.env.MUTATIONS ?? 150))) {
    const outcome = attempt(() => volumesIn(name, mutated(bytesOf(content), seededRandom(seed))))
    if (outcome.ok) expect(Math.min(...outcome.value), `seed ${seed}`).toBeGreaterThan(0)
  }
})

test('in the plane, a surface is its vertices with their heights', () => {
  const { sketch, warnings } = read('a.off', offOf(PRISM), { dimension: 2 })
  expect([sketch.surface, sketch.pointValues[0].at(-1), warnings[0].code]).toEqual([undefined, 2, 'skippedContent'])
})

describe('STL', () => {
  const text = TEXT_SOLIDS['prism.stl']

  test.each([
    ['capitals', text.toUpperCase()],
    ['decimal commas', text.replaceAll('1.5', '1,5')],
    ['normals that are no numbers', text.replaceAll('normal 0 0 0', 'normal nan -nan(ind) 1.#QNAN')],
    ['a facet a line', text.replace(/\n {2,}/g, ' ')],
    ['a colour', text.replace('\n', '\n color 1 0 0\n')],
    ['a count of 0', BINARY_SOLIDS['prism.stl'].map((byte, i) => (i === 80 ? 0 : byte))],
    ['a line end after binary', Uint8Array.of(...BINARY_SOLIDS['prism.stl'], 13, 10)],
    [
      'a binary header that starts like text, and a line end',
      Uint8Array.of(...binaryStl(PRISM, text.slice(0, 80)), 10),
    ],
    ['a name padded with zeros', text.replace('\n', '\0\0\0\n')],
  ])('is read with %s', (_, content) => expect(volumesIn('a.stl', content)).toEqual(about([PRISM_VOLUME])))

  test('several solids name their triangles, and one names nothing', () => {
    const part = (from, to) => ({ ...box(), faces: box().faces.slice(from, to) })
    const { sketch } = read('a.stl', textStl({ 'hot side': part(0, 1), walls: part(1) }))
    expect(sketch.labels.map(({ name, number }) => [number, name])).toEqual([
      [1, 'hot side'],
      [2, 'walls'],
    ])
    expect(sketch.surface.labels).toEqual([1, 1, ...seeds(10).map(() => 2)])
    expect(read('a.stl', text).sketch.labels).toEqual([])
  })

  test('a count far past the file, and a coordinate that is no number, name the byte', () => {
    const bytes = Buffer.from(binaryStl(box()))
    bytes.writeFloatLE(NaN, 100)
    expect(refusal('a.stl', bytes).message).toContain('byte 100: a coordinate must be finite')
    bytes.writeUInt32LE(4e9, 80)
    expect(refusal('a.stl', bytes).message).toContain('byte 684: the file ends after 12 of its 4000000000 triangles')
  })
})

describe('OBJ', () => {
  const points = lines(box().points.map((at) => ['v', ...at, 0.5, 0.5, 0.5]))

  test('takes every form of corner, continued lines and groups', () => {
    const faces = 'g left\nf 1/1 5/1 7/1 3/1\ng rest\nf 2//1 4//1 8//1 6//1\nf 1/1/1 2/1/1 \\\n 6/1/1 5/1/1\n'
    const text = `mtllib a.mtl\n${points}vt 0 0\nvn 0 0 1\n${faces}s off\nf -6 -2 -1 -5 # back\nf 1 3 4 2#\nf 5 6 8 7\nl 1 2\n`
    const { sketch, warnings } = read('a.obj', text)
    expect(volumesIn('a.obj', text)).toEqual(about([1]))
    expect(sketch.labels.map(({ name }) => name)).toEqual(['left', 'rest'])
    expect(warnings.map(({ code }) => code)).toEqual(['skippedContent'])
  })

  test.each([
    ['f 1 2 9', 'there is no vertex 9'],
    ['f 1 2 0', 'there is no vertex 0'],
    ['f 1 2 -9', 'there is no vertex -9'],
    ['f 1 2', 'the line ends where'],
    ['f 1 2 3x', 'expected the number of a face\'s corner but found "3x"'],
    ['f 1 2 3 4', 'the edges of the face cross'],
  ])('%s is refused with its line', (face, words) => {
    expect(refusal('a.obj', `${points}${face}\n`).message).toContain(`line 9: ${words}`)
  })

  test('a face whose area would overflow is refused', () => {
    expect(refusal('a.obj', objOf(cube(0, 1e300))).message).toContain(
      'line 9: the coordinates of the face are too large',
    )
  })

  test('a concave face is cut within its outline, from whichever corner it starts', () => {
    for (const start of seeds(6)) {
      const faces = PRISM.faces.map((face) => face.map((_, i) => face[(i + start) % face.length]))
      expect(measuresOfSurface(surfaceIn('a.obj', objOf({ ...PRISM, faces }))).area).toBe(37.5)
    }
  })

  test('a quadrilateral that two bodies share is cut alike for both', () => {
    const right = box([1, 0, 0], [2, 1, 1])
    const turned = { ...right, faces: right.faces.map(([first, ...others]) => [...others, first]) }
    expect(volumesIn('a.obj', objOf(together(box(), turned)))).toEqual(about([1, 1]))
  })

  test('with no faces it holds points', () => expect(read('a.obj', points).sketch).not.toHaveProperty('surface'))
})

test.each([
  ['counts after the keyword', (text) => text.replace('OFF\n# café\n', 'OFF ')],
  ['counts run on', (text) => text.replace('OFF\n# café\n', 'OFF')],
  ['no keyword', (text) => text.slice(4)],
  ['colours', (text) => text.replace('OFF', 'COFF').replace(/(?<=\d)\n/g, ' 255 0 0 255\n')],
])('OFF is read with %s', (_, change) =>
  expect(volumesIn('a.off', change(offOf(PRISM)))).toEqual(about([PRISM_VOLUME])),
)

describe("TetGen's files", () => {
  test('a facet may have holes', () => {
    const tube = together(box([0, 0, 0], [3, 3, 1]), box([1, 1, 0], [2, 2, 1]))
    const sides = facetsOf({ faces: tube.faces.filter((_, face) => face % 6 < 4) })
    const ends = '2 1 9\n4 1 3 4 2\n4 9 11\n12 10\n1 1.5 1.5 7\n2 1 9\n4 5 6 8 7\n4 13 14 16 15\n1 1.5 1.5 1\n'
    const surface = surfaceIn('a.poly', `${nodesOf(tube)}10 1\n${sides}${ends}0\n`)
    expect(measuresOfSurface(surface)).toEqual({ volumes: about([8]), area: 32 })
    expect(new Set(surface.labels)).toEqual(new Set([1, 2, 3, 4, 5, 6, 7, 8, 9]))
  })

  test('holes, regions and their limits are kept, and the vertices may be beside it', () => {
    const shape = together(cube(0, 5), cube(1, 2), cube(3, 4))
    const text = `0 3 0 0\n18 0\n${facetsOf(shape)}1\n1 1.5 1.5 1.5\n1\n1 3.5 3.5 3.5 -10 0.01\n`
    const { sketch } = read('a.poly', text, {}, { 'a.node': nodesOf(shape) })
    const { surface } = surfaceOf({ ...sketch, settings: { regionAreas: true } })
    expect(measuresOfSurface(surface).volumes).toEqual(about([123, 1]))
    expect(surface.bodies).toEqual([{ label: 1 }, { label: -10, maxVolume: 0.01 }])
  })
})

test("TetGen's lone segments are reported with their line", () => {
  const text = `${nodesOf(PRISM)}9 1\n${facetsOf(PRISM)}1 0 0\n2 1 10\n0\n`
  expect(read('a.poly', text).warnings).toMatchObject([{ code: 'segmentsLeftOut', line: 31 }])
})

test.each([
  ['a.ply', TEXT_SOLIDS['prism.ply'].replace('element', 'Created by Blender3D 247\nelement')],
  ['a.obj', objOf(PRISM).replaceAll('.', ',')],
])('%s is read as old or localised exporters write it', (name, text) => {
  expect(volumesIn(name, text)).toEqual(about([PRISM_VOLUME]))
})

test('faces beyond the count of a PLY are reported', () => {
  expect(read('a.ply', TEXT_SOLIDS['prism.ply'].replace('face 8', 'face 7')).warnings).toMatchObject([
    { code: 'extraLines' },
  ])
})
