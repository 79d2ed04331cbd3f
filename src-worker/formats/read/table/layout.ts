// Works out from a table's first rows how it is laid out: its separator, its header and where its data starts.
import { attempt, type Problem } from '../../../geometry/problem'
import { SEPARATORS, type SourceFile, type TableOptions } from '../../format'
import { narrowText } from '../../text/decode'
import { isNumeric } from './cells'
import { namesAll } from './names'
import { Rows, type Separator } from './rows'

interface SampleRow {
  cells: string[]
  numeric: boolean[]
  line: number
  start: number
}

export interface Layout {
  rows: Rows
  /** Empty if there is none. */
  header: string[]
  /** The rows above the data, comments aside. */
  preamble: SampleRow[]
  /** The first rows of data. */
  sample: SampleRow[]
  /** The commonest number of cells in the sample. */
  width: number
  hasComments: boolean
  /** What kept the first rows from being read to their end. */
  obstacle?: Problem
}

const SAMPLE_ROWS = 200
const MOST_TITLE_ROWS = 100
const SAMPLE_BYTES = 1_000_000
/** Not a spreadsheet's error value, such as #N/A. */
const COMMENT = /^(#(?![A-Z/0]+[!?]$|N\/A$)|\/\/|%)+\s*/
const UNIT_OR_RULE = /^([[(].*[\])]|:?[-=_]*:?|°|[mckµ]?m|ft|in|deg(rees?)?|met(er|re)s?|feet|units?)$/i

const isComment = (firstCell: string): boolean => COMMENT.test(firstCell)

const countNumbers = (row: SampleRow): number => row.numeric.filter(Boolean).length

function sampleOf(rows: Rows): { all: SampleRow[]; obstacle?: Problem } {
  const sample: SampleRow[] = []
  let numberRows = 0
  // A wrong separator can leave a quote open. With the right one, reading the data meets the fault again.
  const outcome = attempt(() => {
    while (numberRows < SAMPLE_ROWS && sample.length < 5 * SAMPLE_ROWS && rows.start < SAMPLE_BYTES && rows.next()) {
      const cells = rows.cells()
      const row = { cells, numeric: cells.map(isNumeric), line: rows.line, start: rows.start }
      sample.push(row)
      if (countNumbers(row) >= 2) numberRows++
    }
  })
  if (outcome.ok) return { all: sample }
  return {
    all: [...sample, { cells: ['"'], numeric: [false], line: rows.line, start: rows.start }],
    obstacle: outcome.problem,
  }
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0]
}

/** A row's cells as names, without a comment mark before them. Between spaces, `x (m)` is still one name. */
function asNames({ cells }: SampleRow, separator: Separator, width: number): string[] {
  const names = [cells[0].replace(COMMENT, ''), ...cells.slice(1)]
  if (separator !== 'space') return names
  const words = names.filter((name) => !/^[[(].*[\])]$/.test(name))
  return words[0] === '' && words.length !== width ? words.slice(1) : words
}

/** Tells data, even with a bad cell in it, from a title that happens to hold numbers. */
function looksLikeData(row: SampleRow, typical: SampleRow, separator: Separator): boolean {
  const sameWidth = row.cells.length === typical.cells.length
  const numbers = countNumbers(row)
  if (separator !== 'space')
    return numbers >= 2 || (numbers === 1 && (sameWidth || (row.numeric[0] && row.cells.length > 1)))
  if (row.numeric[0] !== typical.numeric[0]) return sameWidth && numbers >= 2 && numbers === countNumbers(typical) - 1
  return numbers >= 2 ? sameWidth || numbers === row.cells.length : sameWidth && numbers === 1
}

/** pandas calls unnamed columns 0, 1, 2, and leaves the cell above its index empty. */
const isNumberedHeader = ({ cells }: SampleRow): boolean =>
  cells.length > 2 && cells.every((cell, column) => cell === (column === 0 ? '' : String(column - 1)))

/** What the rows of a sample can be taken for. */
interface RowKinds {
  isContent(row: SampleRow): boolean
  isData(row: SampleRow): boolean
  namesOf(row: SampleRow): string[]
}

interface Heading {
  header: string[]
  /** The index of the first row of data. */
  dataAt: number
}

function indexAfter(all: SampleRow[], after: number, test: (row: SampleRow) => boolean): number {
  const index = all.findIndex((row, i) => i > after && test(row))
  return index < 0 ? all.length : index
}

/** A title can name x and y too, so the names nearest to the data count. Only units or a rule may come between. */
function namedHeading(
  all: SampleRow[],
  { isContent, isData, namesOf }: RowKinds,
  wanted: string[],
): Heading | undefined {
  const isNamed = (row: SampleRow): boolean =>
    countNumbers(row) < row.cells.length - 1 && namesAll(namesOf(row), wanted)
  const first = all.slice(0, MOST_TITLE_ROWS).findIndex((row) => !isData(row) && isNamed(row))
  if (first < 0) return undefined
  const headerAt = all.slice(0, indexAfter(all, first, isData)).findLastIndex(isNamed)
  const dataAt = indexAfter(
    all,
    headerAt,
    (row) => isContent(row) && !row.cells.every((cell) => UNIT_OR_RULE.test(cell)),
  )
  return { header: namesOf(all[headerAt]), dataAt }
}

