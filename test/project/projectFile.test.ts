import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { attempt } from '../../src-worker/geometry/problem'
import { parseProject, serializeProject } from '../../src-worker/project/projectFile'
import { applyEdits } from '../../src-worker/project/sketch/edits'
import { makeSketch } from '../../src-worker/project/sketch/sketch'
import { seededRandom } from '../support/random'

/** Saved by the first release. It must open for ever, so it is never edited: a later version gets its own sample. */
const SAMPLE = readFileSync(new URL('version1.mwp', import.meta.url), 'utf8').replaceAll('\r\n', '\n')

const parse = (text) => parseProject(Buffer.from(text))
const serialize = (sketch) => Buffer.concat([...serializeProject(sketch)]).toString()
const refusalOf = (text) => attempt(() => parse(text)).problem

test('the version-1 sample opens with every field', () => {
  expect(parse(SAMPLE)).toEqual({
    dimension: 2,
    domain: 'enclosed',
    // prettier-ignore
    settings: {
      criterion: 'sphere', curveTolerance: 0.01, grading: 0.25, hull: false, keepBoundary: true, maxArea: 2,
      maxVertices: 5000, method: 'edge-swap', minAngle: 28, order: 2, regionAreas: true, size: 1.5, smoothing: 3, snap: 1e-7,
    },
    // prettier-ignore
    routing: { start: [1, 1], goal: [9, 7], stops: [[2, 7], [8, 1]], radius: 0.25, walls: true },
    labels: [
      { of: 'cell', number: 1.5, name: 'Stahl "S235", geglüht' },
      { of: 'facet', number: 3, name: 'inlet', off: true },
      { of: 'point', number: -4, name: 'tip' },
    ],
    fills: [
      { rule: 'nonzero', label: 1.5 },
      { rule: 'evenodd', cuts: 0 },
    ],
    seeds: [
      { at: [1, 1], hole: false, label: 2, maxArea: 0.5, size: 0.75 },
      { at: [5, 4], hole: true },
    ],
    points: [-0, 0, 10, 0.1 + 0.2, 10, 8, Number.MIN_VALUE, 8, 6, 4],
    pointDetails: new Map([[2, { label: -4, size: 0.1 }]]),
    pointValues: [[1, NaN, -0, Infinity, 2.5], [7]],
    segments: [
      { a: 0, b: 1, addPoints: true, fill: 0, label: 3, line: true, size: 0.5, wall: true },
      { a: 1, b: 2, curve: { kind: 'arc', bulge: 0.25 } },
      { a: 2, b: 3, curve: { kind: 'ellipse', u: [5, 0], v: [0, 1], start: 0, sweep: Math.PI } },
      {
        a: 3,
        b: 0,
        curve: {
          kind: 'spline',
          degree: 2,
          knots: [0, 0, 0, 1, 1, 1],
          controls: [0, 8, -2, 4, 0, 0],
          weights: [1, 0.5, 1],
        },
      },
      { a: 4, b: 4, curve: { kind: 'circle', toCentre: [-1, 0] }, fill: 1 },
    ],
    flippedEdges: [[0, 4]],
    forbiddenEdges: [[1, 4]],
  })
})

test('saving the sample again changes nothing', () => expect(serialize(parse(SAMPLE))).toBe(SAMPLE))

test('an empty sketch survives, and fields that are left out are those of a new sketch', () => {
  expect(parse(serialize(makeSketch({ pointValues: [[]] })))).toEqual(makeSketch({ pointValues: [[]] }))
  expect(parse('{"format":"meshwright","version":1,"dimension":3,"points":[]}')).toEqual(makeSketch({ dimension: 3 }))
})

test('every double survives exactly', () => {
  const random = seededRandom(3)
  const anyBits = new Float64Array(Uint32Array.from({ length: 12_000 }, () => random.below(2 ** 32)).buffer)
  const points = [...anyBits].filter(Number.isFinite).slice(0, 5400)
  const sketch = makeSketch({ dimension: 3, points, seeds: [{ at: [-0, points[0]] }] })
  expect(parse(serialize(sketch))).toEqual(sketch)
})

