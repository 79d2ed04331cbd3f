import { decode } from 'fast-png'
import { describe, expect, test } from 'vitest'
import { meshWriters } from '../../../src-worker/formats/formats'
import { makeMesh } from '../../../src-worker/geometry/mesh'
import { usedPointCount } from '../../../src-worker/project/meshReport'
import {
  block,
  chunksOf,
  LABELLED_MESHES,
  placedElements,
  plate,
  readMesh,
  written,
} from '../../support/labelledMeshes'

const square = (parts = {}) =>
  makeMesh({
    dimension: 2,
    points: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1),
    cells: Uint32Array.of(0, 1, 2, 0, 2, 3),
    facets: Uint32Array.of(0, 1, 1, 2, 2, 3, 3, 0, 0, 2),
    ...parts,
  })

const linesAfter = (text, heading, count) => text.split(`${heading}\n`)[1].split('\n').slice(0, count)
const namesIn = (text) =>
  text
    .split(/\$(?:End)?PhysicalNames\n/)[1]
    .split('\n')
    .slice(1, -1)

describe.each(LABELLED_MESHES)('%s', (_, make) => {
  test.each(['msh', 'msh2', 'vtu', 'ele'])('read back from %s with their labels', (id) => {
    const mesh = make()
    const { name, files, warnings } = written(id, mesh)
    const back = readMesh(name, files)
    expect([...warnings, ...back.warnings]).toEqual([])
    for (const of of ['cell', 'facet']) expect(placedElements(back, of)).toEqual(placedElements(mesh, of))
    expect(back.points.length / back.dimension).toBe(
      id === 'ele' ? mesh.points.length / mesh.dimension : usedPointCount(mesh),
    )
    expect(back.pointLabels.filter(Boolean)).toEqual(mesh.pointLabels.filter(Boolean))
    if (id !== 'ele') expect(back.labels).toEqual(expect.arrayContaining(mesh.labels))
  })

  test('no writer changes the mesh', () => {
    const mesh = make()
    for (const { id, dimensions } of meshWriters) if (dimensions.includes(mesh.dimension)) written(id, mesh)
    expect(mesh).toEqual(make())
  })
})

test.each(['msh', 'msh2', 'vtu', 'ele'])('coordinates and values, missing ones too, are exact in %s', (id) => {
  const points = Float64Array.of(-0, 1e-300, 1 / 3, -1e-7, 123456789.12345679, 1e21, 0, 1e22)
  const mesh = square({ points, pointValues: [Float64Array.of(0.1, NaN, -2, 1e-9)] })
  const { name, files } = written(id, mesh)
  expect(readMesh(name, files)).toMatchObject({ points, pointValues: mesh.pointValues })
})

