// ESRI Shapefiles: the shapes of a .shp, named from the .dbf beside it, loose or in a zip archive.
import { extensionOf } from '../../fileNames'
import type { Reading, SourceFile } from '../../format'
import { faultAtByte, faultInFile, quoted, warningInFile } from '../../refusals'
import { unzipped } from '../archives'
import { finiteAt, viewOf } from '../binary'
import { attributesOf } from './dbase'
import { MapLayer, type Position } from './mapLayer'

const FILE_CODE = 9994
const HEADER_SIZE = 100
const BOX_SIZE = 32
const [NULL_SHAPE, POINT, POLYLINE, POLYGON, MULTIPOINT, MULTIPATCH] = [0, 1, 3, 5, 8, 31]

/** Reads through the content of one record. */
class ShapeRecord {
  constructor(
    private readonly file: string,
    private readonly view: DataView,
    private at: number,
    private readonly end: number,
  ) {}

  addTo(layer: MapLayer): void {
    const type = this.integer()
    // Each kind has a form with z, numbered 10 higher, and one with a measure, 20 higher.
    const kind = type > 0 && type < 30 ? type % 10 : NaN
    const hasZ = type > 10 && type < 20
    if (kind === POINT) return layer.addPoint(hasZ ? [...this.pair(), this.coordinate()] : this.pair())
    if (type === NULL_SHAPE) return
    if (kind !== POLYLINE && kind !== POLYGON && kind !== MULTIPOINT) {
      const cause =
        type === MULTIPATCH ? 'a MultiPatch is a solid, not a map feature' : `${type} is not a type of shape`
      throw faultAtByte(this.file, this.at - 4, cause)
    }
    this.take(BOX_SIZE)
    const parts = this.parts(kind === MULTIPOINT ? undefined : this.count(4), hasZ)
    if (kind === POLYGON) layer.addNestedRings(parts)
    else if (kind === POLYLINE) parts.forEach((part) => layer.addLine(part))
    else parts[0].forEach((position) => layer.addPoint(position))
  }

  private parts(partCount: number | undefined, hasZ: boolean): Position[][] {
    const pointCount = this.count(16)
    const startsAt = this.at
    const starts = partCount === undefined ? [0] : Array.from({ length: partCount }, () => this.integer())
    if (
      starts.some((start, i) => start < (starts[i - 1] ?? 0) || start > pointCount) ||
      (pointCount > 0 && starts[0] !== 0)
    ) {
      throw faultAtByte(this.file, startsAt, "the shape's parts do not divide its points")
    }
    const positions = Array.from({ length: pointCount }, () => this.pair())
    if (hasZ && pointCount > 0) {
      this.take(16)
      for (const position of positions) position.push(this.coordinate())
    }
    return starts.map((start, i) => positions.slice(start, starts[i + 1]))
  }

  private take(size: number): number {
    if (size < 0 || this.at + size > this.end)
      throw faultAtByte(this.file, this.at, 'the shape claims more than its record holds')
    this.at += size
    return this.at - size
  }

  private integer(): number {
    return this.view.getInt32(this.take(4), true)
  }

  private count(bytesEach: number): number {
    const count = this.integer()
    this.at = this.take(count * bytesEach)
    return count
  }

  private coordinate(): number {
    const at = this.take(8)
    return finiteAt(this.file, at, this.view.getFloat64(at, true))
  }

  private pair(): Position {
    return [this.coordinate(), this.coordinate()]
  }
}

function readShapes(file: SourceFile): Reading {
  const { name, bytes } = file
  const view = viewOf(bytes)
  if (bytes.length >= 4 && view.getInt32(0) !== FILE_CODE)
    throw faultAtByte(name, 0, 'this does not start as a Shapefile does')
  const length = bytes.length < HEADER_SIZE ? HEADER_SIZE : 2 * view.getUint32(24)
  if (length > bytes.length)
    throw faultAtByte(
      name,
      bytes.length,
      `the file ends short of the ${length} bytes that it announces`,
      'truncatedFile',
    )
  const rows = attributesOf(file)
  const layer = new MapLayer(name)
  for (let at = HEADER_SIZE, feature = 0; at < length; feature++) {
    const end = at + 8 > length ? Infinity : at + 8 + 2 * view.getUint32(at + 4)
    if (end > length) throw faultAtByte(name, at, 'this record runs past the end of the file', 'truncatedFile')
    layer.beginFeature(rows[feature]?.name)
    if (!rows[feature]?.deleted) new ShapeRecord(name, view, at + 8, end).addTo(layer)
    at = end
  }
  return layer.finish()
}

function readArchive({ name, bytes }: SourceFile): Reading {
  const files = unzipped(name, bytes, /^(?!__MACOSX\/).*\.(shp|dbf|cpg)$/i)
  const [first, ...others] = [...files].filter(([path]) => extensionOf(path) === 'shp')
  if (!first)
    throw faultInFile(name, 'the archive holds no Shapefile, which is all that is read from one', 'unsupportedContent')
  const reading = readShapes({ name: first[0], bytes: first[1], companion: (path) => files.get(path) })
  const cause = `of ${others.length + 1} Shapefiles, only ${quoted(first[0])} was read; unpack them to choose another`
  if (others.length > 0) reading.warnings.push(warningInFile(name, cause, 'skippedContent'))
  return reading
}

export const readShapefile = (file: SourceFile): Reading =>
  extensionOf(file.name) === 'zip' ? readArchive(file) : readShapes(file)
