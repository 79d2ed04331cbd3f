import type { MeshError } from '../../../geometry/problem'
import type { SourceFile } from '../../format'
import { faultAtByte, quoted } from '../../refusals'
import { LineScanner } from '../../text/lineScanner'
import { finiteAt, viewOf } from '../binary'

/** Reads the fields of a MSH file alike whether it is text or binary. Even a binary one has its headings as text. */
export class MshScanner extends LineScanner {
  readonly version: number
  readonly binary: boolean
  private readonly view: DataView
  private readonly sizeBytes: number
  private readonly littleEndian: boolean = true

  /** Reads the $MeshFormat section. */
  constructor(file: SourceFile) {
    super(file, '')
    this.view = viewOf(this.bytes)
    let heading = this.heading()
    for (; heading === '$Comments'; heading = this.heading()) this.skipSection(heading)
    if (heading !== '$MeshFormat') {
      throw this.fault(`a Gmsh file of version 2 or 4 starts with $MeshFormat, not ${quoted(heading)}`)
    }
    this.expectLine('the version')
    this.version = this.number('the version')
    if (!(this.version >= 2 && this.version < 3) && this.version !== 4 && this.version !== 4.1) {
      throw this.fault(`version ${this.version} is not read; save the mesh as MSH 4.1 or 2.2`, 'unsupportedContent')
    }
    const binary = this.integer('the file type, 0 or 1') === 1
    this.sizeBytes = this.integer('the data size') === 4 && this.version === 4.1 ? 4 : 8
    this.binary = binary
    if (binary) {
      this.startData()
      this.littleEndian = this.int('the number 1') === 1
    }
    this.endSection('$MeshFormat')
  }

  /** The next section's name, or '' at the end of the file. */
  heading(): string {
    return this.seekField() ? this.word() : ''
  }

  endSection(heading: string): void {
    const end = `$End${heading.slice(1)}`
    this.seekField()
    const start = this.position
    if (this.word() === end) return
    this.position = start
    throw this.unexpected(end)
  }

  skipSection(heading: string): void {
    const end = new TextEncoder().encode(`$End${heading.slice(1)}`)
    while (this.nextLine()) {
      if (end.every((byte, i) => this.bytes[this.position + i] === byte)) return this.endSection(heading)
    }
    throw this.fault(`the file ends inside its section ${quoted(heading)}`, 'truncatedFile')
  }

  /** Binary data start right after the line's end. Not `passLineEnd`, which may take their first byte for part of it. */
  startData(): void {
    if (this.binary) this.position = this.bytes.indexOf(0x0a, this.position) + 1 || this.bytes.length
  }

  /** A count that is text in a binary file too. */
  textCount(things: string, bytesEach?: number): number {
    this.seekField()
    return this.count(things, bytesEach)
  }

  int(what: string): number {
    if (this.binary) return this.view.getInt32(this.take(4, what), this.littleEndian)
    this.seekField()
    return this.integer(what)
  }

  /** A `size_t`. */
  size(what: string): number {
    if (!this.binary || this.sizeBytes === 4) return this.int(what)
    const at = this.take(8, what)
    const [low, high] = this.littleEndian ? [at, at + 4] : [at + 4, at]
    return this.view.getUint32(low, this.littleEndian) + 2 ** 32 * this.view.getUint32(high, this.littleEndian)
  }

  /** A `size_t` that counts things which follow. */
  sizeOfList(things: string): number {
    const count = this.size(`the number of ${things}`)
    if (count >= 0 && count <= this.bytes.length - this.position) return count
    throw this.fault(`${count} ${things} are announced, but the file is too short to hold them`, 'truncatedFile')
  }

  coordinate(): number {
    if (this.binary) return finiteAt(this.name, this.position, this.value('a coordinate'))
    this.seekField()
    return this.number('a coordinate')
  }

  /** A double that need not be finite. */
  value(what: string): number {
    if (this.binary) return this.view.getFloat64(this.take(8, what), this.littleEndian)
    this.seekField()
    const start = this.position
    const text = this.word()
    if (/^[+-]?nan$/i.test(text)) return NaN
    const value = Number(text.replace(/inf(inity)?$/i, 'Infinity') || NaN)
    if (!Number.isNaN(value)) return value
    this.position = start
    return this.number(what)
  }

  override fault(cause: string, code?: string): MeshError {
    return this.binary ? faultAtByte(this.name, this.position, cause, code) : super.fault(cause, code)
  }

  private take(length: number, what: string): number {
    if (this.position + length > this.bytes.length)
      throw this.fault(`the file ends where ${what} should be`, 'truncatedFile')
    return (this.position += length) - length
  }
}