describe('labels', () => {
  test('a mesh with none gets a domain and a boundary, which leaves out the inner segment', () => {
    expect(written('msh2', square()).text).toBe(
      '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n2\n1 1 "boundary"\n2 1 "domain"\n$EndPhysicalNames\n' +
        '$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$EndNodes\n$Elements\n6\n' +
        '1 1 2 1 1 1 2\n2 1 2 1 1 2 3\n3 1 2 1 1 3 4\n4 1 2 1 1 4 1\n5 2 2 1 1 1 2 3\n6 2 2 1 1 1 3 4\n$EndElements\n',
    )
  })

  test('what has no label never joins a label that is in use', () => {
    const mesh = square({ cellLabels: Float64Array.of(0, 1), facetLabels: Int32Array.of(1, 2, 0, 0, 0) })
    expect(namesIn(written('msh', mesh).text)).toEqual([
      '1 3 "boundary"',
      '1 1 "boundary_1"',
      '1 2 "boundary_2"',
      '2 2 "domain"',
      '2 1 "region_1"',
    ])
  })

  test('a number that a format cannot hold changes with a warning, and stays in the name', () => {
    const mesh = square({ cellLabels: Float64Array.of(1.5, -2) })
    const { text, warnings } = written('msh', mesh)
    expect(namesIn(text).slice(1)).toEqual(['2 1 "region_-2"', '2 2 "region_1.5"'])
    expect(warnings).toMatchObject([{ code: 'labelRenumbered', message: expect.stringContaining('region 1.5 is 2') }])
    expect(linesAfter(written('mesh', mesh).text, 'Triangles', 3)).toEqual(['2', '1 3 4 -2', '1 2 3 1'])
    expect(written('inp', mesh).text.match(/(?<=\*ELSET, ELSET=).*/g)).toEqual(['region_minus_2', 'region_1_5'])
    for (const id of ['vtu', 'ele']) {
      const { name, files } = written(id, mesh)
      expect([...readMesh(name, files).cellLabels].sort()).toEqual([-2, 1.5])
    }
  })

  const named = (...names) =>
    square({
      facetLabels: Int32Array.of(1, 2, 3, 4, 0),
      labels: names.map((name, i) => ({ of: 'facet', number: i + 1, name })),
    })
  const awkward = named('a "b", c\\\n$EndPhysicalNames', '3 Öfen <&>', '入口', 'nall')

  test('awkward names are fitted to each format, with a warning', () => {
    expect(namesIn(written('msh2', awkward).text.replace('/ $End', '/ End'))[0]).toBe(
      `1 1 "a 'b', c/ EndPhysicalNames"`,
    )
    const deck = written('inp', awkward)
    expect(deck.text.match(/(?<=\*NSET, NSET=).*/g)).toEqual([
      'a_b_c_EndPhysicalNames',
      'L3_Ofen',
      'boundary_3',
      'nall_2',
    ])
    expect(deck.warnings).toMatchObject([
      { code: 'labelRenamed', message: expect.stringContaining('"入口" is "boundary_3"') },
    ])
    const { files } = written('vtu', awkward)
    expect(readMesh('mesh.vtu', files).labels.map(({ name }) => name)).toEqual([
      'a "b", c\\ $EndPhysicalNames',
      '3 Öfen <&>',
      '入口',
      'nall',
    ])
    expect(written('svg', awkward).text).toContain('<title>3 Öfen &#60;&#38;&#62;</title>')
  })

  test('equal names are told apart, and long ones cut between characters', () => {
    expect(namesIn(written('msh', named('wall', 'Wall', 'wall_2', 'é'.repeat(99))).text).slice(0, 4)).toEqual([
      '1 1 "wall"',
      '1 2 "Wall_2"',
      '1 3 "wall_2_2"',
      `1 4 "${'é'.repeat(58)}"`,
    ])
  })
})

describe('.inp', () => {
  test('no number is longer than 20 characters, and each keeps 13 digits', () => {
    const points = Float64Array.of(-1 / 3e5, -1e-100 / 3, 0.1 + 0.2, -2e-3 / 3, 1e25 / 3, 1, 0, 1)
    const fields = linesAfter(written('inp', square({ points })).text, 'NSET=NALL', 4).flatMap((line) =>
      line.split(',').slice(1, 3),
    )
    expect(Math.max(...fields.map((field) => field.length))).toBe(20)
    fields.forEach((field, i) => expect(Math.abs(field - points[i])).toBeLessThanOrEqual(5e-13 * Math.abs(points[i])))
    expect(fields[2]).toBe('0.30000000000000004')
  })

  test('no line has more than 16 entries', () => {
    const lines = written('inp', block(2)).text.split('\n')
    expect(Math.max(...lines.map((line) => line.split(',').length))).toBe(16)
  })

  test.each([
    [plate(2), ['12', '23', '31']],
    [block(2), ['123', '142', '243', '341']],
  ])("a surface names the side that Abaqus's manual gives", (mesh, corners) => {
    const { text } = written('inp', mesh)
    const table = (heading) =>
      text
        .split(heading)[1]
        .split('\n*')[0]
        .split('\n')
        .slice(1)
        .map((line) => line.split(','))
    const [nodes, cells, sides] = ['*NODE', '*ELEMENT', 'NAME=inlet'].map(table)
    const xs = sides.flatMap(([cell, side]) =>
      [...corners[side[1] - 1]].map((corner) => nodes[cells[cell - 1][corner] - 1][1]),
    )
    expect(xs).toEqual(Array(mesh.dimension === 2 ? 2 : 6).fill('0'))
  })
})

test('SU2 has markers, counts from 0, and says what it cannot hold', () => {
  expect(written('su2', square({ facetLabels: Int32Array.of(0, 0, 0, 5, 0) })).text).toBe(
    'NDIME= 2\nNELEM= 2\n5 0 1 2 0\n5 0 2 3 1\nNPOIN= 4\n0 0 0\n1 0 1\n1 1 2\n0 1 3\nNMARK= 2\n' +
      'MARKER_TAG= 1\nMARKER_ELEMS= 3\n3 0 1\n3 1 2\n3 2 3\nMARKER_TAG= 5\nMARKER_ELEMS= 1\n3 3 0\n',
  )
  const { text, warnings } = written('su2', block(2))
  expect(text.match(/(?<=MARKER_TAG= ).*/g)).toEqual(['1', 'inlet', '12'])
  expect(text).toBe(written('su2', block(1)).text)
  expect(warnings.map(({ code }) => code)).toEqual(['orderLowered', 'regionsLeftOut'])
})

