import { describe, expect, test } from 'vitest'
import { pathOf } from '../../../src-worker/geometry/curve'
import { boundsOf } from '../../../src-worker/geometry/vector'
import { planePointAt } from '../../../src-worker/project/sketch/sketch'
import { arc, binaryDxf, block, box, circle, dxf, dxfGroups, insert, line, polyline } from './samples'
import { expectShape, measured, meshOf, read, refusal } from './support'

const PI = Math.PI
const MIRRORED = [210, 0, 220, 0, 230, -1]

const sketchOf = (entities, sections = {}) => read('a.dxf', dxf(entities, sections)).sketch
const codesOf = (entities, options = {}) => read('a.dxf', dxf(entities), options).warnings.map(({ code }) => code)
const each = (code, values) => values.flatMap((value) => [code, value])
const places = (code, points) => points.flatMap(([x, y]) => [code, x, code + 10, y])
const ellipse = (start, end, ...more) => [
  0,
  'ELLIPSE',
  10,
  0,
  20,
  0,
  11,
  0,
  21,
  4,
  40,
  0.5,
  41,
  start,
  42,
  end,
  ...more,
]
const vertex = (x, y, ...more) => [0, 'VERTEX', 10, x, 20, y, ...more]
const UNIT_SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
]

function firstPath(entities) {
  const sketch = sketchOf(entities)
  const [{ a, b, curve }] = sketch.segments
  return pathOf(curve, planePointAt(sketch, a), planePointAt(sketch, b))
}

