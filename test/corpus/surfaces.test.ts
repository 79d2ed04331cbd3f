import { expect, test } from 'vitest'
import { attempt } from '../../src-worker/geometry/problem'
import { surfaceOf } from '../../src-worker/project/solid/surfaceOf'
import { corpusEntries } from '../support/corpus'
import { corpusSketch, corpusSurface, measuresOfSurface } from '../support/solids'

test.each(corpusEntries('solids'))('%s is accepted whole, and faces out', (file, expected) => {
  const surface = corpusSurface(file)
  const { volumes, area } = measuresOfSurface(surface)
  expect(surface.behind).toHaveLength(expected.faces)
  expect(volumes.reduce((sum, volume) => sum + volume) / expected.volume).toBeCloseTo(1, 9)
  expect(area / expected.surface).toBeCloseTo(1, 9)
})

const FAULTS = { open: ['openSurface', 2], 'self-intersecting': ['selfIntersection', 6] }

test.each(corpusEntries('broken-solids'))('%s is refused with its fault and the place', (file, { fault }) => {
  const sketch = corpusSketch(file)
  const { code, at } = attempt(() => surfaceOf(sketch)).problem
  const vertices = new Set(
    sketch.surface.triangles.map((point) => sketch.points.slice(3 * point, 3 * point + 3).join()),
  )
  expect([code, at.length % FAULTS[fault][1]]).toEqual([FAULTS[fault][0], 0])
  expect(at.length).toBeGreaterThan(0)
  expect(at.every((place) => vertices.has(place.join()))).toBe(true)
})
