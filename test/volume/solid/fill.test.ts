import { describe, expect, test } from 'vitest'
import { facetCount } from '../../../src-worker/geometry/mesh'

import { fillSolid } from '../../../src-worker/volume/solid/fillSolid'
import { seeds } from '../../support/random'
import { box, cube, together, volumesByLabel } from '../../support/solids'
import { addedTo, checkedFill, surfaceOfShape } from './checks'
import { intrusions } from './intrusions'
import { prism, rubble, sheared, slabs, turned, urchin, voxels, withCaps } from './shapes'

const schonhardt = prism(3, Math.PI / 6)
const twoBodies = together(box([0, 0, 0], [1, 1, 1]), box([1, 0, 0], [3, 1, 1]))
const withBaffle = together(cube(0, 3), {
  points: [
    [1, 1, 1],
    [2, 1, 1.5],
    [2, 2, 1],
    [1, 2, 2],
  ],
  faces: [[0, 1, 2, 3]],
})

describe('with no options', () => {
  test.each(seeds(4))('a cube gains no vertex however it is turned, seed %i', (seed) => {
    const surface = surfaceOfShape(seed === 0 ? cube(0, 1) : turned(cube(0, 1), seed))
    expect(addedTo(surface, checkedFill(surface, {}, 1e-14))).toBe(0)
  })

  test("Schönhardt's prism gains at most a vertex on each of its reflex edges", () => {
    const surface = surfaceOfShape(schonhardt)
    const mesh = checkedFill(surface, {}, 1e-14)
    expect(addedTo(surface, mesh)).toBeGreaterThan(0)
    expect(addedTo(surface, mesh)).toBeLessThanOrEqual(3)
    expect(Math.max(...intrusions(mesh))).toBeLessThan(1e-6)
  })

  test.each(seeds(4))('a spiky solid gets its constrained Delaunay mesh, seed %i', (seed) => {
    const mesh = checkedFill(surfaceOfShape(urchin(seed)), {}, 1e-13)
    expect(Math.max(...intrusions(mesh))).toBeLessThan(1e-6)
  })

  test.each(seeds(6))('cubes that touch along edges and at corners fill exactly, seed %i', (seed) => {
    const shape = voxels(seed)
    const volumes = Object.values(volumesByLabel(checkedFill(surfaceOfShape(shape), {}, 1e-13)))
    expect(volumes.reduce((sum, volume) => sum + volume)).toBeCloseTo(shape.volume, 11)
  })

  const crowded = {
    // In 19, a vertex added where the solid touches itself was left with no cell to start a search from.
    'a sheared grid': (seed) => sheared(voxels(seed, 3 + (seed % 2)), seed, 3),
    rubble: (seed) => sheared(rubble(seed), seed, 2),
    // A vertex in or near the plane of a facet may have none but cells that the facet cuts.
    'two slabs': (seed) => slabs(seed, 2 + (seed % 6), 2 ** -(seed % 9)),
    'two sheared slabs': (seed) => sheared(slabs(seed, 2 + (seed % 4), 2 ** -(seed % 9)), seed, 1 + (seed % 3)),
  }
  describe.each(Object.entries(crowded))('%s, with many vertices in one plane', (_, shapeOf) => {
    test.each([1, 2, 7, 19, 41, 69, 358])('gets its constrained Delaunay mesh, seed %i', (seed) => {
      const mesh = checkedFill(surfaceOfShape(shapeOf(seed)), {}, 1e-12)
      expect(Math.max(...intrusions(mesh))).toBeLessThan(1e-5)
    })
  })

  test.each(seeds(4))('so do regions with walls between them at any angle, seed %i', (seed) => {
    const shape = sheared(rubble(seed, { materials: 2, count: 20 }), seed, 2)
    const mesh = checkedFill(surfaceOfShape(shape, { domain: 'enclosed' }), {}, 1e-12)
    expect(Math.max(...intrusions(mesh))).toBeLessThan(1e-5)
  })

  test('a vertex stays only where the solid needs it, not the room around it', () => {
    const [bar, pin] = [box([0, 0, 0], [9, 1, 1]), box([4, -1, 1.01], [4.1, 2, 1.1])]
    const surface = surfaceOfShape(sheared(together(bar, pin), 1, 1))
    expect(addedTo(surface, checkedFill(surface))).toBe(0)
  })

  const roundings = { doubles: [], singles: [Math.fround], 'doubles far from the origin': [undefined, 1e5] }
  describe.each(Object.entries(roundings))('faces that are flat only to the rounding of %s', (_, rounding) => {
    test.each(seeds(3))(
      'on a grid, seed %i',
      (seed) => void checkedFill(surfaceOfShape(turned(voxels(seed), seed, ...rounding))),
    )

    // Rounding turns cells over here, and flips among them once made an edge twice.
    test('on a cylinder of needles', () => void checkedFill(surfaceOfShape(turned(prism(32), 1, ...rounding))))
  })

  test.each(seeds(4))('caps down to 1e-14 high are no obstacle, seed %i', (seed) => {
    checkedFill(surfaceOfShape(withCaps(urchin(seed), seed, 20)))
  })

  test.each([1e-3, 1e-8, 1e-13])('two bodies %f apart stay apart', (gap) => {
    const mesh = checkedFill(surfaceOfShape(turned(together(cube(0, 1), box([1 + gap, 0.3, 0.3], [2, 1.5, 0.8])), 1)))
    expect(new Set(mesh.cellLabels).size).toBe(2)
  })

  test('a speck beside a large body keeps its own shape', () => {
    const speck = prism(24)
    speck.points = speck.points.map((point) => point.map((value) => 1e-5 * value - 1))
    checkedFill(surfaceOfShape(together(cube(0, 100), speck)))
  })

  test('a turned cylinder, whose vertices are all but on one sphere, gains none', () => {
    const surface = surfaceOfShape(turned(prism(1024), 1))
    expect(addedTo(surface, checkedFill(surface))).toBe(0)
  })

  test.each(seeds(3))(
    'nor does a turned box around a long cavity, whichever diagonals its sides have, seed %i',
    (seed) => {
      const surface = surfaceOfShape(turned(together(box([-2, -2, -0.1], [2, 2, 8.1]), prism(24, 0, 8)), seed))
      expect(addedTo(surface, checkedFill(surface))).toBe(0)
    },
  )

  test('an inner wall is one sheet of facets, and no barrier', () => {
    const mesh = checkedFill(surfaceOfShape(twoBodies), {}, 1e-14)
    expect(mesh.facetWalls.filter((isWall) => !isWall)).toHaveLength(2)
    expect(facetCount(mesh)).toBe(22)
  })

  test('a wall may end inside a body', () => {
    const surface = surfaceOfShape(withBaffle, { domain: 'enclosed' })
    for (const options of [{}, { maxVolume: 0.02 }, { radiusEdge: 1.2, size: 0.4 }])
      checkedFill(surface, options, 1e-13)
  })

  test('one input gives one mesh', () => {
    const surface = surfaceOfShape(turned(voxels(1), 1))
    expect(fillSolid(surface, { radiusEdge: 1.414 })).toEqual(fillSolid(surface, { radiusEdge: 1.414 }))
  })

  test('a solid too thin for its coordinates is refused, not filled to another volume', () => {
    const surface = surfaceOfShape(turned(box([0, 0, 0], [1, 1, 1e-9]), 7, undefined, 1e5))
    expect(() => fillSolid(surface, { size: 0.2 })).toThrow(expect.objectContaining({ code: 'tooClose' }))
  })
})

describe('keepBoundary', () => {
  const triangleKeys = (corners) =>
    Array.from({ length: corners.length / 3 }, (_, t) =>
      corners
        .slice(3 * t, 3 * t + 3)
        .sort()
        .join(),
    ).sort()

  const shapes = {
    "Schönhardt's prism": schonhardt,
    'a twisted column': prism(9, 0.3),
    'a spiky solid': urchin(2),
    'a turned grid': turned(voxels(3), 3),
    'a turned cylinder': turned(prism(128), 1),
    'two bodies': twoBodies,
    'two bodies, turned': turned(twoBodies, 2),
  }
  describe.each([{}, { radiusEdge: 1.414, size: 0.4 }])('with %o', (options) => {
    test.each(Object.entries(shapes))('keeps the very triangles of %s', (_, shape) => {
      const surface = surfaceOfShape(shape)
      const mesh = checkedFill(surface, { ...options, keepBoundary: true }, 1e-12)
      expect(triangleKeys(mesh.facets)).toEqual(triangleKeys(surface.triangles))
    })
  })
})
