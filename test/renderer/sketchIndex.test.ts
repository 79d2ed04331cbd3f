import fc from 'fast-check'
import Flatbush from 'flatbush'
import { expect, test } from 'vitest'
import { pointsNear, SketchIndex, sketchIndices } from '../../src-renderer/plane/sketchIndex'
import { itemsWithin, pickPoint, pickSegment } from '../../src-renderer/tools/picking'
import { applyEdits } from '../../src-worker/project/sketch/edits'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { indexGroups } from '../../src-worker/service/indexService'

const COUNT = 300
const placeOf = (n) => [(n * 75.487766624669) % 100, (n * 56.984029099805) % 100]

async function indexedSketch() {
  const ids = [...Array(COUNT).keys()]
  const segments = ids
    .slice(200)
    .map((a) => ({ a, b: a - 151, ...(a % 3 === 0 && { curve: { kind: 'arc', bulge: 1 } }) }))
  const sketch = makeSketch({ points: [...ids.flatMap(placeOf), NaN, NaN], segments: [...segments, null] })
  const index = new SketchIndex(sketch, async (groups) => Flatbush.from(indexGroups(groups)))
  sketchIndices.set(sketch, index)
  await index.ready
  return { sketch, index }
}

test('a small box has few candidates', async () => {
  const { sketch } = await indexedSketch()
  expect([...pointsNear(sketch, { min: [40, 40], max: [50, 50] })].length).toBeLessThan(10)
})

test('after any edits, picking by the index finds what a full search does', async () => {
  const id = fc.nat(COUNT - 1)
  const place = fc.integer({ min: 1000, max: 1e6 }).map(placeOf)
  const edit = fc.oneof(
    fc.record({ kind: fc.constant('point'), id: fc.nat(COUNT + 5), at: place }),
    fc.record({ kind: fc.constant('segment'), id: fc.nat(110), segment: fc.option(fc.record({ a: id, b: id })) }),
  )
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 40 }),
    fc.array(place, { minLength: 20 }),
    async (edits, places) => {
      const { sketch, index } = await indexedSketch()
      applyEdits(sketch, edits)
      index.note(edits)
      const found = (within, at) => {
        const pointer = { at, pixel: 0.3 }
        const box = { min: at, max: [at[0] + 30, at[1] + 30] }
        return [pickPoint(within, pointer), pickSegment(within, pointer), itemsWithin(within, box)]
      }
      for (const at of places) expect(found(sketch, at)).toEqual(found({ ...sketch }, at))
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 15 })
})
