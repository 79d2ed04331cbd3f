// A plane mesh as GeoJSON (RFC 7946): a feature for each cell, each labelled edge and each labelled point.
import { encodeText, rows, type Pieces, type RowWriter } from '../../bytes/textStream'
import type { Mesh } from '../../geometry/mesh'
import type { Writing } from '../format'
import { outlineOrder } from '../mesh/elements'
import { groupElements, type Group } from '../mesh/groups'
import { putPoint } from './elementRows'

const SHAPES = {
  cell: { type: 'Polygon', property: 'region', open: '[[', close: ']]' },
  facet: { type: 'LineString', property: 'boundary', open: '[', close: ']' },
  point: { type: 'Point', property: 'marker', open: '', close: '' },
}

function putPosition(row: RowWriter, mesh: Mesh, point: number): void {
  putPoint(row.text('['), mesh, point, 2)
  const value = mesh.pointValues[0]?.[point]
  if (Number.isFinite(value)) row.number(value)
  row.close('],')
}

function* features(mesh: Mesh, groups: Group[]): Pieces {
  yield '{"type":"FeatureCollection","features":[\n'
  let comma = ''
  for (const { of, kind, nodes, members, number, name } of groups) {
    const { type, property, open, close } = SHAPES[of]
    const properties = JSON.stringify({ [property]: number, name: name || undefined })
    const head = `{"type":"Feature","properties":${properties},"geometry":{"type":"${type}","coordinates":${open}`
    const tail = `${close}}}`
    const outline = of === 'cell' ? [...outlineOrder(kind), 0] : outlineOrder(kind)
    const write = (row: RowWriter, i: number): void => {
      row.text(comma).text(head)
      for (const node of outline) putPosition(row, mesh, nodes[members[i] * kind.nodes + node])
      row.close(tail)
      comma = ',\n'
    }
    yield rows(members.length, write, ',')
  }
  yield '\n]}\n'
}

export function writeGeoJson(mesh: Mesh): Writing {
  const { cells, facets, points } = groupElements(mesh, { format: 'GeoJSON' })
  return { files: [{ chunks: encodeText(features(mesh, [...cells, ...facets, ...points])) }], warnings: [] }
}
