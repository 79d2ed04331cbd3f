import { expect, test } from 'vitest'
import { ReplayCursor } from '../../../src-renderer/stores/replayCursor'
import { makeSketch } from '../../../src-worker/project/sketch/sketch'
import { fillSpace } from '../../../src-worker/project/space/fill'
import { LiveSpace } from '../../../src-worker/project/space/liveSpace'
import { meshOfFilling, meshSpace, sceneOf } from '../../../src-worker/project/space/meshSpace'
import { replayLifting, replaySegment, replaySpaceMethod } from '../../../src-worker/project/space/replays'
import { randomPoints, seededRandom, seeds } from '../../support/random'
import { crowdedPoints } from '../../support/space'
import { cellNames, chunks } from '../../volume/support'

const edgeNames = (pairs) => [...new Set(pairs.map((pair) => [...pair].sort().join()))].sort()
const edgesOf = (mesh) =>
  edgeNames(chunks(mesh.cells, 4).flatMap((cell) => cell.flatMap((a, i) => cell.slice(0, i).map((b) => [a, b]))))
const edgesAfter = (replay, position = replay.steps.length) =>
  edgeNames(chunks(new ReplayCursor(replay).edgesAfter(position), 2))

test('the mesh on show is the mesh that is exported, after every edit', () => {
  const sketch = makeSketch({ dimension: 3, points: [...crowdedPoints(120, 1, 5)] })
  const live = new LiveSpace(sketch)
  const random = seededRandom(1)
  const { mesh } = live.filling()
  for (let step = 0; step < 40; step++) {
    live.apply([{ kind: 'point', id: random.below(125), at: step % 3 ? seeds(3).map(() => random.below(5)) : null }])
    const [shown, exported] = [live.filling(), fillSpace(sceneOf(sketch), {})].map(meshOfFilling)
    expect(cellNames(shown, ' ')).toEqual(cellNames(exported, ' '))
    expect(shown.warnings).toEqual(exported.warnings)
  }
  expect(live.filling().mesh).toBe(mesh)
})

test.each(['cavity', 'trsph1', 'trsph2', 'trsph3'])('a replay of %s ends at its mesh', (method) => {
  for (const criterion of ['sphere', 'solid-angle']) {
    const segments = [{ a: 0, b: 1, addPoints: true }]
    const sketch = makeSketch({
      dimension: 3,
      points: [...randomPoints(30, 2, 3)],
      segments,
      settings: { method, criterion },
    })
    expect(edgesAfter(replaySpaceMethod(sketch))).toEqual(edgesOf(meshSpace(sketch)))
  }
})

test('a replay of a segment starts among edges of the mesh without it, and ends with it', () => {
  const sketch = makeSketch({ dimension: 3, points: [...randomPoints(100, 0, 3)], segments: [{ a: 41, b: 18 }] })
  const replay = replaySegment(sketch, 0)
  expect(edgesOf(meshSpace({ ...sketch, segments: [] }))).toEqual(expect.arrayContaining(edgesAfter(replay, 0)))
  expect(edgesOf(meshSpace(sketch))).toEqual(expect.arrayContaining([...edgesAfter(replay), '18,41']))
})

test('a segment of a plane sketch is taken out, and lifted', () => {
  const replay = replayLifting(
    makeSketch({ points: [0, 0, 10, 0, 3, 1, 4, -1, 7, 1], segments: [{ a: 0, b: 1 }] }),
    [0, 1],
  )
  expect(replay.points.length).toBe(3 * 6)
  expect(replay.steps.map(({ added }) => [...added].sort()).at(-1)).toEqual([0, 1])
})
