import { expect, test } from 'vitest'
import { barrierSpaceOf } from '../../src-worker/routes/barrierSpace'
import { freeSpaceOf } from '../../src-worker/routes/freeSpace'
import { Locator } from '../../src-worker/routes/locator'
import { PointSearch } from '../../src-worker/routes/pointSearch'
import { RoutePlanner } from '../../src-worker/routes/routePlanner'
import { seeds } from '../support/random'
import { crosses, gapOf, lengthOf, slowDistances, slowRobotLength } from './oracles'
import { randomScene } from './scenes'

const variedScene = (seed) =>
  randomScene(seed, { count: 12 + (seed % 5) * 5, holes: (seed % 3) / 10, walls: (seed % 4) / 10 })

function expectSameLength(found, wanted, note) {
  if (wanted === Infinity) expect(found, note).toBeUndefined()
  else expect(Math.abs(found - wanted), `${note}: ${found} for ${wanted}`).toBeLessThan(1e-5)
}

test('paths agree with a visibility graph', () => {
  for (const seed of seeds(40)) {
    const scene = variedScene(seed)
    const planner = new RoutePlanner(scene.mesh)
    const [from, ...goals] = Array.from({ length: 13 }, (_, i) => scene.freePoint(1 + ((seed + i) % 2)))
    slowDistances(scene, from, goals).forEach((wanted, i) => {
      const note = `seed ${seed}, ${from} to ${goals[i]}`
      const route = planner.route(from, goals[i])
      expectSameLength(route?.length, wanted, note)
      expectSameLength(planner.route(goals[i], from)?.length, wanted, note)
      if (!route) return
      const { path } = route
      expect([path[0], path.at(-1)]).toEqual([from, goals[i]])
      expectSameLength(lengthOf(path), wanted, note)
      expect(path.slice(1).some((q, j) => scene.barriers.some((barrier) => crosses(path[j], q, barrier)))).toBe(false)
    })
  }
})

test('vertices off the barriers change no route, and the search does without them', () => {
  let thinned = 0
  for (const seed of seeds(30)) {
    const scene = randomScene(seed, { side: 14, count: 110, holes: 0.02, walls: 0.03 })
    const space = freeSpaceOf(scene.mesh)
    const bare = barrierSpaceOf(space)
    if (bare === space) continue
    thinned++
    expect(bare.lastEdges.filter((edge) => edge < 0)).toHaveLength(0)
    const planner = new RoutePlanner(scene.mesh)
    const [from, ...goals] = Array.from({ length: 9 }, (_, i) => scene.freePoint(1 + (i % 2)))
    const locator = new Locator(space)
    const places = goals.map((goal) => locator.locate(goal))
    new PointSearch(space, locator.locate(from), places).lengths.forEach((wanted, i) =>
      expectSameLength(planner.route(from, goals[i])?.length, wanted, `seed ${seed}, ${from} to ${goals[i]}`),
    )
  }
  expect(thinned).toBeGreaterThan(20)
})

test('closest nodes agree with a visibility graph', () => {
  for (const seed of seeds(40)) {
    const scene = variedScene(seed + 1e6)
    const from = scene.freePoint(1 + (seed % 3))
    const wanted = slowDistances(scene, from, scene.points)
    const ranked = wanted.filter(Number.isFinite).sort((a, b) => a - b)
    const nodes = new RoutePlanner(scene.mesh).nearest(from, 1000)
    expect(nodes.length, `seed ${seed}`).toBe(ranked.length)
    nodes.forEach(({ index, point, distance }, rank) => {
      expect(point).toEqual(scene.points[index])
      expectSameLength(distance, wanted[index], `seed ${seed}`)
      expectSameLength(distance, ranked[rank], `seed ${seed}`)
    })
  }
})

test('a robot agrees with the graph of all tangents, and keeps its distance', () => {
  const outcomes = { found: 0, blocked: 0 }
  for (const seed of seeds(130)) {
    const scene = randomScene(seed, { side: 9, count: 16 + (seed % 4) * 8, holes: (seed % 3) / 15, walls: 0.1 })
    const radius = [0.5, 0.25, 0.05 + 0.7 * scene.random(), Math.SQRT1_2, 1][seed % 5]
    const spots = Array.from({ length: 40 }, () => scene.freePoint(4))
    const [from, to] = spots.filter((spot) => gapOf(spot, spot, scene.barriers) >= radius)
    if (!to) continue
    const route = new RoutePlanner(scene.mesh).route(from, to, { radius })
    expectSameLength(route?.length, slowRobotLength(scene.barriers, from, to, radius), `seed ${seed}`)
    outcomes[route ? 'found' : 'blocked']++
    if (!route) continue
    const gaps = route.path.slice(1).map((point, i) => gapOf(route.path[i], point, scene.barriers))
    expect(Math.min(...gaps), `seed ${seed}`).toBeGreaterThan(radius * (1 - 1e-9))
    expect(Math.abs(lengthOf(route.path) - route.length), `seed ${seed}`).toBeLessThanOrEqual(3e-4 * route.length)
  }
  expect(Math.min(outcomes.found, outcomes.blocked)).toBeGreaterThan(8)
})
