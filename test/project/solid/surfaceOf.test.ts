import { describe, expect, test } from 'vitest'
import { attempt } from '../../../src-worker/geometry/problem'
import { surfaceOf } from '../../../src-worker/project/solid/surfaceOf'
import { about } from '../../support/about'
import { seededRandom, seeds } from '../../support/random'
import { box, cube, measuresOfSurface, solidSketch, together, trianglesOf } from '../../support/solids'

const labelled = (shape, parts) => surfaceOf(solidSketch(shape, parts))
const volumesOf = (shape, parts) => measuresOfSurface(labelled(shape, parts).surface).volumes
const codesOf = (shape, parts) => labelled(shape, parts).warnings.map(({ code }) => code)
const refusalOf = (shape, parts) => attempt(() => labelled(shape, parts)).problem
const reversed = ({ points, faces }) => ({ points, faces: trianglesOf({ faces }).map((face) => face.reverse()) })

function shuffled(shape, random) {
  const faces = trianglesOf(shape).map((face) => [random.below(1000), random.below(2) ? face : face.reverse()])
  return { ...shape, faces: faces.sort(([a], [b]) => a - b).map(([, face]) => face) }
}

/** Each triangle with points of its own, as in an STL. */
const soupOf = (shape, move = (at) => at) =>
  together(
    ...trianglesOf(shape).map((face) => ({
      points: face.map((corner) => move(shape.points[corner])),
      faces: [[0, 1, 2]],
    })),
  )

describe('inside and outside', () => {
  test.each(seeds(10))('shells nest however their triangles face, seed %i', (seed) => {
    const shape = together(cube(0, 10), cube(1, 9), cube(2, 5), cube(3, 4), cube(6, 8), cube(11, 12))
    const volumes = volumesOf(shuffled(shape, seededRandom(seed)))
    expect(volumes.sort((a, b) => a - b)).toEqual(about([1, 8, 26, 488]))
  })

  test.each(seeds(40))('cubes that meet at edges and corners enclose just themselves, seed %i', (seed) => {
    const random = seededRandom(seed)
    const cubes = seeds(64)
      .filter(() => random.below(3) > 0)
      .map((i) => [i & 3, (i >> 2) & 3, i >> 4])
    const all = together(
      ...cubes.map((at) =>
        box(
          at,
          at.map((coordinate) => coordinate + 1),
        ),
      ),
    )
    const keys = all.faces.map((face) =>
      face
        .map((corner) => all.points[corner])
        .sort()
        .join(),
    )
    const skin = { ...all, faces: all.faces.filter((_, i) => keys.indexOf(keys[i]) === keys.lastIndexOf(keys[i])) }
    const volumes = volumesOf(shuffled(skin, random))
    expect(volumes.reduce((sum, volume) => sum + volume)).toBeCloseTo(cubes.length, 9)
    expect(Math.min(...volumes)).toBeGreaterThan(0.99)
  })

  test('a face that two bodies share is an inner wall, even around a body that has no other', () => {
    const cubes = seeds(27).map((i) => [i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9)])
    const shape = together(
      ...cubes.map((at) =>
        box(
          at,
          at.map((coordinate) => coordinate + 1),
        ),
      ),
    )
    expect(volumesOf(shape)).toEqual(about(cubes.map(() => 1)))
  })

  test('a shell that is there both ways is a body in its cavity; twice the same way, the cavity', () => {
    expect(volumesOf(together(cube(0, 3), reversed(cube(1, 2)), cube(1, 2)))).toEqual(about([26, 1]))
    expect(volumesOf(together(cube(0, 3), cube(1, 2), cube(1, 2)))).toEqual(about([26]))
  })

  test('a file that has every triangle both ways keeps its cavities', () => {
    const shape = together(cube(0, 3), cube(1, 2))
    expect(volumesOf(together(shape, reversed(shape)))).toEqual(about([26]))
  })

  test('seeds make holes and bodies, and under the enclosing rule nothing else does', () => {
    const shape = together(cube(0, 3), cube(1, 2))
    const at = [1.5, 1.5, 1.5]
    expect(volumesOf(shape, { domain: 'enclosed' })).toEqual(about([26, 1]))
    expect(volumesOf(shape, { domain: 'enclosed', bodySeeds: [{ at, hole: true }] })).toEqual(about([26]))
    expect(volumesOf(shape, { bodySeeds: [{ at, hole: false }] })).toEqual(about([26, 1]))
    expect(codesOf(shape, { bodySeeds: [{ at, label: 3 }] })).toEqual(['seedOutside'])
    expect(refusalOf(cube(0, 3), { bodySeeds: [{ at, hole: true }] }).code).toBe('nothingEnclosed')
  })

  test('a wall may end inside a body under the enclosing rule alone', () => {
    const sheet = (z) => ({
      points: [
        [1, 1, z],
        [2, 1, z],
        [1, 2, z],
      ],
      faces: [[0, 1, 2]],
    })
    const { surface } = labelled(together(cube(0, 3), sheet(1)), { domain: 'enclosed' })
    expect([surface.behind[12], surface.inFront[12]]).toEqual([0, 0])
    expect(refusalOf(together(cube(0, 3), sheet(1))).code).toBe('openSurface')
    expect(refusalOf(together(cube(0, 3), sheet(4)), { domain: 'enclosed' }).at).toHaveLength(6)
  })

  test('loose points count where they are strictly inside', () => {
    const points = [
      [1, 1, 1],
      [1, 1, 1],
      [0, 1, 0.5],
      [5, 1, 1],
      [0, 0, 0],
    ]
    const { surface, warnings } = labelled(together(cube(0, 2), { points, faces: [] }))
    expect([...surface.innerPoints]).toEqual([8])
    expect(warnings).toMatchObject([{ code: 'unusedPoints', at: [points[2], points[3]] }])
  })
})

