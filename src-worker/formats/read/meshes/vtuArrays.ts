// A VTK XML file as a tree of elements, and the numbers of its DataArrays in each of their encodings.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml'
import { lineAt } from '../../../bytes/jsonWalk'
import type { MeshError } from '../../../geometry/problem'
import type { SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { decodeNarrow, narrowText } from '../../text/decode'
import { numberBetween } from '../../text/numbers'
import { faultAtByte, faultAtLine, quoted } from '../../refusals'
import { EXPANDERS } from './vtuBlocks'

interface NumberType {
  bytes: number
  get(view: DataView, at: number, littleEndian: boolean): number
}

const NUMBER_TYPES = new Map<string, NumberType>([
  ['Int8', { bytes: 1, get: (view, at) => view.getInt8(at) }],
  ['UInt8', { bytes: 1, get: (view, at) => view.getUint8(at) }],
  ['Int16', { bytes: 2, get: (view, at, little) => view.getInt16(at, little) }],
  ['UInt16', { bytes: 2, get: (view, at, little) => view.getUint16(at, little) }],
  ['Int32', { bytes: 4, get: (view, at, little) => view.getInt32(at, little) }],
  ['UInt32', { bytes: 4, get: (view, at, little) => view.getUint32(at, little) }],
  ['Int64', { bytes: 8, get: (view, at, little) => Number(view.getBigInt64(at, little)) }],
  ['UInt64', { bytes: 8, get: (view, at, little) => Number(view.getBigUint64(at, little)) }],
  ['Float32', { bytes: 4, get: (view, at, little) => view.getFloat32(at, little) }],
  ['Float64', { bytes: 8, get: (view, at, little) => view.getFloat64(at, little) }],
])

export const holdsNumbers = (array: XmlElement): boolean => NUMBER_TYPES.has(array.attributes.type)

export const childrenOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name) ?? []

/** Gives the next bytes of an array's data, or fewer where they run out. */
type ByteSource = (length: number) => Uint8Array

function rawSource(bytes: Uint8Array): ByteSource {
  let at = 0
  return (length) => bytes.subarray(at, (at += length))
}

