import { describe, expect, test } from 'vitest'
import { turn } from '../../src-worker/geometry/predicates'
import { attempt } from '../../src-worker/geometry/problem'
import { Triangulation } from '../../src-worker/library'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { randomEdits } from '../support/editScript'
import { areaOf, box, codesOf, edgesOf, gridScene, hasEdge, hullFaults, refusalOf, shapeOf } from '../support/plane'
import { seededRandom, seeds } from '../support/random'

describe('random edits', () => {
  const runs = [
    ...seeds(12).map((seed) => ['incremental', seed]),
    ...seeds(4).flatMap((seed) => [
      ['edge-swap', seed],
      ['three-coins', seed],
    ]),
  ]

  test.each(runs)('by %s agree with a rebuild, seed %i', (method, seed) => {
    for (const { edited, rebuilt, segments } of randomEdits(seededRandom(seed), {
      side: 3 + (seed % 7),
      edits: 300,
      method,
    })) {
      expect(hullFaults(edited, segments)).toEqual([])
      expect(String(shapeOf(edited))).toBe(String(shapeOf(rebuilt)))
    }
  })

  // Rounding decides the first and the paper's own rule for ties the second, so a rebuild may differ there.
  test.each([
    ['incremental', 0.1],
    ['retriangulate', 1],
  ])('by %s on a grid of %d stay constrained Delaunay', (method, scale) => {
    for (const { edited, segments } of randomEdits(seededRandom(2), { side: 6, edits: 900, method, scale })) {
      expect(hullFaults(edited, segments)).toEqual([])
    }
  })
})

test('ids never shift, and a place is not taken twice', () => {
  const triangulation = new Triangulation({ points: box(0, 0, 2) })
  expect([triangulation.insertVertex(1, 1), triangulation.insertVertex(2, 2)]).toEqual([4, 2])
  triangulation.removeVertex(0)
  expect(triangulation.insertVertex(3, 1)).toBe(5)
  const mesh = triangulation.toMesh()
  expect([...mesh.points]).toEqual([...box(0, 0, 2), 1, 1, 3, 1])
  expect([areaOf(mesh), mesh.cells.includes(0)]).toEqual([3, false])
})

test('a segment outlives a vertex that it runs through, and its crossings go with it', () => {
  const triangulation = new Triangulation({ points: [...box(0, 0, 4), 1, 1], segments: [0, 2, 1, 3] })
  triangulation.removeVertex(4)
  expect([...triangulation.toMesh().points.subarray(10)]).toEqual([2, 2])
  triangulation.removeSegment(3, 1)
  const mesh = triangulation.toMesh()
  expect([mesh.points.length / 2, mesh.cells.length / 3, hasEdge(mesh, 0, 2)]).toEqual([5, 2, true])
})

test('a refused edit changes nothing', () => {
  const triangulation = new Triangulation({ points: [...box(0, 0, 4), 1, 2], segments: [0, 4] })
  const before = triangulation.toMesh()
  const edits = [
    () => triangulation.moveVertex(0, NaN, 0),
    () => triangulation.insertSegment(0, 9),
    () => triangulation.removeSegment(0, 1),
    () => triangulation.flipEdge(0, 1),
    () => triangulation.flipEdge(0, 2),
    () => triangulation.flipEdge(0, 4),
    () => triangulation.forbidEdge(0, 1),
  ]
  expect(edits.map((edit) => refusalOf(edit).code)).toEqual([
    'notFinite',
    'noSuchVertex',
    'noSuchSegment',
    'cannotFlip',
    'noSuchEdge',
    'edgeOnSegment',
    'noStabbingLine',
  ])
  expect(triangulation.toMesh()).toEqual(before)
})

test('a flip stays through edits, gives way to a segment, and comes back', () => {
  const triangulation = new Triangulation({ points: [0, 0, 3, -1, 6, 0, 3, 1] })
  triangulation.flipEdge(1, 3)
  triangulation.moveVertex(2, 7, 0)
  expect(hasEdge(triangulation.toMesh(), 0, 2)).toBe(true)
  triangulation.insertSegment(1, 3)
  expect([hasEdge(triangulation.toMesh(), 1, 3), codesOf(triangulation.toMesh())]).toEqual([true, ['flipNotKept']])
  triangulation.removeSegment(1, 3)
  expect(hasEdge(triangulation.toMesh(), 0, 2)).toBe(true)
})

/** By all pairs: whether two vertices see each other across ab. */
function hasStabbingLine({ points, cells, facets }, a, b) {
  const side = (p, q, r) => Math.sign(turn(points, p, q, r))
  const cross = (p, q, r, s) => side(p, q, r) * side(p, q, s) < 0 && side(r, s, p) * side(r, s, q) < 0
  const vertices = [...new Set(cells)]
  const isOn = (c, d, v) =>
    side(c, d, v) === 0 &&
    [0, 1].some((k) => (points[2 * c + k] - points[2 * v + k]) * (points[2 * d + k] - points[2 * v + k]) < 0)
  const isClear = (c, d) =>
    !vertices.some((v) => isOn(c, d, v)) && !facets.some((end, i) => i % 2 === 0 && cross(c, d, end, facets[i + 1]))
  return vertices.some((c) => vertices.some((d) => cross(a, b, c, d) && isClear(c, d)))
}

test('an edge can be forbidden exactly when a stabbing line exists', () => {
  const outcomes = new Set()
  for (const seed of seeds(60)) {
    const scene = gridScene(seededRandom(seed), seed % 2 ? 6 : 1000, 5 + (seed % 12), seed % 3)
    const mesh = new Triangulation(scene).toMesh()
    for (const [a, b] of edgesOf(mesh).filter(([a, b]) => a < b && 2 * b < scene.points.length)) {
      const triangulation = new Triangulation(scene)
      const result = attempt(() => triangulation.forbidEdge(a, b))
      if (result.problem?.code === 'edgeOnSegment') continue
      const after = triangulation.toMesh()
      expect([result.ok, !hasEdge(after, a, b)]).toEqual(Array(2).fill(hasStabbingLine(mesh, a, b)))
      expect(findFaults(after)).toEqual([])
      outcomes.add(result.ok)
    }
  }
  expect(outcomes.size).toBe(2)
})