describe('entities', () => {
  // A uniform quadratic through the middles of a square's sides cuts a third off each corner triangle.
  const ROUNDED_SQUARE = 1 - 4 / 8 / 3
  test.each([
    ['an arc across 0°', [arc(0, 0, 2, 270, 90), line(0, 2, 0, -2)], 2 * PI, [0, -2, 2, 2]],
    ['a mirrored arc', [arc(1, 0, 2, 270, 90, ...MIRRORED), line(-1, 2, -1, -2)], 2 * PI, [-3, -2, -1, 2]],
    ['an arc of a whole turn', [arc(0, 0, 2, 0, 360)], 4 * PI, [-2, -2, 2, 2]],
    ['an arc of all but a whole turn', [arc(0, 0, 2, 0.0001, 0)], 4 * PI, [-2, -2, 2, 2]],
    ['a whole ellipse', [ellipse(0, 6.283185307179586)], 8 * PI, [-2, -4, 2, 4]],
    ['half an ellipse', [ellipse(0, PI), line(0, 4, 0, -4)], 4 * PI, [-2, -4, 0, 4]],
    ['half a mirrored ellipse', [ellipse(0, PI, ...MIRRORED), line(0, 4, 0, -4)], 4 * PI, [0, -4, 2, 4]],
    [
      'a polyline of two bulges',
      [
        polyline([
          [0, 0, 1],
          [2, 0, 1],
        ]),
      ],
      PI,
      [0, -1, 2, 1],
    ],
    [
      'a mirrored bulge',
      [
        polyline(
          [
            [1, 0, 1],
            [1, 2],
          ],
          ...MIRRORED,
        ),
      ],
      PI / 2,
      [-2, 0, -1, 2],
    ],
    [
      'an old polyline',
      [[0, 'POLYLINE', 70, 1], vertex(0, 0, 42, -1), vertex(2, 0), [0, 'SEQEND']],
      PI / 2,
      [0, 0, 2, 1],
    ],
    [
      'a spline-fit polyline, without its frame',
      [
        [0, 'POLYLINE', 70, 5],
        vertex(9, 9, 70, 16),
        ...UNIT_SQUARE.map(([x, y]) => vertex(x, y, 70, 8)),
        [0, 'SEQEND'],
      ],
      1,
      [0, 0, 1, 1],
    ],
    [
      'a rational quarter circle',
      [
        [
          0,
          'SPLINE',
          71,
          2,
          ...each(40, [0, 0, 0, 1, 1, 1]),
          ...each(41, [1, Math.SQRT1_2, 1]),
          ...places(10, UNIT_SQUARE.slice(1)),
        ],
        line(0, 1, 0, 0),
        line(0, 0, 1, 0),
      ],
      PI / 4,
      [0, 0, 1, 1],
    ],
    [
      'a periodic spline that repeats its control points',
      [
        [
          0,
          'SPLINE',
          70,
          3,
          71,
          2,
          ...each(40, [0, 1, 2, 3, 4, 5, 6, 7, 8]),
          ...places(10, [...UNIT_SQUARE, [0, 0], [1, 0]]),
        ],
      ],
      ROUNDED_SQUARE,
      [0, 0, 1, 1],
    ],
    [
      'a periodic spline that does not',
      [[0, 'SPLINE', 70, 11, 71, 2, ...each(40, [0, 0, 0, 1, 2, 2, 2]), ...places(10, UNIT_SQUARE)]],
      ROUNDED_SQUARE,
      [0, 0, 1, 1],
    ],
    ['a drawing in the xz plane', [circle(1, 0, 1, 210, 0, 220, -1, 230, 0)], PI, [0, -1, 2, 1]],
  ])('%s', (_, entities, area, bounds) => {
    expectShape(meshOf(sketchOf(entities)), { area, bounds, holes: 0 })
  })

  test('fit points give the natural cubic spline', () => {
    // Over x from 0 to 1 that is y = 1.5 x − 0.5 x³.
    const [x, y] = firstPath([
      [
        0,
        'SPLINE',
        ...places(11, [
          [0, 0],
          [1, 1],
          [2, 0],
        ]),
      ],
    ])(0.25)
    expect([x, y]).toEqual([expect.closeTo(0.5, 12), expect.closeTo(0.6875, 12)])
  })

  test('fit points follow the end tangents', () => {
    const path = firstPath([
      [
        0,
        'SPLINE',
        12,
        0,
        22,
        1,
        13,
        0,
        23,
        -1,
        ...places(11, [
          [0, 0],
          [2, 0],
        ]),
      ],
    ])
    expect(path(0.5)).toEqual([expect.closeTo(1, 12), expect.closeTo(0.5, 12)])
  })

  test('closed fit points leave no corner at the seam', () => {
    const path = firstPath([[0, 'SPLINE', 70, 1, ...places(11, UNIT_SQUARE)]])
    expect(path(1 / 8)).toEqual([expect.closeTo(0.5, 12), expect.closeTo(-0.1875, 12)])
    expect(path(3 / 8)).toEqual([expect.closeTo(1.1875, 12), expect.closeTo(0.5, 12)])
  })

  test('curves stay curves, and points stay', () => {
    const sketch = sketchOf([circle(0, 0, 9), arc(0, 0, 1, 0, 90), ellipse(0, 1), [0, 'POINT', 10, 5, 20, 6]])
    expect(sketch.segments.map(({ curve }) => curve.kind)).toEqual(['circle', 'arc', 'ellipse'])
    expect(sketch.points.slice(-2)).toEqual([5, 6])
  })

  test('text, dimensions, hatching and the sheet are counted and skipped', () => {
    const notes = [[0, 'TEXT'], [0, 'TEXT'], [0, 'DIMENSION'], [0, 'HATCH', 10, 5, 20, 5], box(-9, -9, 99, 99, 67, 1)]
    const { sketch, warnings } = read('a.dxf', dxf([box(0, 0, 1, 1), line(0, 0, 7, 7, 60, 1), ...notes]))
    expect(sketch.segments).toHaveLength(4)
    expect(warnings[0].message).toBe('a.dxf: skipped 2 TEXT, 1 DIMENSION, 1 HATCH, 1 in paper space.')
  })
})

describe('blocks', () => {
  const blocks = [
    block('Half', [arc(5, 5, 1, 0, 180), line(4, 5, 6, 5)], 10, 5, 20, 5),
    block('Pair', [insert('HALF', 70, 2, 44, 3)]),
  ]
  test.each([
    ['turned', insert('Half', 10, 10, 20, 0, 50, 90), PI / 2, [9, -1, 10, 1]],
    ['stretched and flipped', insert('Half', 41, 3, 42, -2), 3 * PI, [-3, -2, 3, 0]],
    ['mirrored by its extrusion', insert('Pair', 10, 1, 20, 0, ...MIRRORED), PI, [-5, 0, 0, 1]],
    [
      'arrayed, with a spacing that turns but does not scale',
      insert('Half', 41, 2, 42, 2, 50, 90, 71, 2, 45, 10),
      4 * PI,
      [-12, -2, 0, 2],
    ],
    ['nested in an array', insert('Pair', 71, 3, 45, 2), 3 * PI, [-1, 0, 4, 5]],
  ])('%s', (_, entity, area, bounds) => {
    expectShape(meshOf(sketchOf([entity], { blocks })), { area, bounds, holes: 0 })
  })

  test('one that is missing is reported', () => {
    expect(read('a.dxf', dxf([box(0, 0, 1, 1), insert('Gone')])).warnings[0].message).toContain('"Gone"')
  })

  test('one inside itself is refused', () => {
    const text = dxf([insert('A')], { blocks: [block('A', [insert('B')]), block('B', [insert('A')])] })
    expect(refusal('a.dxf', text).message).toContain('inside itself')
  })
})

