import { attempt, type Problem } from '../../../geometry/problem'
import type { SourceFile, TableOptions } from '../../format'
import { chooseColumns, chooseDecimalMark, numericColumns } from './choice'
import { layoutOf } from './layout'
import { POINT_COLUMNS, readPointTable } from './points'

/** A table's first rows as some options read them, with a guess for each option that was not given. */
export interface TablePreview extends Required<Omit<TableOptions, 'columns'>> {
  /** Empty if there is none. */
  header: string[]
  rows: string[][]
  /** Of x, y and perhaps z, counted from 0. */
  columns: number[]
  /** Why the table cannot be read with the options given. */
  problem?: Problem
}

const PREVIEW_ROWS = 20

export function previewTable(file: Pick<SourceFile, 'name' | 'bytes'>, options: TableOptions = {}): TablePreview {
  const layout = layoutOf(file, POINT_COLUMNS.names, options)
  const choice = attempt(() => chooseColumns(layout, POINT_COLUMNS, options.columns))
  const columns = choice.ok ? choice.value.columns : numericColumns(layout).slice(0, 2)
  const mark = attempt(() => chooseDecimalMark(layout, columns))
  const reading = attempt(() => readPointTable({ ...file, companion: () => undefined }, options))
  const shown = layout.sample.length > 0 ? layout.sample : layout.preamble
  return {
    separator: layout.rows.separator,
    decimal: options.decimal ?? (mark.ok ? mark.value : 'comma'),
    header: layout.header,
    rows: shown.slice(0, PREVIEW_ROWS).map((row) => row.cells),
    columns,
    ...(!reading.ok && { problem: reading.problem }),
  }
}
