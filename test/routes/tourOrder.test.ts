import { expect, test } from 'vitest'
import { greedyOrder, improvedOrder, tourLength } from '../../src-worker/routes/tourOrder'
import { seededRandom, seeds } from '../support/random'
import { distance } from './oracles'

const distancesOf = (points) => points.map((p) => points.map((q) => distance(p, q)))

test('the greedy tour always goes to the closest stop left', () => {
  expect(greedyOrder(distancesOf([0, -3, 1, 7, -1.5].map((x) => [x, 0])))).toEqual([0, 2, 4, 1, 3])
})

test.each(seeds(10))('no reversal and no move of a short run improves the improved tour, seed %i', (seed) => {
  const random = seededRandom(seed)
  const distances = distancesOf(seeds(25).map(() => [random(), random()]))
  const order = improvedOrder(greedyOrder(distances), distances)
  const others = []
  for (let i = 1; i < 25; i++) {
    for (let size = 1; i + size <= 25; size++) {
      const run = order.slice(i, i + size)
      const rest = order.toSpliced(i, size)
      const gaps = size <= 3 ? seeds(rest.length).map((gap) => gap + 1) : [i]
      for (const gap of gaps) others.push(rest.toSpliced(gap, 0, ...run), rest.toSpliced(gap, 0, ...run.toReversed()))
    }
  }
  expect(order[0]).toBe(0)
  expect(Math.min(...others.map((other) => tourLength(other, distances)))).toBeCloseTo(tourLength(order, distances), 10)
})
