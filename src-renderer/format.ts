import type { Dimension } from '../src-worker/geometry/mesh'

export const formatCount = (count: number): string => count.toLocaleString('en-US')

export const countOf = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`

/** For the status bar. */
export const formatMeshSize = (vertices: number, cells: number, dimension: Dimension): string => {
  const cellCount = dimension === 2 ? countOf(cells, 'triangle') : countOf(cells, 'tetrahedron', 'tetrahedra')
  return cells > 0 ? `${countOf(vertices, 'vertex', 'vertices')} · ${cellCount}` : 'No mesh'
}

/** To so many significant digits, with no trailing zeros, and with an exponent only where it saves room. */
export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits))
  const size = Math.abs(rounded)
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace('e+', 'e') : String(rounded)
}

/** With as many digits as tell apart values that are `resolution` apart. */
export function formatCoordinate(value: number, resolution: number): string {
  if (Math.abs(value) < resolution / 2) return '0'
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(resolution)) + 1
  return formatNumber(value, Math.min(Math.max(digits, 1), 17))
}

export const formatAngle = (degrees: number): string => `${formatNumber(degrees, degrees < 10 ? 2 : 3)}°`

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** A typed number, with a decimal point or comma. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace(',', '.')
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined
}

/** Typed numbers, divided by commas or spaces; or by semicolons, and then a comma is a decimal one. */
export function parseNumbers(text: string): number[] | undefined {
  const numbers = text
    .trim()
    .split(text.includes(';') ? ';' : /\s*,\s*|\s+/)
    .map(parseNumber)
  return numbers.every((number) => number !== undefined) ? numbers : undefined
}

/** The two ends and the middle of a histogram's limits. */
export const ticksOf = (limits: number[], format: (value: number) => string): string[] =>
  [0, 0.5, 1].map((share) => format(limits[Math.round(share * (limits.length - 1))]))

/** Enough of what some things have for `sharedValue`: the first value, and the first that differs from it. */
export function sampleOf<Value>(ids: Iterable<number>, valueOf: (id: number) => Value): Value[] {
  const values: Value[] = []
  for (const id of ids) {
    const value = valueOf(id)
    if ((values.length === 0 || value !== values[0]) && values.push(value) === 2) break
  }
  return values
}

/** For a field that stands for several things: the value that they all have, or a word on why it is empty. */
export function sharedValue<Value>(
  values: (Value | undefined)[],
  whenNone: string,
): { value: Value | undefined; placeholder: string } {
  const agree = values.every((value) => value === values[0])
  return { value: agree ? values[0] : undefined, placeholder: agree ? whenNone : 'Mixed' }
}
