import { expect, test } from 'vitest'
import { attempt } from '../../src-worker/geometry/problem'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { LiveMesh } from '../../src-worker/project/plane/liveMesh'
import { applyEdits } from '../../src-worker/project/sketch/edits'
import { hasPoint, makeSketch, pointSlots } from '../../src-worker/project/sketch/sketch'
import { areaOf, box, hasEdge, refusalOf, rings, segmentsOf, shapeOf } from '../support/plane'
import { seededRandom, seeds } from '../support/random'

function randomEdit(random, sketch) {
  const points = seeds(pointSlots(sketch)).filter((id) => hasPoint(sketch, id))
  const anyPoint = () => points[random.below(points.length)]
  const at = [random.below(6), random.below(6)]
  const kind = points.length < 2 ? 0 : random.below(8)
  if (kind < 2) return [{ kind: 'point', id: pointSlots(sketch), at }]
  if (kind < 3) return [{ kind: 'point', id: anyPoint(), at }]
  if (kind < 6)
    return [
      {
        kind: 'segment',
        id: sketch.segments.length,
        segment: { a: anyPoint(), b: anyPoint(), label: random.below(3) },
      },
    ]
  if (kind < 7) return [{ kind: 'segment', id: random.below(sketch.segments.length), segment: null }]
  const id = anyPoint()
  const attached = sketch.segments.flatMap((segment, i) => (segment?.a === id || segment?.b === id ? i : []))
  return [...attached.map((i) => ({ kind: 'segment', id: i, segment: null })), { kind: 'point', id, at: null }]
}

const outcome = (work) => {
  const result = attempt(work)
  return result.ok ? String(shapeOf(result.value)) : ''
}

const LAYER_OFF = { labels: [{ of: 'facet', number: 1, name: 'notes', off: true }] }
const KINDS = [{}, LAYER_OFF, { settings: { snap: 1.1 } }, { ...LAYER_OFF, settings: { snap: 0.5 } }]

test.each(seeds(16))('the draft follows edits and their undoing to the mesh of the command line, seed %i', (seed) => {
  const [random, sketch, live] = [
    seededRandom(seed),
    makeSketch(KINDS[seed % 4]),
    new LiveMesh(makeSketch(KINDS[seed % 4])),
  ]
  const apply = (edits) => {
    const inverse = applyEdits(sketch, edits)
    live.apply(edits)
    // Edits that nobody asks about pile up.
    if (random() < 0.7) expect(outcome(() => live.draft())).toBe(outcome(() => meshSketch(sketch)))
    return inverse
  }
  const history = seeds(70).map(() => apply(randomEdit(random, sketch)))
  history.reverse().forEach(apply)
  expect(sketch.points.every(Number.isNaN)).toBe(true)
})

function plate() {
  const { points, segments } = rings(box(0, 0, 10))
  const hole = { a: 4, b: 4, curve: { kind: 'circle', toCentre: [-1, 0] } }
  return makeSketch({ points: [...points, 4, 3], segments: [...segmentsOf(segments), hole] })
}

test.each([{}, LAYER_OFF, { settings: { snap: 0.1 } }])(
  'a circle follows its point in the same triangulation, with %j',
  (parts) => {
    const live = new LiveMesh({ ...plate(), ...parts })
    const { topology } = live.layout.cdt
    live.apply([
      { kind: 'point', id: 4, at: [7, 6] },
      { kind: 'point', id: 5, at: [1, 1] },
    ])
    expect(shapeOf(live.draft())).toEqual(shapeOf(meshSketch(live.sketch)))
    expect([...live.draft().points.subarray(8, 12)]).toEqual([7, 6, 1, 1])
    expect(live.layout.cdt.topology).toBe(topology)
    expect([live.regionAt([6, 6]).solid, live.regionAt([3, 3]).solid, live.regionAt([11, 0])]).toEqual([
      false,
      true,
      null,
    ])
  },
)

test('the first figure of an empty sketch that closes gaps has its segments', () => {
  const live = new LiveMesh(makeSketch({ settings: { snap: 0.1 } }))
  const { points, segments } = plate()
  live.apply([
    ...seeds(5).map((id) => ({ kind: 'point', id, at: points.slice(2 * id, 2 * id + 2) })),
    ...segments.map((segment, id) => ({ kind: 'segment', id, segment })),
  ])
  expect(areaOf(live.draft())).toBeCloseTo(100 - Math.PI, 1)
})

test('a bad setting is refused until it is taken back', () => {
  const live = new LiveMesh(plate())
  const area = areaOf(live.draft())
  live.apply([{ kind: 'parts', parts: { settings: { curveTolerance: -1 } } }])
  expect(refusalOf(() => live.draft()).code).toBe('badOption')
  live.apply([{ kind: 'parts', parts: { settings: {} } }])
  expect(areaOf(live.draft())).toBe(area)
})

test('a flip is an edit of the sketch, and flipping back restores the edge', () => {
  const live = new LiveMesh(makeSketch({ points: [0, 0, 3, -1, 6, 0, 3, 1] }))
  live.apply(live.flipEdits(1, 3))
  expect([hasEdge(live.draft(), 0, 2), hasEdge(meshSketch(live.sketch), 0, 2)]).toEqual([true, true])
  live.apply(live.flipEdits(0, 2))
  expect(hasEdge(live.draft(), 1, 3)).toBe(true)
})
