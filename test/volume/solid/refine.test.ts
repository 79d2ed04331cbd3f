import { describe, expect, test } from 'vitest'
import { cellCount, pointCount } from '../../../src-worker/geometry/mesh'
import { lengthOf, minus } from '../../../src-worker/geometry/vector'
import { cellVolumes, smallestDihedralAngles } from '../../../src-worker/volume/cellMeasures'
import { fillSolid } from '../../../src-worker/volume/solid/fillSolid'
import { radiusEdgeRatios } from '../../support/cellShapes'
import { box, cube, together } from '../../support/solids'
import { checkedFill, codesOf, cornersOfCells, surfaceOfShape } from './checks'
import { cone, prism, turned, urchin, voxels, wedge } from './shapes'
import { sliverShare } from './slivers'

const quality = { radiusEdge: 1.414 }
const largest = (values) => values.reduce((most, value) => Math.max(most, value))
const smallest = (values) => values.reduce((least, value) => Math.min(least, value))

/** Over the cells with a corner that `isPicked`. */
function meanEdge(mesh, isPicked = (_) => true) {
  const lengths = cornersOfCells(mesh)
    .filter((corners) => corners.some(isPicked))
    .flatMap((corners) => corners.flatMap((p, i) => corners.slice(0, i).map((q) => lengthOf(minus(p, q)))))
  return lengths.reduce((sum, length) => sum + length) / lengths.length
}

describe('radiusEdge', () => {
  test.each(
    Object.entries({
      'a slab': box([0, 0, 0], [1, 1, 0.1]),
      'a hollow cube': together(cube(0, 9), cube(4, 5)),
      'a grid': voxels(2),
    }),
  )('is met everywhere in %s, with no sliver', (_, shape) => {
    const mesh = checkedFill(surfaceOfShape(shape), quality, 1e-12)
    expect(largest(radiusEdgeRatios(mesh))).toBeLessThanOrEqual(1.414)
    expect(sliverShare(mesh)).toBe(0)
    expect(mesh.warnings).toEqual([])
  })

  test('needles do not survive in faces that are flat to single precision', () => {
    const exact = checkedFill(surfaceOfShape(prism(48, 0, 0.5)), quality)
    const rounded = checkedFill(surfaceOfShape(turned(prism(48, 0, 0.5), 1, Math.fround)), quality)
    expect(smallest(smallestDihedralAngles(rounded))).toBeGreaterThan(10)
    expect(cellCount(rounded)).toBeLessThan(1.3 * cellCount(exact))
  })

  const sharp = {
    'a wedge of 5°': wedge(5),
    'a wedge of 0.01°': wedge(0.01),
    'a spike': cone(12, 0.02),
    'a spiky solid': urchin(1),
    'a foil': box([0, 0, 0], [1, 1, 1e-7]),
  }
  test.each(Object.entries(sharp))('ends on %s, and reports just the cells that miss', (_, shape) => {
    const mesh = checkedFill(surfaceOfShape(shape), { ...quality, maxVertices: 20_000 })
    expect(mesh.complete).toBe(true)
    const reported = (code) => mesh.warnings.find((warning) => warning.code === code)?.at.length ?? 0
    expect(reported('radiusEdgeMissed')).toBe(radiusEdgeRatios(mesh).filter((ratio) => ratio > 1.414).length)
    expect(reported('slivers')).toBe(Math.round(sliverShare(mesh) * cellCount(mesh)))
  })
})

describe('sizes', () => {
  const twoBodies = together(cube(0, 1), box([1, 0, 0], [2, 1, 1]))

  test.each(
    Object.entries({ 'a cube': cube(0, 1), 'a wedge': wedge(3), 'a spiky solid': urchin(3), 'two bodies': twoBodies }),
  )('no cell of %s is over maxVolume', (_, shape) => {
    for (const keepBoundary of [false, true]) {
      expect(
        largest(cellVolumes(checkedFill(surfaceOfShape(shape), { maxVolume: 1e-3, keepBoundary }))),
      ).toBeLessThanOrEqual(1e-3)
    }
  })

  test.each([0.2, 0.1])('edges are %f long on average', (size) => {
    const mesh = checkedFill(surfaceOfShape(turned(cube(0, 1), 1)), { size })
    expect(Math.abs(meanEdge(mesh) / size - 1)).toBeLessThan(0.1)
    expect(sliverShare(mesh)).toBe(0)
    expect(mesh.warnings).toEqual([])
  })

  test('a size on a face grades away from it', () => {
    const mesh = checkedFill(
      surfaceOfShape(box([0, 0, 0], [4, 1, 1]), { patchSeeds: [{ at: [0, 0.4, 0.3], size: 0.1 }] }),
    )
    expect(Math.abs(meanEdge(mesh, ([x]) => x === 0) / 0.1 - 1)).toBeLessThan(0.25)
    expect(meanEdge(mesh, ([x]) => x === 4)).toBeGreaterThan(0.6)
  })

  test('a size at a point grades away from it', () => {
    const mesh = checkedFill(surfaceOfShape(cube(0, 1), { pointDetails: new Map([[0, { size: 0.01 }]]) }))
    expect(meanEdge(mesh, (at) => lengthOf(at) === 0)).toBeLessThan(0.015)
    expect(meanEdge(mesh, (at) => lengthOf(at) > 1.7)).toBeGreaterThan(0.3)
  })

  test("a body's limit holds in that body alone", () => {
    const surface = surfaceOfShape(twoBodies)
    surface.bodies[0].maxVolume = 1e-3
    const mesh = checkedFill(surface)
    const [inFirst, inSecond] = surface.bodies.map(({ label }) =>
      largest(cellVolumes(mesh).filter((_, cell) => mesh.cellLabels[cell] === label)),
    )
    expect(inFirst).toBeLessThanOrEqual(1e-3)
    expect(inSecond).toBeGreaterThan(5e-3)
  })

  test('maxVertices stops at a valid mesh, and says so', () => {
    const mesh = checkedFill(surfaceOfShape(cube(0, 1)), { size: 0.01, maxVertices: 300 })
    expect(pointCount(mesh)).toBeLessThanOrEqual(300)
    expect(pointCount(mesh)).toBeGreaterThan(280)
    expect(mesh.complete).toBe(false)
    expect(codesOf(mesh)).toEqual(expect.arrayContaining(['maxVertices', 'sizeMissed']))
  })

  test('a size that would need too many vertices is refused at once', () => {
    expect(() => fillSolid(surfaceOfShape(cube(0, 1)), { size: 1e-3 })).toThrow(
      expect.objectContaining({ code: 'tooFine' }),
    )
    const withFinePatch = surfaceOfShape(cube(0, 1), { patchSeeds: [{ at: [0, 0.4, 0.3], size: 1e-4 }] })
    expect(() => fillSolid(withFinePatch)).toThrow(expect.objectContaining({ code: 'tooFine' }))
  })
})
