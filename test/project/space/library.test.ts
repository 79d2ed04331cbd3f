import { describe, expect, test } from 'vitest'
import { attempt } from '../../../src-worker/geometry/problem'
import { Tetrahedralization } from '../../../src-worker/project/library/tetrahedralization'
import { tetrahedralize } from '../../../src-worker/project/library/tetrahedralize'
import { findVolumeFaults } from '../../../src-worker/volume/meshFaults'
import { randomPoints } from '../../support/random'
import { gridPoints } from '../../support/space'
import { cellNames, chunks } from '../../volume/support'

const CORNER = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]

describe('tetrahedralize', () => {
  test.each([
    ['tooFewPoints', /at least 4 distinct points, not 0/, { points: [] }],
    ['tooFewPoints', /not 3/, { points: [...CORNER.slice(0, 9), -0, 0, 0] }],
    ['flatPoints', /All 5 points lie on one line/, { points: gridPoints(5, 1, 1) }],
    ['flatPoints', /All 9 points lie in one plane/, { points: gridPoints(3, 1, 3) }],
    ['notFinite', /Point 4 is at \(1, NaN, 1\)/, { points: [...CORNER, 1, NaN, 1] }],
    ['notFinite', /Point 4/, { points: [...CORNER, 1, '2', 1] }],
    ['badInput', /has 13 numbers/, { points: [...CORNER, 1] }],
    ['badInput', /flat array/, { points: chunks(CORNER, 3) }],
    ['badInput', /flat array/, {}],
    ['openSurface', /3 edges/, { points: CORNER, faces: [0, 1, 2] }],
    ['noSuchPoint', /Face 0 has a corner at point 4/, { points: CORNER, faces: [0, 1, 4] }],
    ['badInput', /"faces" must be a flat/, { points: CORNER, faces: [[0, 1, 2]] }],
    ['badOption', /trsph1/, { points: CORNER }, { method: 'edge-swap' }],
    ['badOption', /minAngle/, { points: CORNER }, { minAngle: 20 }],
  ])('refuses with %s: %s', (code, message, input, options?) => {
    expect(attempt(() => tetrahedralize(input, options)).problem).toMatchObject({
      code,
      message: expect.stringMatching(message),
    })
  })

  test('keeps the points in order, uses the first of equal ones and says so', () => {
    const points = [1, 0, 0, ...CORNER]
    const mesh = tetrahedralize({ points })
    expect([...mesh.points]).toEqual(points)
    expect(cellNames(mesh)).toEqual(['1245'])
    expect(mesh.warnings).toMatchObject([{ code: 'mergedPoints', at: [[1, 0, 0]] }])
  })

  test('merges near points only within `snap`', () => {
    const grid = gridPoints(4, 4, 4)
    const jitter = randomPoints(64, 1, 3)
    const points = [...grid, ...grid.map((x, i) => x + (jitter[i] - 0.5) * 0.01)]
    expect(new Set(tetrahedralize({ points }).cells).size).toBe(128)
    expect(cellNames(tetrahedralize({ points }, { snap: 0.01 }), ' ')).toEqual(
      cellNames(tetrahedralize({ points: grid }), ' '),
    )
  })

  test('order 2 puts one node in the middle of each edge, in the order 01 12 20 03 13 23', () => {
    const mesh = tetrahedralize({ points: randomPoints(60, 1, 3) }, { order: 2 })
    const places = chunks(mesh.points, 3)
    const middles = (nodes, edges) =>
      edges.map(([a, b]) => places[nodes[a]].map((x, axis) => (x + places[nodes[b]][axis]) / 2))
    const edges = chunks([0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3], 2)
    for (const cell of chunks(mesh.cells, 10))
      expect(cell.slice(4).map((node) => places[node])).toEqual(middles(cell, edges))
    for (const facet of chunks(mesh.facets, 6)) {
      expect(facet.slice(3).map((node) => places[node])).toEqual(middles(facet, edges.slice(0, 3)))
    }
    expect(new Set(places.map(String)).size).toBe(places.length)
    expect(new Set(mesh.cells).size).toBe(places.length)
    expect(findVolumeFaults(mesh, { delaunay: true })).toEqual([])
  })
})

describe('Tetrahedralization', () => {
  test('grows from nothing, and its ids never shift', () => {
    const live = new Tetrahedralization()
    expect(chunks(CORNER, 3).map((place) => live.insertVertex(...place))).toEqual([0, 1, 2, 3])
    expect([live.insertVertex(1, 0, 0), live.insertVertex(0.2, 0.2, 0.2)]).toEqual([1, 4])
    expect(cellNames(live.toMesh())).toEqual(['1235', '1245', '1345', '2345'])
    live.removeVertex(0)
    expect(cellNames(live.toMesh())).toEqual(['2345'])
    expect([...live.toMesh().points]).toEqual([...CORNER, 0.2, 0.2, 0.2])
    expect(live.insertVertex(5, 5, 5)).toBe(5)
  })

  test('has no cells while it is flat, and says why', () => {
    const live = new Tetrahedralization({ points: CORNER })
    live.moveVertex(3, 1, 1, 0)
    expect(live.toMesh()).toMatchObject({ cells: new Uint32Array(), warnings: [{ code: 'flatPoints' }] })
    live.moveVertex(3, 1, 1, -1)
    expect(cellNames(live.toMesh())).toEqual(['1234'])
  })

  test('a refused edit changes nothing', () => {
    const live = new Tetrahedralization({ points: [...CORNER, 1, 1, 1] })
    live.removeVertex(4)
    const before = live.toMesh()
    expect(() => live.removeVertex(4)).toThrow('Vertex 4 was removed.')
    expect(() => live.moveVertex(0.5, 0, 0, 0)).toThrow('There is no vertex 0.5.')
    expect(() => live.moveVertex(0, 0, Infinity, 0)).toThrow('finite')
    expect(() => live.insertVertex(1, 2)).toThrow('finite')
    expect(live.toMesh()).toEqual(before)
  })
})
