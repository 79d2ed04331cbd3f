// A DXF file is a list of groups, each a code and a value, as text or binary. Code 0 starts a record.
import type { MeshError } from '../../../geometry/problem'
import type { SourceFile } from '../../format'
import { faultAtByte, faultAtLine, faultInFile } from '../../refusals'
import { decodeNarrow } from '../../text/decode'
import { LineScanner } from '../../text/lineScanner'
import { finiteAt, viewOf } from '../binary'

export interface Groups {
  /** The line or byte of this group. */
  readonly place: number
  /** Moves to the next group and returns its code. */
  next(): number
  number(): number
  bytes(): Uint8Array
  fault(cause: string, place: number): MeshError
}

const CUT_SHORT = 'the file ends before its EOF mark'

class TextGroups implements Groups {
  place = 0
  private readonly scanner: LineScanner

  constructor(file: SourceFile) {
    this.scanner = new LineScanner(file, '')
  }

  next(): number {
    const { scanner } = this
    if (!scanner.nextLine()) throw scanner.fault(CUT_SHORT, 'truncatedFile')
    this.place = scanner.line
    const code = scanner.integer('a group code')
    if (scanner.hasField()) throw scanner.unexpected('a group code alone on its line')
    if (!scanner.passLineEnd()) throw scanner.fault(CUT_SHORT, 'truncatedFile')
    return code
  }

  number(): number {
    const { scanner } = this
    const value = scanner.localNumber('a number')
    if (scanner.hasField()) throw scanner.unexpected('a number alone on its line')
    return value
  }

  bytes(): Uint8Array {
    return this.scanner.bytes.subarray(this.scanner.position, this.scanner.lineEnd())
  }

  fault(cause: string, place: number): MeshError {
    return faultAtLine(this.scanner.name, place, cause)
  }
}

const BINARY_MARK = 'AutoCAD Binary DXF\r\n\x1a\0'

type BinaryType = 'text' | 'chunk' | 'double' | 'int8' | 'int16' | 'int32' | 'int64'

/** The first code of each run of codes that have one type. */
// prettier-ignore
const BINARY_TYPES: [from: number, type: BinaryType][] = [
  [0, 'text'], [10, 'double'], [60, 'int16'], [90, 'int32'], [100, 'text'], [110, 'double'], [160, 'int64'],
  [170, 'int16'], [210, 'double'], [270, 'int16'], [290, 'int8'], [300, 'text'], [310, 'chunk'], [320, 'text'],
  [370, 'int16'], [390, 'text'], [400, 'int16'], [410, 'text'], [420, 'int32'], [430, 'text'], [440, 'int32'],
  [460, 'double'], [470, 'text'], [1004, 'chunk'], [1005, 'text'], [1010, 'double'], [1060, 'int16'], [1071, 'int32'],
]
const TYPE_OF_CODE = Array.from({ length: 1072 }, (_, code) => BINARY_TYPES.findLast(([from]) => from <= code)?.[1])
const FIXED_SIZES = { double: 8, int8: 1, int16: 2, int32: 4, int64: 8 }

class BinaryGroups implements Groups {
  place = 0
  private start = 0
  private end = BINARY_MARK.length
  private type: BinaryType = 'text'
  private readonly view: DataView
  /** Up to R12 a code takes one byte, and 255 announces a longer one. */
  private readonly hasShortCodes: boolean

  constructor(private readonly file: SourceFile) {
    this.view = viewOf(file.bytes)
    this.hasShortCodes = file.bytes[this.end + 1] !== 0
  }

  next(): number {
    const { bytes } = this.file
    this.place = this.end
    let code = this.hasShortCodes ? bytes[this.take(1)] : 255
    if (code === 255) code = this.view.getUint16(this.take(2), true)
    const type = TYPE_OF_CODE[code]
    if (!type) throw this.fault(`${code} is not a group code`, this.place)
    this.type = type
    if (type === 'text') this.take(bytes.indexOf(0, this.end) + 1 - this.end)
    else this.take(type === 'chunk' ? bytes[this.take(1)] : FIXED_SIZES[type])
    return code
  }

  number(): number {
    const { view, start, type } = this
    if (type !== 'double') return type === 'int16' ? view.getInt16(start, true) : view.getInt32(start, true)
    return finiteAt(this.file.name, start, view.getFloat64(start, true))
  }

  bytes(): Uint8Array {
    return this.file.bytes.subarray(this.start, this.end - 1)
  }

  fault(cause: string, place: number): MeshError {
    return faultAtByte(this.file.name, place, cause)
  }

  /** Passes the next bytes and returns where they start. */
  private take(size: number): number {
    const { name, bytes } = this.file
    if (size < 0 || this.end + size > bytes.length) throw faultAtByte(name, bytes.length, CUT_SHORT, 'truncatedFile')
    this.start = this.end
    this.end += size
    return this.start
  }
}

export function groupsOf(file: SourceFile): Groups {
  const opening = decodeNarrow(file.bytes.subarray(0, BINARY_MARK.length))
  if (/^AC10\d\d/.test(opening))
    throw faultInFile(file.name, 'this is a DWG file; save the drawing as DXF', 'unsupportedContent')
  return opening === BINARY_MARK ? new BinaryGroups(file) : new TextGroups(file)
}
