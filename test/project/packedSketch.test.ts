import { expect, test } from 'vitest'
import { packEdits, unpackEdits } from '../../src-worker/project/sketch/packedEdits'
import { packSketch, unpackSketch } from '../../src-worker/project/sketch/packedSketch'
import { makeSketch } from '../../src-worker/project/sketch/sketch'

const curve = { kind: 'arc', bulge: 1 }
const traits = [{}, { label: 2 }, { label: 2 }, null, { label: 2, wall: true }, { label: 2 }, { curve }, {}]
const segments = traits.map((own, a) => own && { a, b: a + 1, ...own })

test.each([
  makeSketch(),
  makeSketch({
    points: [0.1, -0, NaN, NaN],
    pointValues: [[NaN, 3], []],
    pointDetails: new Map([[0, { size: 1 }]]),
    segments,
  }),
  makeSketch({ dimension: 3, surface: { triangles: [0, 1, 2], labels: [7] } }),
])('a sketch comes through packing as it was, %#', (sketch) => {
  expect(unpackSketch(structuredClone(packSketch(sketch)))).toStrictEqual(sketch)
})

test('edits come through packing as they were, in their order', () => {
  const edits = [
    { kind: 'parts', parts: { seeds: [] } },
    { kind: 'point', id: 7, at: [0.1, -0] },
    ...segments.map((segment, id) => ({ kind: 'segment', id, segment })),
    { kind: 'point', id: 0, at: null },
    { kind: 'pointValue', id: 7, attribute: 1, value: NaN },
    { kind: 'point', id: 2, at: [1, 2, 3] },
  ]
  expect(unpackEdits(structuredClone(packEdits(edits)))).toStrictEqual(edits)
})