describe('layers', () => {
  const entities = [box(0, 0, 10, 10, 8, 'Plate'), insert('Slot', 8, 'slots'), box(-5, -5, 20, 20, 8, 'Frame')]
  const text = dxf(entities, {
    blocks: [block('Slot', [box(1, 1, 2, 1)])],
    layers: [
      [2, 'Slots'],
      [2, 'FRAME', 62, -7],
    ],
  })

  test('become labels, off where the file has them off', () => {
    expect(read('a.dxf', text).sketch.labels).toEqual([
      { of: 'facet', number: 1, name: 'Plate' },
      { of: 'facet', number: 2, name: 'Slots' },
      { of: 'facet', number: 3, name: 'FRAME', off: true },
    ])
    expect(measured('a.dxf', text).area).toBe(98)
  })

  test('can be switched off by name', () => {
    expect(measured('a.dxf', text, { skipLayers: ['slots'] }).area).toBe(100)
    expect(refusal('a.dxf', text, { skipLayers: ['nuts'] }).message).toContain('"Plate", "Slots"')
  })

  test("are named in the file's code page or by escapes", () => {
    const header = [9, '$DWGCODEPAGE', 3, 'ANSI_1251']
    const bytes = Buffer.from(dxf([box(0, 0, 1, 1, 8, '\xce\xf1\xfc \\U+00E9')], { header }), 'latin1')
    expect(read('a.dxf', bytes).sketch.labels[0].name).toBe('Ось é')
  })
})

describe('joining', () => {
  const gapped = (gap) => [line(0, 0, 10, 0), line(10, gap, 10, 10), line(0, 10, 10, 10), line(0, 10, 0, 0)]
  const plate = box(0, 0, 10, 10)

  test('a gap under 1e-5 of the diagonal closes, and is reported', () => {
    expect(measured('a.dxf', dxf(gapped(1.3e-4))).area).toBe(100)
    expect(codesOf(gapped(1.3e-4))).toEqual(['gapClosed'])
  })

  test('a wider gap is shown, until snap closes it', () => {
    const [warning] = read('a.dxf', dxf(gapped(0.01))).warnings
    expect(warning).toMatchObject({
      code: 'openEnds',
      at: [
        [10, 0],
        [10, 0.01],
      ],
      message: expect.stringContaining('0.01 apart'),
    })
    expect(measured('a.dxf', dxf(gapped(0.01)), { snap: 0.02 }).area).toBe(100)
    expect(codesOf(gapped(1e-6), { snap: 0 })).toEqual(['openEnds'])
  })

  test.each([
    ['a hole drawn twice', [plate, circle(5, 5, 1), circle(5, 5, 1)], 100 - PI, 1],
    ['a hole drawn on two layers', [plate, circle(5, 5, 1), circle(5, 5, 1, 8, 'B')], 100 - PI, 1],
    [
      'an arc drawn both ways',
      [
        plate,
        polyline([
          [4, 5, 1],
          [6, 5, 1],
        ]),
        polyline(
          [
            [6, 5, -1],
            [4, 5, -1],
          ],
          8,
          'B',
        ),
      ],
      100 - PI,
      1,
    ],
    [
      'a circle drawn again as arcs',
      [plate, circle(5, 5, 1), arc(5, 5, 1, 90, 270), arc(5, 5, 1, 270, 90)],
      100 - PI,
      1,
    ],
    ['lines that overlap', [line(0, 0, 6, 0), line(4, 0, 10, 0), ...gapped(0).slice(1), circle(5, 5, 1)], 100 - PI, 1],
    ['a line that overshoots', [line(-1, 0, 12, 0), ...gapped(0).slice(1), circle(5, 5, 1)], 100 - PI, 1],
    ['an arc that overshoots', [arc(0, 0, 4, -20, 200), line(-4, 0, 4, 0), circle(0, 2, 1)], 7 * PI, 1],
    ['a line across a plate', [plate, line(3, 0, 3, 10), circle(5, 5, 1)], 100 - PI, 1],
    [
      'spokes from the rim to the hole',
      [circle(0, 0, 3), circle(0, 0, 1), line(0, 1, 0, 3), line(0, -1, 0, -3)],
      8 * PI,
      1,
    ],
    ['spokes between corners', [box(0, 0, 10, 10), box(4, 4, 2, 2), line(0, 0, 4, 4), line(10, 10, 6, 6)], 96, 1],
    ['the same, drawn first', [line(4, 6, 0, 10), line(6, 4, 10, 0), box(0, 0, 10, 10), box(4, 4, 2, 2)], 96, 1],
    ['spokes among loose lines', [...gapped(0), line(0, 0, 4, 4), line(10, 10, 6, 6), box(4, 4, 2, 2)], 96, 1],
    ['a room between two others', [box(0, 0, 2, 2), box(4, 0, 2, 2), line(2, 0, 4, 0), line(2, 2, 4, 2)], 12, 0],
    ['centre lines through a hole', [plate, circle(5, 5, 1), line(3, 5, 7, 5), line(5, 3, 5, 7)], 100 - PI, 1],
    ['a speck of an arc in a corner', [...gapped(2e-5), arc(10, 1e-5, 1e-5, 270, 90)], 100, 0],
  ])('%s', (_, entities, area, holes) => {
    expectShape(meshOf(sketchOf(entities)), { area, holes })
  })

  test('each of a crowd of loose ends joins the line or the arc that it stops at', () => {
    const teeth = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 20 - 5).map((x) =>
      line(x, 1e-6, x, Math.sqrt(36 - x * x)),
    )
    const { sketch, warnings } = read('a.dxf', dxf([line(-6, 0, 6, 0), arc(0, 0, 6, 0, 180), ...teeth]))
    expect(sketch.segments).toHaveLength(200 + 201 + 201)
    expect(warnings.map(({ code }) => code)).toEqual(['gapClosed'])
  })

  test('a spline that a line ends on is split there and keeps its shape', () => {
    const spline = [
      0,
      'SPLINE',
      ...places(11, [
        [0, 0],
        [1, 1],
        [2, 0],
        [3, 2],
      ]),
    ]
    const meeting = firstPath([spline])(0.4)
    const sketch = sketchOf([spline, line(...meeting, 0, -5)])
    const parts = sketch.segments.filter(({ curve }) => curve)
    const middles = parts.map(({ a, b, curve }) => pathOf(curve, planePointAt(sketch, a), planePointAt(sketch, b))(0.5))
    expect(middles.flat()).toEqual([0.2, 0.7].flatMap(firstPath([spline])).map((value) => expect.closeTo(value, 9)))
    expect(boundsOf(sketch.points, 2).min).toEqual([0, -5])
  })
})

