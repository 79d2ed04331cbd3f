import { expect, test } from 'vitest'
import { fillSpace } from '../../src-worker/project/space/fill'
import { distance } from '../../src-worker/volume/points'
import { attemptSegment, channelIn } from '../../src-worker/volume/segments/insertSegment'
import { pierces } from '../../src-worker/volume/signs'
import { planSwaps } from '../../src-worker/volume/segments/swapPlan'
import { toMesh } from '../../src-worker/volume/toMesh'
import { traceSegment } from '../../src-worker/volume/segments/trace'
import { randomPoints, seededRandom, seeds } from '../support/random'
import { crowdedPoints, gridPoints } from '../support/space'
import { cellNames, delaunay, expectFillsHull, expectLinked, flatten, hasEdge, topologyOf } from './support'

const expectPath = (mesh, path) => expect(path.slice(1).filter((to, i) => !hasEdge(mesh, path[i], to))).toEqual([])

test.each(seeds(12))('an attempt inserts the segment or leaves the mesh as it was, seed %i', (seed) => {
  const topology = delaunay(seed % 2 ? randomPoints(40, seed, 3) : crowdedPoints(50, seed))
  const vertices = seeds(50).filter((vertex) => topology.hasVertex(vertex))
  const random = seededRandom(seed)
  const paths = []
  for (let trial = 0; trial < 30; trial++) {
    const [a, b] = seeds(2).map(() => vertices[random.below(vertices.length)])
    const before = cellNames(flatten(topology), ' ')
    const outcome = attemptSegment(topology, a, b)
    if (outcome.kind === 'inserted') paths.push(outcome.path)
    else expect(cellNames(flatten(topology), ' ')).toEqual(before)
  }
  expectLinked(topology)
  expectFillsHull(flatten(topology))
  expect(paths.length).toBeGreaterThan(5)
  for (const path of paths) expectPath(flatten(topology), path)
})

/** Cells around the edge from point 0 to point 1, over less than half a turn, with the segment from first to last. */
function fan(seed) {
  const random = seededRandom(seed)
  const count = 4 + random.below(4)
  const rim = seeds(count).flatMap((i) => {
    const [angle, radius] = [(2.4 * i) / (count - 1), 0.8 + 0.7 * random()]
    return [radius * Math.cos(angle), radius * Math.sin(angle), 1.2 * random() - 0.6]
  })
  const xyz = Float64Array.of(0, 0, -1, 0, 0, 1, ...rim)
  return { xyz, last: count + 1, cells: seeds(count - 1).map((i) => [0, 1, i + 2, i + 3]) }
}

/** Tries every order of 2-3 flips: the chord ik can be had if some j between is cut off last. */
const canJoin = (xyz, i, k) =>
  k === i + 1 ||
  seeds(k).some((j) => j > i && pierces(xyz, i, k, [0, 1, j]) && canJoin(xyz, i, j) && canJoin(xyz, j, k))

test('Proposition 1: around one edge, the attempt fails only where no order of flips succeeds', () => {
  const counts = { inserted: 0, impossible: 0 }
  for (const { xyz, last, cells } of seeds(400).map(fan)) {
    if (!seeds(last).every((j) => j < 3 || pierces(xyz, 2, last, [0, 1, j]))) continue
    const outcome = attemptSegment(topologyOf(xyz, cells), 2, last)
    expect(outcome.kind).toBe(canJoin(xyz, 2, last) ? 'inserted' : 'impossible')
    if (outcome.kind === 'impossible') expect(outcome.edge.sort()).toEqual([0, 1])
    counts[outcome.kind]++
  }
  expect(Math.min(counts.inserted, counts.impossible)).toBeGreaterThan(10)
})

test.each([
  { seed: 0, a: 41, b: 18, thrifty: true },
  { seed: 1, a: 23, b: 79, thrifty: false },
])(
  'only one form of the procedure inserts $a to $b of seed $seed, and the attempt finds it',
  ({ seed, a, b, thrifty }) => {
    const topology = delaunay(randomPoints(100, seed, 3))
    const channel = channelIn(topology.xyz, a, b, traceSegment(topology, a, b).gates)
    expect(planSwaps(channel, !thrifty)).toBeNull()
    expect(attemptSegment(topology, a, b)).toMatchObject({
      kind: 'inserted',
      flips: planSwaps(channel, thrifty).length,
    })
  },
)

test('a failure whose cells share no edge proves nothing', () => {
  const topology = delaunay(randomPoints(300, 1, 3))
  const far = seeds(300).find((end) => end > 0 && traceSegment(topology, 0, end).gates.length > 20)
  expect(attemptSegment(topology, 0, far)).toEqual({ kind: 'notAchieved' })
})

test('both diagonals of each face of a cube can be had, though one crosses an edge', () => {
  for (const [a, b] of seeds(8).flatMap((a) => [3, 5, 6].map((axes) => [a, a ^ axes]))) {
    const topology = delaunay(gridPoints(2, 2, 2))
    expect(attemptSegment(topology, a, b).kind, `${a} to ${b}`).toBe('inserted')
    expectFillsHull(flatten(topology))
  }
})

test('a segment through vertices comes in pieces', () => {
  expect(attemptSegment(delaunay(gridPoints(3, 3, 3)), 0, 8)).toMatchObject({ kind: 'inserted', path: [0, 4, 8] })
})

/** The length of the mesh's edges that run along the segment ab. */
function lengthAlong(mesh, a, b) {
  const gap = (from, to) => distance(mesh.points, from, to)
  const on = seeds(mesh.points.length / 3).filter(
    (v) => mesh.cells.includes(v) && gap(a, v) + gap(v, b) < gap(a, b) * (1 + 1e-14),
  )
  on.sort((left, right) => gap(a, left) - gap(a, right))
  return on.slice(1).reduce((sum, to, i) => sum + (hasEdge(mesh, on[i], to) ? gap(on[i], to) : 0), 0)
}

test.each(seeds(12))('added points give every segment, crossing ones too, seed %i', (seed) => {
  const xyz = seed % 2 ? randomPoints(64, seed, 3) : gridPoints(4, 4, 4, 0.1)
  const random = seededRandom(seed)
  const segments = seeds(12).map((i) => ({
    a: random.below(i < 4 ? 1 : 32),
    b: 32 + random.below(32),
    addPoints: true,
  }))
  const options = [{}, { criterion: 'solid-angle' }, { method: 'trsph1' }][seed % 3]
  const filling = fillSpace({ xyz, segments }, options)
  const mesh = toMesh(filling.mesh, filling.xyz)
  expectFillsHull(mesh)
  expect(mesh.points.slice(0, xyz.length)).toEqual(xyz)
  expect(filling.added.length).toBeLessThan(300)
  expect(filling.segments.map(({ outcome }) => outcome.kind)).toEqual(Array(12).fill('split'))
  for (const { a, b } of segments) expect(lengthAlong(mesh, a, b)).toBeCloseTo(distance(xyz, a, b), 12)
})
