import { describe, expect, test } from 'vitest'
import { pointCount } from '../../../src-worker/geometry/mesh'
import { attempt } from '../../../src-worker/geometry/problem'
import { cross, dot } from '../../../src-worker/geometry/vector'
import { triangulate } from '../../../src-worker/library'
import { measureOf } from '../../../src-worker/project/meshReport'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'
import { findVolumeFaults } from '../../../src-worker/volume/meshFaults'
import { about } from '../../support/about'
import { randomPoints, seeds } from '../../support/random'
import { areasByLabel, volumesByLabel } from '../../support/solids'

/** Two unit squares side by side, regions 7 and 8, with label 1 on the left, 2 on the right and 3 between. */
const twoSquares = (x, settings) =>
  makeSketch({
    domain: 'enclosed',
    points: [x, 0, x + 1, 0, x + 2, 0, x + 2, 1, x + 1, 1, x, 1],
    segments: [
      [0, 1],
      [1, 2],
      [2, 3, 2],
      [3, 4],
      [4, 5],
      [5, 0, 1],
      [1, 4, 3],
    ].map(([a, b, label]) => ({ a, b, label })),
    seeds: [
      { at: [x + 0.5, 0.4], label: 7 },
      { at: [x + 1.5, 0.4], label: 8 },
    ],
    pointValues: [[0, 1, 2, 2, 1, 0]],
    settings,
  })

function valid(sketch) {
  const mesh = meshSketch(sketch)
  expect(findVolumeFaults(mesh)).toEqual([])
  return mesh
}

// prettier-ignore
const EDGES = [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]]

/** Over the ten nodes of every second-order cell, from the derivatives of the shape functions. */
function leastJacobian({ points, cells }) {
  const nodeWeights = [...seeds(4).map((i) => [i, i]), ...EDGES].map((ends) =>
    seeds(4).map((i) => ends.filter((end) => end === i).length / 2),
  )
  const jacobians = seeds(cells.length / 10).flatMap((cell) =>
    nodeWeights.map((weights) => {
      const along = (i, axis) => {
        const at = (node) => points[3 * cells[10 * cell + node] + axis]
        return EDGES.reduce(
          (sum, [a, b], edge) => sum + (a === i || b === i ? 4 * weights[a + b - i] * at(4 + edge) : 0),
          (4 * weights[i] - 1) * at(i),
        )
      }
      const [u, v, w] = [1, 2, 3].map((i) => seeds(3).map((axis) => along(i, axis) - along(0, axis)))
      return dot(u, cross(v, w))
    }),
  )
  return Math.min(...jacobians)
}

describe('extrusion', () => {
  test.each([
    [3, {}],
    [-3, { layers: 4 }],
    [3, { size: 0.3 }],
    [3, { order: 2, layers: 2 }],
  ])('by %d with %j turns edges into faces and regions into volumes', (extrude, settings) => {
    const mesh = valid(twoSquares(0, { extrude, ...settings }))
    expect(volumesByLabel(mesh)).toEqual(about({ 7: 3, 8: 3 }))
    expect(areasByLabel(mesh)).toEqual(about({ 0: 12, 1: 3, 2: 3, 3: 3, 4: 2, 5: 2 }))
    expect(mesh.labels).toEqual([
      { of: 'facet', number: 4, name: 'start' },
      { of: 'facet', number: 5, name: 'end' },
    ])
    expect([...mesh.points.subarray(0, 6)]).toEqual([0, 0, 0, 1, 0, 0])
    expect([...mesh.pointValues[0]]).toEqual(about([...mesh.points.filter((_, i) => i % 3 === 0)]))
  })

  test('takes one layer unless the mesh is refined', () => {
    const levels = (settings) => new Set(valid(twoSquares(0, settings)).points.filter((_, i) => i % 3 === 2)).size
    expect([levels({ extrude: 3 }), levels({ extrude: 3, size: 0.5 })]).toEqual([2, 7])
  })

  test.each([{}, { layers: 10 }])('keeps to the limit on vertices with %j', (settings) => {
    const mesh = valid(twoSquares(0, { extrude: 3, size: 0.1, maxVertices: 1000, ...settings }))
    expect([mesh.complete, pointCount(mesh) <= 1000, measureOf(mesh)]).toEqual([false, true, expect.closeTo(6, 9)])
  })

  test('is an option of the library too', () => {
    expect(triangulate({ points: [0, 0, 1, 0, 0, 1] }, { extrude: 2 })).toMatchObject({
      dimension: 3,
      cells: { length: 12 },
    })
  })
})

