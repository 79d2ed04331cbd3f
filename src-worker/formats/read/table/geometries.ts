// A table with a column of well-known text, which is how GIS programs save a layer as CSV.
import { attempt } from '../../../geometry/problem'
import { SEPARATORS, type Reading, type SourceFile } from '../../format'
import { decodeNarrow, narrowText } from '../../text/decode'
import { LineScanner } from '../../text/lineScanner'
import { MapLayer, nameFieldsAmong, warnOfCodePage } from '../maps/mapLayer'
import { readWkt, startsAsWkt, WktParser } from '../maps/wkt'
import { Rows } from './rows'

/** Undefined unless the file is well-known text, or one of its first rows has some in a cell. */
export function readGeometryTable(file: SourceFile): Reading | undefined {
  const bytes = narrowText(file.bytes)
  if (startsAsWkt(decodeNarrow(bytes.subarray(0, 100)).replace('"', ''))) return readWkt(file)
  // Spaces separate the numbers of a geometry, so they cannot separate cells.
  const tables = SEPARATORS.filter((separator) => separator !== 'space').flatMap((separator) => {
    const rows = new Rows(file.name, bytes, separator)
    const found = attempt(() => seekGeometry(rows))
    return found.ok && found.value ? [{ rows, ...found.value }] : []
  })
  // A wrong separator finds the first geometry later, or under a header that it cannot split.
  const [table] = tables.sort(
    (one, other) => one.rows.line - other.rows.line || other.header.length - one.header.length,
  )
  return table && warnOfCodePage(file, readFeatures(table.rows, table.header, table.column))
}

const MOST_ROWS_ABOVE = 10

/** Leaves `rows` on the first that has a geometry. */
function seekGeometry(rows: Rows): { header: string[]; column: number } | undefined {
  let header: string[] = []
  for (let above = 0; above <= MOST_ROWS_ABOVE && rows.next(); above++) {
    const cells = rows.cells()
    const column = cells.findIndex(startsAsWkt)
    if (column >= 0) return cells.length <= header.length ? { header, column } : undefined
    if (cells.length >= header.length) header = cells
  }
  return undefined
}

function readFeatures(rows: Rows, header: string[], column: number): Reading {
  const layer = new MapLayer(rows.file)
  const nameColumns = nameFieldsAmong(header).map((field) => header.indexOf(field))
  const columns = rows.filledWidth
  do {
    rows.checkWhole(columns)
    layer.beginFeature(nameColumns.map((nameColumn) => rows.text(nameColumn)).find(Boolean))
    const scanner = new LineScanner({ name: rows.file, bytes: new TextEncoder().encode(rows.text(column)) })
    scanner.line = rows.line
    const parser = new WktParser(scanner, layer)
    if (scanner.seekField()) parser.geometry()
    if (scanner.seekField()) throw parser.unexpected('the end of the cell')
  } while (rows.next())
  return layer.finish()
}
