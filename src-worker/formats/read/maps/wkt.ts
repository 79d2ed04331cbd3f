// Well-known text (OGC Simple Features), with PostGIS's SRID prefix. Each geometry is a feature.
import type { MeshError } from '../../../geometry/problem'
import type { Reading, SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { quoted } from '../../refusals'
import { decodeNarrow } from '../../text/decode'
import { LineScanner } from '../../text/lineScanner'
import { scanNumber } from '../../text/numbers'
import { MapLayer, type Position } from './mapLayer'

const KEYWORD =
  /^(MULTI)?(POINT|LINESTRING|LINEARRING|POLYGON|TRIANGLE|TIN|POLYHEDRALSURFACE|GEOMETRYCOLLECTION|GEOMCOLLECTION)(Z?M?)$/
const CURVED = /^(CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE)/

/** Whether text opens with a geometry, as a cell of a table or the content of a .txt file may. */
export const startsAsWkt = (text: string): boolean =>
  /^\s*(SRID=\d+;\s*)?(MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)\s*Z?M?\s*(\(\s*[-+.\d(pml]|EMPTY)/i.test(
    text.slice(0, 100),
  )

const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a

export class WktParser {
  /** Whether a third number is a measure, which is no height. */
  private thirdIsMeasure = false

  constructor(
    private readonly scanner: LineScanner,
    private readonly layer: MapLayer,
  ) {}

  geometry(depth = 1): void {
    const { layer, scanner } = this
    checkLimit('nesting', depth, scanner.name)
    const [multiple, type] = this.keyword()
    const line = (): Position[] => this.list(() => this.position())
    const polygon = (): void => layer.addPolygon(this.list(line))
    // A MULTIPOINT's members come with brackets or without.
    const point = (): void => (this.startsNumber() ? [this.position()] : line()).forEach((at) => layer.addPoint(at))
    const read = type === 'POINT' ? point : type.startsWith('LINE') ? () => layer.addLine(line()) : polygon
    if (type.endsWith('COLLECTION')) this.list(() => this.geometry(depth + 1))
    else if (multiple || type === 'TIN' || type === 'POLYHEDRALSURFACE') this.list(read)
    else read()
  }

  /** Passes the character if it is next. */
  takes(character: string): boolean {
    const { scanner } = this
    const isNext = scanner.seekField() && scanner.bytes[scanner.position] === character.charCodeAt(0)
    if (isNext) scanner.position++
    return isNext
  }

  private keyword(): [multiple: boolean, type: string] {
    if (this.takesWord(/^SRID$/) && !(this.takes('=') && this.number() > -2 && this.takes(';')))
      throw this.unexpected('SRID=number;')
    if (this.takesWord(CURVED))
      throw this.scanner.fault('curved geometries are not read; convert them to lines, or to DXF', 'unsupportedContent')
    const match = KEYWORD.exec(this.takesWord(KEYWORD) ?? '')
    if (!match) throw this.unexpected('a geometry such as POLYGON')
    this.thirdIsMeasure = (match[3] || this.takesWord(/^(Z|M|ZM)$/)) === 'M'
    return [match[1] !== undefined, match[2]]
  }

  private takesWord(pattern: RegExp): string | undefined {
    const { scanner } = this
    scanner.seekField()
    let end = scanner.position
    while (isLetter(scanner.bytes[end])) end++
    const word = decodeNarrow(scanner.bytes.subarray(scanner.position, end)).toUpperCase()
    if (!pattern.test(word)) return undefined
    scanner.position = end
    return word
  }

  private list<Item>(readItem: () => Item): Item[] {
    if (!this.takes('(')) {
      if (this.takesWord(/^EMPTY$/)) return []
      throw this.unexpected('"("')
    }
    const items = [readItem()]
    while (this.takes(',')) items.push(readItem())
    if (!this.takes(')')) throw this.unexpected('"," or ")"')
    return items
  }

  private position(): Position {
    const position = [this.number(), this.number()]
    while (position.length < 4 && this.startsNumber()) position.push(this.number())
    position.length = Math.min(position.length, this.thirdIsMeasure ? 2 : 3)
    return position
  }

  private startsNumber(): boolean {
    const { scanner } = this
    return scanner.seekField() && '0123456789+-.'.includes(String.fromCharCode(scanner.bytes[scanner.position]))
  }

  private number(): number {
    const { scanner } = this
    scanner.seekField()
    const start = scanner.position
    const value = scanNumber(scanner)
    if (Number.isFinite(value) && !'.+-'.includes(String.fromCharCode(scanner.bytes[scanner.position]))) return value
    scanner.position = start
    throw this.unexpected('a finite number')
  }

  unexpected(what: string): MeshError {
    const { scanner } = this
    if (!scanner.seekField()) return scanner.unexpected(what)
    const found = decodeNarrow(scanner.bytes.subarray(scanner.position, scanner.position + 20)).split(/[\r\n]/)[0]
    return scanner.fault(`expected ${what} but found ${quoted(found)}`)
  }
}

export function readWkt(file: SourceFile): Reading {
  const scanner = new LineScanner(file)
  const layer = new MapLayer(file.name)
  const parser = new WktParser(scanner, layer)
  while (scanner.seekField()) {
    layer.beginFeature()
    const isQuoted = parser.takes('"')
    parser.geometry()
    if (isQuoted && !parser.takes('"')) throw parser.unexpected('the closing quote')
    if (!parser.takes(';')) parser.takes(',')
  }
  return layer.finish()
}