test('the gaps that edits leave are closed', () => {
  const sketch = makeSketch({ points: [0, 0, 1, 0, 0, 1], pointValues: [[5, 6, 7]], segments: [null, { a: 1, b: 2 }] })
  applyEdits(sketch, [{ kind: 'point', id: 0, at: null }])
  expect(parse(serialize(sketch))).toEqual(
    makeSketch({ points: [1, 0, 0, 1], pointValues: [[6, 7]], segments: [{ a: 0, b: 1 }] }),
  )
})

describe('refusals', () => {
  test('a newer version says so, whatever else it holds', () => {
    expect(refusalOf('{"format":"meshwright","version":2,"solids":[]}')).toMatchObject({
      code: 'newerProject',
      message: expect.stringContaining('version 2'),
    })
  })

  test.each(['', '[1]', 'null', '{"type":"FeatureCollection"}', '\x89PNG'])('%j is not a project', (text) => {
    expect(refusalOf(text).code).toBe('notAProject')
  })

  test.each([
    ['    10,8,', '    10 8,', 24, 'not valid JSON'],
    ['    10,8,', '    10,"8",', 24, 'points[5], expected a finite number'],
    ['    10,8,', '    10,1e999,', 24, 'points[5], expected a finite number'],
    ['    6,4\n', '    6\n', 21, '2 numbers a point'],
    ['"version": 1', '"version": "1"', 3, 'version'],
    ['"a":1,"b":2', '"a":1,"b":5', 37, 'segments[1], there is no point 5'],
    ['"a":1,"b":2', '"a":-1,"b":2', 37, 'segments[1].a'],
    ['"a":1,"b":2', '"a":1.5,"b":2', 37, 'segments[1].a'],
    ['"a":1,"b":2', '"b":2', 37, 'segments[1].a'],
    ['"fill":1', '"fill":2', 40, 'there is no fill 2'],
    ['"cuts":0', '"cuts":1', 15, 'there is no other fill 1'],
    ['"point":2', '"point":9', 29, 'there is no point 9'],
    ['[1,4]', '[1,7]', 46, 'forbiddenEdges[0], there is no point 7'],
    ['[7]', '[7,7,7,7,7,7]', 33, 'more values than points'],
    ['"kind":"arc"', '"kind":"spiral"', 37, 'curve.kind'],
    ['[0,0,0,1,1,1]', '[0,0,1,1,1]', 39, 'needs 6 knots'],
    ['[0,0,0,1,1,1]', '[0,0,2,1,1,1]', 39, 'knots must rise'],
    ['[1,0.5,1]', '[1,1]', 39, 'needs 3 weights'],
    ['"degree":2', '"degree":3', 39, 'at least 4 control points'],
    ['"minAngle"', '"minimumAngle"', 6, 'minimumAngle'],
  ])('%j changed to %j names line %i', (good, bad, line, reason) => {
    expect(refusalOf(SAMPLE.replace(good, bad))).toMatchObject({
      code: 'damagedProject',
      line,
      message: expect.stringContaining(reason),
    })
  })

  test('a file cut short anywhere is refused as that', () => {
    for (let length = 1; length < SAMPLE.length - 1; length++) {
      expect(refusalOf(SAMPLE.slice(0, length)).message).toContain('cut short')
    }
  })

  test('nesting far deeper than the stack is refused', () => {
    const deep = '['.repeat(100_000) + ']'.repeat(100_000)
    expect(refusalOf(SAMPLE.replace('"enclosed"', deep))).toMatchObject({ code: 'damagedProject', line: 5 })
  })
})

test('a project that would be too large to open is not saved', () => {
  const label = { of: 'cell', number: 1, name: 'x'.repeat(1e6) }
  const saving = attempt(() => {
    for (const chunk of serializeProject(makeSketch({ labels: new Array(500).fill(label) }))) void chunk
  })
  expect(saving.problem).toMatchObject({ code: 'overLimit', message: expect.stringContaining('was not saved') })
})

test('a fill is clipped only by earlier ones, and routing may be partial', () => {
  const project = (fields) => `{"format":"meshwright","version":1,"dimension":2,"points":[],${fields}}`
  expect(attempt(() => parse(project('"fills":[{"rule":"nonzero","within":[0]}]'))).problem.message).toContain(
    'no earlier fill 0',
  )
  expect(parse(project('"routing":{"radius":2}')).routing).toEqual({ stops: [], radius: 2, walls: false })
})
