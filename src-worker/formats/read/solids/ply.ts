// The vertices and faces of a PLY file, as text or binary in either byte order.
import { makeSketch } from '../../../project/sketch/sketch'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultAtByte, faultAtLine, warningInFile } from '../../refusals'
import { CARRIAGE_RETURN, LINE_FEED, LineScanner } from '../../text/lineScanner'
import { finiteAt, viewOf, type NumberType } from '../binary'
import { FaceList } from './faceList'
import { readHeader, type PlyElement, type Property } from './plyHeader'

/** The values after the header, one by one. */
interface Body {
  coordinate(type: NumberType): number
  length(type: NumberType): number
  index(type: NumberType): number
  /** The line or the byte that has been reached. */
  place(): number
  skip(type: NumberType, count: number): void
}

const CUT_SHORT = 'the file ends before all that its header announces'

function textBody(scanner: LineScanner): Body {
  const atField = (): LineScanner => {
    if (!scanner.seekField()) throw scanner.fault(CUT_SHORT, 'truncatedFile')
    return scanner
  }
  return {
    coordinate: () => atField().number('a coordinate'),
    length: () => atField().count('items in a list', 1),
    index: () => atField().integer('the number of a vertex'),
    place: () => scanner.line,
    skip(_, count) {
      for (let i = 0; i < count; i++) atField().skipField()
    },
  }
}

function binaryBody(scanner: LineScanner, littleEndian: boolean): Body {
  const { bytes, name } = scanner
  const view = viewOf(bytes)
  // The data may itself start with a line feed, so the header's first line shows how its last one ends.
  const firstEnd = bytes.findIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN)
  const lastEnd = scanner.lineEnd()
  const endsInPair = bytes[lastEnd] === CARRIAGE_RETURN && bytes[firstEnd + 1] === LINE_FEED
  let at = lastEnd + (endsInPair ? 2 : 1)
  const skip = ({ size }: NumberType, count: number): void => {
    at += size * count
    if (at > bytes.length) throw faultAtByte(name, bytes.length, CUT_SHORT, 'truncatedFile')
  }
  const next = (type: NumberType): number => {
    skip(type, 1)
    return type.get(view, at - type.size, littleEndian)
  }
  return {
    skip,
    index: next,
    place: () => at,
    coordinate: (type) => finiteAt(name, at, next(type)),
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
  const { encoding, elements } = readHeader(scanner)
  const vertices = elements.find(({ name }) => name === 'vertex')
  const axes = ['x', 'y', 'z'].filter((axis) =>
    vertices?.properties.some(({ name, lengthType }) => name === axis && !lengthType),
  )
  if (!vertices || axes[1] !== 'y') throw scanner.fault('the header names no "vertex" element with x and y')
  checkLimit('points', vertices.count, file.name)
  const body = encoding === 'ascii' ? textBody(scanner) : binaryBody(scanner, encoding === 'binary_little_endian')
  const faces = new FaceList(file.name, encoding === 'ascii' ? faultAtLine : faultAtByte)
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
  const warnings = skipped > 0 ? [warningInFile(file.name, cause, 'skippedContent')] : []
  return { sketch, warnings: encoding === 'ascii' ? [...warnings, ...scanner.finish()] : warnings }
}
