// Small files of every format, made here.
import { zipSync } from 'fflate'
import { BINARY_SOLIDS, TEXT_SOLIDS } from './solids/samples'
import { bytesOf } from './support'

/** DXF groups as a flat list of codes and values. */
export const line = (x1, y1, x2, y2, ...more) => [0, 'LINE', 10, x1, 20, y1, 11, x2, 21, y2, ...more]
export const circle = (x, y, radius, ...more) => [0, 'CIRCLE', 10, x, 20, y, 40, radius, ...more]
export const arc = (x, y, radius, start, end, ...more) => [
  0,
  'ARC',
  10,
  x,
  20,
  y,
  40,
  radius,
  50,
  start,
  51,
  end,
  ...more,
]
export const insert = (name, ...more) => [0, 'INSERT', 2, name, ...more]
export const block = (name, entities, ...more) => [0, 'BLOCK', 2, name, ...more, ...entities.flat(), 0, 'ENDBLK']
export const polyline = (vertices, ...more) => [
  ...[0, 'LWPOLYLINE', 90, vertices.length, 70, 1, ...more],
  ...vertices.flatMap(([x, y, bulge]) => [10, x, 20, y, ...(bulge ? [42, bulge] : [])]),
]
export const box = (x, y, width, height, ...more) =>
  polyline(
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
    ...more,
  )

export function dxfGroups(entities, { blocks = [], layers = [], header = [] } = {}) {
  const section = (name, groups) => [0, 'SECTION', 2, name, ...groups.flat(), 0, 'ENDSEC']
  const table = [0, 'TABLE', 2, 'LAYER', ...layers.flatMap((layer) => [0, 'LAYER', ...layer]), 0, 'ENDTAB']
  return [
    section('HEADER', header),
    section('TABLES', table),
    section('BLOCKS', blocks),
    section('ENTITIES', entities),
    0,
    'EOF',
  ].flat()
}

export const dxf = (entities, sections = {}) => `${dxfGroups(entities, sections).join('\n')}\n`

export function binaryDxf(groups, codeSize) {
  const parts = [Buffer.from('AutoCAD Binary DXF\r\n\x1a\0')]
  for (let i = 0; i < groups.length; i += 2) {
    const [code, value] = [groups[i], groups[i + 1]]
    const Type = code >= 60 && code < 90 ? Int16Array : code === 90 ? Int32Array : Float64Array
    parts.push(Buffer.from([code, 0].slice(0, codeSize)))
    parts.push(typeof value === 'string' ? Buffer.from(`${value}\0`) : Buffer.from(Type.of(value).buffer))
  }
  return Buffer.concat(parts)
}

