import { expect, test } from 'vitest'
import { mergeEdits } from '../../../src-renderer/editing/merge'
import { removalEdits, weldEdits, withLooseEnds } from '../../../src-renderer/editing/removal'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'
import { areaOf, circle, edited, outline, square } from './support'

const without = (sketch, points, segments = []) => edited(sketch, removalEdits(sketch, { points, segments }))

test('an outline stays closed when neighbouring corners go, in either order', () => {
  const hexagon = () => outline([0, 0, 4, 0, 6, 1, 6, 3, 4, 4, 0, 4])
  expect(areaOf(without(hexagon(), [2, 3]))).toBe(16)
  expect(areaOf(without(hexagon(), [3, 2]))).toBe(16)
})

test('a triangle that loses a corner is one segment, and all of a square leaves nothing', () => {
  expect(without(outline([0, 0, 1, 0, 0, 1]), [0]).segments).toEqual([{ a: 0, b: 1 }])
  expect(without(square(0, 1), [0, 1, 2, 3])).toEqual(makeSketch())
})

test('a circle takes its point along, and a point its flips and its label', () => {
  expect(without(circle(), [], [0])).toEqual(makeSketch())
  const sketch = square(0, 1, {}, { flippedEdges: [[0, 2]], pointDetails: new Map([[0, { label: 1 }]]) })
  without(sketch, [0])
  expect([sketch.flippedEdges, sketch.pointDetails.size]).toEqual([[], 0])
})

test('a hole takes its seed along, and leaves that of the solid around it', () => {
  const plate = square(
    -9,
    9,
    {},
    {
      seeds: [
        { at: [0.5, 0], hole: true },
        { at: [1.5, 0], label: 1 },
      ],
    },
  )
  const sketch = edited(plate, mergeEdits(plate, circle()))
  expect(without(sketch, [], [4]).seeds).toEqual([{ at: [1.5, 0], label: 1 }])
})

test('ends go with their segments unless another segment needs them', () => {
  expect([...new Set(withLooseEnds(square(0, 1), { points: [], segments: [0, 1] }).points)]).toEqual([1])
})

test('welding a corner to its neighbour drops the segment between them', () => {
  const sketch = square(0, 2)
  const welded = edited(sketch, weldEdits(sketch, 2, 3))
  expect([welded.segments.length, areaOf(welded)]).toEqual([3, 2])
})
