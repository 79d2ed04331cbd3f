// GeoJSON (RFC 7946), also as one feature a line. Rings may run either way round and need not be closed.
import { lineOfJsonValue, type JsonPath } from '../../../bytes/jsonWalk'
import type { MeshError } from '../../../geometry/problem'
import type { Reading, SourceFile } from '../../format'
import { faultAtLine, quoted } from '../../refusals'
import { asUtf8, decodeText, narrowText } from '../../text/decode'
import { parseJson } from '../../text/json'
import { MapLayer, nameFieldsAmong, warnOfCodePage, type Position } from './mapLayer'

type JsonObject = Record<string, unknown>

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isPosition = (value: unknown): value is Position =>
  Array.isArray(value) &&
  Number.isFinite(value[0]) &&
  Number.isFinite(value[1]) &&
  (value.length === 2 || value[2] === null || Number.isFinite(value[2]))

function nameOf({ properties, id }: JsonObject): string | undefined {
  const named = isObject(properties) ? nameFieldsAmong(Object.keys(properties)).map((field) => properties[field]) : []
  return [...named, id]
    .map((value) => (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : ''))
    .find(Boolean)
}

class GeoJsonWalk {
  /** Leads to the value being read, so that a refusal can name its line. */
  private readonly path: JsonPath = []

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly layer: MapLayer,
  ) {}

  object(value: unknown): void {
    if (Array.isArray(value) && this.path.length === 0) this.list(value, (item) => this.object(item))
    else if (!isObject(value) || typeof value.type !== 'string')
      throw this.fault('expected a GeoJSON object with a "type"')
    else this.typed(value, value.type)
  }

  private typed(value: JsonObject, type: string): void {
    switch (type) {
      case 'FeatureCollection':
        return this.within('features', value, (items) => this.list(items, (item) => this.object(item)))
      case 'GeometryCollection':
        return this.within('geometries', value, (items) => this.list(items, (item) => this.object(item)))
      case 'Feature':
        this.layer.beginFeature(nameOf(value))
        return value.geometry === null ? undefined : this.within('geometry', value, (item) => this.object(item))
      case 'Topology':
        throw this.fault('this is TopoJSON; save the layer as GeoJSON', 'unsupportedContent')
    }
    const read = this.partReader(type.replace(/^Multi/, ''))
    if (!read) throw this.fault(`${quoted(type)} is not a type of GeoJSON`)
    this.within('coordinates', value, (parts) => (type.startsWith('Multi') ? this.list(parts, read) : read(parts)))
  }

  private partReader(type: string): ((coordinates: unknown) => void) | undefined {
    const { layer } = this
    const positions = (value: unknown): Position[] => this.list(value, (item) => this.position(item))
    switch (type) {
      case 'Point':
        return (value) =>
          Array.isArray(value) && value.length === 0 ? undefined : layer.addPoint(this.position(value))
      case 'LineString':
        return (value) => layer.addLine(positions(value))
      case 'Polygon':
        return (value) => layer.addPolygon(this.list(value, positions))
    }
    return undefined
  }

  private position(value: unknown): Position {
    if (!isPosition(value))
      throw this.fault(`expected a position of two or three finite numbers but found ${shown(value)}`)
    return value[2] === null ? value.slice(0, 2) : value
  }

  private within(key: string, object: JsonObject, read: (value: unknown) => unknown): void {
    if (object[key] === undefined) throw this.fault(`this ${String(object.type)} has no "${key}"`)
    this.path.push(key)
    read(object[key])
    this.path.pop()
  }

  private list<Item>(value: unknown, read: (item: unknown) => Item): Item[] {
    if (!Array.isArray(value)) throw this.fault(`expected a list but found ${shown(value)}`)
    const depth = this.path.length
    const items = value.map((item, index) => {
      this.path[depth] = index
      return read(item)
    })
    this.path.length = depth
    return items
  }

  /** Names the path too, since most GeoJSON is one long line. */
  private fault(cause: string, code?: string): MeshError {
    const place = this.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
    const line = lineOfJsonValue(this.text, this.path)
    return faultAtLine(this.file, line, place ? `${cause}, at ${place.replace(/^\./, '')}` : cause, code)
  }
}

const shown = (value: unknown): string => quoted(JSON.stringify(value))

/** Texts in sequence (RFC 8142, or one a line) become one list, each on the line where it was. */
function joinSequence(text: string): string {
  const records = text.replaceAll('\x1e', '')
  const firstLineIsWhole = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(records)
  return firstLineIsWhole ? `[${records.replace(/\}(?=[ \t]*[\r\n]\s*\{)/g, '},')}]` : records
}

export function readGeoJson(file: SourceFile): Reading {
  const text = joinSequence(decodeText(file.bytes))
  const layer = new MapLayer(file.name)
  // In Shift JIS and its like, half of a character may be a backslash.
  const advice = (): string => (asUtf8(narrowText(file.bytes)) === undefined ? '; save the file as UTF-8' : '')
  new GeoJsonWalk(file.name, text, layer).object(parseJson(file.name, text, advice))
  return warnOfCodePage(file, layer.finish())
}