const SEXTETS = new Int8Array(256).fill(-1)
for (const [value, letter] of [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'].entries()) {
  SEXTETS[letter.charCodeAt(0)] = value
}

/** Unlike `atob`, this reads on past padding: an array's header and its data may be encoded apart or as one. */
function base64Source(text: Uint8Array): ByteSource {
  let [at, bits, bitCount] = [0, 0, 0]
  return (length) => {
    const bytes = new Uint8Array(Math.min(length, text.length - at))
    let filled = 0
    for (; filled < bytes.length && at < text.length; at++) {
      const sextet = SEXTETS[text[at]]
      if (sextet >= 0) {
        bits = (bits << 6) | sextet
        bitCount += 6
        if (bitCount >= 8) bytes[filled++] = bits >> (bitCount -= 8)
      } else if (text[at] === 0x3d) bitCount = 0
      else if (text[at] > 0x20) break
    }
    return bytes.subarray(0, filled)
  }
}

function indexOfText(bytes: Uint8Array, text: string): number {
  const wanted = new TextEncoder().encode(text)
  let at = bytes.indexOf(wanted[0])
  while (at >= 0 && wanted.some((byte, i) => bytes[at + i] !== byte)) at = bytes.indexOf(wanted[0], at + 1)
  return at
}

export class VtkXml {
  readonly root: XmlElement
  private readonly text: string
  private readonly appended: Uint8Array
  private expandedBytes = 0

  /** Appended data may be raw bytes, which are not XML, so they are cut off first. */
  constructor(private readonly file: SourceFile) {
    const bytes = narrowText(file.bytes)
    const tag = indexOfText(bytes, '<AppendedData')
    const start = tag < 0 ? 0 : bytes.indexOf(0x5f, tag) + 1
    this.appended = bytes.subarray(start || bytes.length)
    const text = start ? `${decodeNarrow(bytes.subarray(0, start))}</AppendedData></VTKFile>` : decodeNarrow(bytes)
    // Blank lines before the declaration are not allowed, and it says nothing that is needed.
    this.text = text.replace(/^(\s*)<\?xml .*?>/, '$1')
    this.root = this.parse()
    if (start && indexOfText(this.appended.subarray(-256), '</VTKFile>') < 0) {
      throw faultAtByte(file.name, file.bytes.length, 'the file ends inside its appended data', 'truncatedFile')
    }
  }

  fault(element: XmlElement, cause: string, code?: string): MeshError {
    return faultAtLine(this.file.name, lineAt(this.text, element.start), cause, code)
  }

  /** The numbers of a DataArray, of which there must be `count`. */
  numbers(array: XmlElement, count: number): Float64Array {
    const type = NUMBER_TYPES.get(array.attributes.type)
    if (!type) throw this.arrayFault(array, 'is not of a number type')
    const checkCount = (found: number): void => {
      if (found !== count) throw this.arrayFault(array, `holds ${found} numbers where ${count} are needed`)
    }
    if (array.attributes.format !== 'ascii') {
      return this.decode(
        this.bytesOf(array, (length) => checkCount(length / type.bytes)),
        type,
      )
    }
    const values = this.parseText(array)
    checkCount(values.length)
    return values
  }

  private parse(): XmlElement {
    try {
      return parseXml(this.text, { includeOffsets: true }).root as XmlElement
    } catch (error) {
      if (error instanceof RangeError) checkLimit('nesting', Infinity, this.file.name)
      if (!(error instanceof XmlError)) throw error
      const cause = quoted(error.message.replace(/ \(line \d+[^]*/, ''))
      throw faultAtLine(this.file.name, error.line, `this is not well-formed XML: ${cause}`)
    }
  }

  private arrayFault(array: XmlElement, cause: string, code?: string): MeshError {
    return this.fault(array, `the array ${quoted(array.attributes.Name ?? '')} ${cause}`, code)
  }

  /** Less the notes that VTK puts inside an array as elements. */
  private ownText(array: XmlElement): Uint8Array {
    return new TextEncoder().encode(
      array.children.map((child) => (child instanceof XmlElement || !('text' in child) ? ' ' : child.text)).join(''),
    )
  }

  private parseText(array: XmlElement): Float64Array {
    const bytes = this.ownText(array)
    const cursor = { bytes, position: 0 }
    const values: number[] = []
    for (let start = 0, end = 0; start < bytes.length; start = ++end) {
      while (end < bytes.length && bytes[end] > 0x20) end++
      if (end === start) continue
      const value = numberBetween(cursor, start, end)
      values.push(Number.isNaN(value) ? this.parseWord(array, decodeNarrow(bytes.subarray(start, end))) : value)
    }
    return new Float64Array(values)
  }

  private parseWord(array: XmlElement, word: string): number {
    if (/^[+-]?nan$/i.test(word)) return NaN
    if (/^[+-]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity
    throw this.arrayFault(array, `holds ${quoted(word)}, which is not a number`)
  }

  private decode(bytes: Uint8Array, type: NumberType): Float64Array {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    const littleEndian = this.root.attributes.byte_order !== 'BigEndian'
    const values = new Float64Array(Math.floor(bytes.length / type.bytes))
    for (let i = 0; i < values.length; i++) values[i] = type.get(view, i * type.bytes, littleEndian)
    return values
  }

  private sourceOf(array: XmlElement): ByteSource {
    const { format, offset } = array.attributes
    if (format === 'binary') return base64Source(this.ownText(array))
    if (format !== 'appended' || !/^\s*\d+\s*$/.test(offset))
      throw this.arrayFault(array, 'has no known format and offset')
    const isRaw = childrenOf(this.root, 'AppendedData')[0]?.attributes.encoding === 'raw'
    return (isRaw ? rawSource : base64Source)(this.appended.subarray(Number(offset)))
  }

  /** `checkLength` hears how long they will be before any room is made for them. */
  private bytesOf(array: XmlElement, checkLength: (length: number) => void): Uint8Array {
    const { compressor, header_type: headerName } = this.root.attributes
    const headerType = NUMBER_TYPES.get(headerName === 'UInt64' ? 'UInt64' : 'UInt32') as NumberType
    const source = this.sourceOf(array)
    const take = (length: number): Uint8Array => {
      const bytes = source(length)
      if (bytes.length < length) throw this.arrayFault(array, 'is shorter than its header says', 'truncatedFile')
      return bytes
    }
    const takeSizes = (count: number): Float64Array => this.decode(take(count * headerType.bytes), headerType)
    const [blocks, blockSize, lastSize] = compressor ? takeSizes(3) : [1, takeSizes(1)[0], 0]
    const packed = Array.from(compressor ? takeSizes(blocks) : [blockSize], take)
    const sizes = packed.map((_, block) => (block === blocks - 1 && lastSize > 0 ? lastSize : blockSize))
    const length = sizes.reduce((sum, size) => sum + size, 0)
    checkLength(length)
    // Arrays may be packed or share their bytes, so together they are held to the limit on a file's size.
    checkLimit('bytes', (this.expandedBytes += length), this.file.name)
    return compressor ? this.expand(array, packed, sizes, new Uint8Array(length)) : packed[0]
  }

  private expand(array: XmlElement, packed: Uint8Array[], sizes: number[], bytes: Uint8Array): Uint8Array {
    const { compressor } = this.root.attributes
    const expander = EXPANDERS.get(compressor)
    if (!expander)
      throw this.fault(this.root, `the compressor ${quoted(compressor)} is not known`, 'unsupportedContent')
    for (let block = 0, at = 0; block < packed.length; at += sizes[block++]) {
      let expanded: Uint8Array | undefined
      try {
        expanded = expander(packed[block], sizes[block])
      } catch {
        // Each library has errors of its own for this.
      }
      if (expanded?.length !== sizes[block])
        throw this.arrayFault(array, `cannot be unpacked at its block ${block + 1}`)
      bytes.set(expanded, at)
    }
    return bytes
  }
}
