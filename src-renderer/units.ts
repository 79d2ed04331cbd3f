import { UNITS, type Unit } from '../src-worker/project/sketch/sketch'
import { formatNumber, parseNumber } from './format'

/** 1 for a length, 2 for an area, 3 for a volume. */
export type Power = 1 | 2 | 3

const MICROMETRES: Record<Unit, number> = { µm: 1, mm: 1e3, cm: 1e4, m: 1e6, km: 1e9, in: 25_400, ft: 304_800 }

export const unitText = (unit: Unit | undefined, power: Power = 1): string =>
  unit ? unit + ['', '²', '³'][power - 1] : ''

export const formatQuantity = (value: number, unit: Unit | undefined, power: Power = 1): string =>
  `${formatNumber(value, 9)} ${unitText(unit, power)}`.trim()

/** A typed number in the project's unit. It may name another, as in `0.5 in` or `2 cm2`. */
export function parseQuantity(text: string, unit: Unit | undefined, power: Power): number | undefined {
  const [, digits, name] = new RegExp(`^(.*?)\\s*([a-zµ]+)[${['', '2²', '3³'][power - 1]}]?$`).exec(text.trim()) ?? []
  const typedUnit = UNITS.find((known) => known === name?.replace('u', 'µ'))
  if (!unit || !typedUnit) return parseNumber(text)
  const value = parseNumber(digits)
  return value && Number((value * (MICROMETRES[typedUnit] / MICROMETRES[unit]) ** power).toPrecision(15))
}
