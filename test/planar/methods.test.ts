import { describe, expect, test } from 'vitest'
import { turn } from '../../src-worker/geometry/predicates'
import { triangulate } from '../../src-worker/library'
import { threeCoins } from '../../src-worker/planar/methods/threeCoins'
import { replayEdits, replayMethod } from '../../src-worker/project/plane/replays'
import { applyEdits } from '../../src-worker/project/sketch/edits'
import { PLANE_METHODS } from '../../src-worker/project/sketch/settings'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { POLYGONS } from '../bench/planeInputs'
import { DIRTY_SCENES } from '../support/dirtyScenes'
import { box, edgesOf, gridScene, hasEdge, hullFaults, rings, segmentsOf } from '../support/plane'
import { seededRandom, seeds } from '../support/random'

const sketchOf = ({ points, segments }, method) =>
  makeSketch({ points, segments: segmentsOf(segments), settings: { method, hull: true } })
const edgeName = (points, a, b) =>
  [a, b]
    .map((end) => `${points[2 * end]},${points[2 * end + 1]}`)
    .sort()
    .join(' ')
const edgeNames = (mesh) => new Set(edgesOf(mesh).map((ends) => edgeName(mesh.points, ...ends)))

/** Plays a replay, which may only remove edges that are there, and yields each step with the edges after it. */
function* play({ points, initialEdges, steps }) {
  const names = (ends) => seeds(ends.length / 2).map((i) => edgeName(points, ends[2 * i], ends[2 * i + 1]))
  const counts = new Map(names(initialEdges).map((name) => [name, 1]))
  for (const step of steps) {
    for (const name of names(step.added)) counts.set(name, (counts.get(name) ?? 0) + 1)
    for (const name of names(step.removed)) counts.set(name, (counts.get(name) ?? 0) - 1)
    expect([...counts].filter(([, count]) => count < 0)).toEqual([])
    yield { step, edges: new Set([...counts].flatMap(([name, count]) => (count > 0 ? [name] : []))) }
  }
}

/** Long segments that do not cross, among points in general position. */
function fence(seed) {
  const random = seededRandom(seed)
  const ends = seeds(12).flatMap((i) => [random() * 3, i + 0.9 * random(), 30 - random() * 20, i + 0.9 * random()])
  return { points: [...ends, ...seeds(25).flatMap(() => [30 * random(), 12 * random()])], segments: seeds(24) }
}

describe.each(PLANE_METHODS)('%s', (method) => {
  test('gives the very mesh of the default on input in general position', () => {
    const scenes = [
      ...seeds(20).map(fence),
      ...seeds(20).map((seed) => gridScene(seededRandom(seed), 1e9, 40, 6)),
      POLYGONS.comb(200),
      POLYGONS.spiral(200),
    ]
    for (const scene of scenes)
      expect(triangulate(scene, { method, hull: true })).toEqual(triangulate(scene, { hull: true }))
  })

  test('is constrained Delaunay on small grids and dirty input', () => {
    const grids = seeds(120).map((seed) =>
      gridScene(seededRandom(seed), 3 + (seed % 9), 5 + (seed % 40), 1 + (seed % 6)),
    )
    for (const scene of [...grids, ...Object.values(DIRTY_SCENES).map((make) => make(seededRandom(1), 15))]) {
      expect(hullFaults(triangulate(scene, { method, hull: true }), scene.segments)).toEqual([])
    }
  })

  test('replays to its mesh', () => {
    for (const scene of [fence(1), gridScene(seededRandom(3), 1000, 20, 5)]) {
      const states = [...play(replayMethod(sketchOf(scene, method)))]
      expect(states.at(-1).edges).toEqual(edgeNames(triangulate(scene, { hull: true })))
    }
  })

  test('replays an edit from the mesh before it to the mesh after it', () => {
    const sketch = sketchOf(fence(2), method)
    const edits = [{ kind: 'point', id: 4, at: [1, 7] }]
    const states = [...play(replayEdits(sketch, edits))]
    applyEdits(sketch, edits)
    expect(states.at(-1).edges).toEqual(edgeNames(triangulate({ ...fence(2), points: sketch.points }, { hull: true })))
  })
})

test('edge-swap has a full triangulation after every swap', () => {
  const swaps = [...play(replayMethod(sketchOf(fence(3), 'edge-swap')))].filter(({ step }) => step.focus.length > 0)
  expect(swaps.length).toBeGreaterThan(20)
  for (const { step, edges } of swaps)
    expect([step.added.length, step.removed.length, edges.size]).toEqual([2, 2, swaps[0].edges.size])
})

test('retriangulate takes the first cocircular node counter-clockwise from the end of the base', () => {
  // Nodes 2, 3 and 4 lie on the circle whose diameter is the segment; node 5 makes it cross their edges.
  const mesh = triangulate(
    { points: [-5, 0, 5, 0, 4, 3, 0, 5, -4, 3, 0, -0.1], segments: [0, 1] },
    { method: 'retriangulate', hull: true },
  )
  expect([hasEdge(mesh, 0, 2), hasEdge(mesh, 0, 3)]).toEqual([true, true])
})

test('three coins draw no diagonal through a vertex and make no flat triangle', () => {
  // The diagonal from 0 to 2 would run through 3, and 4 is a straight corner.
  const xy = Float64Array.of(0, 0, 1, -4, 4, -4, 2, -2, 4, -1, 6, 0)
  const triangles = []
  expect(threeCoins(xy, [0, 1, 2, 3, 4, 5], triangles)).toEqual([0, 5])
  expect(triangles).toEqual([1, 2, 3, 0, 1, 3, 0, 3, 4, 0, 4, 5])
  for (let i = 0; i < 12; i += 3) expect(turn(xy, ...triangles.slice(i, i + 3))).toBeGreaterThan(0)
})

describe('find-cdt', () => {
  const stepsOf = (scene) => replayMethod(sketchOf(scene, 'find-cdt')).steps

  test('reaches the mesh by its CUTs and MCUTs alone, with no flip after them', () => {
    const steps = seeds(30).flatMap((seed) => stepsOf(fence(seed)))
    expect(steps.filter(({ note }) => /Flip|Clear/.test(note))).toEqual([])
    expect(steps.filter(({ note, added }) => note.startsWith('GET_MCUT') && added.length > 0).length).toBeGreaterThan(
      10,
    )
  })

  test('fills a face that has no E-point, which the paper holds to be impossible', () => {
    const square = rings(box(0, 0, 10))
    const scene = { ...square, points: [...square.points, 5, -0.1, 10.2, 5, 5, 10.3, -0.4, 5], holes: [] }
    expect(triangulate(scene, { method: 'find-cdt' }).cells.length / 3).toBe(2)
    expect(stepsOf(scene).at(-1)).toMatchObject({ note: 'XCDT: triangulate the polygon', focus: [] })
  })
})
