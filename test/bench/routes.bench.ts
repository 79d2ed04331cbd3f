import Delaunator from 'delaunator'
import { attempt } from '../../src-worker/geometry/problem'
import { RoutePlanner, triangulate } from '../../src-worker/library'
import { corpusMesh, corpusQueries } from '../routes/corpusMaps'
import { box, rings } from '../support/plane'
import { randomPoints } from '../support/random'
import { bestTime, bestTimes, compare } from './measure'

const million = randomPoints(1e6)
const delaunator = bestTime(() => new Delaunator(million))

const mesh = corpusMesh('routes/aurora.geojson')
const queries = corpusQueries('routes/aurora.queries.csv')
compare(
  'aurora, new planner',
  bestTime(() => new RoutePlanner(mesh)),
  'Delaunator, 1M points',
  delaunator,
)

const planner = new RoutePlanner(mesh)
const routeAll = (list, radius) => () => list.forEach(({ from, to }) => planner.route(from, to, { radius }))
const plain = bestTime(routeAll(queries, 0), 2) / queries.length
compare(`aurora, mean of ${queries.length} queries`, plain, 'Delaunator, 1M points', delaunator, 1 / 300)

// The queries' ends are corners of the map's grid, many on a wall. A robot starts and ends in the middle of the cell.
const inCell = (corner) => corner.map((value) => value + 0.5)
const sample = queries.filter((_, i) => i % 5 === 0).map(({ from, to }) => ({ from: inCell(from), to: inCell(to) }))
for (const radius of [0.4, 1.5]) {
  const fits = (point) => attempt(() => planner.route(point, point, { radius })).ok
  const roomy = sample.filter(({ from, to }) => fits(from) && fits(to))
  const what = `aurora, radius ${radius}, mean of ${roomy.length} queries`
  const [robot, point] = bestTimes([routeAll(roomy, radius), routeAll(roomy, 0)], 3)
  compare(what, robot / roomy.length, 'the same with no radius', point / roomy.length, 5)
}

const hall = rings(box(0, 0, 100), box(40, 20, 20, 60))
const refined = triangulate(hall, { size: 0.45 })
const inRefined = new RoutePlanner(refined)
const what = `a hall refined to ${Math.round(refined.points.length / 2000)},000 vertices`
compare(
  `${what}, new planner`,
  bestTime(() => new RoutePlanner(refined)),
  'Delaunator, 1M points',
  delaunator,
)
for (const radius of [0, 1]) {
  compare(
    `  a route with radius ${radius}`,
    bestTime(() => inRefined.route([5, 50], [95, 52], { radius }), 9),
    'Delaunator, 1M points',
    delaunator,
    1 / 300,
  )
}
