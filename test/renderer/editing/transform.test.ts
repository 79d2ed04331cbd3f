import { expect, test } from 'vitest'
import { pathOf } from '../../../src-worker/geometry/curve'
import { makeSketch, planePointAt } from '../../../src-worker/project/sketch/sketch'
import { allItems } from '../../../src-renderer/editing/items'
import { mergeEdits } from '../../../src-renderer/editing/merge'
import {
  mirroring,
  placed,
  rotation,
  scaling,
  transformEdits,
  translation,
} from '../../../src-renderer/editing/transform'
import { areaOf, edited, outline, square } from './support'

const CURVES = {
  arc: { kind: 'arc', bulge: 0.4 },
  'long arc': { kind: 'arc', bulge: -2.5 },
  ellipse: { kind: 'ellipse', u: [3, 1], v: [-0.5, 1], start: 0.3, sweep: 2 },
  spline: {
    kind: 'spline',
    degree: 2,
    knots: [1, 1, 1, 1.3, 2, 2, 2],
    controls: [1, 2, 2, 5, 4, 0, 5, 3],
    weights: [1, 2, 0.5, 1],
  },
}

const TRANSFORMS = {
  move: [translation([3, -7]), false],
  turn: [rotation([2, 1], 37), false],
  stretch: [scaling([1, 1], [3, 0.5]), false],
  mirror: [mirroring([0, 4], 20), true],
  'stretch and mirror': [scaling([0, 0], [-2, 1]), true],
}

const pathIn = (sketch) => {
  const [{ a, b, curve }] = sketch.segments
  return pathOf(curve, planePointAt(sketch, a), planePointAt(sketch, b))
}

const gap = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1])

test.each(Object.keys(TRANSFORMS))('after a %s every place on a curve is where the transform takes it', (name) => {
  const [transform, reverses] = TRANSFORMS[name]
  const sketches = Object.values(CURVES).map((curve) =>
    makeSketch({ points: [1, 2, 5, 3], segments: [{ a: 0, b: 1, curve }] }),
  )
  sketches.push(makeSketch({ points: [1, 2], segments: [{ a: 0, b: 0, curve: { kind: 'circle', toCentre: [2, 1] } }] }))
  for (const sketch of sketches) {
    const before = pathIn(sketch)
    const after = pathIn(edited(sketch, transformEdits(sketch, { points: [], segments: [0] }, transform)))
    for (const t of [0, 0.1, 0.45, 0.8, 1]) {
      expect(gap(after(reverses ? 1 - t : t), placed(transform, before(t)))).toBeLessThan(1e-12)
    }
  }
})

test('quarter turns and decimal moves give round coordinates, and an untouched one keeps every digit', () => {
  expect(placed(rotation([0.1, 0.2], 90), [0.4, 0.3])).toEqual([0, 0.5])
  expect(placed(rotation([0, 0, 0], -90, 0), [1 / 3, 2, 3])).toEqual([1 / 3, 3, -2])
  expect(placed(translation([0.2, 0]), [0.1, Math.PI])).toEqual([0.3, Math.PI])
  expect(placed(mirroring([1, 1], 45), [3, 0])).toEqual([0, 3])
})

test('a hole takes its seed along, and the plate keeps its own', () => {
  const sketch = square(0, 20, {}, { domain: 'enclosed', seeds: [{ at: [1, 1], label: 3 }] })
  edited(sketch, mergeEdits(sketch, square(4, 6, {}, { domain: 'enclosed', seeds: [{ at: [5, 5], hole: true }] })))
  const moved = edited(sketch, transformEdits(sketch, { points: [], segments: [4, 5, 6, 7] }, rotation([10, 10], 180)))
  expect(moved.seeds.map(({ at }) => at)).toEqual([
    [1, 1],
    [15, 15],
  ])
  expect(areaOf(moved)).toBe(396)
})

test('a mirrored ring of a non-zero fill is still a hole', () => {
  const sketch = square(0, 20, { fill: 0 }, { fills: [{ rule: 'nonzero' }] })
  sketch.points.push(...outline([4, 4, 4, 6, 6, 4]).points)
  sketch.segments.push(...[4, 5, 6].map((a) => ({ a, b: a === 6 ? 4 : a + 1, fill: 0 })))
  expect(
    areaOf(edited(sketch, transformEdits(sketch, { points: [], segments: [4, 5, 6] }, mirroring([10, 0], 90)))),
  ).toBe(398)
  expect(areaOf(edited(sketch, transformEdits(sketch, allItems(sketch), scaling([0, 0], [-2, 1]))))).toBe(796)
})