/** With no known names, the row above the data is a header if it has a name for each column. */
function plainHeading(
  all: SampleRow[],
  { isContent, isData, namesOf }: RowKinds,
  fits: (names: string[]) => boolean,
): Heading {
  const dataAt = indexAfter(all, -1, isData)
  const names = dataAt > 0 && isContent(all[dataAt - 1]) ? namesOf(all[dataAt - 1]) : []
  return { header: fits(names) ? names : [], dataAt }
}

/** R writes no name above its row names. */
const lacksFirstName = (header: string[], sample: SampleRow[]): boolean =>
  header.length > 0 &&
  sample.length > 1 &&
  sample.every(({ cells }, i) => cells.length === header.length + 1 && cells[0] === String(i + 1))

function layoutWith(rows: Rows, wanted: string[]): Layout {
  const { separator } = rows
  const { all, obstacle } = sampleOf(rows)
  const hasComments = all.some((row) => countNumbers(row) >= 2 && !isComment(row.cells[0]))
  const isContent = (row: SampleRow): boolean => !hasComments || !isComment(row.cells[0])
  const numberRows = all.filter((row) => isContent(row) && countNumbers(row) >= 2)
  const width = commonest(numberRows.map((row) => row.cells.length))
  const typical = numberRows.findLast((row) => row.cells.length === width)
  const kinds: RowKinds = {
    isContent,
    isData: (row) => isContent(row) && !!typical && looksLikeData(row, typical, separator) && !isNumberedHeader(row),
    namesOf: (row) => asNames(row, separator, width),
  }
  const fits = ({ length }: string[]): boolean => (separator === 'space' ? length === width : length >= width)
  const { header, dataAt } = namedHeading(all, kinds, wanted) ?? plainHeading(all, kinds, fits)
  const [preamble, sample] = [all.slice(0, dataAt).filter(isContent), all.slice(dataAt).filter(isContent)]
  if (lacksFirstName(header, sample)) header.unshift('')
  return { rows, header, preamble, sample, width, hasComments, obstacle }
}

const isRegular = ({ sample, width }: Layout): boolean => sample.every((row) => row.cells.length === width)

function numericShare({ sample }: Layout): number {
  const cells = sample.flatMap((row) => row.numeric)
  return cells.filter(Boolean).length / Math.max(cells.length, 1)
}

/** Of the separators that give rows of numbers, the one that a writer is least likely to have meant otherwise. */
function likeliest(layouts: Layout[], wanted: string[]): Layout {
  const numberRows = ({ sample }: Layout): number => sample.filter((row) => countNumbers(row) >= 2).length
  const named = layouts.filter(({ header }) => namesAll(header, wanted))
  const most = Math.max(...layouts.map(numberRows))
  const fitting = layouts.filter((layout) => numberRows(layout) >= most / 2)
  const namedAndFitting = fitting.filter((layout) => named.includes(layout))
  if (most === 0) return named[0] ?? layouts.find(({ obstacle }) => obstacle) ?? layouts[0]
  const [first, ...others] = namedAndFitting.length > 0 ? namedAndFitting : fitting
  const spaced = others.find(({ rows }) => rows.separator === 'space')
  if (!spaced) return first
  // `10,5 200,25` is two numbers, although commas make three of it.
  if (first.rows.separator === 'comma') return numericShare(spaced) >= numericShare(first) ? spaced : first
  // Tabs that line columns up come in runs of any length.
  const isPadded = !isRegular(first) || (first.header.length > 0 && first.header.length < first.width)
  return first.rows.separator === 'tab' && isPadded && isRegular(spaced) && spaced.header.length <= spaced.width
    ? spaced
    : first
}

/** `wanted` are the names to look for in a header. */
export function layoutOf(file: Pick<SourceFile, 'name' | 'bytes'>, wanted: string[], options: TableOptions): Layout {
  const bytes = narrowText(file.bytes)
  const separators = options.separator ? [options.separator] : SEPARATORS
  const layouts = separators.map((separator) => layoutWith(new Rows(file.name, bytes, separator), wanted))
  return likeliest(layouts, wanted)
}

/** Calls `visit` with the cursor on each row of data, until it returns false. */
export function forEachDataRow({ rows, sample, hasComments }: Layout, visit: (rows: Rows) => boolean | void): void {
  if (sample.length === 0) return
  rows.seek(sample[0])
  while (rows.next()) {
    if (hasComments && rows.mayBeComment && isComment(rows.text(0))) continue
    if (visit(rows) === false) return
  }
}
