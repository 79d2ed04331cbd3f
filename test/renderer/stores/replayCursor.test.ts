import { expect, test } from 'vitest'
import { ReplayCursor } from '../../../src-renderer/stores/replayCursor'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { replayMethod } from '../../../src-worker/project/plane/replays'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'

const edgeNames = (points, pairs) => {
  const place = (point) => `${points[2 * point]},${points[2 * point + 1]}`
  return new Set(
    Array.from({ length: pairs.length / 2 }, (_, i) => [place(pairs[2 * i]), place(pairs[2 * i + 1])].sort().join(' ')),
  )
}

test('a replay ends at the mesh, and gives the same edges going back as going forward', () => {
  const sketch = makeSketch({ points: Array.from({ length: 60 }, (_, i) => (i * i * 7) % 101) })
  const { points, cells } = meshSketch(sketch)
  const cursor = new ReplayCursor(replayMethod(sketch))
  const edgesAfter = (position) => edgeNames(cursor.replay.points, cursor.edgesAfter(position))
  const early = edgesAfter(9)
  const sides = [...cells].flatMap((point, i) => [point, cells[i % 3 === 2 ? i - 2 : i + 1]])
  expect(edgesAfter(cursor.replay.steps.length)).toEqual(edgeNames(points, sides))
  expect(edgesAfter(9)).toEqual(early)
})
