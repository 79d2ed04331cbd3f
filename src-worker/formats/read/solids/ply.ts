// The vertices and faces of a PLY file, as text or binary in either byte order.
import { makeSketch } from '../../../project/sketch/sketch'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { FaceList } from './faceList'
import { CARRIAGE_RETURN, LINE_FEED, LineScanner } from '../../text/lineScanner'
import { faultAtByte, faultAtLine, quoted, warningInFile } from '../../refusals'

interface Scalar {
  size: number
  get(view: DataView, at: number, littleEndian: boolean): number
}

const SCALAR_TYPES: [names: string[], scalar: Scalar][] = [
  [['char', 'int8'], { size: 1, get: (view, at) => view.getInt8(at) }],
  [['uchar', 'uint8'], { size: 1, get: (view, at) => view.getUint8(at) }],
  [['short', 'int16'], { size: 2, get: (view, at, little) => view.getInt16(at, little) }],
  [['ushort', 'uint16'], { size: 2, get: (view, at, little) => view.getUint16(at, little) }],
  [['int', 'int32'], { size: 4, get: (view, at, little) => view.getInt32(at, little) }],
  [['uint', 'uint32'], { size: 4, get: (view, at, little) => view.getUint32(at, little) }],
  [['int64'], { size: 8, get: (view, at, little) => Number(view.getBigInt64(at, little)) }],
  [['uint64'], { size: 8, get: (view, at, little) => Number(view.getBigUint64(at, little)) }],
  [['float', 'float32'], { size: 4, get: (view, at, little) => view.getFloat32(at, little) }],
  [['double', 'float64'], { size: 8, get: (view, at, little) => view.getFloat64(at, little) }],
]

interface Property {
  name: string
  type: Scalar
  /** The type of a list's length. */
  lengthType?: Scalar
}

interface PlyElement {
  name: string
  count: number
  properties: Property[]
}

/** The values after the header, one by one. */
interface Body {
  coordinate(type: Scalar): number
  length(type: Scalar): number
  index(type: Scalar): number
  /** The line or the byte that has been reached. */
  place(): number
  skip(type: Scalar, count: number): void
}

const FORMATS = ['ascii', 'binary_little_endian', 'binary_big_endian']

function readHeader(scanner: LineScanner): { format: string; elements: PlyElement[] } {
  scanner.expectLine('the word "ply"')
  if (scanner.word().toLowerCase() !== 'ply') throw scanner.fault('a PLY file starts with the word "ply"')
  const elements: PlyElement[] = []
  for (let format = ''; ;) {
    scanner.expectLine('"end_header"')
    const keyword = scanner.word()
    if (keyword === 'format') format = scanner.word()
    else if (keyword === 'element')
      elements.push({ name: scanner.word(), count: scanner.count('elements', 1), properties: [] })
    else if (keyword === 'property' && elements.length > 0)
      elements[elements.length - 1].properties.push(readProperty(scanner))
    else if (keyword === 'end_header' && FORMATS.includes(format)) return { format, elements }
    else if (keyword === 'end_header')
      throw scanner.fault(`the header must give one of the formats ${FORMATS.join(', ')}`)
    else if (keyword !== 'comment' && keyword !== 'obj_info')
      throw scanner.fault(`${quoted(keyword)} has no place in a header`)
  }
}

function readProperty(scanner: LineScanner): Property {
  const scalar = (word: string): Scalar => {
    const type = SCALAR_TYPES.find(([names]) => names.includes(word))
    if (!type) throw scanner.fault(`${quoted(word)} is not a type of property`)
    return type[1]
  }
  const first = scanner.word()
  const types =
    first === 'list' ? { lengthType: scalar(scanner.word()), type: scalar(scanner.word()) } : { type: scalar(first) }
  return { ...types, name: scanner.word().toLowerCase() }
}

function textBody(scanner: LineScanner): Body {
  const seek = (): void => {
    if (!scanner.seekField()) throw scanner.fault('the file ends before all that its header announces', 'truncatedFile')
  }
  return {
    coordinate: () => (seek(), scanner.number('a coordinate')),
    length: () => (seek(), scanner.count('items in a list', 1)),
    index: () => (seek(), scanner.integer('the number of a vertex')),
    place: () => scanner.line,
    skip(_, count) {
      for (let i = 0; i < count; i++) {
        seek()
        scanner.skipField()
      }
    },
  }
}

