import { expect, test } from 'vitest'
import { makeMesh } from '../../src-worker/geometry/mesh'
import { cellAreas, smallestAngles } from '../../src-worker/planar/cellMeasures'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { DraggableMesh } from '../../src-worker/project/plane/draggableMesh'
import { applyEdits } from '../../src-worker/project/sketch/edits'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { areaOf, box, rings, segmentsOf, shapeOf } from '../support/plane'
import { randomPoints, seededRandom, seeds } from '../support/random'

/** Drags as the editor does, and gives what it would have on screen. */
function dragger(sketch) {
  const draggable = new DraggableMesh(structuredClone(sketch))
  const { points, cells } = draggable.mesh
  expect(draggable.mesh).toEqual(meshSketch(sketch))
  const cornersOf = (cell) =>
    [...cells.subarray(3 * cell, 3 * cell + 3)].flatMap((point) => [points[2 * point], points[2 * point + 1]])
  const shown = new Map(seeds(cells.length / 3).map((cell) => [`cell ${cell}`, cornersOf(cell)]))
  return (...moves) => {
    applyEdits(
      sketch,
      moves.map((move) => ({ kind: 'point', ...move })),
    )
    const patch = draggable.move({ points: moves, seeds: sketch.seeds })
    if (!patch) return null
    for (const cell of patch.goneCells) expect(shown.delete(`cell ${cell}`)).toBe(true)
    patch.slots.forEach((slot, i) => shown.set(slot, [...patch.corners.subarray(6 * i, 6 * i + 6)]))
    const corners = Float64Array.from([...shown.values()].filter(([x]) => !Number.isNaN(x)).flat())
    return {
      sent: patch.slots.length,
      picture: makeMesh({ dimension: 2, points: corners, cells: Uint32Array.from(seeds(corners.length / 2)) }),
    }
  }
}

function plate(settings, innerPoints = 0) {
  const { points, segments } = rings(box(0, 0, 10))
  const hole = { a: 4, b: 4, curve: { kind: 'circle', toCentre: [-1, 0] } }
  const inner = [...randomPoints(innerPoints)].map((value) => 10 * value)
  return makeSketch({ points: [...points, 5, 5, ...inner], segments: [...segmentsOf(segments), hole], settings })
}

/** A corner of the plate or its hole wanders about. */
const wander = (random, step) =>
  step % 2 ? { id: 2, at: [8 + 4 * random(), 8 + 4 * random()] } : { id: 4, at: [4 + 2 * random(), 3 + 3 * random()] }

test('points alone follow exactly, also beyond the hull, and only what changed is sent', () => {
  const sketch = makeSketch({ points: [NaN, NaN, ...randomPoints(1500)] })
  const [drag, random] = [dragger(sketch), seededRandom(1)]
  for (let step = 0; step < 10; step++) {
    const { picture, sent } = drag({ id: 1 + (step % 3), at: [1.3 * random(), random()] })
    expect(String(shapeOf(picture))).toBe(String(shapeOf(meshSketch(sketch))))
    expect(sent).toBeLessThan(150)
  }
})

test.each([{}, { hull: true }])('an outline and a hole sweep over points exactly, with %j', (settings) => {
  const sketch = plate(settings, 300)
  const [drag, random] = [dragger(sketch), seededRandom(2)]
  for (let step = 0; step < 12; step++)
    expect(String(shapeOf(drag(wander(random, step)).picture))).toBe(String(shapeOf(meshSketch(sketch))))
})

test.each([{ minAngle: 30 }, { minAngle: 30, maxArea: 0.05 }, { size: 0.3 }])(
  'the quality %j is made good near the change',
  (settings) => {
    const sketch = plate(settings)
    const [drag, random] = [dragger(sketch), seededRandom(3)]
    for (let step = 0; step < 16; step++) {
      const [{ picture }, anew] = [drag(wander(random, step)), meshSketch(sketch)]
      expect(areaOf(picture) / areaOf(anew)).toBeCloseTo(1, 4)
      expect(Math.min(...smallestAngles(picture))).toBeGreaterThanOrEqual(settings.minAngle ?? 25)
      expect(Math.max(...cellAreas(picture))).toBeLessThanOrEqual(settings.maxArea ?? Infinity)
      expect(picture.cells.length).toBeLessThan(
        settings.maxArea || settings.size ? 2 * anew.cells.length : 6 * anew.cells.length,
      )
    }
  },
)

test('a small move in a fine mesh changes a small part of it', () => {
  const { sent, picture } = dragger(plate({ size: 0.08 }))({ id: 4, at: [5.05, 5] })
  expect(sent).toBeLessThan(picture.cells.length / 3 / 20)
})

/** The hole crosses the outline, leaves it and comes back, and a corner folds the outline over itself. */
const stray = (random, step) =>
  step % 3 ? { id: 4, at: [7 + 6 * random(), 10 * random()] } : { id: 2, at: [14 * random() - 2, 14 * random() - 2] }

test.each(seeds(4))('segments that cross are followed, seed %i', (seed) => {
  const sketch = plate({ hull: seed === 0 }, 100)
  const [drag, random] = [dragger(sketch), seededRandom(seed)]
  for (let step = 0; step < 15; step++) {
    // The points of a circle tie, so the cells themselves may differ.
    const [{ picture }, anew] = [drag(stray(random, step)), meshSketch(sketch)]
    expect(picture.cells.length).toBe(anew.cells.length)
    expect(areaOf(picture)).toBeCloseTo(areaOf(anew), 9)
  }
})

test.each(seeds(4))('segments that cross are followed with quality on, seed %i', (seed) => {
  const sketch = plate(seed % 2 ? { minAngle: 28 } : { size: 0.5 })
  const [drag, random] = [dragger(sketch), seededRandom(seed)]
  for (let step = 0; step < 15; step++) {
    const { picture } = drag(stray(random, step))
    expect(areaOf(picture) / areaOf(meshSketch(sketch))).toBeCloseTo(1, 2)
    expect(Math.min(...cellAreas(picture))).toBeGreaterThan(0)
  }
})

test('a hole that crosses the outline of a fine mesh changes a small part of it', () => {
  const drag = dragger(plate({ size: 0.08 }))
  drag({ id: 4, at: [9.95, 5] })
  const { sent, picture } = drag({ id: 4, at: [10.05, 5] })
  expect(sent).toBeLessThan(picture.cells.length / 3 / 20)
})

test('a seed that is carried along keeps its hole when that crosses the outline', () => {
  const sketch = { ...plate({}), domain: 'enclosed', seeds: [{ at: [4, 5], hole: true }] }
  const drag = dragger(sketch)
  sketch.seeds = [{ at: [9.5, 5], hole: true }]
  expect(String(shapeOf(drag({ id: 4, at: [10.5, 5] }).picture))).toBe(String(shapeOf(meshSketch(sketch))))
})

test('it gives up for good on a point that it does not know', () => {
  const drag = dragger(plate({}))
  expect([drag({ id: 5, at: [1, 1] }), drag({ id: 4, at: [5, 5] })]).toEqual([null, null])
})
