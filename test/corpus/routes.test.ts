import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { distanceToSegment } from '../../src-worker/geometry/vector'
import { cellAreas } from '../../src-worker/planar/cellMeasures'
import { RoutePlanner } from '../../src-worker/routes/routePlanner'
import { corpusMesh, corpusQueries } from '../routes/corpusMaps'
import { corpusEntries, corpusPath } from '../support/corpus'
import { seededRandom } from '../support/random'

test('all 3,150 queries match their published lengths', () => {
  const misses = []
  let count = 0
  for (const [file, { queries, tolerance }] of corpusEntries('routes').filter(([, facts]) => facts.queries)) {
    const planner = new RoutePlanner(corpusMesh(file))
    for (const { from, to, length } of corpusQueries(`routes/${queries}`)) {
      const found = planner.route(from, to)?.length
      if (!(Math.abs(found - length) <= tolerance)) misses.push({ file, from, to, length, found })
      count++
    }
  }
  expect({ count, misses }).toEqual({ count: 3150, misses: [] })
})

const PIXEL = 0.05
const RADIUS = 0.15

/** The map's pixels, read apart from the product's reader. `isFree` takes columns and rows from the bottom left. */
function pixelsOf(name, darkestFree) {
  const bytes = readFileSync(corpusPath(`maps/${name}.pgm`))
  const [width, height] = /(\d+) (\d+)\s+255/.exec(bytes.toString('latin1')).slice(1).map(Number)
  const greys = bytes.subarray(-width * height)
  const isFree = (x, y) => x >= 0 && x < width && greys[(height - 1 - y) * width + x] >= darkestFree
  return { isFree, freeCount: greys.filter((grey) => grey >= darkestFree).length }
}

/** In pixels, as are the ends. */
function gapToBlockedPixels(p, q, isFree) {
  const span = (axis) => [Math.floor(Math.min(p[axis], q[axis])) - 5, Math.max(p[axis], q[axis]) + 5]
  let gap = Infinity
  for (let [x, right] = span(0); x < right; x++) {
    for (let [y, top] = span(1); y < top; y++) {
      if (isFree(x, y)) continue
      for (const corner of [
        [x, y],
        [x + 1, y],
        [x, y + 1],
        [x + 1, y + 1],
      ]) {
        gap = Math.min(gap, distanceToSegment(...corner, ...p, ...q))
      }
      for (const [u, v] of [p, q])
        gap = Math.min(gap, Math.hypot(Math.max(x - u, 0, u - x - 1), Math.max(y - v, 0, v - y - 1)))
    }
  }
  return gap
}

test.each([
  { name: 'depot', origin: 0, darkestFree: 205, from: [1.5, 1.5], to: [28.5, 13.5] },
  { name: 'map', origin: -10, darkestFree: 206, from: [-2.2, 0], to: [2, 0] },
])('a robot crosses $name without entering a pixel that is not free', ({ name, origin, darkestFree, from, to }) => {
  const { isFree, freeCount } = pixelsOf(name, darkestFree)
  const mesh = corpusMesh(`maps/${name}.yaml`)
  expect(cellAreas(mesh).reduce((a, b) => a + b) / PIXEL ** 2).toBeCloseTo(freeCount, 5)

  const inPixels = (point) => point.map((value) => (value - origin) / PIXEL)
  const random = seededRandom(1)
  const goals = Array.from({ length: 40 }, () => [from[0] + random() * (to[0] - from[0]), from[1] + 2 * random()])
  const roomy = goals.filter((goal) => gapToBlockedPixels(inPixels(goal), inPixels(goal), isFree) > RADIUS / PIXEL)
  const planner = new RoutePlanner(mesh)
  const routes = [to, ...roomy].map((goal) => planner.route(from, goal, { radius: RADIUS }))
  expect(routes[0].path.length).toBeGreaterThan(2)
  for (const path of routes.filter(Boolean).map((route) => route.path.map(inPixels))) {
    const gaps = path.slice(1).map((point, i) => gapToBlockedPixels(path[i], point, isFree))
    expect(Math.min(...gaps) * PIXEL).toBeGreaterThan(RADIUS - 1e-9)
  }
})
