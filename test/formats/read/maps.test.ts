import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { dbase, shapefile, square } from './samples'
import { measured, meshOf, read, refusal } from './support'

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
})
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features })
const namesOf = ({ labels }) => labels.map(({ of, number, name }) => `${of} ${number} ${name}`)

describe('GeoJSON', () => {
  test('features are labelled regions that share their border', () => {
    const text = collection(
      feature('MultiPolygon', [[square(0, 0, 2)], [square(9, 9, 1)]], { code: 7, NAME: 'West' }),
      feature('Polygon', [square(2, 0, 1).reverse()]),
      { type: 'Feature', geometry: null },
    )
    const { sketch } = read('a.geojson', text)
    expect(namesOf(sketch)).toEqual(['cell 1 West', 'cell 2 feature_2'])
    expect(sketch.points).toHaveLength(2 * 11)
    const mesh = meshOf(sketch)
    expect([...mesh.cellLabels].sort()).toEqual([1, 1, 1, 1, 1, 2, 2])
    expect(mesh.warnings.map(({ code }) => code)).not.toContain('duplicatePoint')
  })

  test('a name that is not UTF-8 is read as Windows-1252, with a warning', () => {
    const { sketch, warnings } = read(
      'a.json',
      Buffer.from(collection(feature('Point', [0, 0], { name: '\x8ail\xe9' })), 'latin1'),
    )
    expect(namesOf(sketch)).toEqual(['point 1 Šilé'])
    expect(warnings).toMatchObject([{ code: 'assumedCodePage' }])
  })

  test('a hole is cut from its own polygon alone', () => {
    const plate = feature('Polygon', [square(0, 0, 4), square(1, 1, 2)])
    expect(measured('a.json', collection(plate))).toMatchObject({ area: 12, holes: 1 })
    expect(measured('a.json', collection(feature('Polygon', [square(1, 1, 2)]), plate))).toMatchObject({
      area: 16,
      holes: 0,
    })
  })

  test('a closed line constrains and bounds nothing', () => {
    const ring = feature('MultiLineString', [square(1, 1, 2)])
    expect(measured('a.json', collection(feature('Polygon', [square(0, 0, 4)]), ring)).area).toBe(16)
    expect(measured('a.json', collection(ring, feature('Point', [5, 2]))).area).toBe(6)
  })

  test('a third coordinate is a value, and a clash is reported', () => {
    const geometries = [
      {
        type: 'MultiPoint',
        coordinates: [
          [0, 0, 5],
          [1, 0],
          [0, 1, 7, 99],
        ],
      },
      { type: 'Point', coordinates: [0, 0, 6] },
    ]
    const { sketch, warnings } = read('a.json', JSON.stringify({ type: 'GeometryCollection', geometries }))
    expect(sketch).toMatchObject({ dimension: 2, pointValues: [[5, NaN, 7]] })
    expect(warnings).toMatchObject([{ code: 'clashingValues', at: [[0, 0]] }])
  })

  test.each(['a.geojsonl', 'a.geojson'])('%s may hold one feature a line', (name) => {
    const lines = [0, 5].map((x) => `${JSON.stringify(feature('Polygon', [square(x, 0, 2)]))}\n`)
    expect(measured(name, lines.join('')).area).toBe(8)
  })

  test('a code page that breaks the JSON is named as the cause', () => {
    expect(refusal('a.geojson', Buffer.from('{"name": "\x95\x5c\x83"}', 'latin1')).message).toContain('as UTF-8')
  })

  test.each([
    ['{"type": "LineString",\n"coordinates": [[0, 0],\n[1, "a"]]}', 3, 'coordinates[1]'],
    ['{"type": "Point",\n"coordinates": [1e999, 0]}', 2, 'finite'],
    ['{"type": "Polygon",\n"coordinates": [[[0, 0],]]}', 2, 'not valid JSON'],
    ['{"type": "Circle"}', 1, '"Circle"'],
    ['{"type": "Topology"}', 1, 'TopoJSON'],
  ])('%j is refused at line %i', (text, line, cause) => {
    expect(refusal('a.geojson', text)).toMatchObject({ line, message: expect.stringContaining(cause) })
  })
})

