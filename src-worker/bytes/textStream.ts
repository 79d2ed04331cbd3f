// A text file as a stream of pieces: strings for its headings, and rows of numbers that are written only as the
// bytes are asked for. Memory stays at one chunk however long the file.
import { NUMBER_ROOM, putNumber, putWhole } from './decimal'

const CHUNK_BYTES = 1 << 20
const NEW_LINE = 10
const encoder = new TextEncoder()

/** Where a row is written. `whole`, `number` and `word` each add a field, and a separator after it. */
export class RowWriter {
  private bytes = new Uint8Array(4096)
  private view = new DataView(this.bytes.buffer)
  length = 0
  separator = 32

  /** For a count or an index: from 0 to 2³¹ − 1. */
  whole(value: number): this {
    this.reserve(NUMBER_ROOM)
    return this.separate(putWhole(this.view, this.length, value))
  }

  number(value: number): this {
    this.reserve(NUMBER_ROOM)
    return this.separate(putNumber(this.view, this.length, value))
  }

  word(text: string): this {
    return this.text(text).separate(this.length)
  }

  /** Adds text with no separator. */
  text(text: string): this {
    this.reserve(3 * text.length + 1)
    let ascii = 0
    for (; ascii < text.length && text.charCodeAt(ascii) < 128; ascii++) {
      this.bytes[this.length++] = text.charCodeAt(ascii)
    }
    if (ascii < text.length) {
      this.length += encoder.encodeInto(text.slice(ascii), this.bytes.subarray(this.length)).written
    }
    return this
  }

  /** Puts text in the place of the last field's separator. */
  close(text: string): this {
    this.length--
    return this.text(text)
  }

  /** Ends the line after the last field. */
  end(): void {
    this.bytes[this.length - 1] = NEW_LINE
  }

  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length)
    this.length = 0
    return chunk
  }

  private separate(at: number): this {
    this.bytes[at] = this.separator
    this.length = at + 1
    return this
  }

  private reserve(room: number): void {
    if (this.length + room > this.bytes.length) this.grow(room)
  }

  private grow(room: number): void {
    const bytes = new Uint8Array(2 * (this.length + room))
    bytes.set(this.bytes)
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}

interface Rows {
  count: number
  write: (row: RowWriter, index: number) => void
  separator: string
}

export type Pieces = Iterable<string | Rows>

export const rows = (count: number, write: Rows['write'], separator = ' '): Rows => ({ count, write, separator })

/** The pieces as UTF-8. Each chunk owns its buffer. */
export function* encodeText(pieces: Pieces): Iterable<Uint8Array> {
  const writer = new RowWriter()
  for (const piece of pieces) {
    if (typeof piece === 'string') writer.text(piece)
    else {
      for (let next = 0; next < piece.count;) {
        next = fillChunk(writer, piece, next)
        if (writer.length >= CHUNK_BYTES) yield writer.take()
      }
    }
    if (writer.length >= CHUNK_BYTES) yield writer.take()
  }
  if (writer.length > 0) yield writer.take()
}

/** Apart from the generator, because a loop inside one is optimised late. Returns the next row to write. */
function fillChunk(writer: RowWriter, { count, write, separator }: Rows, next: number): number {
  writer.separator = separator.charCodeAt(0)
  while (next < count && writer.length < CHUNK_BYTES) write(writer, next++)
  return next
}
