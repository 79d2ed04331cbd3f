// Decimal numbers straight from bytes, rounded exactly as `Number` rounds them, with no string in between.
import { POWERS_OF_TEN, productError } from '../../bytes/decimal'

interface Cursor {
  bytes: Uint8Array
  position: number
}

export const POINT = 0x2e
export const COMMA = 0x2c
const PLUS = 0x2b
const MINUS = 0x2d
const ZERO = 0x30

/** Below this, a double can take one more digit and stay a whole number. */
const ROOM_FOR_A_DIGIT = 9e14
const MOST_TAIL_DIGITS = 6

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9

/**
 * Reads the number at the cursor and moves past it; gives NaN and stays if there is none. The exponent may be
 * Fortran's: `1.5D+03`, or `1.5-103` with no letter.
 */
export function scanNumber(cursor: Cursor, decimalMark = POINT): number {
  const { bytes } = cursor
  const { length } = bytes
  let at = cursor.position
  if (at >= length) return NaN
  const negative = bytes[at] === MINUS
  if (negative || bytes[at] === PLUS) at++
  const start = at
  let head = 0
  let tail = 0
  let tailDigits = 0
  let mark = -1
  for (; at < length; at++) {
    const digit = bytes[at] - ZERO
    if (digit >>> 0 > 9) {
      if (bytes[at] !== decimalMark || mark >= 0) break
      mark = at
    } else if (head < ROOM_FOR_A_DIGIT) {
      head = head * 10 + digit
    } else {
      tail = tail * 10 + digit
      tailDigits++
    }
  }
  if (at - start === (mark < 0 ? 0 : 1)) return NaN
  cursor.position = at
  const exponent = at < length && bytes[at] > 0x20 && bytes[at] !== COMMA ? scanExponent(cursor, mark >= 0) : 0
  const decimals = (mark < 0 ? 0 : at - mark - 1) - exponent
  let value = NaN
  if (decimals >= 0 && decimals < POWERS_OF_TEN.length) {
    if (tailDigits === 0) value = head / POWERS_OF_TEN[decimals]
    else if (tailDigits <= MOST_TAIL_DIGITS) value = longQuotient(head, tail, tailDigits, POWERS_OF_TEN[decimals])
  } else if (tailDigits === 0 && decimals < 0 && -decimals < POWERS_OF_TEN.length) {
    value = head * POWERS_OF_TEN[-decimals]
  }
  if (Number.isNaN(value)) value = Number(`${ascii.decode(bytes.subarray(start, at)).replace(',', '.')}e${exponent}`)
  return negative ? -value : value
}

const ascii = new TextDecoder()

function scanExponent(cursor: Cursor, hasDecimalMark: boolean): number {
  const { bytes } = cursor
  let at = cursor.position
  const letter = bytes[at] | 0x20
  const hasLetter = letter === 0x65 || letter === 0x64 || letter === 0x71
  if (hasLetter) at++
  const negative = bytes[at] === MINUS
  if (negative || bytes[at] === PLUS) at++
  else if (!hasLetter) return 0
  const start = at
  let exponent = 0
  for (; isDigit(bytes[at]); at++) exponent = Math.min(exponent * 10 + bytes[at] - ZERO, 1e9)
  if (hasLetter ? at === start : !hasDecimalMark || at - start !== 3 || exponent < 100 || bytes[at] === POINT) return 0
  cursor.position = at
  return negative ? -exponent : exponent
}

/** The digits of `head` then `tail`, over `divisor`, in twice a double's precision. NaN if too near a tie to call. */
function longQuotient(head: number, tail: number, tailDigits: number, divisor: number): number {
  const shift = POWERS_OF_TEN[tailDigits]
  const high = head * shift
  const low = productError(head, shift, high) + tail
  const quotient = high / divisor
  const back = quotient * divisor
  const correction = (high - back - productError(quotient, divisor, back) + low) / divisor
  const rounded = quotient + correction * (1 + 1e-14)
  return rounded === quotient + correction * (1 - 1e-14) ? rounded : NaN
}

/** The number that all the bytes from `start` to `end` spell, or NaN. The byte at `end` must not continue it. */
export function numberBetween(cursor: Cursor, start: number, end: number, decimalMark = POINT): number {
  cursor.position = start
  const value = scanNumber(cursor, decimalMark)
  return cursor.position === end ? value : NaN
}
