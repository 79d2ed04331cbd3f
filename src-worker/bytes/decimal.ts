// Numbers as ASCII, straight into a buffer. The text is that of `String(value)`, the shortest that reads back as the
// same double, at a fraction of the cost: no string is made.

/** Room for the longest number, and for the four-byte stores that run past the end of a short one. */
export const NUMBER_ROOM = 32

const ZERO = 48
const MINUS = 45
const POINT = 46

/** The four digits of each number below 10,000, first digit in the lowest byte. */
const QUADS = new Uint32Array(10_000)
for (let n = 0; n < QUADS.length; n++) {
  QUADS[n] = 0x30303030 | (n / 1000) | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | ((n % 10) << 24)
}

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))

/** Half the gap between neighbouring doubles, by binary exponent, for the exponents that `putShortest` meets. */
const LOWEST_EXPONENT = -20
const HALF_GAPS = Float64Array.from({ length: 80 }, (_, i) => 2 ** (i + LOWEST_EXPONENT - 53))

/** Far more than the rounding error in the fraction below the seventeenth digit. */
const DOUBT = 1e-6

const bits = new DataView(new ArrayBuffer(8))

/** Writes a number at `at`, and returns where it ends. Unlike `String`, it keeps the sign of -0. */
export function putNumber(view: DataView, at: number, value: number): number {
  if (value < 0 || Object.is(value, -0)) view.setUint8(at++, MINUS)
  const size = Math.abs(value)
  if (size === (size | 0)) return putWhole(view, at, size)
  const end = size >= 1e-5 && size < 1e15 ? putShortest(view, at, size) : -1
  return end >= 0 ? end : putAscii(view, at, String(size))
}

/** Writes a whole number from 0 to 2³¹ − 1, and returns where it ends. */
export function putWhole(view: DataView, at: number, value: number): number {
  if (value < 10_000) {
    const length = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4
    view.setUint32(at, QUADS[value] >>> (32 - 8 * length), true)
    return at + length
  }
  const high = (value / 10_000) | 0
  const end = putWhole(view, at, high)
  view.setUint32(end, QUADS[value - high * 10_000], true)
  return end + 4
}

function putAscii(view: DataView, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) view.setUint8(at + i, text.charCodeAt(i))
  return at + text.length
}

/**
 * Scales the value to seventeen whole digits with no rounding, then keeps the first of 15, 16 and 17 digits that
 * lies within half a gap of it. Returns -1 in the rare case that is too close to call.
 */
function putShortest(view: DataView, at: number, value: number): number {
  bits.setFloat64(0, value)
  const exponent = (bits.getUint16(0) >>> 4) - 1023
  let power = 16 - Math.floor(exponent * Math.LOG10E * Math.LN2)
  if (value * POWERS_OF_TEN[power] >= 1e17) power--
  const scale = POWERS_OF_TEN[power]
  const scaled = value * scale
  let high = Math.floor(scaled / 1e8)
  const exactLow = scaled - high * 1e8 + productError(value, scale, scaled)

  // The gap below a power of two is half as wide, but in this range each is a short decimal, at distance zero.
  const halfGap = HALF_GAPS[exponent - LOWEST_EXPONENT] * scale
  let low: number
  for (let unit = 100; ; unit /= 10) {
    low = Math.floor(exactLow / unit + 0.5) * unit
    const distance = Math.abs(low - exactLow)
    if (Math.abs(distance - halfGap) < DOUBT) return -1
    if (distance > halfGap) continue
    if (Math.abs(distance - unit / 2) < DOUBT) return -1
    break
  }
  const carry = Math.floor(low / 1e8)
  high += carry
  if (high < 1e8 || high >= 1e9) return -1
  return putDigits(view, at, high | 0, (low - carry * 1e8) | 0, 17 - power)
}

/** What rounding took from `product`, which is a·b (Dekker 1971). */
export function productError(a: number, b: number, product: number): number {
  const aSplit = 134217729 * a
  const aHigh = aSplit - (aSplit - a)
  const bSplit = 134217729 * b
  const bHigh = bSplit - (bSplit - b)
  return (a - aHigh) * (b - bHigh) - (product - aHigh * bHigh - (a - aHigh) * bHigh - aHigh * (b - bHigh))
}

/** Writes the nine digits of `high` and the eight of `low`, with the point after `wholeDigits` of them. */
function putDigits(view: DataView, at: number, high: number, low: number, wholeDigits: number): number {
  const start = wholeDigits > 0 ? at + 1 : at + 2 - wholeDigits
  view.setUint32(at, 0x30302e30, true) // "0.000000", for a value below 1
  view.setUint32(at + 4, 0x30303030, true)
  const first = (high / 1e8) | 0
  view.setUint8(start, ZERO + first)
  putEight(view, start + 1, high - first * 1e8)
  putEight(view, start + 9, low)
  if (wholeDigits > 0) {
    for (let i = at; i < at + wholeDigits; i++) view.setUint8(i, view.getUint8(i + 1))
    view.setUint8(at + wholeDigits, POINT)
  }
  let end = start + 17
  while (view.getUint8(end - 1) === ZERO) end--
  return view.getUint8(end - 1) === POINT ? end - 1 : end
}

function putEight(view: DataView, at: number, value: number): void {
  const high = (value / 10_000) | 0
  view.setUint32(at, QUADS[high], true)
  view.setUint32(at + 4, QUADS[value - high * 10_000], true)
}