function binaryBody(scanner: LineScanner, littleEndian: boolean): Body {
  const { bytes, name } = scanner
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  // The data may itself start with a line feed, so the header's first line shows how its last one ends.
  const firstEnd = bytes.findIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN)
  const lastEnd = scanner.lineEnd()
  const endsInPair = bytes[lastEnd] === CARRIAGE_RETURN && bytes[firstEnd + 1] === LINE_FEED
  let at = lastEnd + (endsInPair ? 2 : 1)
  const skip = ({ size }: Scalar, count: number): void => {
    at += size * count
    if (at > bytes.length)
      throw faultAtByte(name, bytes.length, 'the file ends before all that its header announces', 'truncatedFile')
  }
  const next = (type: Scalar): number => {
    skip(type, 1)
    return type.get(view, at - type.size, littleEndian)
  }
  return {
    skip,
    index: next,
    place: () => at,
    coordinate(type) {
      const value = next(type)
      if (Number.isFinite(value)) return value
      throw faultAtByte(name, at - type.size, `a coordinate must be finite, not ${value}`, 'notFinite')
    },
    length(type) {
      const length = next(type)
      if (Number.isInteger(length) && length >= 0) return length
      throw faultAtByte(name, at - type.size, `a list cannot have ${length} items`)
    },
  }
}

/** Reads through an element, and returns the properties named, row by row. */
function readElement(body: Body, { count, properties }: PlyElement, wanted: string[]): number[] {
  const axes = properties.map(({ name, lengthType }) => (lengthType ? -1 : wanted.indexOf(name)))
  const values = new Array<number>(count * wanted.length)
  for (let row = 0; row < count && properties.length > 0; row++) {
    for (let i = 0; i < properties.length; i++) {
      const { type, lengthType } = properties[i]
      if (axes[i] >= 0) values[row * wanted.length + axes[i]] = body.coordinate(type)
      else body.skip(type, lengthType ? body.length(lengthType) : 1)
    }
  }
  return values
}

const isCornerList = ({ name, lengthType }: Property): boolean =>
  Boolean(lengthType) && /^vertex_ind(ex|ices)$/.test(name)

function readFaces(body: Body, { count, properties }: PlyElement, faces: FaceList): void {
  const cornerList = properties.find(isCornerList)
  for (let row = 0; row < count; row++) {
    for (const property of properties) {
      const length = property.lengthType ? body.length(property.lengthType) : 1
      if (property !== cornerList) {
        body.skip(property.type, length)
        continue
      }
      const place = body.place()
      const corners: number[] = []
      while (corners.length < length) corners.push(body.index(property.type))
      faces.add(corners, place)
    }
  }
}

export function readPly(file: SourceFile): Reading {
  const scanner = new LineScanner(file, '')
  const { format, elements } = readHeader(scanner)
  const vertices = elements.find(({ name }) => name === 'vertex')
  const axes = ['x', 'y', 'z'].filter((axis) =>
    vertices?.properties.some(({ name, lengthType }) => name === axis && !lengthType),
  )
  if (!vertices || axes[1] !== 'y') throw scanner.fault('the header names no "vertex" element with x and y')
  checkLimit('points', vertices.count, file.name)
  const body = format === 'ascii' ? textBody(scanner) : binaryBody(scanner, format === 'binary_little_endian')
  const faces = new FaceList(file.name, format === 'ascii' ? faultAtLine : faultAtByte)
  let points: number[] = []
  let skipped = 0
  for (const element of elements) {
    if (element === vertices) points = readElement(body, element, axes)
    else if (element.name === 'face' && axes.length === 3 && element.properties.some(isCornerList))
      readFaces(body, element, faces)
    else {
      readElement(body, element, [])
      if (element.name === 'face' || element.name === 'tristrips') skipped += element.count
    }
  }
  const sketch = axes.length === 3 ? faces.sketchOver(points, 0) : makeSketch({ points })
  const cause = `${skipped} faces or strips were not read, since only lists of "vertex_indices" in space make a surface`
  return { sketch, warnings: skipped > 0 ? [warningInFile(file.name, cause, 'skippedContent')] : [] }
}
