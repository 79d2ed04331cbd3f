import { describe, expect, test } from 'vitest'
import { pathOf } from '../../src-worker/geometry/curve'
import { distanceToSegment } from '../../src-worker/geometry/vector'
import { cellAreas } from '../../src-worker/planar/cellMeasures'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { areaOf, box, codesOf, edgesOf, hasEdge, lengthOf, refusalOf, rings, segmentsOf } from '../support/plane'
import { seeds } from '../support/random'

function meshOf(parts, settings = {}) {
  const mesh = meshSketch(makeSketch({ ...parts, settings }))
  expect(findFaults(mesh, { delaunay: true })).toEqual([])
  return mesh
}

const placeOf = ({ points }, node) => [points[2 * node], points[2 * node + 1]]
const closed = (curve, start) => ({ points: start, segments: [{ a: 0, b: 0, curve }] })
const disc = closed({ kind: 'circle', toCentre: [-1, 0] }, [1, 0])
const ellipse = closed({ kind: 'ellipse', u: [5, 0], v: [0, 1], start: 0, sweep: 2 * Math.PI }, [5, 0])
const weight = Math.SQRT1_2
const rationalCircle = closed(
  {
    kind: 'spline',
    degree: 2,
    knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    controls: [1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1, 1, 0],
    weights: [1, weight, 1, weight, 1, weight, 1, weight, 1],
  },
  [1, 0],
)
const halfDisc = {
  points: [1, 0, -1, 0],
  segments: [
    { a: 0, b: 1, curve: { kind: 'arc', bulge: 1 } },
    { a: 1, b: 0 },
  ],
}

function outlines(...boxes) {
  const { points, segments } = rings(...boxes)
  return { points, segments: segmentsOf(segments) }
}

describe('curves', () => {
  test.each([
    ['circle', disc, Math.PI],
    ['arc', halfDisc, Math.PI / 2],
    ['ellipse', ellipse, 5 * Math.PI],
    ['rational spline', rationalCircle, Math.PI],
  ])('the %s keeps its area within 0.1% by default', (_, parts, area) => {
    const loss = 1 - areaOf(meshOf(parts)) / area
    expect(loss).toBeGreaterThan(2e-4)
    expect(loss).toBeLessThan(1e-3)
  })

  test.each([0.1, 1e-4])('no part of an ellipse is further than %d from the boundary', (curveTolerance) => {
    const mesh = meshOf(ellipse, { curveTolerance })
    const chords = seeds(mesh.facets.length / 2).map((i) =>
      [0, 1].flatMap((end) => placeOf(mesh, mesh.facets[2 * i + end])),
    )
    const path = pathOf(ellipse.segments[0].curve, [5, 0], [5, 0])
    const gaps = seeds(500).map((i) =>
      Math.min(...chords.map((chord) => distanceToSegment(...path(i / 500), ...chord))),
    )
    expect(Math.max(...gaps)).toBeLessThanOrEqual(1.01 * curveTolerance)
    expect(Math.max(...gaps)).toBeGreaterThan(curveTolerance / 3)
  })

  test('a circle takes the vertex that is drawn at its top', () => {
    const mesh = meshOf({
      points: [0.4, 0.2, 0.1, 0.5],
      segments: [{ a: 0, b: 0, curve: { kind: 'circle', toCentre: [-0.3, 0] } }],
    })
    expect([mesh.cells.length / 3, mesh.cells.includes(1), mesh.warnings]).toEqual([82, true, []])
  })

  test('the corners of a spline are vertices', () => {
    const square = closed(
      { kind: 'spline', degree: 1, knots: [0, 0, 1, 3, 4, 7, 7], controls: [...box(0, 0, 2), 0, 0] },
      [0, 0],
    )
    expect(areaOf(meshOf(square))).toBeCloseTo(4, 12)
  })

  test.each([
    ['circle', disc],
    ['spline', rationalCircle],
  ])('vertices and mid-side nodes added to a %s land on it', (_, parts) => {
    const mesh = meshOf(
      { ...parts, pointDetails: new Map([[0, { size: 0.002 }]]) },
      { curveTolerance: 0.01, minAngle: 33, order: 2 },
    )
    expect(mesh.facets.length / 3).toBeGreaterThan(45)
    for (const node of mesh.facets) expect(Math.hypot(...placeOf(mesh, node))).toBeCloseTo(1, 12)
  })

  test('a mid-side node stays off its curve where it would fold a cell', () => {
    const parts = {
      points: [0, 0, 2, 0, 1, 0.3],
      segments: [{ a: 0, b: 1, curve: { kind: 'arc', bulge: -0.2 } }, ...segmentsOf([1, 2, 2, 0])],
    }
    expect(meshOf(parts, { curveTolerance: 1, order: 2 }).warnings).toMatchObject([
      { code: 'straightSide', at: [[1, 0]] },
    ])
  })

  test('a tolerance that would need millions of edges is refused', () => {
    expect(refusalOf(() => meshOf(disc, { curveTolerance: 1e-18 })).code).toBe('tooFine')
  })
})

