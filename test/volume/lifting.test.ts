import Delaunator from 'delaunator'
import { expect, test } from 'vitest'
import { makeMesh } from '../../src-worker/geometry/mesh'
import { attempt } from '../../src-worker/geometry/problem'
import { attemptSegment } from '../../src-worker/volume/segments/insertSegment'
import { liftInsertion } from '../../src-worker/volume/segments/lifting'
import { findVolumeFaults } from '../../src-worker/volume/meshFaults'
import { EdgeRecorder } from '../../src-worker/volume/recorder'
import { randomPoints, seeds } from '../support/random'
import { chunks, flatten, topologyOf } from './support'

const planeMesh = (points) =>
  makeMesh({ dimension: 2, points, cells: new Delaunator(points).triangles.slice().reverse() })

/** Where the lines ab and cd cross, seen from above: how far along ab, and the height of ab there. */
function crossing(xyz, [a, b], [c, d]) {
  const [[ax, ay, az], [bx, by, bz], [cx, cy], [dx, dy]] = [a, b, c, d].map((at) => xyz.slice(3 * at, 3 * at + 3))
  const along = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / ((bx - ax) * (dy - cy) - (by - ay) * (dx - cx))
  return { along, height: az + along * (bz - az) }
}

test.each(seeds(25))('the attempt in space repeats the swaps of the plane, seed %i', (seed) => {
  const xy = randomPoints(60, seed)
  xy.set([0, 0.4, 1, 0.6])
  const { points, cells, flips } = liftInsertion(planeMesh(xy), 0, 1)
  const places = chunks(xy, 2).map(String)
  expect(
    chunks(points, 3)
      .slice(0, -1)
      .filter(([x, y]) => !places.includes(`${x},${y}`)),
  ).toEqual([])

  const topology = topologyOf(points, chunks(cells, 4))
  const recorder = new EdgeRecorder(cells)
  topology.listener = recorder.listener
  expect(attemptSegment(topology, 0, 1)).toMatchObject({ kind: 'inserted', flips: flips.length })
  expect(findVolumeFaults(flatten(topology))).toEqual([])

  flips.forEach(({ lostEdge, newEdge }, i) => {
    expect([...recorder.steps[i].added].sort()).toEqual([...newEdge].sort())
    const [below, above] = [crossing(points, lostEdge, newEdge), crossing(points, newEdge, lostEdge)]
    for (const { along } of [below, above]) expect(Math.abs(along - 0.5)).toBeLessThan(0.5)
    expect(below.height).toBeLessThan(above.height)
  })
})

test('a segment across 5,000 points can still be lifted', () => {
  const xy = randomPoints(5000, 1)
  xy.set([0, 0.4, 1, 0.6])
  expect(liftInsertion(planeMesh(xy), 0, 1).flips.length).toBeGreaterThan(100)
})

test('an edge, or a segment through a vertex, has nothing to lift', () => {
  const mesh = planeMesh(Float64Array.of(0, 0, 4, 0, 2, 0, 1, 0.5, 1, -0.5, 3, 3))
  expect([1, 3].map((end) => attempt(() => liftInsertion(mesh, 0, end)).problem?.code)).toEqual([
    'nothingToLift',
    'nothingToLift',
  ])
})
