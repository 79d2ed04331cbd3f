import { expect, test } from 'vitest'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'
import { meshSpace } from '../../../src-worker/project/space/meshSpace'
import { randomPoints, seeds } from '../../support/random'
import { cellNames, chunks } from '../../volume/support'

test('labels and values reach the mesh, and removed or switched-off points stay out of it', () => {
  const mesh = meshSpace(
    makeSketch({
      dimension: 3,
      points: [NaN, NaN, NaN, 0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 9, 9, 9],
      pointDetails: new Map([
        [2, { label: 7 }],
        [5, { label: 8 }],
      ]),
      pointValues: [[NaN, 0, 4]],
      labels: [
        { of: 'point', number: 7, name: 'tip' },
        { of: 'point', number: 8, name: 'stray', off: true },
      ],
      settings: { order: 2 },
    }),
  )
  expect(cellNames({ cells: mesh.cells.slice(0, 4) })).toEqual(['1234'])
  expect([...mesh.pointLabels]).toEqual([0, 7, 0, 0, 8, ...Array(6).fill(0)])
  expect(mesh.labels).toEqual([{ of: 'point', number: 7, name: 'tip' }])
  expect(mesh.pointValues[0][chunks(mesh.points, 3).map(String).indexOf('1,0,0')]).toBe(2)
})

test('a segment that flips cannot give is a warning, until it may have added points', () => {
  const points = [...randomPoints(100, 0, 3)]
  const sketch = (addPoints) =>
    makeSketch({
      dimension: 3,
      points,
      pointValues: [seeds(100).map((i) => points[3 * i])],
      segments: [{ a: 0, b: 1, addPoints }],
    })
  expect(meshSpace(sketch(false)).warnings).toMatchObject([
    { code: 'segmentNotAchieved', at: chunks(points.slice(0, 6), 3) },
  ])
  const mesh = meshSpace(sketch(true))
  expect(mesh.warnings).toEqual([])
  expect(mesh.points.length).toBeGreaterThan(300)
  expect([...mesh.pointValues[0]]).toEqual(chunks(mesh.points, 3).map(([x]) => x))
})
