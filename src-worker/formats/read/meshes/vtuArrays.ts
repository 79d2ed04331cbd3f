// A VTK XML file as a tree of elements, and the numbers of its DataArrays in each of their encodings.
import { XmlElement } from '@rgrove/parse-xml'
import { lineAt } from '../../../bytes/jsonWalk'
import type { MeshError } from '../../../geometry/problem'
import type { SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultAtByte, faultAtLine, quoted } from '../../refusals'
import { decodeNarrow, narrowText } from '../../text/decode'
import { numberBetween } from '../../text/numbers'
import { childrenOf, rootOf, withoutDeclaration } from '../../text/xml'
import { NUMBER_TYPES, viewOf, type NumberType } from '../binary'
import { COMPRESSORS } from './vtuBlocks'

const typeOf = ({ attributes }: XmlElement): NumberType | undefined => NUMBER_TYPES.get(attributes.type?.toLowerCase())

export const holdsNumbers = (array: XmlElement): boolean => typeOf(array) !== undefined

export const childrenNamed = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent ? childrenOf(parent).filter((child) => child.name === name) : []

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
    this.text = withoutDeclaration(text)
    this.root = rootOf(file.name, this.text)
    if (start && indexOfText(this.appended.subarray(-256), '</VTKFile>') < 0) {
      throw faultAtByte(file.name, file.bytes.length, 'the file ends inside its appended data', 'truncatedFile')
    }
  }

  fault(element: XmlElement, cause: string, code?: string): MeshError {
    return faultAtLine(this.file.name, lineAt(this.text, element.start), cause, code)
  }

  /** The numbers of a DataArray, of which there must be `count`. */
  numbers(array: XmlElement, count: number): Float64Array {
    const type = typeOf(array)
    if (!type) throw this.arrayFault(array, 'is not of a number type')
    const checkCount = (found: number): void => {
      if (found !== count) throw this.arrayFault(array, `holds ${found} numbers where ${count} are needed`)
    }
    if (array.attributes.format !== 'ascii') {
      return this.decode(
        this.bytesOf(array, (length) => checkCount(length / type.size)),
        type,
      )
    }
    const values = this.parseText(array)
    checkCount(values.length)
    return values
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
    const view = viewOf(bytes)
    const littleEndian = this.root.attributes.byte_order !== 'BigEndian'
    const values = new Float64Array(Math.floor(bytes.length / type.size))
    for (let i = 0; i < values.length; i++) values[i] = type.get(view, i * type.size, littleEndian)
    return values
  }

  private sourceOf(array: XmlElement): ByteSource {
    const { format, offset } = array.attributes
    if (format === 'binary') return base64Source(this.ownText(array))
    if (format !== 'appended' || !/^\s*\d+\s*$/.test(offset))
      throw this.arrayFault(array, 'has no known format and offset')
    const isRaw = childrenNamed(this.root, 'AppendedData')[0]?.attributes.encoding === 'raw'
    return (isRaw ? rawSource : base64Source)(this.appended.subarray(Number(offset)))
  }

  /** `checkLength` hears how long they will be before any room is made for them. */
  private bytesOf(array: XmlElement, checkLength: (length: number) => void): Uint8Array {
    const { compressor, header_type: headerName } = this.root.attributes
    const headerType = NUMBER_TYPES.get(headerName === 'UInt64' ? 'uint64' : 'uint32') as NumberType
    const source = this.sourceOf(array)
    const take = (length: number): Uint8Array => {
      const bytes = source(length)
      if (bytes.length < length) throw this.arrayFault(array, 'is shorter than its header says', 'truncatedFile')
      return bytes
    }
    const takeSizes = (count: number): Float64Array => this.decode(take(count * headerType.size), headerType)
    const [blocks, blockSize, lastSize] = compressor ? takeSizes(3) : [1, takeSizes(1)[0], 0]
    const packed = Array.from(compressor ? takeSizes(blocks) : [blockSize], take)
    const sizes = packed.map((_, block) => (block === blocks - 1 && lastSize > 0 ? lastSize : blockSize))
    const length = sizes.reduce((sum, size) => sum + size, 0)
    checkLength(length)
    // Arrays may be packed or share their bytes, so together they are held to the limit on a file's size.
    checkLimit('bytes', (this.expandedBytes += length), this.file.name)
    return compressor ? this.expand(array, packed, sizes, length) : packed[0]
  }

  private expand(array: XmlElement, packed: Uint8Array[], sizes: number[], length: number): Uint8Array {
    const name = this.root.attributes.compressor
    const compressor = COMPRESSORS.get(name)
    if (!compressor) throw this.fault(this.root, `the compressor ${quoted(name)} is not known`, 'unsupportedContent')
    const damaged = (block: number): MeshError => this.arrayFault(array, `cannot be unpacked at its block ${block + 1}`)
    const boastful = sizes.findIndex((size, block) => size > compressor.bestRatio * packed[block].length)
    if (boastful >= 0) throw damaged(boastful)
    const bytes = new Uint8Array(length)
    for (let block = 0, at = 0; block < packed.length; at += sizes[block++]) {
      let expanded: Uint8Array | undefined
      try {
        expanded = compressor.expand(packed[block], sizes[block])
      } catch {
        // Each library has errors of its own for this.
      }
      if (expanded?.length !== sizes[block]) throw damaged(block)
      bytes.set(expanded, at)
    }
    return bytes
  }
}