test.each([1, 2])('binary DXF with codes of %i bytes reads as text does', (codeSize) => {
  const entities = [box(0, 0, 4, 4, 8, 'Plate'), circle(2, 2, 1.25)]
  expect(read('a.dxf', binaryDxf(dxfGroups(entities), codeSize)).sketch).toEqual(sketchOf(entities))
})

test('padded codes, comments, empty values and decimal commas are taken', () => {
  const text =
    '999\nhello\n  0\nSECTION\n  2\nENTITIES\n  0\nCIRCLE\n  6\n\n 10\n 1,5\n 20\n0\n 40\n1D0\n  0\nENDSEC\n  0\nEOF\x1a'
  expect(read('a.dxf', text).sketch.points).toEqual([2.5, 0])
})

test.each([
  ['a bad number', dxf([circle(0, 0, 'wide')]), 36, '"wide"'],
  ['a missing radius', dxf([[0, 'CIRCLE', 10, 0, 20, 0]]), 29, 'radius'],
  ['too few knots', dxf([[0, 'SPLINE', 71, 2, 40, 0, ...places(10, UNIT_SQUARE)]]), 29, 'knots'],
  ['a false count', dxf([[0, 'LWPOLYLINE', 90, 2e9, ...places(10, UNIT_SQUARE)]]), 29, '2000000000'],
  ['no end', dxf([circle(0, 0, 1)]).replace('0\nEOF\n', ''), 38, 'EOF'],
])('%s is refused with its line', (_, text, line, cause) => {
  expect(refusal('a.dxf', text)).toMatchObject({ line, message: expect.stringContaining(cause) })
})

test('the heights of points are their values, unless they are all the same', () => {
  const survey = (heights) => heights.map((z, i) => [0, 'POINT', 10, i, 20, i * i, 30, z])
  expect(sketchOf([line(0, 0, 9, 0), ...survey([5, 0, 7])]).pointValues).toEqual([[5, NaN, 0, 7]])
  expect(read('a.dxf', dxf(survey([5, 0])), { dimension: 3 }).sketch.points).toEqual([0, 0, 5, 1, 1, 0])
  expect(sketchOf(survey([2, 2, 2])).pointValues).toEqual([])
})
