import Constrainautor from '@kninnug/constrainautor'
import Delaunator from 'delaunator'
import { execFileSync } from 'node:child_process'
import { Triangulation, triangulate } from '../../src-worker/library'
import { randomPoints, seededRandom, seeds } from '../support/random'
import { bestTime, bestTimes, compare } from './measure'
import { POINT_SETS, SEGMENT_SETS } from './planeInputs'

const MILLION = 1_000_000

if (process.argv.includes('--memory')) {
  triangulate({ points: randomPoints(MILLION) })
  console.log(process.resourceUsage().maxRSS / 1024)
} else {
  const points = randomPoints(MILLION)
  const [random, delaunator] = bestTimes([() => triangulate({ points }), () => new Delaunator(points)], 5)
  compare('1,000,000 random points', random, 'Delaunator', delaunator, 0.6)
  const peak = Number(execFileSync(process.execPath, [process.argv[1], '--memory']))
  compare('  peak memory of the whole process', peak, 'limit', 300, 1, 'MB')
  const tenth = randomPoints(MILLION / 10)
  compare(
    '  ten times the input',
    random,
    '100,000 points',
    bestTime(() => triangulate({ points: tenth }), 7),
    15,
  )
  for (const [name, make] of Object.entries(POINT_SETS)) {
    const input = { points: make(MILLION) }
    compare(
      `1,000,000 points ${name}`,
      bestTime(() => triangulate(input), 2),
      'random',
      random,
      2,
    )
  }
  benchSegments()
  benchEdits(points, random)
}

function benchSegments() {
  for (const [name, make] of Object.entries(SEGMENT_SETS)) {
    const [input, tenth] = [make(100_000), make(10_000)]
    const edges = Array.from({ length: input.segments.length / 2 }, (_, i) => input.segments.slice(2 * i, 2 * i + 2))
    // Ten in a row, or compiling the code anew after each collection would be most of the time.
    const tenTenths = () => seeds(10).forEach(() => triangulate(tenth, { hull: true }))
    const [ours, tenths] = bestTimes([() => triangulate(input, { hull: true }), tenTenths], 7)
    const theirs = bestTime(() => new Constrainautor(new Delaunator(input.points), edges))
    compare(`100,000 segments ${name}`, ours, 'Delaunator + Constrainautor', theirs, 1)
    compare('  ten times the input', ours, '10,000 segments', tenths / 10, 15)
  }
}

/** Each edit is at a random place, far from the last. */
function benchEdits(points, rebuild) {
  const triangulation = new Triangulation({ points })
  const random = seededRandom(7)
  const mean = (what, items, edit) => {
    const total = bestTime(() => items.forEach((item) => edit(item)), 1)
    compare(`${what}, in 1,000,000`, total / items.length, 'rebuild', rebuild, 1 / 5000)
  }
  const places = Array.from({ length: 20_000 }, () => [random(), random()])
  const ids = []
  mean('insert a vertex', places, (place) => ids.push(triangulation.insertVertex(...place)))
  mean('move a vertex anywhere', ids, (id) =>
    triangulation.moveVertex(id, ...places[(id + 1) % ids.length].toReversed()),
  )
  const pairs = places.map(([x, y]) => [
    triangulation.insertVertex(x, y),
    triangulation.insertVertex(x + 0.003, y + 0.002),
  ])
  mean('insert a segment across some 8 edges', pairs, (ends) => triangulation.insertSegment(...ends))
  mean('remove a segment', pairs, (ends) => triangulation.removeSegment(...ends))
  mean('remove a vertex', ids, (id) => triangulation.removeVertex(id))
}
