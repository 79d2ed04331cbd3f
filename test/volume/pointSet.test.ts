import { expect, test } from 'vitest'
import { attempt } from '../../src-worker/geometry/problem'
import { PointSet } from '../../src-worker/volume/pointSet'
import { randomPoints, seededRandom, seeds } from '../support/random'
import { cosphericalPoints, crowdedPoints } from '../support/space'
import { cellNames, delaunay, expectLinked, flatten } from './support'

function expectAsIfBuiltAfresh(set) {
  const fresh = attempt(() => cellNames(flatten(delaunay(set.points())), ' '))
  expect(set.problem?.code).toBe(fresh.problem?.code)
  expect(cellNames(flatten(set.mesh), ' ')).toEqual(fresh.value ?? [])
}

test.each(seeds(18))('local edits give the mesh that a fresh start gives, seed %i', (seed) => {
  const random = seededRandom(seed)
  const [count, side] = [
    [5, 2],
    [25, 3],
    [25, 1e9],
  ][seed % 3]
  const set = new PointSet(crowdedPoints(count, seed, side))
  for (let step = 0; step < 60; step++) {
    set.set(random.below(count + 3), random() < 0.3 ? null : seeds(3).map(() => random.below(side)))
    expectAsIfBuiltAfresh(set)
  }
  expectLinked(set.mesh)
})

test('the centre of a sphere, which is joined to every point, can go', () => {
  const set = new PointSet(Float64Array.of(0, 0, 0, ...cosphericalPoints()))
  set.set(0, null)
  expectAsIfBuiltAfresh(set)
})

test('a move touches only the cells nearby', () => {
  const set = new PointSet(randomPoints(5000, 1, 3))
  let touched = 0
  set.mesh.listener = (_, before) => (touched += before.length / 4)
  set.set(7, [0.5, 0.5, 0.5])
  expect(touched).toBeGreaterThan(4)
  expect(touched).toBeLessThan(150)
})
