// Numbers as people and spreadsheets write them.
import type { TableOptions } from '../../format'

export type DecimalMark = NonNullable<TableOptions['decimal']>

const spelling = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${group}\\s'’]\\d{3})+)(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:[edq][+-]?\\d+)?$`,
    'i',
  )

const SPELLINGS = { point: spelling('.', ','), comma: spelling(',', '.') }
/** Longer than any number that a program writes. */
const LONGEST_NUMBER = 400

/**
 * Takes grouped thousands, a degree sign, full-width digits, a spreadsheet's `="1.5"`, and a negative written as
 * `−1`, `(1)` or `1-`. NaN for anything else.
 */
export function typedNumber(cell: string, decimal: DecimalMark): number {
  if (cell.length > LONGEST_NUMBER) return NaN
  const text = cell
    .replace(/^="(.*)"$|^'(.*)$/, '$1$2')
    .replace(/[\uff0b-\uff19]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
    .replace(/°$/, '')
  if (!SPELLINGS[decimal].test(text) || text.endsWith(',')) return NaN
  const ungrouped = text.replace(decimal === 'point' ? /[,\s'’]/g : /[.\s'’]/g, '')
  return Number(ungrouped.replace(',', '.').replace(/[dq]/i, 'e'))
}

export const isNumeric = (cell: string): boolean =>
  !Number.isNaN(typedNumber(cell, 'point')) || !Number.isNaN(typedNumber(cell, 'comma'))

/** The decimal mark that a cell proves, if only one makes a number of it. */
export function provenMark(cell: string): DecimalMark | undefined {
  const withPoint = !Number.isNaN(typedNumber(cell, 'point'))
  const withComma = !Number.isNaN(typedNumber(cell, 'comma'))
  if (withPoint === withComma) return undefined
  return withPoint ? 'point' : 'comma'
}
