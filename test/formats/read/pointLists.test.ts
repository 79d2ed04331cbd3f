import { describe, expect, test } from 'vitest'
import { binaryPly, CORNERS, plyHeader } from './samples'
import { read, refusal } from './support'

describe('.poly and .node', () => {
  const NODES = '3 2 1 1 # a comment\n\n1 0 0 7.5 2\n2 4 0 8\n3, 0, 4, nan 0\n'
  const REST = '3 1\n1 1 2 5\n2 2 3 0\n3 3 1 -6\n1\n1 1 1\n2\n1 .5 .5 2.5 -1\n2 2 1 3\n'

  test('attributes, markers, holes and regions are kept', () => {
    expect(read('a.poly', NODES + REST).sketch).toMatchObject({
      domain: 'enclosed',
      points: [0, 0, 4, 0, 0, 4],
      pointValues: [[7.5, 8, NaN]],
      pointDetails: new Map([[0, { label: 2 }]]),
      segments: [
        { a: 0, b: 1, label: 5 },
        { a: 1, b: 2 },
        { a: 2, b: 0, label: -6 },
      ],
      seeds: [
        { at: [0.5, 0.5], label: 2.5 },
        { at: [2, 1], label: 3, maxArea: 3 },
        { at: [1, 1], hole: true },
      ],
    })
  })

  test('numbers may start from 0', () => {
    expect(read('a.poly', '2 2\n0 0 0\n1 1 1\n1\n0 0 1\n0').sketch.segments).toEqual([{ a: 0, b: 1 }])
  })

  test('the vertices may be in a .node beside the .poly', () => {
    const text = `0 2 0 0\n${REST}`
    expect(read('Å.POLY', text, {}, { 'Å.NODE': NODES }).sketch).toEqual(read('a.poly', NODES + REST).sketch)
    expect(refusal('a.poly', text)).toMatchObject({ code: 'missingCompanion', file: 'a.node' })
    expect(refusal('a.poly', text, {}, { 'a.node': '1 2\n1 0 x\n' })).toMatchObject({ file: 'a.node', line: 2 })
  })

  test('a third coordinate can be a value, and the reverse', () => {
    expect(read('a.node', '1 3 1\n1 1 2 3 4\n', { dimension: 2 }).sketch).toMatchObject({
      points: [1, 2],
      pointValues: [[3], [4]],
    })
    expect(read('a.node', '1 2 1\n1 1 2 3\n', { dimension: 3 }).sketch).toMatchObject({
      points: [1, 2, 3],
      pointValues: [],
    })
    expect(refusal('a.node', '1 2\n1 1 2\n', { dimension: 3 }).code).toBe('wrongDimension')
  })

  test('lines past the count and gaps in the numbers are reported', () => {
    expect(read('a.node', '1 2\n1 0 0\n2 1 1\n').warnings).toMatchObject([{ code: 'extraLines', line: 3 }])
    expect(read('a.poly', '2 2\n1 0 0\n5 1 1\n0\n0\n').warnings).toMatchObject([{ code: 'misnumberedVertex', line: 3 }])
  })

  test.each([
    ['2 2\n1 0 0\n2 0,5 1\n0\n0\n', 3, '"0,5"'],
    ['2 2\n1 0 0\n2 NaN 1\n0\n0\n', 3, 'finite'],
    ['2 2\n1 0.5 0.5\n2 1\n0\n0\n', 3, 'y coordinate'],
    ['2 2\n1 0 0\n2 1 1\n1 0\n1 1 3\n0\n', 5, 'no vertex 3'],
    ['2 4\n1 0 0 0 0\n2 1 1 1 1\n', 1, 'dimension'],
    ['9999999999 2 0 0\n1 0 0\n', 1, 'too short'],
  ])('%j is refused at line %i', (text, line, cause) => {
    expect(refusal('a.poly', text)).toMatchObject({ line, message: expect.stringContaining(cause) })
  })
})

describe('PLY', () => {
  test.each(['little', 'big'])('binary, %s-endian, whose data starts with a line feed', (order) => {
    expect(read('a.ply', binaryPly(CORNERS, order)).sketch).toMatchObject({ dimension: 3, points: CORNERS.flat() })
  })

  test('faces with no list of vertex indices are passed over, with a warning', () => {
    const header = plyHeader('ascii', 1).replace('element', 'element face 1\nproperty list uchar int corners\nelement')
    const { sketch, warnings } = read('a.ply', `${header}3 0 0 0\n9 1 2 3\n`)
    expect(sketch.points).toEqual([1, 2, 3])
    expect(warnings[0].message).toContain('vertex_indices')
  })

  test('a coordinate that is not finite is refused with its byte', () => {
    const file = binaryPly([[0, 0, NaN]], 'little')
    expect(refusal('a.ply', file).message).toContain(`byte ${file.length - 4}`)
  })
})
