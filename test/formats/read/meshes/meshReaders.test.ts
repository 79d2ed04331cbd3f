import { readdirSync, readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { checkSeams } from '../../../../src-worker/formats/mesh/seams'
import { attempt } from '../../../../src-worker/geometry/problem'
import { findFaults } from '../../../../src-worker/planar/meshFaults'
import { parseProject } from '../../../../src-worker/project/projectFile'
import { findVolumeFaults } from '../../../../src-worker/volume/meshFaults'
import { block, placedElements, plate, readMesh, written } from '../../../support/labelledMeshes'
import { seededRandom, seeds } from '../../../support/random'
import { mutated, WAYS_TO_SAVE } from '../../../support/resavedFiles'

const named = plate()
named.labels[0] = { ...named.labels[0], name: 'Stähl' }

const TEXT = ['msh', 'msh2', 'vtu', 'ele'].map((id) => ({ id, ...written(id, named) }))

/** The plate as Gmsh, meshio and VTK save it. */
const samples = new URL('samples/', import.meta.url)
const BINARY = readdirSync(samples).map((name) => ({
  id: name,
  name,
  files: { [name]: readFileSync(new URL(name, samples)) },
}))

const refusal = (name, files) => attempt(() => readMesh(name, files)).problem
const eachFile = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, change(String(bytes))]))

describe.each(TEXT)('$id', ({ name, files }) => {
  const clean = readMesh(name, files)

  test.each(Object.entries(WAYS_TO_SAVE))('is the same saved with %s', (_, save) => {
    expect(readMesh(name, eachFile(files, save))).toEqual(clean)
  })

  test('is the same with Fortran exponents and a name in capitals', () => {
    const changed = Object.entries(eachFile(files, (text) => text.replaceAll('1.5', '0.15D+01')))
    const renamed = Object.fromEntries(changed.map(([each, text]) => [`Übung ${each.toUpperCase()}`, text]))
    expect(readMesh(`Übung ${name.toUpperCase()}`, renamed)).toEqual(clean)
  })
})

test.each(BINARY)('$id holds the plate', ({ name, files }) => {
  const mesh = readMesh(name, files)
  for (const of of ['cell', 'facet']) expect(placedElements(mesh, of)).toEqual(placedElements(named, of))
})

test.each([...TEXT, ...BINARY])('$id cut short anywhere is refused', ({ name, files }) => {
  // The last line can lose its line end, or in an .ele a digit, unseen.
  for (let length = 0; length < files[name].length - 2; length += 3) {
    const { code, message } = refusal(name, { ...files, [name]: files[name].subarray(0, length) })
    if (code !== 'noCells') expect(message).toMatch(/, (line|byte) \d+: /)
  }
})

const SOLID = ['msh', 'vtu', 'ele'].map((id) => ({ id: `solid ${id}`, ...written(id, block(2)) }))
const MUTATIONS = seeds(Number(process.env.MUTATIONS ?? 150))

test.each([...TEXT, ...BINARY, ...SOLID])(
  'mutations of $id are refused or can be checked, never a crash',
  ({ name, files }) => {
    for (const seed of MUTATIONS) {
      const victim = Object.keys(files)[seed % Object.keys(files).length]
      const { ok, value: mesh } = attempt(() =>
        readMesh(name, { ...files, [victim]: mutated(files[victim], seededRandom(seed)) }),
      )
      if (!ok) continue
      expect(mesh.points.every(Number.isFinite), `seed ${seed}`).toBe(true)
      expect(Math.max(...mesh.cells, ...mesh.facets), `seed ${seed}`).toBeLessThan(mesh.pointLabels.length)
      if ((mesh.dimension === 2 ? findFaults(mesh) : findVolumeFaults(mesh)).length === 0) checkSeams(mesh)
      expect(written('msh', mesh).text, `seed ${seed}`).not.toContain('undefined')
    }
  },
)

test('mutations of a project are refused or keep their links, never a crash', () => {
  const sample = readFileSync(new URL('../../../project/version1.mwp', import.meta.url))
  for (const seed of MUTATIONS.flatMap((seed) => [seed, -1 - seed])) {
    const { ok, value: sketch } = attempt(() => parseProject(mutated(sample, seededRandom(seed))))
    if (ok)
      expect(Math.max(...sketch.segments.flatMap(({ a, b }) => [a, b]))).toBeLessThan(
        sketch.points.length / sketch.dimension,
      )
  }
})

test('no value of the LZMA properties byte makes the decoder run away', () => {
  const { name, files } = BINARY.find(({ id }) => id === 'inline-lzma.vtu')
  const [encoded] = String(files[name]).match(/\/Td6WFo[\w+/=]+/)
  const accepted = seeds(32)
    .map((i) => 8 * i + 5)
    .filter((properties) => {
      const block = Buffer.from(encoded, 'base64').fill(properties, 29, 30)
      return !refusal(name, { [name]: String(files[name]).replace(encoded, block.toString('base64')) })
    })
  expect(accepted).toContain(93)
  expect(Math.max(...accepted)).toBeLessThan(128)
})

const msh2 = (nodes, elements) =>
  `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes.length}\n${nodes.join('\n')}\n$EndNodes\n` +
  `$Elements\n${elements.length}\n${elements.join('\n')}\n$EndElements\n`

