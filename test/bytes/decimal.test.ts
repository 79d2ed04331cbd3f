import { expect, test } from 'vitest'
import { NUMBER_ROOM, putNumber } from '../../src-worker/bytes/decimal'
import { encodeText, rows } from '../../src-worker/bytes/textStream'
import { seededRandom } from '../support/random'

const buffer = Buffer.alloc(NUMBER_ROOM)
const view = new DataView(buffer.buffer, buffer.byteOffset, NUMBER_ROOM)
const text = (value) => buffer.toString('latin1', 0, putNumber(view, 0, value))
const miswritten = (values) => values.filter((value) => text(value) !== String(value))

function neighbours(value) {
  const bits = new BigInt64Array(Float64Array.of(value).buffer)[0]
  return [...new Float64Array(BigInt64Array.of(bits - 2n, bits - 1n, bits, bits + 1n, bits + 2n).buffer)]
}

test('random doubles of every size are written as String writes them', () => {
  const random = seededRandom(1)
  const values = Array.from({ length: 200_000 }, () => (random() - 0.5) * 10 ** (random.below(30) - 10))
  expect(miswritten(values)).toEqual([])
})

test('so are short decimals, floats and binary fractions, where digits tie', () => {
  const random = seededRandom(2)
  const values = Array.from({ length: 40_000 }, () => [
    Number((random() * 10 ** (random.below(20) - 5)).toPrecision(1 + random.below(16))),
    Math.fround(random() * 1000),
    (1 + random.below(2 ** (1 + random.below(52)))) / 2 ** random.below(40),
  ])
  expect(miswritten(values.flat())).toEqual([])
})

test('so are the doubles around each power of two and of ten, and the extremes', () => {
  const powers = Array.from({ length: 140 }, (_, i) => [2 ** (i - 70), Number(`1e${i - 70}`)]).flat()
  const extremes = [0, 2 ** 31 - 1, -(2 ** 31), Number.MIN_VALUE, -Number.MAX_VALUE, Infinity, -Infinity, NaN]
  expect(miswritten([...powers.flatMap(neighbours), ...extremes])).toEqual([])
})

test('-0 keeps its sign', () => expect(text(-0)).toBe('-0'))

test('rows are written only as their chunks are asked for', () => {
  let made = 0
  const pieces = [
    'Größe 🙂\n',
    rows(
      400_000,
      (row, i) =>
        row
          .whole((made = i))
          .word('é')
          .number(i / 4)
          .end(),
      ';',
    ),
  ]
  const stream = encodeText(pieces)[Symbol.iterator]()
  const first = stream.next().value
  expect(made).toBeLessThan(100_000)
  const expected = `Größe 🙂\n${Array.from({ length: 400_000 }, (_, i) => `${i};é;${i / 4}\n`).join('')}`
  expect(Buffer.concat([first, ...stream]).equals(Buffer.from(expected))).toBe(true)
})
