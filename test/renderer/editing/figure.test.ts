import { expect, test } from 'vitest'
import { Figure } from '../../../src-renderer/editing/figure'
import { arcRadius, bulgeForRadius, bulgeThrough } from '../../../src-renderer/editing/planeGeometry'
import { nearestPlace } from '../../../src-renderer/viewport/segmentShapes'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'
import { areaOf, circle, edited, square } from './support'

function placeOn(sketch, id, near) {
  const { at, t } = nearestPlace(sketch, sketch.segments[id], near, Infinity)
  return { at, on: { segment: sketch.segments[id], t } }
}

test('a chain reuses points, repeats no segment, and splits what it lands on in order', () => {
  const sketch = square(0, 10, { label: 4 })
  const figure = new Figure(sketch)
  figure.chain([
    { at: [10, 10] },
    { at: [10, 0] },
    placeOn(sketch, 0, [7, 0]),
    { at: [5, 5] },
    placeOn(sketch, 0, [3, 0]),
  ])
  const { points, segments } = edited(sketch, figure.edits())
  expect(points.slice(8)).toEqual([7, 0, 5, 5, 3, 0])
  expect(segments.map(({ a, b, label }) => `${a}-${b}:${label ?? ''}`).sort()).toEqual(
    ['0-6:4', '6-4:4', '4-1:4', '1-2:4', '2-3:4', '3-0:4', '4-5:', '5-6:'].sort(),
  )
})

const ellipse = () =>
  makeSketch({
    points: [2, 0],
    segments: [{ a: 0, b: 0, curve: { kind: 'ellipse', u: [2, 0], v: [0, 1], start: 0, sweep: 2 * Math.PI } }],
  })

test.each([
  ['circle', circle, Math.PI],
  ['ellipse', ellipse, 2 * Math.PI],
])('a %s keeps its shape when it is split, and split again', (_, make, area) => {
  let sketch = make()
  for (const near of [
    [-1, -3],
    [1, 2],
  ]) {
    const figure = new Figure(sketch)
    figure.point(placeOn(sketch, 0, near))
    sketch = edited(sketch, figure.edits())
  }
  expect(sketch.segments).toHaveLength(3)
  expect(areaOf(sketch) / area).toBeCloseTo(1, 2)
})

test.each([[[1, 1]], [[1, -0.2]], [[-3, 2]], [[4, -5]]])('an arc passes through its third point %j', (through) => {
  const bulge = bulgeThrough([0, 0], [2, 0], through)
  const sketch = makeSketch({ points: [0, 0, 2, 0], segments: [{ a: 0, b: 1, curve: { kind: 'arc', bulge } }] })
  expect(nearestPlace(sketch, sketch.segments[0], through, 1).distance).toBeLessThan(1e-9)
  expect(bulgeForRadius(2, bulge, arcRadius(2, bulge))).toBeCloseTo(bulge, 6)
})
