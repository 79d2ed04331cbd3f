// Decides which columns of a table hold the coordinates, and which mark their decimals have.
import { MeshError, type Problem } from '../../../geometry/problem'
import { extensionOf } from '../../fileNames'
import { faultAtLine, faultInFile, quoted, warningInFile } from '../../refusals'
import { COMMA } from '../../text/numbers'
import { isNumeric, provenMark, type DecimalMark } from './cells'
import { forEachDataRow, type Layout } from './layout'
import { candidateColumns, heightColumn, isIdName } from './names'
import { QUOTE } from './rows'

export interface ColumnRequest {
  /** x and y, or numbered ones such as x1. */
  names: string[]
  /** A further column, z, is taken if there is one. */
  takesHeight: boolean
}

interface ColumnChoice {
  columns: number[]
  /** What was assumed. */
  warnings: Problem[]
}

/** The columns that hold a number in most of the first rows. */
export function numericColumns({ sample, width, header }: Layout): number[] {
  const columns = Array.from({ length: Math.max(width, header.length) }, (_, column) => column)
  return columns.filter((column) => 2 * sample.filter((row) => row.numeric[column]).length >= sample.length)
}

function ambiguity({ rows, sample }: Layout, cause: string): MeshError {
  return faultAtLine(rows.file, sample[0]?.line ?? 1, cause, 'ambiguousTable')
}

function columnsAmbiguity(layout: Layout, { names, takesHeight }: ColumnRequest, cause: string): MeshError {
  const flag = `--columns ${names.join(',').toUpperCase()}${takesHeight ? '[,Z]' : ''}`
  return ambiguity(layout, `${cause}; choose them with ${flag}, each a column's name or its number from 1`)
}

export function chooseColumns(layout: Layout, request: ColumnRequest, given?: string[]): ColumnChoice {
  if (given) return { columns: givenColumns(layout, request, given), warnings: [] }
  const { header, sample } = layout
  const candidates = candidateColumns(header, request.names)
  if (candidates.every((found) => found.length === 0)) return columnsByPlace(layout, request)
  const unclear = candidates.findIndex((found) => found.length !== 1)
  if (unclear >= 0) {
    const cause = `${candidates[unclear].length || 'no'} columns are named for ${request.names[unclear]}`
    throw columnsAmbiguity(layout, request, cause)
  }
  const height = request.takesHeight ? heightColumn(header) : undefined
  const hasHeight = height !== undefined && sample.some((row) => row.numeric[height])
  return { columns: [...candidates.flat(), ...(hasHeight ? [height] : [])], warnings: [] }
}

function givenColumns(
  { header, width, rows }: Layout,
  { names, takesHeight }: ColumnRequest,
  given: string[],
): number[] {
  const refusal = (cause: string): MeshError => faultInFile(rows.file, cause, 'badOption')
  if (given.length !== names.length && !(takesHeight && given.length === names.length + 1)) {
    throw refusal(
      `--columns takes ${names.length}${takesHeight ? ` or ${names.length + 1}` : ''} columns, not ${given.length}`,
    )
  }
  const count = Math.max(width, header.length)
  const columns = given.map((name) => {
    const wanted = name.trim().toLowerCase()
    const column = /^\d+$/.test(wanted) ? Number(wanted) - 1 : header.findIndex((own) => own.toLowerCase() === wanted)
    if (column >= 0 && column < count) return column
    const known = header.length > 0 ? header.slice(0, 30).map(quoted).join(', ') : `numbered 1 to ${count}`
    throw refusal(`there is no column ${quoted(name)}; the columns are ${known}`)
  })
  if (new Set(columns).size < columns.length) throw refusal('--columns names one column twice')
  return columns
}

/** Whether a column holds whole numbers that go up by one in every row, that only go up, or neither. */
export function trendOf(layout: Layout, column: number): 'counts' | 'rises' | 'other' {
  let previous = NaN
  let trend: ReturnType<typeof trendOf> = layout.sample.length > 1 ? 'counts' : 'other'
  forEachDataRow(layout, (rows) => {
    const value = rows.number(column, 'point')
    if (!/^\d+$/.test(rows.text(column)) || value <= previous) trend = 'other'
    else if (value > previous + 1) trend = 'rises'
    previous = value
    return trend !== 'other'
  })
  return trend
}

function columnsByPlace(layout: Layout, request: ColumnRequest): ColumnChoice {
  const { header, rows, obstacle } = layout
  const fewest = request.names.length
  const most = fewest + (request.takesHeight ? 1 : 0)
  const numeric = numericColumns(layout)
  const notIds = numeric.filter((column) => header.length === 0 || !isIdName(header[column] ?? ''))
  const columns = notIds.length >= fewest ? notIds : numeric
  if (layout.sample.length === 0 || columns.length < fewest) {
    if (obstacle) throw new MeshError(obstacle.code, obstacle.message, obstacle)
    const cause = `no rows with ${fewest} columns of numbers were found`
    throw faultAtLine(rows.file, layout.sample[0]?.line ?? layout.preamble.at(-1)?.line ?? 1, cause)
  }
  // An .xyz file starts its rows with x, y and z, and may go on with colours or normals.
  const isXyz = request.takesHeight && /^(xyz|pts)$/.test(extensionOf(rows.file))
  if (columns.length === fewest || (isXyz && columns.length === most)) return { columns, warnings: [] }
  const trend = columns[0] === 0 ? trendOf(layout, 0) : 'other'
  if (columns.length <= most + 1 && (trend === 'counts' || (trend === 'rises' && columns.length > most))) {
    const cause = 'the first column was taken as an id, since it counts up; --columns overrides that'
    return { columns: columns.slice(1), warnings: [warningInFile(rows.file, cause, 'assumedIdColumn')] }
  }
  if (isXyz || (columns.length === most && trend === 'other')) return { columns: columns.slice(0, most), warnings: [] }
  const cause =
    trend === 'rises' && columns.length === most
      ? 'the first column could be an id or x'
      : `${columns.length} columns hold numbers`
  throw columnsAmbiguity(layout, request, `${cause}, and no header says which are the coordinates`)
}

/** Looks through the columns, to the end of the table if need be, for a number that only one mark explains. */
export function chooseDecimalMark(layout: Layout, columns: number[]): DecimalMark {
  const { bytes, separator, file } = layout.rows
  if (!bytes.includes(separator === 'comma' ? QUOTE : COMMA, layout.sample[0]?.start)) return 'point'
  let proven: DecimalMark | undefined
  let doubtful: { cell: string; line: number } | undefined
  forEachDataRow(layout, (rows) => {
    for (const cell of columns.map((column) => rows.text(column))) {
      proven ??= provenMark(cell)
      if (cell.includes(',') && isNumeric(cell)) doubtful ??= { cell, line: rows.line }
    }
    return !proven
  })
  if (proven || !doubtful) return proven ?? 'point'
  // Spreadsheets separate with semicolons just where the comma is taken for decimals.
  if (separator === 'semicolon') return 'comma'
  const advice = 'say which with --decimal comma or --decimal point'
  const cause = `the comma in ${quoted(doubtful.cell)} could mark decimals or thousands; ${advice}`
  throw faultAtLine(file, doubtful.line, cause, 'ambiguousTable')
}
