import { expect, test } from 'vitest'
import { readSketch } from '../../../src-worker/formats/reading'
import { sketchWriters } from '../../../src-worker/formats/formats'
import { attempt } from '../../../src-worker/geometry/problem'
import { cellAreas } from '../../../src-worker/planar/cellMeasures'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'
import { placedElements, plate, plateSketch, sourceFile, written } from '../../support/labelledMeshes'
import { box, rings, segmentsOf } from '../../support/plane'
import { seededRandom, seeds } from '../../support/random'

const readBack = ({ name, files }) => readSketch(sourceFile(name, files)).sketch
const throughPoly = (sketch) => readBack(written('poly', sketch, sketchWriters))

function areasByLabel(sketch) {
  const mesh = meshSketch(sketch)
  const areas = {}
  cellAreas(mesh).forEach((area, cell) => (areas[mesh.cellLabels[cell]] = (areas[mesh.cellLabels[cell]] ?? 0) + area))
  return Object.fromEntries(Object.entries(areas).map(([label, area]) => [label, Number(area.toFixed(7))]))
}

function nested(parts, ...outlines) {
  const { points, segments } = rings(...outlines)
  return makeSketch({ points, segments: segmentsOf(segments), ...parts })
}

test("a sketch in a .poly's own terms is written as it is, even one that cannot be meshed", () => {
  const sketch = {
    ...plateSketch(),
    labels: [],
    pointValues: [Array.from({ length: 11 }, (_, i) => (i === 2 ? NaN : i / 3))],
  }
  sketch.seeds[0].maxArea = 0.25
  expect(throughPoly(sketch)).toEqual(sketch)
  const open = makeSketch({ domain: 'enclosed', points: [0, 0, 1, 0], segments: [{ a: 0, b: 1 }] })
  expect(throughPoly(open)).toEqual(open)
})

test('nested loops become hole seeds, and the island in the hole stays', () => {
  const seeds = [{ at: [4.5, 5], label: 3, maxArea: 0.5 }]
  const back = throughPoly(nested({ seeds }, box(0, 0, 10), box(2, 2, 6), box(4, 4, 2)))
  expect(areasByLabel(back)).toEqual({ 0: 64, 3: 4 })
  expect(back.seeds.filter(({ hole }) => hole)).toHaveLength(1)
  expect(back.seeds.findLast(({ hole }) => !hole)).toEqual(seeds[0])
})

test('a seed that fills a hole again is honoured', () => {
  const seeds = [
    { at: [5, 4], hole: true },
    { at: [5, 4.5], hole: false },
  ]
  expect(areasByLabel(throughPoly(nested({ seeds, domain: 'enclosed' }, box(0, 0, 10), box(2, 2, 6))))).toEqual({
    0: 100,
  })
})

test('curves are cut, and keep their label', () => {
  const disc = makeSketch({
    points: [1, 0],
    segments: [{ a: 0, b: 0, label: 4, curve: { kind: 'circle', toCentre: [-1, 0] } }],
  })
  const back = throughPoly(disc)
  expect(Math.abs(areasByLabel(back)[0] / Math.PI - 1)).toBeLessThan(0.001)
  expect(new Set(back.segments.map(({ label }) => label))).toEqual(new Set([4]))
})

test.each(seeds(40))('overlapping, touching and crossing shapes keep their domain and regions, seed %i', (seed) => {
  const random = seededRandom(seed)
  const outlines = Array.from({ length: 4 }, () => Array.from({ length: 8 }, () => random.below(7)))
  const sketch = nested({}, ...outlines)
  if (seed % 2 === 0) {
    sketch.fills = outlines.map((_, i) => ({ rule: 'evenodd', label: i }))
    sketch.segments.forEach((segment, i) => (segment.fill = i >> 2))
  }
  expect(attempt(() => areasByLabel(throughPoly(sketch)))).toEqual({ ok: true, value: areasByLabel(sketch) })
})

test.each([1, 2])('a mesh of order %i meshes again to the same domain and labels', (order) => {
  const back = readBack(written('poly', plate(order)))
  expect(areasByLabel(back)).toEqual({ 7: 3, 8: 4 })
  expect(placedElements(meshSketch(back), 'facet')).toEqual(placedElements(plate(), 'facet'))
})

test('a point that snapping merged does not come back beside its partner', () => {
  const points = [0, 0, 1, 0, 1, 1, 1e-6, 5e-7]
  const sketch = makeSketch({ points, segments: segmentsOf([0, 1, 1, 2, 2, 3]), settings: { snap: 1e-3 } })
  expect(throughPoly(sketch).points).toHaveLength(6)
})
