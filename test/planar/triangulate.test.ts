import { describe, expect, test } from 'vitest'
import { inCircle } from '../../src-worker/geometry/predicates'
import { triangulate } from '../../src-worker/library'
import { findFaults } from '../../src-worker/planar/meshFaults'
import { DIRTY_SCENES } from '../support/dirtyScenes'
import { areaOf, box, codesOf, gridScene, hullFaults, refusalOf, rings, shapeOf } from '../support/plane'
import { randomPoints, seededRandom, seeds } from '../support/random'

function areaIfValid(input, options?) {
  const mesh = triangulate(input, options)
  expect(findFaults(mesh, { delaunay: true })).toEqual([])
  return areaOf(mesh)
}

const withLines = ({ points, segments }, ...lines) => ({
  points: [...points, ...lines.flat()],
  segments: [...segments, ...seeds(2 * lines.length).map((i) => points.length / 2 + i)],
})

describe('points', () => {
  test('no cell has a point in its circle', () => {
    const { points, cells } = triangulate({ points: randomPoints(200) })
    for (let i = 0; i < cells.length; i += 3) {
      expect(seeds(200).filter((point) => inCircle(points, cells[i], cells[i + 1], cells[i + 2], point) > 0)).toEqual(
        [],
      )
    }
    expect(new Set(cells).size).toBe(200)
  })

  test('stay unmoved and in order, and the first of equal ones is used', () => {
    const points = [1, 1, 0, 0, 1, 1, 2, 0, 0, 0]
    const mesh = triangulate({ points })
    expect([...mesh.points]).toEqual(points)
    expect([...mesh.cells].sort()).toEqual([0, 1, 3])
    expect(mesh.warnings).toMatchObject([
      {
        code: 'duplicatePoint',
        at: expect.arrayContaining([
          [1, 1],
          [0, 0],
        ]),
      },
    ])
  })

  test('a grid gives the same cells in any order', () => {
    const grid = seeds(100).map((i) => [i % 10, Math.floor(i / 10)])
    const mesh = triangulate({ points: grid.flat() })
    expect(mesh.cells.length / 3).toBe(162)
    expect(shapeOf(triangulate({ points: grid.reverse().flat() }))).toEqual(shapeOf(mesh))
  })

  test.each([[[]], [[1, 2]], [[0, 0, 1, 1, 2, 2, 1, 1]]])('%j give no cells', (points) => {
    const mesh = triangulate({ points })
    expect([mesh.cells.length, codesOf(mesh)]).toEqual([0, ['collinear']])
  })
})

describe('the domain', () => {
  const plate = rings(box(0, 0, 10), box(2, 2, 6), box(4, 4, 2))

  test.each([
    ['solid, hole and island nest', plate, 68],
    ['with seeds, all else that is enclosed is solid', { ...plate, holes: [5, 5] }, 96],
    ['an open line across a hole leaves it a hole', withLines(plate, [-1, 3, 11, 3]), 68],
    [
      'lines from the outline to a hole leave it a hole',
      withLines(rings(box(0, 0, 10), box(2, 2, 6)), [0, 1, 2, 3], [10, 9, 8, 7]),
      64,
    ],
    ['a dividing line leaves both parts solid', withLines(rings(box(0, 0, 4)), [0, 0, 4, 4]), 16],
    ['tiles that share sides are all solid', rings(...seeds(9).map((i) => box(i % 3, Math.floor(i / 3), 1))), 9],
    [
      'a hole may touch the outline at its corners',
      rings([0, 0, 2, 0, 4, 0, 4, 4, 2, 4, 0, 4], [2, 0, 3, 2, 2, 4, 1, 2]),
      12,
    ],
    ['a hole may lie along the outline', rings(box(0, 0, 4), box(1, 0, 2)), 12],
    ['holes may touch each other', rings(box(0, 0, 4), box(1, 1, 1), box(2, 2, 1), box(2, 1, 1)), 13],
    ['an outline drawn twice counts once', rings(box(0, 0, 4), box(0, 0, 4)), 16],
    [
      'lines may enclose by crossing',
      withLines({ points: [], segments: [] }, [0, 1, 3, 1], [0, 2, 3, 2], [1, 0, 1, 3], [2, 0, 2, 3]),
      1,
    ],
  ])('%s', (_, input, area) => expect(areaIfValid(input)).toBeCloseTo(area, 12))

  test('the hull has no holes', () => expect(areaIfValid({ ...plate, holes: [5, 5] }, { hull: true })).toBe(100))

  test.each([1e-30, 1e-7, 1e30])('a plate of size %d keeps its area', (size) => {
    const crossed = withLines(plate, [0, 1, 9, 10])
    const points = crossed.points.map((value) => value * size)
    expect(areaIfValid({ ...crossed, points }, { minAngle: 30 }) / size ** 2).toBeCloseTo(68, 9)
  })

  test('a coordinate that all but underflows is a coordinate like any other', () => {
    expect(areaIfValid(rings([0, 3, 0, 0, 3, 1e-320, 3, 3]))).toBe(9)
  })

  test('a millimetre hole at map coordinates is kept', () => {
    expect(areaIfValid(rings(box(5e5, 6e6, 0.01), box(5e5 + 0.004, 6e6 + 0.004, 0.001)), { minAngle: 30 })).toBeCloseTo(
      99e-6,
      10,
    )
  })
})

