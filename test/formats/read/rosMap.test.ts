import { encode } from 'fast-png'
import { describe, expect, test } from 'vitest'
import { readSketch } from '../../../src-worker/formats/reading'
import { attempt } from '../../../src-worker/geometry/problem'
import { meshSketch } from '../../../src-worker/project/meshSketch'
import { RoutePlanner } from '../../../src-worker/routes/routePlanner'
import { seededRandom, seeds } from '../../support/random'
import { read as readFile, refusal as refusalOfFile } from './support'

const FIELDS = {
  image: 'map.pgm',
  resolution: 1,
  origin: '[0, 0, 0]',
  negate: 0,
  occupied_thresh: 0.65,
  free_thresh: 0.196,
}

function read(picture, fields = {}) {
  const yaml = Object.entries({ ...FIELDS, ...fields }).map(([key, value]) => `${key}: ${value}\n`)
  const companion = (name) => (name === 'map.pgm' ? picture : undefined)
  return readSketch({ name: 'map.yaml', bytes: Buffer.from(yaml.join('')), companion }).sketch
}

const pgm = (width, height, greys) =>
  Buffer.concat([Buffer.from(`P5\n# saved\n${width} ${height}\n255\n`), Buffer.from(greys)])

/** 1 for each pixel whose middle is in the mesh, in the picture's order. */
function freePixels(sketch, width, height) {
  const planner = new RoutePlanner(meshSketch(sketch))
  const middles = seeds(width * height).map((i) => [(i % width) + 0.5, height - Math.floor(i / width) - 0.5])
  return middles.map((middle) => Number(attempt(() => planner.route(middle, middle)).ok))
}

test.each(seeds(12))('just the free pixels of a noisy map are meshed, seed %i', (seed) => {
  const random = seededRandom(seed)
  const greys = seeds(9 * 7).map(() => [0, 205, 254, 254][random.below(4)])
  expect(freePixels(read(pgm(9, 7, greys)), 9, 7)).toEqual(greys.map((grey) => Number(grey === 254)))
})

test.each([
  [{}, [0, 0, 0, 1]],
  [{ free_thresh: 0.25 }, [0, 0, 1, 1]],
  [{ negate: 1 }, [1, 1, 0, 0]],
  [{ free_thresh: 0.9, occupied_thresh: 0.1 }, [0, 0, 0, 1]],
  [{ mode: 'raw' }, [1, 0, 0, 0]],
])('which greys are free under %j', (fields, free) => {
  expect(freePixels(read(pgm(4, 1, [0, 40, 205, 254]), fields), 4, 1)).toEqual(free)
})

const png = (data, parts) => encode({ width: 3, height: 2, data: Uint8Array.from(data), ...parts })
const FREE = [1, 0, 1, 1, 1, 0]

test.each([
  ['a plain PGM', Buffer.from('P2 3 2\n# shades\n15\n15 0 15\n15 15\n3\n')],
  ['a PGM of 16 bits', Buffer.from([...Buffer.from('P5 3 2 65535\n'), ...FREE.flatMap((free) => [255 * free, 128])])],
  [
    'a grey PNG',
    png(
      FREE.map((free) => 255 * free),
      { channels: 1 },
    ),
  ],
  ['a PNG of 1 bit', png([0b10100000, 0b11000000], { channels: 1, depth: 1 })],
  [
    'a colour PNG',
    png(
      FREE.flatMap((free) => [255, 255 * free, 255]),
      { channels: 3 },
    ),
  ],
  [
    'a PNG with clear pixels',
    png(
      FREE.flatMap((free) => [255, 255 * free]),
      { channels: 2 },
    ),
  ],
  [
    'a PNG with a palette',
    png(FREE, {
      channels: 1,
      palette: [
        [9, 9, 9],
        [250, 250, 250],
      ],
    }),
  ],
])('reads %s', (_, picture) => {
  expect(freePixels(read(picture), 3, 2)).toEqual(FREE)
})

test('resolution, origin and yaw place the map, and straight runs are one segment', () => {
  const fields = { image: '/home/robot/map.pgm', resolution: 0.5, origin: `[10, 20, ${Math.PI / 2}]` }
  const { points, segments } = read(pgm(4, 2, Array(8).fill(255)), fields)
  const corners = seeds(4).map((i) => points.slice(2 * i, 2 * i + 2).map(Math.round))
  expect(corners.map(String).sort()).toEqual(['10,20', '10,22', '9,20', '9,22'])
  expect(segments).toHaveLength(4)
})

test.each([
  [pgm(1, 1, [255]), { resolution: -1 }, 'malformedFile', '"resolution"'],
  [pgm(1, 1, [255]), { origin: '[0, 0' }, 'malformedFile', 'line 4'],
  [pgm(1, 1, [255]), { image: 'other.png' }, 'missingCompanion', 'other.png'],
  [pgm(1, 1, [0]), {}, 'emptyInput', 'no pixel is free'],
  [pgm(90000, 90000, [0]), {}, 'truncatedFile', '90000 by 90000'],
  [Buffer.from('GIF89a'), {}, 'malformedFile', 'neither a PGM nor a PNG'],
  [png(FREE, { channels: 1 }).subarray(0, 45), {}, 'malformedFile', 'damaged'],
])('refusal %#', (picture, fields, code, words) => {
  expect(attempt(() => read(picture, fields)).problem).toMatchObject({ code, message: expect.stringContaining(words) })
})

describe('the YAML, with lines ended by carriage returns', () => {
  const text = 'image: a.pgm\rresolution: 2\rorigin: [0, 0]\roccupied_thresh: 0.6\rfree_thresh: 0.2\r'
  const picture = { 'a.pgm': 'P2 1 1 255 255' }

  test('is read', () => expect(readFile('a.yaml', text, {}, picture).sketch.points).toContain(2))

  test('is refused at the line of a bad field', () => {
    expect(refusalOfFile('a.yaml', text.replace('0.6', 'high'), {}, picture).line).toBe(4)
  })
})