describe('mending', () => {
  test('equal points weld without a word', () => expect(codesOf(soupOf(cube(0, 1)))).toEqual([]))

  test.each([1e-14, 1e-10, 2e-7])('cracks of %d close', (crack) => {
    const random = seededRandom(1)
    const shape = soupOf(cube(0, 1), (at) => at.map((coordinate) => coordinate + (crack * random.below(100)) / 100))
    expect(codesOf(shape)).toEqual(['weldedPoints'])
    expect(volumesOf(shape)).toEqual(about([1], 5))
  })

  test('wider cracks take snap', () => {
    const random = seededRandom(1)
    const shape = soupOf(cube(0, 1), (at) => at.map((coordinate) => coordinate + random.below(100) / 1e5))
    expect(refusalOf(shape).code).toBe('openSurface')
    expect(volumesOf(shape, { settings: { snap: 0.01 } })).toEqual(about([1], 2))
  })

  test('points of a closed surface stay apart, however near', () => {
    expect(volumesOf(box([0, 0, 0], [1, 1, 1e-13]))[0] * 1e13).toBeCloseTo(1, 6)
  })

  // prettier-ignore
  const splitBottom = [[0, 2, 8], [8, 2, 3], [8, 3, 1]]
  const withMiddle = (...extra) => ({
    points: [...box().points, [0.5, 0, 0]],
    faces: [...box().faces.filter((_, face) => face !== 4), ...splitBottom, ...extra],
  })

  test('a point on an edge splits it, also where a flat triangle stood between', () => {
    expect(codesOf(withMiddle())).toEqual(['splitEdges'])
    expect(codesOf(withMiddle([0, 8, 1], [3, 3, 2]))).toEqual(['splitEdges', 'flatTriangles'])
    expect(measuresOfSurface(labelled(withMiddle([0, 8, 1])).surface)).toEqual({ volumes: about([1]), area: 6 })
  })

  test('an edge as short as rounding goes, where it folds the surface', () => {
    const bottom = [
      [0, 2, 8],
      [8, 2, 3],
      [8, 3, 1],
      [0, 8, 1],
    ]
    const shape = (x, y) => ({
      points: [...box().points, [x, y, 0]],
      faces: [...box().faces.filter((_, face) => face !== 4), ...bottom],
    })
    expect(codesOf(shape(1e-15, 1e-15))).toEqual([])
    expect(codesOf(shape(-1e-15, 1e-15))).toEqual(['weldedPoints', 'flatTriangles'])
  })

  test('a needle that plugs a split edge goes, where rounding has folded it onto its face', () => {
    const { points, faces } = cube(0, 1)
    const [split, ...others] = trianglesOf({ faces })
    const [a, b, c] = split
    const beyondEdge = [0, -1e-8, 0.5]
    const shape = { points: [...points, beyondEdge], faces: [...others, [a, 8, c], [8, b, c], [a, b, 8]] }
    expect(codesOf(shape)).toEqual(['splitEdges', 'flatTriangles'])
    expect(volumesOf(shape)[0]).toBeCloseTo(1, 7)
    expect(refusalOf({ ...shape, points: [...points, [0, -1e-3, 0.5]] }).code).toBe('selfIntersection')
  })

  test('a flap with no thickness is left out', () => {
    const shape = { points: [...box().points, [0.5, -1, -1]], faces: [...box().faces, [0, 1, 8], [1, 0, 8]] }
    expect(measuresOfSurface(labelled(shape).surface).area).toBe(6)
  })
})

