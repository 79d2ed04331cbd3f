import type { MeshError, Problem } from '../../../geometry/problem'
import type { SourceFile, TableOptions } from '../../format'
import { checkLimit } from '../../limits'
import { quoted } from '../../refusals'
import { checkLastNumber } from '../../text/cutNumber'
import { isNumeric, type DecimalMark } from './cells'
import { chooseColumns, chooseDecimalMark } from './choice'
import { forEachDataRow, layoutOf, type Layout } from './layout'
import type { Rows } from './rows'

/**
 * The numbers under `names`, row by row: `['x', 'y']` for places, `['x1', 'y1', 'x2', 'y2']` for pairs of them.
 * Other columns are ignored.
 */
export function readColumns(
  file: Pick<SourceFile, 'name' | 'bytes'>,
  names: string[],
  options: TableOptions = {},
): Float64Array {
  checkLimit('bytes', file.bytes.length, file.name)
  const layout = layoutOf(file, names, options)
  const { columns } = chooseColumns(layout, { names, takesHeight: false }, options.columns)
  return Float64Array.from(readCells(layout, columns, undefined, options).coordinates)
}

const NO_VALUE = /^(|-|na|n\/a|#n\/a|nan|null|none)$/i

const SUMMARY = /^((grand |sub)?totals?|sum|summe|gesamt|average|mean):?$/i
/** In bytes: room for a few rows. */
const FOOT_SIZE = 1000

const isSummary = (rows: Rows): boolean => rows.bytes.length - rows.position < FOOT_SIZE && SUMMARY.test(rows.text(0))

/** Reads the `columns`, which every row must fill, and a column of values, which may have gaps. */
export function readCells(
  layout: Layout,
  columns: number[],
  valueColumn: number | undefined,
  options: TableOptions,
): { coordinates: number[]; values: number[]; warnings: Problem[] } {
  const decimal =
    options.decimal ?? chooseDecimalMark(layout, valueColumn === undefined ? columns : [...columns, valueColumn])
  const checkWidth = widthCheck(layout)
  const coordinates: number[] = []
  const values: number[] = []
  const warnings: Problem[] = []
  let count = 0
  forEachDataRow(layout, (rows) => {
    if (isSummary(rows)) {
      warnings.push(
        rows.fault(`the row ${quoted(rows.text(0))} sums up the table and was left out`, 'skippedContent').toJSON(),
      )
      return
    }
    checkLimit('points', ++count, rows.file)
    rows.checkWhole(layout.width)
    if (rows.filledWidth !== layout.width || layout.header.length < layout.width) checkWidth(rows)
    for (let i = 0; i < columns.length; i++) {
      const value = rows.number(columns[i], decimal)
      if (!Number.isFinite(value)) throw cellFault(layout, columns[i], decimal)
      coordinates.push(value)
    }
    if (valueColumn === undefined) return
    const value = rows.number(valueColumn, decimal)
    if (!Number.isFinite(value) && !NO_VALUE.test(rows.text(valueColumn))) throw cellFault(layout, valueColumn, decimal)
    values.push(value)
  })
  checkLastNumber(layout.rows.file, layout.rows.bytes, layout.rows.line, decimal)
  return { coordinates, values, warnings }
}

/** A row of another width than the rest is refused where that could have shifted its cells. */
function widthCheck({ header, width, sample, rows: { separator } }: Layout): (rows: Rows) => void {
  const expected = header.length || width
  const allNumbers = sample.every((row) => row.numeric.every(Boolean))
  const isStrict = allNumbers && (separator === 'space' || header.length === 0)
  return (rows) => {
    const isLong = rows.filledWidth > expected
    if (isLong && separator === 'comma' && isNumeric(rows.text(rows.filledWidth - 1))) {
      const advice = 'if commas mark decimals too, save the table with another separator'
      throw rows.fault(`this row has ${rows.filledWidth} cells, not ${expected}; ${advice}`)
    }
    if (isStrict && (rows.width < width || isNumeric(rows.text(Math.max(width, expected))))) {
      throw rows.fault(`this row has ${rows.filledWidth} cells, where the others have ${width}`)
    }
  }
}

function cellFault({ rows, header }: Layout, column: number, decimal: DecimalMark): MeshError {
  const cell = rows.text(column)
  const place = `column ${header[column] ? quoted(header[column]) : column + 1}`
  if (cell === '') return rows.fault(`${place} is empty`)
  if (/^[+-]?(nan|inf|infinity)$/i.test(cell) || Math.abs(rows.number(column, decimal)) === Infinity) {
    return rows.fault(`${place} must be finite, not ${quoted(cell)}`, 'notFinite')
  }
  const hint = isNumeric(cell) ? `; the decimal mark was taken to be a ${decimal}, which --decimal sets` : ''
  return rows.fault(`expected a number in ${place} but found ${quoted(cell)}${hint}`)
}