test('node tags may have gaps and any order, and unknown sections are passed over', () => {
  const text = `${msh2(['7 0 0 0', '8 1 0 0', '3 0 1 0', '9 1 1 0'], ['1 2 0 7 8 3', '2 2 0 8 9 3'])}$Notes\n$Nodes\n$EndNotes\n`
  expect([...readMesh('a.msh', { 'a.msh': text }).cells]).toEqual([0, 1, 2, 1, 3, 2])
})

test('a mesh in the plane y = 2 is read by x and z, and a stray labelled edge is reported', () => {
  const text = msh2(['1 0 2 0', '2 3 2 0', '3 0 2 4', '4 9 9 9'], ['1 2 0 1 2 3', '2 1 1 5 1 4'])
  const { points, warnings } = readMesh('a.msh', { 'a.msh': text })
  expect([...points]).toEqual([0, 0, 3, 0, 0, 4, 9, 9])
  expect(warnings.map(({ code }) => code)).toEqual(['coordinateDropped', 'strayFacets'])
})

test.each([
  [msh2(['1 0 0 0', '2 1 0 0', '3 0 1 0'], ['1 2 0 1 2 4']), 'line 12: there is no node 4'],
  [msh2(['1 0 0 0', '1 1 0 0'], []), 'line 7: there are two nodes with the tag 1'],
  [msh2(['1 0 nan 0'], []), 'line 6: a coordinate must be finite'],
  [msh2(['1 0 0 0', '2 1 0 0'], ['1 1 0 1 2']), 'no triangles or tetrahedra'],
  ['$MeshFormat\n5 0 8\n', 'version 5 is not read'],
  ['(0 "a Fluent mesh")', 'starts with $MeshFormat'],
])('a bad .msh is refused with its cause: %#', (text, cause) => {
  expect(refusal('a.msh', { 'a.msh': text }).message).toContain(cause)
})

test('an .ele asks for its .node by name', () => {
  expect(refusal('a.ele', { 'a.ele': '0 3 0' })).toMatchObject({ code: 'missingCompanion', file: 'a.node' })
})

describe('limits and packed data', () => {
  const vtu = (attributes, array, points = 3) =>
    `<VTKFile type="UnstructuredGrid" ${attributes}><UnstructuredGrid><Piece NumberOfPoints="${points}" NumberOfCells="1">` +
    `<Points><DataArray type="Float64" format="binary">${array.toString('base64')}</DataArray></Points></Piece></UnstructuredGrid></VTKFile>`
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer)
  const zlib = 'compressor="vtkZLibDataCompressor"'
  const zeros = deflateSync(Buffer.alloc(1e6))

  test('a packed block whose checksum is wrong is refused', () => {
    const block = deflateSync(Buffer.alloc(72), { level: 0 }).fill(1, 20, 21)
    const text = vtu(zlib, Buffer.concat([words(1, 72, 0, block.length), block]))
    expect(refusal('a.vtu', { 'a.vtu': text }).message).toContain('cannot be unpacked')
  })

  // Each of the first three would unpack to 72 bytes if what it lacks were taken for zeros.
  test.each([
    ['ends within its literals', [0xf0, 57, 1, 2, 3], 3],
    ['copies from before its start', [0x1f, 0, 9, 0, 52, 0], 3],
    ['copies from no distance', [0x1f, 0, 0, 0, 52, 0], 3],
    ['claims more than it could hold', [0x10, 0], 1e7],
  ])('an LZ4 block that %s is refused', (_, block, points) => {
    const array = Buffer.concat([words(1, 24 * points, 0, block.length), Buffer.from(block)])
    const text = vtu('compressor="vtkLZ4DataCompressor"', array, points)
    expect(refusal('a.vtu', { 'a.vtu': text }).message).toContain('cannot be unpacked')
  })

  test('an LZMA block with a changed byte is refused', () => {
    const sample = String(readFileSync(new URL('inline-lzma.vtu', samples)))
    // Past the base64 of an .xz stream's opening, and well into its data.
    const at = sample.indexOf('/Td6WFoA') + 60
    const text = sample.slice(0, at) + (sample[at] === 'A' ? 'B' : 'A') + sample.slice(at + 1)
    expect(refusal('a.vtu', { 'a.vtu': text }).message).toContain('cannot be unpacked')
  })

  test.each([
    ['a.msh', msh2(['1 0 0 0'], []).replace('$Nodes\n1', '$Nodes\n4000000000'), 'too short to hold them'],
    ['a.msh', TEXT[0].text.replace('$Nodes\n1 10', '$Nodes\n1 4000000000'), 'too short to hold them'],
    ['a.ele', '4000000000 3 0\n', 'too short to hold them'],
    ['a.vtu', vtu('', words(4e9)), 'shorter than its header says'],
    ['a.vtu', vtu('', words(0), 4e9), 'the limit'],
    ['a.vtu', vtu(zlib, words(4e9, 1, 1)), 'shorter than its header says'],
    [
      'a.vtu',
      vtu(zlib, Buffer.concat([words(1, 4e8, 0, zeros.length), zeros])),
      'holds 50000000 numbers where 9 are needed',
    ],
    ['a.vtu', vtu(zlib, Buffer.concat([words(1, 72, 0, zeros.length), zeros])), 'cannot be unpacked'],
    ['a.vtu', '<a>'.repeat(100_000), 'levels of nesting'],
  ])('a %s that claims too much is refused: %#', (name, text, cause) => {
    expect(refusal(name, { [name]: text, 'a.node': '1 2 0 0\n1 0 0\n' }).message).toContain(cause)
  })
})