describe('dirty input', () => {
  test('each repair is reported with its place', () => {
    const points = [...box(0, 0, 4), 2, 0, 4, 4]
    const { warnings } = triangulate({ points, segments: [0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 1, 3, 2, 5, 2, 1] })
    expect(Object.fromEntries(warnings.map(({ code, at }) => [code, at]))).toEqual({
      duplicatePoint: [[4, 4]],
      zeroLengthSegment: [[4, 4]],
      overlappingSegments: [[4, 2]],
      vertexOnSegment: [[2, 0]],
      crossingSegments: [[2, 2]],
    })
  })

  test.each(seeds(4))('segments among the points of a small grid are all kept, batch %i', (batch) => {
    for (const seed of seeds(100)) {
      const scene = gridScene(seededRandom(100 * batch + seed), 3 + (seed % 8), 4 + (seed % 25), seed % 20)
      expect(hullFaults(triangulate(scene, { hull: true }), scene.segments)).toEqual([])
    }
  })

  test.each(Object.keys(DIRTY_SCENES))('segments %s make at most a vertex a pair', (name) => {
    // The last four once made a tiny segment bend round a huge one, or two detours undo each other for ever.
    for (const seed of [...seeds(40), 274, 634, 714, 746]) {
      const count = 3 + (seed % 40)
      const scene = DIRTY_SCENES[name](seededRandom(seed), count)
      const mesh = triangulate(scene, { hull: true })
      expect(hullFaults(mesh, scene.segments)).toEqual([])
      expect((mesh.points.length - scene.points.length) / 2).toBeLessThanOrEqual((count * (count - 1)) / 2)
    }
  })

  test('snap closes a gap between ends, and one between an end and a segment', () => {
    const input = {
      points: [0, 0, 4, 0, 4, 4, 0, 4, 0, 0.001, 2, 0.001, 2, 3.999],
      segments: [0, 1, 1, 2, 2, 3, 3, 4, 5, 6],
    }
    expect(refusalOf(() => triangulate(input))).toMatchObject({
      code: 'nothingEnclosed',
      at: expect.arrayContaining([[0, 0.001]]),
    })
    const mesh = triangulate(input, { snap: 0.01 })
    expect([...mesh.points]).toEqual(input.points)
    expect(areaOf(mesh)).toBeCloseTo(16 - 0.004, 12)
    expect(mesh.warnings).toMatchObject([
      {
        code: 'gapClosed',
        at: [
          [0, 0.001],
          [2, 0.001],
          [2, 3.999],
        ],
      },
    ])
  })
})

test.each([
  [{ points: [0, 0, 1, NaN, 0, 1] }, {}, 'notFinite', 'Point 1'],
  [{ points: [0, 0, 1, 0, Infinity, 1] }, {}, 'notFinite', 'Point 2'],
  [{ points: [0, 0, 1e200, 0, 0, 1] }, {}, 'coordinateTooLarge', 'Point 1'],
  [{ points: [0, 0, 1] }, {}, 'badInput', '3 numbers'],
  [
    {
      points: [
        [0, 0],
        [1, 0],
      ],
    },
    {},
    'badInput',
    'flat',
  ],
  [{ points: box(0, 0, 1), segments: [0, 4] }, {}, 'noSuchPoint', 'Segment 0'],
  [{ points: box(0, 0, 1), segments: [0, 2] }, {}, 'nothingEnclosed', 'enclose nothing'],
  [{ ...rings(box(0, 0, 1)), holes: [0.5, 0.5] }, {}, 'nothingEnclosed', 'is a hole'],
  [{ points: box(0, 0, 1) }, { minAngle: 60 }, 'badOption', '--min-angle'],
  [{ points: box(0, 0, 1) }, { method: 'trsph1' }, 'badOption', 'edge-swap'],
  [{ points: box(0, 0, 1) }, { size: 1e-9 }, 'tooFine', '--max-vertices'],
])('%j with %j is refused as %s', (input, options, code, words) => {
  expect(refusalOf(() => triangulate(input, options))).toMatchObject({ code, message: expect.stringContaining(words) })
})