describe('well-known text', () => {
  test.each([
    ['POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,2 1,2 2,1 2,1 1))', 15],
    ['SRID=4326;multipolygon (((0 0,2 0,0 2,0 0)), EMPTY,\n((5 5,7 5,5 7,5 5)))', 4],
    ['GEOMETRYCOLLECTION(POINT EMPTY, TRIANGLE((0 0,2 0,0 2,0 0)), LINESTRING(0 0,.5 .5))', 2],
    ['MULTIPOINT(0 0, 2 0)\nMULTIPOINT((0 2), (2 2))', 4],
  ])('%s', (text, area) => {
    expect(measured('a.wkt', text).area).toBe(area)
    expect(measured('a.txt', text).area).toBe(area)
  })

  test('z is a value and a measure is not', () => {
    expect(read('a.wkt', 'POINT Z (0 0 1) POINT M (1 0 2) POINTZM(2 0 3 4) POINT(3 0 5)').sketch.pointValues).toEqual([
      [1, NaN, 3, 5],
    ])
  })

  test('a column of it in a table gives named features', () => {
    const { sketch } = read(
      'a.csv',
      'Parcels\nid;geom;name\n1;POLYGON ((0 0,2 0,0 2,0 0));North\n2;;None\n3;LINESTRING (0 0,1 1);Road\n',
    )
    expect(namesOf(sketch)).toEqual(['cell 1 North', 'facet 3 Road'])
  })

  test('a tab within a name is not taken for the separator', () => {
    const { sketch } = read('a.csv', 'WKT,name\n"POLYGON ((0 0,2 0,0 2,0 0))",a\tb\nPOINT (0.2 0.2),well\n')
    expect(namesOf(sketch)).toEqual(['cell 1 a b', 'point 2 well'])
  })

  test.each([
    ['POINT(0 0)\nPOLYGON((0 0, 1))', 'number'],
    ['POINT(0 0)\nCIRCULARSTRING(0 0,1 1,2 0)', 'curved'],
    ['POINT(0 0)\nPOLYGON((0 0, 1 0', 'file ends'],
  ])('%j is refused', (text, cause) => {
    expect(refusal('a.wkt', text)).toMatchObject({ line: 2, message: expect.stringContaining(cause) })
  })
})

describe('Shapefile', () => {
  const shapes = shapefile([
    [5, [square(0, 0, 4), square(1, 1, 1), square(9, 9, 1)]],
    [0],
    [25, [square(4, 0, 2)]],
    [5, [square(20, 0, 9)]],
  ])
  const table = dbase(['   16\xc8\xe1', '    0', '    4East', '*  81Deleted'])

  test('rings nest, and rows name or delete their features', () => {
    const { sketch } = read('A.SHP', shapes, {}, { 'A.DBF': table, 'A.cpg': '1250\r\n' })
    expect(namesOf(sketch)).toEqual(['cell 1 Čá', 'cell 3 East'])
    expect(measured('a.shp', shapes)).toMatchObject({ area: 101, holes: 1 })
  })

  test('a zip archive is opened', () => {
    const archive = zipSync({ '__MACOSX/._a.shp': new Uint8Array(9), 'maps/a.shp': shapes, 'maps/a.dbf': table })
    expect(measured('a.zip', archive).area).toBe(20)
  })

  test('points and lines keep their z', () => {
    const { sketch } = read(
      'a.shp',
      shapefile([
        [11, [[[0, 0, 1]]]],
        [18, [[[1, 0, 2]]]],
        [
          13,
          [
            [
              [2, 0, 3],
              [2, 1, 4],
            ],
          ],
        ],
      ]),
    )
    expect(sketch).toMatchObject({ pointValues: [[1, 2, 3, 4]], segments: [{ a: 2, b: 3, line: true }] })
  })

  test('a false count is refused with its byte', () => {
    const damaged = Buffer.from(shapes)
    damaged.writeInt32LE(2e9, 148)
    expect(refusal('a.shp', damaged).message).toContain('byte 152')
  })
})
