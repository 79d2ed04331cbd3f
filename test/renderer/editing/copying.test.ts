import { expect, test } from 'vitest'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { applyEdits } from '../../../src-worker/project/sketch/edits'
import { compactSketch, makeSketch } from '../../../src-worker/project/sketch/sketch'
import { transformsOf, usualArrangement } from '../../../src-renderer/editing/arrangements'
import { besideItsCopies, copyEdits, pieceOf } from '../../../src-renderer/editing/copying'
import { allItems, boundsOfItems } from '../../../src-renderer/editing/items'
import { mergeEdits } from '../../../src-renderer/editing/merge'
import { PlaceTable } from '../../../src-renderer/editing/placeTable'
import { removalEdits } from '../../../src-renderer/editing/removal'
import { areaOf, edited, outline, square } from './support'

const INNER = { points: [], segments: [4, 5, 6, 7] }
const joined = (sketch, other) => edited(sketch, mergeEdits(sketch, other))

function arranged(sketch, items, kind, fields) {
  const arrangement = { ...usualArrangement(kind, boundsOfItems(sketch, items), 1), ...fields }
  return edited(sketch, copyEdits(sketch, items, transformsOf(arrangement)))
}

function withRing(sketch, fill) {
  sketch.points.push(...square(1, 3).points)
  sketch.segments.push(...[4, 5, 6, 7].map((a) => ({ a, b: 4 + ((a + 1) % 4), fill })))
  return sketch
}

test.each([
  ['a drawn loop', () => withRing(square(0, 20))],
  ['a seed', () => withRing(square(0, 20, {}, { domain: 'enclosed', seeds: [{ at: [2, 2], hole: true }] }))],
  ['a ring of a fill', () => withRing(square(0, 20, { fill: 0 }, { fills: [{ rule: 'evenodd' }] }), 0)],
  [
    'a fill that cuts',
    () => withRing(square(0, 20, { fill: 0 }, { fills: [{ rule: 'evenodd' }, { rule: 'evenodd', cuts: 0 }] }), 1),
  ],
])('a hole made by %s is a hole in every copy of it, and of its plate', (_, plate) => {
  const perforated = arranged(plate(), INNER, 'rows', { counts: [3, 2], offset: [5, 4] })
  expect(areaOf(perforated)).toBe(400 - 6 * 4)
  expect(areaOf(arranged(plate(), allItems(plate()), 'mirror', { copies: true, centre: [25, 0] }))).toBe(2 * 396)
})

test('a mirrored half closes up with its original, even about a slanted line', () => {
  const half = makeSketch({
    points: [0.1, 0.1, 4.1, 0.1, 3.1, 3.1],
    segments: [
      { a: 0, b: 1 },
      { a: 1, b: 2 },
    ],
  })
  const whole = arranged(half, allItems(half), 'mirror', { copies: true, centre: [0.7, 0.7], axis: undefined })
  expect(whole.points.length / 2).toBe(4)
  expect(areaOf(whole)).toBeCloseTo(12, 12)
})

test('teeth arrayed in a circle far from the origin make one closed outline', () => {
  const [count, centre] = [17, [500_000, 4_000_000]]
  const at = (radius, share) =>
    [Math.cos, Math.sin].map((f, axis) => centre[axis] + radius * f((share * 2 * Math.PI) / count))
  const tooth = makeSketch({
    points: [...at(8, 0), ...at(10, 0.5), ...at(8, 1)],
    segments: [
      { a: 0, b: 1 },
      { a: 1, b: 2 },
    ],
  })
  const gear = arranged(tooth, allItems(tooth), 'circle', { counts: [count, 1], centre })
  expect([gear.points.length / 2, gear.segments.length]).toEqual([2 * count, 2 * count])
  expect(areaOf(gear)).toBeCloseTo(count * 80 * Math.sin(Math.PI / count), 5)
})

test('squares arrayed edge to edge share their sides, and all are solid', () => {
  const tiles = arranged(square(0, 1), allItems(square(0, 1)), 'rows', { counts: [3, 3], offset: [1, 1] })
  expect([tiles.points.length / 2, tiles.segments.length]).toEqual([16, 24])
  expect(meshSketch(tiles).warnings).toEqual([])
  expect(areaOf(tiles)).toBe(9)
})

test('an arc of a circle of copies ends on the last, and rows reach into space', () => {
  const lone = () => makeSketch({ dimension: 3, points: [1, 0, 0] })
  const items = { points: [0], segments: [] }
  expect(
    arranged(lone(), items, 'circle', { counts: [3, 1, 1], degrees: 180, axis: 1, centre: [0, 0, 0] }).points,
  ).toEqual([1, 0, 0, 0, 0, -1, -1, 0, 0])
  expect(arranged(lone(), items, 'rows', { counts: [1, 2, 2], offset: [9, 2, 3] }).points).toEqual([
    1, 0, 0, 1, 2, 0, 1, 0, 3, 1, 2, 3,
  ])
})

test('a piece takes its labels, values and flips, and no others, into a sketch with other numbers', () => {
  const labels = [
    { of: 'facet', number: 1, name: 'rim' },
    { of: 'facet', number: 2, name: 'bore' },
  ]
  const sketch = withRing(
    square(
      0,
      20,
      { label: 1 },
      {
        labels,
        flippedEdges: [
          [0, 2],
          [4, 6],
        ],
        pointValues: [[1, 2, 3, 4, 5]],
      },
    ),
  )
  for (const id of INNER.segments) sketch.segments[id] = { ...sketch.segments[id], label: 2 }
  const other = outline([0, 0, 9, 0, 0, 9], { label: 2 }, { labels: [{ of: 'facet', number: 2, name: 'wall' }] })
  const pasted = joined(other, pieceOf(sketch, INNER))
  expect(pasted.labels.map(({ number, name }) => `${number} ${name}`)).toEqual(['2 wall', '3 bore'])
  expect(pasted.segments.map(({ label }) => label)).toEqual([2, 2, 2, 3, 3, 3, 3])
  expect(pasted.flippedEdges).toEqual([[3, 5]])
  expect(pasted.pointValues).toEqual([[NaN, NaN, NaN, 5]])
})

test('a piece keeps the labels of its points when the whole sketch is then cut away', () => {
  const sketch = square(0, 1, {}, { pointDetails: new Map([[2, { label: 5 }]]) })
  const piece = pieceOf(sketch, allItems(sketch))
  applyEdits(sketch, removalEdits(sketch, allItems(sketch)))
  expect([...piece.pointDetails]).toEqual([[2, { label: 5 }]])
})

test('each paste finds a free place, and undoing a copy leaves the sketch as it was', () => {
  const piece = pieceOf(square(0, 10), allItems(square(0, 10)))
  expect(besideItsCopies(makeSketch(), piece, 1).points).toEqual(piece.points)
  let sketch = square(0, 10)
  for (const left of [15, 30]) {
    const copy = besideItsCopies(sketch, piece, 1)
    expect(copy.points[0]).toBe(left)
    sketch = joined(sketch, copy)
  }
  const before = structuredClone(sketch)
  const turn = transformsOf({ ...usualArrangement('rotate', { min: [0, 0], max: [0, 0] }, 1) })
  applyEdits(sketch, applyEdits(sketch, copyEdits(sketch, allItems(sketch), turn)))
  expect(compactSketch(sketch)).toEqual(before)
})

test('a place is found across the border of a cell, and not beyond the tolerance', () => {
  const table = new PlaceTable(1)
  table.add(7, [31.9, -32.1])
  expect([table.find([32.5, -31.5]), table.find([33, -32])]).toEqual([7, undefined])
})
