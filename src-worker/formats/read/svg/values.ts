// Numbers, lengths, transforms and view boxes as SVG writes them.
import type { Vec2 } from '../../../geometry/vector'
import { quoted } from '../../refusals'
import { composed, direction, IDENTITY, type Matrix } from '../drawing/pieces'

/** A fault in an attribute. Whoever knows the element turns it into a refusal with its line. */
export class BadValue extends Error {}

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
const SEPARATOR = /[\s,]*/y

/** Reads a list in which separators may be left out wherever that is not ambiguous: `1.5.5-2`. */
export class ValueList {
  private at = 0

  constructor(
    private readonly text: string,
    private readonly attribute: string,
  ) {
    this.match(SEPARATOR)
  }

  get done(): boolean {
    return this.at >= this.text.length
  }

  /** The next token if it fits the sticky `pattern`; it and the separators after it are then passed. */
  take(pattern: RegExp): string | undefined {
    const token = this.match(pattern)
    this.match(SEPARATOR)
    return token
  }

  expect(pattern: RegExp, what: string): string {
    const token = this.take(pattern)
    if (token !== undefined) return token
    const found = this.done ? 'its end' : quoted(this.text.slice(this.at, this.at + 20))
    throw new BadValue(`expected ${what} in ${this.attribute} but found ${found}`)
  }

  number(): number {
    const token = this.expect(NUMBER, 'a number')
    if (!Number.isFinite(Number(token))) throw new BadValue(`${quoted(token)} in ${this.attribute} is not finite`)
    return Number(token)
  }

  numbers(): number[] {
    const numbers: number[] = []
    while (!this.done) numbers.push(this.number())
    return numbers
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    if (!pattern.test(this.text)) return undefined
    const token = this.text.slice(this.at, pattern.lastIndex)
    this.at = pattern.lastIndex
    return token
  }
}

/** In user units. The font size is taken to be the usual 16. */
const LENGTH_UNITS = new Map(
  Object.entries({
    '': 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 24 / 25.4,
    pt: 4 / 3,
    pc: 16,
    em: 16,
    rem: 16,
    ex: 8,
  }),
)
const ANGLE_UNITS = new Map(Object.entries({ '': 1, deg: 1, rad: 180 / Math.PI, grad: 0.9, turn: 360 }))
const UNIT = /[a-z]+|%/iy

function quantity(list: ValueList, attribute: string, units: Map<string, number>, whole: number): number {
  const number = list.number()
  const unit = list.take(UNIT)?.toLowerCase() ?? ''
  const scale = unit === '%' ? whole / 100 : units.get(unit)
  if (scale === undefined) throw new BadValue(`${quoted(unit)} in ${attribute} is not a known unit`)
  return number * scale
}

/** Undefined if it is absent or `auto`. `whole` is what 100% means. */
export function lengthOf(text: string | undefined, attribute: string, whole: number): number | undefined {
  if (text === undefined || /^\s*(auto\s*)?$/.test(text)) return undefined
  const list = new ValueList(text, attribute)
  const length = quantity(list, attribute, LENGTH_UNITS, whole)
  list.expect(/$/y, 'one length')
  return length
}

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y]

export const about = ([x, y]: Vec2, matrix: Matrix): Matrix =>
  composed(translation(x, y), composed(matrix, translation(-x, -y)))

export function rotation(degrees: number): Matrix {
  const [cos, sin] = direction(degrees)
  return [cos, sin, -sin, cos, 0, 0]
}

const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180)

const TRANSFORMS = new Map<string, [counts: number[], make: (values: number[]) => Matrix]>([
  ['matrix', [[6], ([a, b, c, d, e, f]) => [a, b, c, d, e, f]]],
  ['translate', [[1, 2], ([x, y = 0]) => translation(x, y)]],
  ['translatex', [[1], ([x]) => translation(x, 0)]],
  ['translatey', [[1], ([y]) => translation(0, y)]],
  ['scale', [[1, 2], ([x, y = x]) => [x, 0, 0, y, 0, 0]]],
  ['scalex', [[1], ([x]) => [x, 0, 0, 1, 0, 0]]],
  ['scaley', [[1], ([y]) => [1, 0, 0, y, 0, 0]]],
  ['rotate', [[1, 3], ([angle, x = 0, y = 0]) => about([x, y], rotation(angle))]],
  ['skewx', [[1], ([angle]) => [1, 0, slope(angle), 1, 0, 0]]],
  ['skewy', [[1], ([angle]) => [1, slope(angle), 0, 1, 0, 0]]],
])

/** `text` is in lower case, as an attribute or a CSS property. */
export function transformOf(text: string, viewport: Vec2): Matrix {
  const list = new ValueList(text === 'none' ? '' : text, 'transform')
  let matrix = IDENTITY
  while (!list.done) {
    const name = list
      .expect(/[a-z\d]+\s*\(/y, 'a transform')
      .slice(0, -1)
      .trim()
    const values: number[] = []
    while (!list.take(/\)/y)) {
      const units = /^(rotate|skew)/.test(name) && values.length === 0 ? ANGLE_UNITS : LENGTH_UNITS
      const whole = name.startsWith('scale') ? 1 : viewport[values.length === 1 || name === 'translatey' ? 1 : 0]
      values.push(quantity(list, 'transform', units, whole))
    }
    const [counts, make] = TRANSFORMS.get(name) ?? []
    if (!make || !counts?.includes(values.length))
      throw new BadValue(`there is no transform ${quoted(name)} of ${values.length} numbers`)
    matrix = composed(matrix, make(values))
  }
  return matrix
}

const SIDES = new Map(Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }))

export function originOf(text: string, viewport: Vec2): Vec2 {
  const [first, second = 'center'] = text.split(/\s+/)
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second]
  const [x, y] = words.map((word, axis) => lengthOf(SIDES.get(word) ?? word, 'transform-origin', viewport[axis]) ?? 0)
  return [x, y]
}

export type Box = [x: number, y: number, width: number, height: number]

export function viewBoxOf(text: string | undefined): Box | undefined {
  if (!text?.trim()) return undefined
  const [x, y, width, height, extra] = new ValueList(text.replaceAll('px', ' '), 'viewBox').numbers()
  if (height === undefined || extra !== undefined) throw new BadValue('a viewBox has four numbers')
  return width > 0 && height > 0 ? [x, y, width, height] : undefined
}

/** Places a view box in a viewport of the size given, by `preserveAspectRatio`. */
export function fitted([x, y, width, height]: Box, size: Vec2, preserve = ''): Matrix {
  let scales = [size[0] / width, size[1] / height]
  if (!preserve.includes('none'))
    scales = scales.map(() => (preserve.includes('slice') ? Math.max : Math.min)(...scales))
  const share = (axis: string): number =>
    preserve.includes(`${axis}Min`) ? 0 : preserve.includes(`${axis}Max`) ? 1 : 0.5
  const left = share('x') * (size[0] - scales[0] * width) - scales[0] * x
  const top = share('Y') * (size[1] - scales[1] * height) - scales[1] * y
  return [scales[0], 0, 0, scales[1], left, top]
}