describe('regions and labels', () => {
  const halves = {
    points: box(0, 0, 2),
    segments: [
      ...segmentsOf([0, 1], { label: 7 }),
      ...segmentsOf([1, 2, 2, 3, 3, 0]),
      { a: 0, b: 2, label: -3, wall: true },
    ],
    seeds: [
      { at: [1.5, 0.5], label: 1.5, maxArea: 0.01 },
      { at: [0.5, 1.5], label: 2 },
    ],
  }
  const total = (values, labels, label) =>
    values.reduce((sum, value, i) => (labels[i] === label ? sum + value : sum), 0)

  test('labels survive refinement', () => {
    const mesh = meshOf(halves, { size: 0.2 })
    const lengths = seeds(mesh.facetLabels.length).map((i) => lengthOf(mesh, mesh.facets.subarray(2 * i)))
    expect(total(cellAreas(mesh), mesh.cellLabels, 1.5)).toBeCloseTo(2, 12)
    expect(total(lengths, mesh.facetLabels, 7)).toBeCloseTo(2, 12)
    expect(total(lengths, mesh.facetLabels, -3)).toBeCloseTo(Math.sqrt(8), 12)
    expect(mesh.facetWalls.includes(0)).toBe(false)
  })

  test('a region’s area limit applies only when asked, and only there', () => {
    expect(meshOf(halves).cells.length / 3).toBe(2)
    const mesh = meshOf(halves, { regionAreas: true })
    const largest = (label) => Math.max(...cellAreas(mesh).filter((_, cell) => mesh.cellLabels[cell] === label))
    expect([largest(1.5) <= 0.01, largest(2) > 0.01]).toEqual([true, true])
  })

  test('a seed turns a hole solid and a solid into a hole', () => {
    const parts = outlines(box(0, 0, 4), box(1, 1, 1))
    expect(areaOf(meshOf({ ...parts, seeds: [{ at: [1.5, 1.5], hole: false }] }))).toBe(16)
    expect(
      areaOf(
        meshOf({
          ...parts,
          seeds: [
            { at: [1.5, 1.5], hole: false },
            { at: [3, 3], hole: true },
          ],
        }),
      ),
    ).toBe(1)
  })

  test.each([
    [[{ rule: 'nonzero' }], [0, 0], 7],
    [[{ rule: 'evenodd' }], [0, 0], 6],
    [[{ rule: 'evenodd' }, { rule: 'evenodd' }], [0, 1], 7],
    [[{ rule: 'evenodd' }, { rule: 'evenodd', cuts: 0 }], [0, 1], 3],
  ])('the fills %j of two overlapping squares, as %j, cover %d', (fills, owners, area) => {
    const { points, segments } = outlines(box(0, 0, 2), box(1, 1, 2))
    expect(
      areaOf(meshOf({ points, fills, segments: segments.map((segment, i) => ({ ...segment, fill: owners[i >> 2] })) })),
    ).toBe(area)
  })

  test('a label that is switched off takes its segments and their points out', () => {
    const { points, segments } = outlines(box(0, 0, 4), box(1, 1, 1))
    const labelled = segments.map((segment, i) => ({ ...segment, label: 1 + (i >> 2) }))
    const mesh = meshOf({ points, segments: labelled, labels: [{ of: 'facet', number: 2, name: 'holes', off: true }] })
    expect([areaOf(mesh), mesh.cells.length / 3]).toEqual([16, 2])
  })
})

describe('local sizes', () => {
  const square = outlines(box(0, 0, 10), box(4, 4, 2))
  const cases = [
    ['point', { pointDetails: new Map([[0, { size: 0.05 }]]) }, (x, y) => Math.hypot(x, y)],
    [
      'segment',
      { segments: square.segments.map((segment, i) => (i === 0 ? { ...segment, size: 0.05 } : segment)) },
      (x, y) => y,
    ],
    [
      'region',
      { seeds: [{ at: [5, 5], hole: false, size: 0.05 }] },
      (x, y) => Math.hypot(Math.max(Math.abs(x - 5) - 1, 0), Math.max(Math.abs(y - 5) - 1, 0)),
    ],
  ]

  test.each(cases)('the size of a %s grows with the distance at the grading rate', (_, parts, distance) => {
    const mesh = meshOf({ ...square, ...parts }, { grading: 0.2 })
    const shares = edgesOf(mesh).map((ends) => {
      const [a, b] = ends.map((end) => 0.05 + 0.2 * distance(...placeOf(mesh, end)))
      return lengthOf(mesh, ends) / ((a + b) / 2)
    })
    expect(Math.max(...shares)).toBeLessThanOrEqual(1.35)
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.8)
  })
})

test('a linear value stays linear at every added node', () => {
  const { points, segments } = outlines(box(0, 0, 4))
  const value = (x, y) => 3 * x - y + 1
  const pointValues = [seeds(4).map((i) => value(points[2 * i], points[2 * i + 1]))]
  const mesh = meshOf(
    { points, pointValues, segments: [...segments, ...segmentsOf([0, 2, 1, 3])] },
    { size: 0.5, order: 2 },
  )
  mesh.pointValues[0].forEach((got, node) => expect(got).toBeCloseTo(value(...placeOf(mesh, node)), 10))
})

test('flipped and forbidden edges are part of the sketch', () => {
  const points = [0, 0, 3, -1, 6, 0, 3, 1]
  for (const wishes of [{ flippedEdges: [[0, 2]] }, { forbiddenEdges: [[1, 3]] }]) {
    expect(hasEdge(meshSketch(makeSketch({ points, ...wishes })), 0, 2)).toBe(true)
  }
  expect(codesOf(meshSketch(makeSketch({ points, forbiddenEdges: [[0, 1]] })))).toEqual(['noStabbingLine'])
})

test('points on one line are refused, as there is no mesh to write', () => {
  expect(refusalOf(() => meshOf({ points: [0, 0, 1, 1, 2, 2] })).code).toBe('collinear')
})
