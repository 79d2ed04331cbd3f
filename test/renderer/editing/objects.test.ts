import { expect, test } from 'vitest'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'
import { angleBetween, lengthOf } from '../../../src-renderer/editing/measures'
import { mergeEdits } from '../../../src-renderer/editing/merge'
import { SketchObjects } from '../../../src-renderer/editing/objects'
import { circle, edited, square } from './support'

test('objects are the connected segments, then the lone points', () => {
  const sketch = square(0, 9, { label: 1 }, { labels: [{ of: 'facet', number: 1, name: 'Rim' }] })
  const chain = (...pairs) => pairs.map(([a, b]) => ({ a, b }))
  for (const other of [
    circle(),
    makeSketch({ points: [1, 1, 2, 1, 3, 1, 4, 2, 5, 5], segments: chain([0, 1], [2, 3], [1, 2]) }),
    makeSketch({ points: [1, 3, 2, 3, 3, 3, 2, 4], segments: chain([0, 1], [2, 1], [3, 1]) }),
  ]) {
    edited(sketch, mergeEdits(sketch, other))
  }
  const objects = new SketchObjects(sketch)
  const lines = Array.from({ length: objects.count }, (_, object) => objects.summaryOf(object))
  expect(lines.map(({ kind, label, detail }) => `${kind}|${label}|${detail()}`)).toEqual([
    'Outline|Rim|4 segments',
    'Circle||r 1',
    'Open line||3 segments',
    'Network||3 segments',
    'Point||5, 5',
  ])
  expect(objects.itemsOf(objects.holding({ points: [9], segments: [6] }))).toEqual({ points: [9], segments: [5, 6, 7] })
  expect([objects.matching('rim'), objects.matching('LINE')]).toEqual([[0], [0, 2]])
})

test('lengths follow the true curves', () => {
  const sketch = makeSketch({ points: [2, 0, -2, 0] })
  const lengthWith = (curve, b = 1) => lengthOf(sketch, { a: 0, b, curve })
  expect(lengthWith(undefined)).toBe(4)
  expect(lengthWith({ kind: 'arc', bulge: -1 })).toBeCloseTo(2 * Math.PI, 12)
  expect(lengthWith({ kind: 'circle', toCentre: [-3, 4] }, 0)).toBeCloseTo(10 * Math.PI, 12)
  expect(lengthWith({ kind: 'ellipse', u: [2, 0], v: [0, 1], start: 0, sweep: Math.PI })).toBeCloseTo(4.84422411, 8)
})

test('angles are right when wide and when tiny', () => {
  expect(angleBetween([2, 0, 0], [-1, 0, 1])).toBeCloseTo(135, 12)
  expect(angleBetween([1, 0], [1, 1e-9])).toBeCloseTo(180e-9 / Math.PI, 20)
})