describe('refusals', () => {
  test('an open surface gives its rim, edge after edge', () => {
    const { code, message, at } = refusalOf({ ...box(), faces: box().faces.slice(1) })
    expect([code, at.length, at.every(([x]) => x === 0)]).toEqual(['openSurface', 8, true])
    expect(message).toContain('4 edges')
    for (let end = 1; end < 8; end += 2) expect(at[end]).toEqual(at[(end + 1) % 8])
  })

  test.each([
    ['overlap', box([0.5, 0.5, 0.5], [2, 2, 2])],
    ['touch in part of a face', box([1, 0.25, 0.25], [2, 0.75, 0.75])],
    [
      'touch in a point',
      {
        points: [
          [1, 0.5, 0.25],
          [2, 0, 0],
          [2, 1, 0],
          [2, 0, 1],
        ],
        faces: [
          [0, 1, 2],
          [0, 2, 3],
          [0, 3, 1],
          [1, 3, 2],
        ],
      },
    ],
  ])('bodies that %s give the triangles', (_, other) => {
    const { code, at } = refusalOf(together(box(), other))
    expect([code, at.length % 6, at.length > 0]).toEqual(['selfIntersection', 0, true])
  })

  test('the message names a place where they meet', () => {
    const spike = {
      points: [
        [0.9, 0.5, 0.25],
        [2, 0.5, 0.25],
        [2, 0.5, 0.25 + 1e-8],
        [2, 0.5 + 1e-8, 0.25],
      ],
      faces: [
        [0, 1, 2],
        [0, 2, 3],
        [0, 3, 1],
        [1, 3, 2],
      ],
    }
    expect(refusalOf(together(box(), spike)).message).toContain('near (1, 0.5, 0.25)')
  })

  test('a gap of one bit is a gap', () => {
    expect(volumesOf(together(box(), box([1 + Number.EPSILON, 0.25, 0.25], [2, 0.75, 0.75])))).toEqual(about([1, 0.25]))
  })

  test('a surface of flat triangles, and one too large to measure', () => {
    expect(
      refusalOf({
        points: [
          [0, 0, 0],
          [1, 1, 1],
          [2, 2, 2],
        ],
        faces: [[0, 1, 2]],
      }).code,
    ).toBe('nothingEnclosed')
    expect(refusalOf(cube(0, 1e200)).code).toBe('coordinateTooLarge')
  })
})

describe('patches', () => {
  test('they end at sharp edges, and are numbered in the order of the triangles', () => {
    expect([...labelled(box()).surface.labels]).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6])
    expect(labelled(box(), { settings: { featureAngle: 90 } }).patchLabels).toEqual([1])
  })

  test('a seed labels and sizes the nearest, and the others keep their numbers unless it takes one', () => {
    const { patchLabels, surface } = labelled(box(), { patchSeeds: [{ at: [1.2, 0.5, 0.5], label: 5, size: 0.1 }] })
    expect(patchLabels).toEqual([1, 5, 3, 4, 7, 6])
    expect([...surface.triangleSizes.subarray(0, 4)]).toEqual([Infinity, Infinity, 0.1, 0.1])
  })

  test('two labels on one patch are reported', () => {
    const patchSeeds = [
      { at: [0, 0.5, 0.5], label: 1, size: 2 },
      { at: [1, 0.5, 0.5], label: 2 },
    ]
    const { warnings, surface } = labelled(box(), { patchSeeds, settings: { featureAngle: 180 } })
    expect(warnings).toMatchObject([{ code: 'labelOverruled', at: [[0, 0.5, 0.5]] }])
    expect([surface.labels[0], surface.triangleSizes[0]]).toEqual([2, 2])
  })

  test("a file's own labels stay, and part patches too", () => {
    const labels = [9, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    const surface = { triangles: trianglesOf(box()).flat(), labels }
    expect(labelled(box(), { surface }).patchLabels).toEqual([9, 8, 0, 0, 0, 0, 0])
  })
})
