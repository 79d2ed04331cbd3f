import { measureOf } from '../../../src-worker/project/meshReport'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { applyEdits } from '../../../src-worker/project/sketch/edits'
import { compactSketch, makeSketch } from '../../../src-worker/project/sketch/sketch'

/** A closed outline through flat x, y pairs, with `details` on each segment. */
export function outline(points, details = {}, parts = {}) {
  const count = points.length / 2
  return makeSketch({
    points,
    segments: Array.from({ length: count }, (_, a) => ({ a, b: (a + 1) % count, ...details })),
    ...parts,
  })
}

export const square = (low, high, details = {}, parts = {}) =>
  outline([low, low, high, low, high, high, low, high], details, parts)

export const circle = () =>
  makeSketch({ points: [1, 0], segments: [{ a: 0, b: 0, curve: { kind: 'circle', toCentre: [-1, 0] } }] })

export function edited(sketch, edits) {
  applyEdits(sketch, edits)
  return compactSketch(sketch)
}

export const areaOf = (sketch) => measureOf(meshSketch(sketch))
