import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '../../../src-worker/formats/limits'
import { readSketch } from '../../../src-worker/formats/reading'
import { attempt } from '../../../src-worker/geometry/problem'
import { serializeProject } from '../../../src-worker/project/projectFile'
import { seededRandom, seeds } from '../../support/random'
import { mutated, WAYS_TO_SAVE } from '../../support/resavedFiles'
import { BINARY_SAMPLES, block, circle, dxf, insert, plyHeader, svg, TEXT_SAMPLES } from './samples'
import { bytesOf, fileOf, meshOf, read, refusal } from './support'

describe.each(Object.entries(TEXT_SAMPLES))('%s', (name, text) => {
  const clean = meshOf(read(name, text).sketch)

  test.each(Object.entries(WAYS_TO_SAVE))('gives the same mesh saved with %s', (_, save) => {
    expect(clean.cells.length).toBeGreaterThan(0)
    expect(meshOf(read(`Übung 図.${name.toUpperCase()}`, save(text)).sketch)).toEqual(clean)
  })

  // JSON and SVG have grammars of their own for numbers.
  if (/json|svg/.test(name)) return
  test('gives the same mesh with Fortran exponents', () => {
    expect(text).toContain('1.5')
    expect(meshOf(read(name, text.replaceAll('1.5', '0.15D+01')).sketch)).toEqual(clean)
  })
})

const ALL_SAMPLES = [...Object.entries(TEXT_SAMPLES), ...Object.entries(BINARY_SAMPLES)].map(([name, content]) => [
  name,
  bytesOf(content),
])

// A table, an OBJ or a list of geometries that is cut between rows is a shorter one, and nothing shows it.
test.each(ALL_SAMPLES.filter(([name]) => !/csv|xyz|wkt|obj/.test(name)))(
  '%s cut short anywhere is refused',
  (name, bytes) => {
    // Within its last line, a file can lose digits or optional fields unseen.
    const lastLine = /poly|node|ply|stl|smesh|off/.test(name) ? 8 : 2
    for (let length = 0; length < bytes.length - lastLine; length++) {
      expect(refusal(name, bytes.subarray(0, length)).message).toMatch(/, (line|byte) \d+: |compressed/)
    }
  },
)

test.each(ALL_SAMPLES)('mutations of %s are read whole or refused, never a crash', (name, bytes) => {
  for (const seed of seeds(Number(process.env.MUTATIONS ?? 300))) {
    const outcome = attempt(() => read(name, mutated(bytes, seededRandom(seed))))
    if (!outcome.ok) continue
    const { points, segments, dimension } = outcome.value.sketch
    expect(points.every(Number.isFinite), `seed ${seed}`).toBe(true)
    expect(
      segments.every(({ a, b }) => Math.min(a, b) >= 0 && Math.max(a, b) < points.length / dimension),
      `seed ${seed}`,
    ).toBe(true)
    expect(JSON.stringify(segments), `seed ${seed}`).not.toContain('null')
  }
})

test('an unknown format lists the known ones', () => {
  expect(refusal('part.step', 'x')).toMatchObject({
    code: 'unknownFormat',
    message: expect.stringMatching(/\.poly.*\.dxf.*\.svg.*\.csv/),
  })
})

test('a file with nothing to mesh says what it had instead', () => {
  expect(refusal('a.dxf', dxf([[0, 'HATCH']]))).toMatchObject({
    code: 'emptyInput',
    message: expect.stringContaining('1 HATCH'),
  })
})

test('a layer to skip must be in the file, whatever its format', () => {
  expect(refusal('a.wkt', 'POINT (0 0)', { skipLayers: ['Frame'] })).toMatchObject({ code: 'badOption' })
  const project = Buffer.concat([...serializeProject(read('a.dxf', dxf([circle(0, 0, 1, 8, 'Frame')])).sketch)])
  expect(read('a.mwp', project, { skipLayers: ['frame'] }).sketch.labels).toMatchObject([{ name: 'Frame', off: true }])
})

describe('limits', () => {
  const tenfold = (make) => seeds(12).map((level) => seeds(10).map(() => make(level)))
  const useBomb = tenfold((level) => `<use href="#g${level + 1}"/>`).map(
    (uses, level) => `<g id="g${level}">${uses.join('')}</g>`,
  )
  const blockBomb = tenfold((level) => insert(`B${level + 1}`)).map((inserts, level) => block(`B${level}`, inserts))
  const deepBlocks = seeds(5000).map((level) => block(`B${level}`, [insert(`B${level + 1}`)]))

  test.each(
    [
      ['a.dxf', dxf([insert('B0')], { blocks: blockBomb }), 'pieces'],
      [
        'a.dxf',
        dxf([insert('B', 70, 30000, 71, 30000, 44, 1, 45, 1)], { blocks: [block('B', [circle(0, 0, 1)])] }),
        'pieces',
      ],
      ['a.dxf', dxf([insert('B0')], { blocks: deepBlocks }), 'nesting'],
      ['a.svg', svg(useBomb.join('')), 'pieces'],
      ['a.svg', svg('<g>'.repeat(300) + '</g>'.repeat(300)), 'nesting'],
      ['a.svg', svg('<g>'.repeat(100_000)), 'nesting'],
      ['a.svg', `<!DOCTYPE svg [<!ENTITY a "${'a'.repeat(1e5)}">]>${svg('&a;'.repeat(1e4))}`, 'entities'],
      ['a.json', '['.repeat(100_000), 'nesting'],
      ['a.wkt', 'GEOMETRYCOLLECTION('.repeat(100_000), 'nesting'],
      ['a.csv', '1,'.repeat(100_000), 'columns'],
    ].map(([name, text, limit]) => [name, limit, text]),
  )('%s past the limit on %s is refused', (name, limit, text) => {
    expect(refusal(name, text)).toMatchObject({ code: 'overLimit', message: expect.stringContaining(limit) })
  })

  test('a file past the limit on size is refused unread', () => {
    const file = { ...fileOf('a.csv', ''), bytes: new Uint8Array(LIMITS.bytes.most + 1) }
    expect(() => readSketch(file)).toThrow('500,000,000 bytes')
  })

  test('a header that claims more than the file holds is refused', () => {
    expect(refusal('a.ply', plyHeader('binary_little_endian', 4e9)).code).toBe('truncatedFile')
    const packed = gzipSync(svg(''))
    packed.writeUInt32LE(4e8, packed.length - 4)
    expect(refusal('a.svgz', packed).code).toBe('malformedFile')
  })
})