describe('revolution', () => {
  const cases = [0, 1, -2, -3, -1e-16].flatMap((x) => [
    [x, 90, 5],
    [x, -180, 7],
    [x, 360, 3],
    [x, -360, 16],
  ])

  test.each(cases)('from x = %d through %d° in %i layers has the volume of its wedges', (x, revolve, layers) => {
    const mesh = valid(twoSquares(x, { revolve, layers, maxArea: 0.1 }))
    const wedges = layers * Math.sin((Math.abs(revolve / layers) * Math.PI) / 180)
    expect(volumesByLabel(mesh)).toEqual(about({ 7: wedges * Math.abs(x + 0.5), 8: wedges * Math.abs(x + 1.5) }))
    const areas = areasByLabel(mesh)
    expect([areas[4], areas[5]]).toEqual(Math.abs(revolve) === 360 ? [undefined, undefined] : about([2, 2]))
    expect(1 in areas).toBe(Math.abs(x) > 0.5)
  })

  test('a cone that touches the axis in one point', () => {
    const mesh = valid(makeSketch({ points: [0, 0, 1, 0, 1, 1], settings: { revolve: 360 } }))
    expect(measureOf(mesh) / ((2 * Math.PI) / 3)).toBeCloseTo(1, 2)
  })

  test.each([360, 100])('second-order nodes of a ball through %d° lie on its sphere', (revolve) => {
    const segments = [
      { a: 0, b: 1, curve: { kind: 'arc', bulge: 1 }, label: 1 },
      { a: 1, b: 0 },
    ]
    const mesh = valid(makeSketch({ points: [0, -1, 0, 1], segments, settings: { revolve, order: 2, size: 0.4 } }))
    const nodes = mesh.facets.filter((_, i) => mesh.facetLabels[Math.floor(i / 6)] === 1)
    const radii = [...nodes].map((node) => Math.hypot(...mesh.points.subarray(3 * node, 3 * node + 3)))
    expect(mesh.warnings).toEqual([])
    expect(radii.length).toBeGreaterThan(300)
    expect(radii).toEqual(about(radii.map(() => 1)))
  })

  test('bending never folds a cell: where it would, it is left out and reported', () => {
    const meshes = seeds(40).map((seed) => {
      const points = [...randomPoints(5, seed)]
      return meshSketch(makeSketch({ points, settings: { revolve: 360, layers: 3, order: 2 } }))
    })
    for (const mesh of meshes) expect(leastJacobian(mesh)).toBeGreaterThan(0)
    expect(meshes.some(({ warnings }) => warnings.some(({ code }) => code === 'straightSide'))).toBe(true)
  })
})

test.each([
  [-0.5, { revolve: 90 }, 'crossesAxis', '2 vertices lie beyond it, at (-0.5'],
  [0, { revolve: 360, layers: 2 }, 'badOption', 'at least 3'],
  [0, { revolve: 90, extrude: 1 }, 'badOption', 'cannot be combined'],
  [0, { layers: 2 }, 'badOption', 'needs --extrude'],
  [0, { extrude: 1, radiusEdge: 2 }, 'badOption', 'is for solids'],
  [0, { extrude: 1, layers: 1e9 }, 'tooManyCells', 'limit'],
  [0, { extrude: 5e-324, layers: 4 }, 'flatCell', 'too thin'],
])('from x = %d, %j is refused', (x, settings, code, words) => {
  expect(attempt(() => meshSketch(twoSquares(x, settings))).problem).toMatchObject({
    code,
    message: expect.stringContaining(words),
  })
})