test("SU2's boundary triangles face into the mesh", () => {
  const text = written('su2', block()).text
  const points = text
    .match(/NPOIN.*\n([^N]*)/)[1]
    .split('\n')
    .map((row) => row.split(' ').map(Number))
  const inlet = text.match(/inlet\n.*\n([^M]*)\n/)[1].split('\n')
  const normalsAlongX = inlet.map((row) => {
    const [a, b, c] = row
      .split(' ')
      .slice(1)
      .map((node) => points[node])
    return (b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1])
  })
  expect(normalsAlongX).toEqual([1, 1])
})

describe("Triangle's files", () => {
  test("boundary nodes take a facet's marker, and an unmarked boundary is 1", () => {
    const { files } = written('ele', square({ facetLabels: Int32Array.of(0, 0, 0, 5, 0) }))
    expect(Object.values(files).map(String)).toEqual([
      '2 3 0\n1 1 2 3\n2 1 3 4\n',
      '4 2 0 1\n1 0 0 5\n2 1 0 1\n3 1 1 1\n4 0 1 5\n',
      '5 1\n1 1 2 1\n2 2 3 1\n3 3 4 1\n4 4 1 5\n5 1 3 0\n',
    ])
  })

  test('each mid-side node is opposite its corner', () => {
    const mesh = plate(2)
    const [a, b, c, ...middles] = written('ele', mesh)
      .text.split('\n')[1]
      .split(' ')
      .slice(1, 7)
      .map((node) => chunksOf(mesh.points, 2)[node - 1])
    const between = (p, q) => [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2]
    expect(middles).toEqual([between(b, c), between(c, a), between(a, b)])
  })
})

test('GeoJSON has a closed counter-clockwise ring a cell, with labels and values', () => {
  const mesh = square({
    cellLabels: Float64Array.of(3, 0),
    facetLabels: Int32Array.of(0, 5, 0, 0, 0),
    pointLabels: Int32Array.of(0, 0, 0, 9),
    pointValues: [Float64Array.of(10, 11, 12, NaN)],
    labels: [{ of: 'cell', number: 3, name: 'a "b"\n' }],
  })
  const { type, features } = JSON.parse(written('geojson', mesh).text)
  expect(type).toBe('FeatureCollection')
  // prettier-ignore
  expect(features.map(({ properties, geometry }) => [properties, geometry.type, geometry.coordinates])).toEqual([
    [{ region: 0 }, 'Polygon', [[[0, 0, 10], [1, 1, 12], [0, 1], [0, 0, 10]]]],
    [{ region: 3, name: 'a "b"\n' }, 'Polygon', [[[0, 0, 10], [1, 0, 11], [1, 1, 12], [0, 0, 10]]]],
    [{ boundary: 5 }, 'LineString', [[1, 0, 11], [1, 1, 12]]],
    [{ marker: 9 }, 'Point', [0, 1]],
  ])
})

describe('pictures', () => {
  test('SVG has y up and stays in pixels, wherever the mesh is', () => {
    const far = square({ points: square().points.map((coordinate) => coordinate + 6e6) })
    expect(written('svg', far).text).toContain('<path d="M16 1584 1584 1584 1584 16ZM16 1584 1584 16 16 16Z"/>')
  })

  test('PNG shows each region in its colour, the hole empty and the inlet drawn', () => {
    const { width, height, data } = decode(written('png', plate(2)).files['mesh.png'])
    const colourAt = (x, y) => {
      const at = 3 * (Math.round(16 + (2 - y) * 392) * width + Math.round(16 + x * 392))
      return Buffer.from(data.slice(at, at + 3)).toString('hex')
    }
    expect([width, height]).toEqual([1600, 816])
    expect([colourAt(0.1, 1), colourAt(3, 0.2), colourAt(1, 1), colourAt(0, 1)]).toEqual([
      'bbccee',
      'ccddaa',
      'ffffff',
      '0077bb',
    ])
  })
})
