import { describe, expect, test } from 'vitest'
import { read, refusal } from './support'

const lines = (make) => Array.from({ length: 12 }, (_, i) => `${make(i * 1.25, (i * i) / 4, i)}\n`).join('')
const fixed = (...numbers) => numbers.map((number) => number.toFixed(3))
const CLOUD = 'ply\nformat ascii 1.0\nelement vertex 12\nproperty float x\nproperty float y\nend_header\n'
const CORNER = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n'

describe.each([
  ['points.csv', `x,y\n${lines((x, y) => fixed(x, y).join(','))}`],
  ['values.csv', `id,x,y,heat\n${lines((x, y, i) => [i, ...fixed(x, y, x + y)].join(','))}`],
  ['commas.csv', `x;y\r\n${lines((x, y) => `${fixed(x, y).join(';').replaceAll('.', ',')}\r`)}`],
  ['numpy.txt', lines((x, y) => `${x.toExponential(6)} ${y.toExponential(6)}`)],
  ['layer.csv', `id;WKT\n${lines((x, y, i) => `${i};POINT (${x} ${y})`)}`],
  ['cloud.obj', lines((x, y) => `v ${fixed(x, y, x * y).join(' ')}`)],
  ['faces.obj', `${CORNER}f 1/1/1 2/2/1 3/3/1\n`],
  ['marked.node', `12 2 0 1\n${lines((x, y, i) => `${i} ${x} ${y} 7`)}`],
  ['plain.node', `12 2 0 0\n${lines((x, y, i) => `${i} ${fixed(x, y).join(' ')}`)}`],
  ['cloud.ply', CLOUD + lines((x, y) => fixed(x, y).join(' '))],
])('%s', (name, text) => {
  const whole = text.trimEnd()

  test('needs no line break at its end', () => expect(read(name, whole)).toEqual(read(name, text)))

  test('is refused when cut anywhere in its last line', () => {
    for (let length = whole.lastIndexOf('\n') + 2; length < whole.length; length++) {
      expect(refusal(name, whole.slice(0, length)).line, whole.slice(length)).toBe(whole.split('\n').length)
    }
  })
})

test.each(['vn 0 0', 'vt', 'usemt', 'f 1 2 3 \\'])('an OBJ that ends in "%s" is cut short', (statement) => {
  expect(refusal('a.obj', CORNER + statement)).toMatchObject({ code: 'truncatedFile', line: 5 })
})

test('an OBJ with no faces says that it may have lost them', () => {
  expect(read('a.obj', CORNER).warnings).toMatchObject([{ code: 'noFaces' }])
})

test.each([
  ['a row typed under padded ones', 'a.csv', `${lines((x, y) => fixed(x, y).join(','))}7,8`],
  ['a short number where none is padded', 'a.csv', `${lines((x, y, i) => `${i}.5,${i * i}.5`)}7.5,8`],
  ['an empty cell where an earlier row has one', 'a.csv', 'x,y,heat\n0,0,1\n1,0,\n0,1,2\n1,1,'],
  ['an empty cell before a line break', 'a.csv', 'x,y,heat\n0,0,1\n1,0,3\n0,1,2\n1,1,\n'],
  ['a group with no name', 'a.obj', `${CORNER}f 1 2 3\ng`],
  ['a comment', 'a.obj', `${CORNER}f 1//1 2//1 3//1 # the last`],
])('%s is no cut', (_, name, text) => {
  expect(read(name, text).warnings).toEqual([])
})
