import type { MeshError } from '../../../geometry/problem'
import type { TableOptions } from '../../format'
import { checkLimit } from '../../limits'
import { cutShort, faultAtLine } from '../../refusals'
import { decodeNarrow } from '../../text/decode'
import { CARRIAGE_RETURN, LINE_FEED, SPACE } from '../../text/lineScanner'
import { COMMA, numberBetween, POINT } from '../../text/numbers'
import { typedNumber, type DecimalMark } from './cells'

export type Separator = NonNullable<TableOptions['separator']>

const SEPARATOR_BYTES: Record<Separator, number> = { tab: 0x09, semicolon: 0x3b, comma: COMMA, bar: 0x7c, space: SPACE }
export const QUOTE = 0x22

/** Walks the rows of a table (RFC 4180, with any separator), passing over empty ones. Cells stay as bytes. */
export class Rows {
  position = 0
  /** The line on which this row starts. */
  line = 0
  /** Where this row starts. */
  start = 0
  /** The cells in this row, empty ones at its end included. */
  width = 0
  /** The same, up to the last that holds anything. */
  filledWidth = 0
  private nextLine = 1
  private leastFilled = Infinity
  /** The start and end of each cell, inside its quotes and blanks. */
  private readonly bounds: number[] = []
  private readonly cursor: { bytes: Uint8Array; position: number }
  private readonly separatorByte: number

  constructor(
    readonly file: string,
    readonly bytes: Uint8Array,
    readonly separator: Separator,
  ) {
    this.cursor = { bytes, position: 0 }
    this.separatorByte = SEPARATOR_BYTES[separator]
  }

  /** Makes the row that starts there the next one. */
  seek({ start, line }: { start: number; line: number }): void {
    this.position = start
    this.nextLine = line
  }

  next(): boolean {
    while (this.position < this.bytes.length) {
      this.split()
      if (this.filledWidth > 0) return true
    }
    return false
  }

  /**
   * To be called on each row of data, in a table of so many `columns`. Refuses a row in which the file ends with no
   * line end, if it lacks a column, or a cell that all the rows before it had filled.
   */
  checkWhole(columns: number): void {
    const isUnterminated = this.position > this.bytes.length
    const lacksCell = this.leastFilled >= columns && this.leastFilled < Infinity && this.filledWidth < columns
    if (isUnterminated && (this.width < columns || lacksCell)) throw cutShort(this.file, this.line, 'a row')
    this.leastFilled = Math.min(this.leastFilled, this.filledWidth)
  }

  /** A quick test that spares most rows from being decoded. */
  get mayBeComment(): boolean {
    const first = this.bytes[this.bounds[0]]
    return first === 0x23 || first === 0x25 || first === 0x2f
  }

  text(column: number): string {
    if (column >= this.width) return ''
    const cell = this.bytes.subarray(this.bounds[2 * column], this.bounds[2 * column + 1])
    return decodeNarrow(cell).replaceAll('""', '"').trim()
  }

  cells(): string[] {
    return Array.from({ length: this.filledWidth }, (_, column) => this.text(column))
  }

  /** NaN if the cell holds no number. */
  number(column: number, decimal: DecimalMark): number {
    if (column >= this.width) return NaN
    const mark = decimal === 'comma' && this.separatorByte !== COMMA ? COMMA : POINT
    if (decimal === 'point' || mark === COMMA) {
      const value = numberBetween(this.cursor, this.bounds[2 * column], this.bounds[2 * column + 1], mark)
      if (!Number.isNaN(value)) return value
    }
    return typedNumber(this.text(column), decimal)
  }

  fault(cause: string, code?: string): MeshError {
    return faultAtLine(this.file, this.line, cause, code)
  }

  private split(): void {
    const { bytes, separatorByte } = this
    this.start = this.position
    this.line = this.nextLine++
    this.width = this.filledWidth = 0
    let at = this.position
    for (;;) {
      while (at < bytes.length && this.isPadding(bytes[at])) at++
      if (separatorByte === SPACE && this.endsRow(at)) break
      at = this.takeCell(at)
      if (this.endsRow(at)) break
      at++
    }
    if (at < bytes.length && bytes[at] === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED) at++
    this.position = at + 1
  }

  /** Notes the cell that starts at `start`, and returns the place of the separator or line end after it. */
  private takeCell(start: number): number {
    const { bytes, separatorByte } = this
    const closingQuote = start < bytes.length && bytes[start] === QUOTE ? this.closingQuote(start) : -1
    let at = Math.max(start, closingQuote)
    for (; at < bytes.length; at++) {
      const byte = bytes[at]
      if (byte === separatorByte || (byte < SPACE && (separatorByte === SPACE || this.endsRow(at)))) break
    }
    let end = at
    while (end > start && bytes[end - 1] <= SPACE) end--
    if (end - 1 === closingQuote && closingQuote > start) [start, end] = [start + 1, end - 1]
    this.bounds[2 * this.width] = start
    this.bounds[2 * this.width + 1] = end
    checkLimit('columns', ++this.width, this.file)
    if (end > start) this.filledWidth = this.width
    return at
  }

  private closingQuote(opening: number): number {
    const { bytes } = this
    for (let at = opening + 1; at < bytes.length; at++) {
      if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return at - 1
      if (bytes[at] === LINE_FEED || (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) this.nextLine++
    }
    throw this.fault('a quote opens here and the file ends before it closes', 'truncatedFile')
  }

  private isPadding(byte: number): boolean {
    if (byte > SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN) return false
    return byte !== this.separatorByte || byte === SPACE
  }

  private endsRow(at: number): boolean {
    return at >= this.bytes.length || this.bytes[at] === LINE_FEED || this.bytes[at] === CARRIAGE_RETURN
  }
}
