// Arithmetic on doubles as the integers that they are, for the few results that floating point cannot give.
import type { Vec2 } from './vector'

const bits = new DataView(new ArrayBuffer(8))

/** The values as integers that share one power of two: value = integer · 2^exponent. */
export function asIntegers(values: number[]): { integers: bigint[]; exponent: number } {
  const parts = values.map((value) => {
    bits.setFloat64(0, value)
    const biased = (bits.getUint32(0) >>> 20) & 0x7ff
    const fraction = (bits.getUint32(0) & 0xfffff) * 2 ** 32 + bits.getUint32(4)
    const magnitude = biased === 0 ? fraction : fraction + 2 ** 52
    return { mantissa: Math.sign(value) * magnitude, power: value === 0 ? 1024 : Math.max(biased, 1) - 1075 }
  })
  const exponent = parts.reduce((lowest, { power }) => Math.min(lowest, power), 1024)
  return { integers: parts.map(({ mantissa, power }) => BigInt(mantissa) << BigInt(power - exponent)), exponent }
}

export const signOf = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0)

/** Takes ax, ay, bx, by, cx, cy. */
export function exactTurnSign(coordinates: number[]): number {
  const [ax, ay, bx, by, cx, cy] = asIntegers(coordinates).integers
  return signOf((ax - cx) * (by - cy) - (ay - cy) * (bx - cx))
}

/** Takes ax, ay, bx, by, cx, cy, dx, dy. */
export function exactInCircleSign(coordinates: number[]): number {
  const { integers } = asIntegers(coordinates)
  const [ax, ay, bx, by, cx, cy] = integers.map((value, i) => value - integers[6 + (i % 2)])
  const lift = (x: bigint, y: bigint): bigint => x * x + y * y
  return signOf(
    lift(ax, ay) * (bx * cy - cx * by) + lift(bx, by) * (cx * ay - ax * cy) + lift(cx, cy) * (ax * by - bx * ay),
  )
}

/**
 * The double nearest to where the segments ab and cd meet, or null unless they meet in exactly one point.
 * Rounding only once makes all the segments through one point agree on it.
 */
export function crossingPoint(xy: Float64Array, a: number, b: number, c: number, d: number): Vec2 | null {
  const coordinates = [a, b, c, d].flatMap((point) => [xy[2 * point], xy[2 * point + 1]])
  const { integers, exponent } = asIntegers(coordinates)
  const [ax, ay, bx, by, cx, cy, dx, dy] = integers
  const signed = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx)
  const sign = BigInt(signOf(signed))
  const whole = sign * signed
  const alongAb = sign * ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx))
  const alongCd = sign * ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax))
  if (whole === 0n || alongAb < 0n || alongAb > whole || alongCd < 0n || alongCd > whole) return null
  return [
    nearestDouble(ax * whole + alongAb * (bx - ax), whole, exponent),
    nearestDouble(ay * whole + alongAb * (by - ay), whole, exponent),
  ]
}

/** Within four bits. */
function roughBitLength(value: bigint): number {
  const size = Number(value)
  return size < Infinity ? Math.ceil(Math.log2(size)) : 4 * value.toString(16).length
}

/** numerator / denominator · 2^exponent, for a positive denominator. */
export function nearestDouble(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0
  if (numerator < 0n) return -nearestDouble(-numerator, denominator, exponent)
  const shift = roughBitLength(denominator) - roughBitLength(numerator) + 64
  const [top, bottom] =
    shift > 0 ? [numerator << BigInt(shift), denominator] : [numerator, denominator << BigInt(-shift)]
  const quotient = top / bottom
  // A last bit stands for the remainder, so that the conversion does not take the quotient for a tie.
  const sticky = quotient * bottom === top ? quotient : quotient | 1n
  const power = exponent - shift
  return Number(sticky) * 2 ** (power >> 1) * 2 ** (power - (power >> 1))
}
