import { makeSketch } from '../../../project/sketch/sketch'
import { extensionOf } from '../../fileNames'
import type { Reading, ReadOptions, SourceFile } from '../../format'
import { faultAtLine } from '../../refusals'
import { chooseColumns, numericColumns, trendOf, type ColumnRequest } from './choice'
import { readCells } from './columns'
import { readGeometryTable } from './geometries'
import { layoutOf, type Layout } from './layout'
import { isIdName } from './names'

export const POINT_COLUMNS: ColumnRequest = { names: ['x', 'y'], takesHeight: true }

/** The one column beside x and y that holds measurements, if there is just one. */
function soleValueColumn(layout: Layout, taken: number[]): number | undefined {
  const { header, sample } = layout
  const others = numericColumns(layout).filter(
    (column) =>
      !taken.includes(column) &&
      !isIdName(header[column] ?? '') &&
      sample.every(({ cells, numeric }) => numeric[column] || !cells[column]) &&
      (column > 0 || trendOf(layout, column) !== 'counts'),
  )
  return others.length === 1 ? others[0] : undefined
}

/** Point clouds and molecules often open with their count, which shows up a file cut short. */
function checkAnnouncedCount({ preamble: [first], rows }: Layout, count: number): void {
  if (!/^(xyz|pts)$/.test(extensionOf(rows.file)) || !/^\d+$/.test(first?.cells.join(' ') ?? '')) return
  if (count >= Number(first.cells[0])) return
  throw faultAtLine(
    rows.file,
    rows.line,
    `the file ends after ${count} of its ${first.cells[0]} points`,
    'truncatedFile',
  )
}

export function readPointTable(file: SourceFile, options: ReadOptions): Reading {
  const features = options.columns ? undefined : readGeometryTable(file)
  if (features) return features
  const layout = layoutOf(file, POINT_COLUMNS.names, options)
  const { columns, warnings: assumed } = chooseColumns(layout, POINT_COLUMNS, options.columns)
  const dimension = columns.length === 3 && options.dimension !== 2 ? 3 : 2
  const valueColumn = columns.length === 2 && !options.columns ? soleValueColumn(layout, columns) : columns[dimension]
  const { coordinates, values, warnings } = readCells(layout, columns.slice(0, dimension), valueColumn, options)
  checkAnnouncedCount(layout, coordinates.length / dimension)
  const pointValues = values.some(Number.isFinite) ? [values] : []
  return { sketch: makeSketch({ dimension, points: coordinates, pointValues }), warnings: [...assumed, ...warnings] }
}