export const svg = (content, attributes = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>\n${content}\n</svg>\n`

const integers = (...values) => Buffer.from(Int32Array.from(values).buffer)
const doubles = (values) => Buffer.from(Float64Array.from(values).buffer)

/** Each shape is its type and its parts, each a list of positions. */
export function shapefile(shapes) {
  const records = shapes.map(([type, parts = []], index) => {
    const positions = parts.flat()
    const starts = parts.map((_, part) => parts.slice(0, part).flat().length)
    const counts = type % 10 === 8 ? [positions.length] : [parts.length, positions.length, ...starts]
    const heights = type > 10 && type < 20 ? [0, 0, ...positions.map((position) => position[2])] : []
    const coordinates = doubles([...positions.flatMap(([x, y]) => [x, y]), ...heights])
    const body = type % 10 <= 1 ? [doubles(positions.flat())] : [Buffer.alloc(32), integers(...counts), coordinates]
    const content = Buffer.concat([integers(type), ...body])
    return Buffer.concat([integers(index + 1, content.length / 2).swap32(), content])
  })
  const file = Buffer.concat([Buffer.alloc(100), ...records])
  file.writeInt32BE(9994, 0)
  file.writeInt32BE(file.length / 2, 24)
  return file
}

/** A dBASE table with the fields AREA and NAME. Each row is given whole, from its deletion mark on, in Latin-1. */
export function dbase(rows) {
  const header = Buffer.alloc(97)
  header.writeUInt32LE(rows.length, 4)
  header.writeUInt16LE(97, 8)
  header.writeUInt16LE(15, 10)
  header.write('AREA', 32)
  header.write('NAME', 64)
  header[48] = 4
  header[80] = 10
  header[96] = 0x0d
  return Buffer.concat([header, ...rows.map((row) => Buffer.from(row.padEnd(15), 'latin1'))])
}

export const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
  [x, y],
]

export const plyHeader = (format, count) =>
  `ply\nformat ${format} 1.0\ncomment café\nelement vertex ${count}\nproperty uchar red\nproperty float x\nproperty float y\nproperty float z\nend_header\n`

export function binaryPly(points, order) {
  const rows = points.flatMap((point) => {
    const coordinates = Buffer.from(Float32Array.from(point).buffer)
    return [Buffer.from([10]), order === 'big' ? coordinates.swap32() : coordinates]
  })
  return Buffer.concat([bytesOf(plyHeader(`binary_${order}_endian`, points.length)), ...rows])
}

export const CORNERS = [
  [0, 0, 0],
  [1.5, 0, 0],
  [0, 1.5, 0],
  [0, 0, 1.5],
  [1.5, 1.5, 1.5],
]

const BRACKET = [
  [line(0, 0, 20, 0, 8, 'Außen'), arc(20, 5, 5, 270, 90), line(20, 10, 0, 10)],
  [[0, 'SPLINE', 71, 2, 40, 0, 40, 0, 40, 0, 40, 1, 40, 1, 40, 1, 10, 0, 20, 10, 10, -4, 20, 5, 10, 0, 20, 0]],
  [[0, 'ELLIPSE', 10, 20, 20, 5, 11, 2, 21, 1, 40, 0.5], insert('BORE', 10, 3, 20, 3, 70, 2, 44, 4)],
  [
    polyline([
      [12, 2, 1],
      [14, 2],
    ]),
    [0, 'SPLINE', 70, 1, 11, 4, 21, 6, 11, 8, 21, 6, 11, 6, 21, 8],
  ],
].flat()
const BRACKET_SECTIONS = { blocks: [block('BORE', [circle(0, 0, 1.5)])] }

export const TEXT_SAMPLES = {
  ...TEXT_SOLIDS,
  'plate.poly':
    '# café\n4 2 0 1\n1 0 0 1\n2 1.5 0 1\n3 1.5 1.5 2\n4 0 1.5 2\n4 1\n1 1 2 5\n2 2 3 5\n3 3 4 6\n4 4 1 6\n0\n',
  'cloud.node': '# café\n4 2 1 0\n0 0 0 7\n1 1.5 0 8\n2 1.5 1.5 9\n3 0 2 10\n',
  'cloud.xyz': CORNERS.map((point) => `${point.join(' ')}\n`).join(''),
  'cloud.ply': plyHeader('ascii', 5) + CORNERS.map((point) => `255 ${point.join(' ')}\n`).join(''),
  'survey.csv': 'name,x,y\ncafé,0,0\nmill,1.5,0\nford,1.5,1.5\nyew,0,2\n',
  'layer.csv': 'WKT,name\n"POLYGON ((0 0,1.5 0,0 2,0 0))",café\n"POINT (0.2 0.2)",well\n',
  'parcels.wkt': 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0),\n (1 1, 1.5 1, 1 2, 1 1))\nLINESTRING (2 2, 3 3)\n',
  'parcels.geojson': JSON.stringify(
    {
      type: 'Feature',
      properties: { name: 'café' },
      geometry: { type: 'Polygon', coordinates: [square(0, 0, 4), square(1, 1, 1.5)] },
    },
    null,
    1,
  ),
  'bracket.dxf': dxf(BRACKET, BRACKET_SECTIONS),
  'badge.svg': svg(`<style>.cut { fill-rule: evenodd }</style>
<defs><rect id="tab" width="9" height="6" rx="2"/></defs>
<g id="café" transform="rotate(10 50 50)">
<path class="cut" d="M10 10h60q9 0 9 9t0 20c0 9-9 30-30 30A40 30 5 0 1 10 10z m20 20l1.5 9 9-2z"/>
<use href="#tab" x="80" y="80"/><circle cx="10" cy="85" r="5"/>
</g>`),
}

const PARCELS = shapefile([
  [15, [square(0, 0, 4).map((at) => [...at, 1])]],
  [
    3,
    [
      [
        [1, 1],
        [2, 3],
      ],
    ],
  ],
  [1, [[[3, 1]]]],
])

export const BINARY_SAMPLES = {
  ...BINARY_SOLIDS,
  'bracket.dxf': binaryDxf(dxfGroups(BRACKET, BRACKET_SECTIONS), 2),
  'cloud.ply': binaryPly(CORNERS, 'little'),
  'parcels.shp': PARCELS,
  'parcels.zip': zipSync({ 'a/parcels.shp': PARCELS, 'a/parcels.dbf': dbase(['   16field']) }, { mtime: '2020-01-01' }),
}
