import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readSketch } from '../../src-worker/formats/reading'
import { smallestAngles } from '../../src-worker/planar/cellMeasures'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { meshSketch } from '../../src-worker/project/meshSketch'
import { PLANE_METHODS } from '../../src-worker/project/sketch/settings'
import { corpusEntries, corpusPath } from '../support/corpus'
import { areaOf, cellsNotAtSharpCorners, lostSegments } from '../support/plane'

const entries = corpusEntries('planar')
const sketchOf = (file) =>
  readSketch({ name: basename(file), bytes: readFileSync(corpusPath(file)), companion: () => undefined }).sketch

function expectArea(mesh, area) {
  expect(findFaults(mesh, { delaunay: true })).toEqual([])
  expect(Math.abs(areaOf(mesh) / area - 1)).toBeLessThan(1e-9)
}

describe.each(entries)('%s', (file, { area, hull }) => {
  test.each(PLANE_METHODS)('gives its areas and keeps its segments by %s', (method) => {
    const sketch = sketchOf(file)
    if (area !== undefined) expectArea(meshSketch({ ...sketch, settings: { method } }), area)
    const whole = meshSketch({ ...sketch, settings: { method, hull: true } })
    if (hull !== undefined) expectArea(whole, hull)
    expect(findFaults(whole, { delaunay: true })).toEqual([])
    expect(
      lostSegments(
        whole,
        sketch.segments.flatMap(({ a, b }) => [a, b]),
      ),
    ).toEqual([])
  })

  test('refines to its end', () => {
    const mesh = meshSketch({ ...sketchOf(file), settings: { minAngle: 33, hull: area === undefined } })
    expect(mesh.complete).toBe(true)
    expectArea(mesh, area ?? hull)
  })
})

test.each([30, 33, 35])(
  'at %i° the outlines take no more cells than Triangle, and miss only at sharp corners',
  (minAngle) => {
    const logRatios = []
    for (const [file, { area, triangle }] of entries.filter(([, facts]) => facts.triangle)) {
      const sketch = sketchOf(file)
      const mesh = meshSketch({ ...sketch, settings: { minAngle } })
      expectArea(mesh, area)
      expect(mesh.complete).toBe(true)
      expect(cellsNotAtSharpCorners(mesh, sketch, minAngle), file).toEqual([])
      if (!triangle[minAngle]) continue
      expect(smallestAngles(mesh).filter((angle) => angle < minAngle).length, file).toBeLessThanOrEqual(
        triangle[minAngle].below,
      )
      logRatios.push(Math.log(mesh.cells.length / 3 / triangle[minAngle].cells))
    }
    const ratio = Math.exp(logRatios.reduce((sum, value) => sum + value) / logRatios.length)
    console.log(
      `${minAngle}°: ${ratio.toFixed(2)} of Triangle's cells, in the geometric mean of ${logRatios.length} outlines`,
    )
    expect(ratio).toBeLessThanOrEqual(1)
  },
)
