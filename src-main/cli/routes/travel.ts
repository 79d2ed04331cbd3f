// `route` and `tour`.
import { extensionOf } from '../../../src-worker/formats/fileNames'
import { routeWriters } from '../../../src-worker/formats/formats'
import type { RouteMap } from '../../../src-worker/formats/write/routes'
import { attempt, describePlace, MeshError, type Problem } from '../../../src-worker/geometry/problem'
import type { Vec2 } from '../../../src-worker/geometry/vector'
import { RoutePlanner, type Route } from '../../../src-worker/routes/routePlanner'
import { writeFiles } from '../outputs'
import type { Terminal } from '../terminal'
import type { RouteFlags, TourFlags, TravelFlags } from './commands'
import { openMap, readPoints } from './inputs'

const NO_WAY = { length: null, path: [] }

interface Answer {
  route: Route | null
  /** Why a row of a queries file was refused. It keeps its place among the answers, and the others go on. */
  error?: Problem
}

export async function runRoute(path: string, flags: RouteFlags, terminal: Terminal): Promise<void> {
  const save = exporterFor(flags)
  const queries = flags.queries === undefined ? null : readPoints(flags.queries, ['x1', 'y1', 'x2', 'y2'], flags)
  const { mesh, routing, paths } = openMap(path, flags, terminal)
  const { from = routing.start, to = routing.goal, radius = routing.radius } = flags
  const planner = new RoutePlanner(mesh)
  let answers: Answer[]
  if (queries) answers = answerAll(planner, queries, radius, terminal)
  else if (from && to) answers = [{ route: planner.route(from, to, { radius }) }]
  else throw new MeshError('usage', 'Give both --from X,Y and --to X,Y, or --queries FILE.csv.')
  await save({ mesh, routes: answers.map(({ route }) => route), radius }, [...paths, flags.queries])
  for (const { route, error } of answers) {
    const text = route ? `Length ${route.length}: ${route.path.map(describePlace).join(' ')}` : 'No way through.'
    terminal.result(route ?? { ...NO_WAY, error }, error?.message ?? text)
  }
}

function answerAll(planner: RoutePlanner, ends: Vec2[], radius: number, terminal: Terminal): Answer[] {
  return Array.from({ length: ends.length / 2 }, (_, row): Answer => {
    terminal.progress('Routing', (2 * row) / ends.length)
    const outcome = attempt(() => planner.route(ends[2 * row], ends[2 * row + 1], { radius }))
    if (outcome.ok) return { route: outcome.value }
    terminal.warn([{ ...outcome.problem, message: `Query ${row + 1}: ${outcome.problem.message}` }])
    return { route: null, error: outcome.problem }
  })
}

export async function runTour(path: string, flags: TourFlags, terminal: Terminal): Promise<void> {
  const save = exporterFor(flags)
  const listed = flags.stops === undefined ? null : readPoints(flags.stops, ['x', 'y'], flags)
  const { mesh, routing, paths } = openMap(path, flags, terminal)
  if (!listed && routing.stops.length === 0) throw new MeshError('usage', 'Give the stops with --stops FILE.csv.')
  const { radius = routing.radius } = flags
  const tour = new RoutePlanner(mesh).tour(listed ?? routing.stops, { radius })
  await save({ mesh, routes: [tour], radius }, [...paths, flags.stops])
  if (!tour) return terminal.result({ ...NO_WAY, order: [], greedyLength: null }, 'No way through to every stop.')
  terminal.result(
    tour,
    `Length ${tour.length}, from ${tour.greedyLength} by the greedy tour`,
    `Order ${tour.order.join(' ')}`,
  )
}

/** Refuses an unknown format at once, before any work is done. */
function exporterFor({ output = [] }: TravelFlags): (map: RouteMap, inputs: (string | undefined)[]) => Promise<void> {
  const outputs = [...new Set(output)].map((path) => {
    const writer = routeWriters.find(({ extensions }) => extensions.includes(extensionOf(path)))
    if (writer) return { path, writer }
    const known = routeWriters.map(({ extensions }) => `.${extensions[0]}`).join(', ')
    throw new MeshError('unknownFormat', `Cannot write ${path}: routes are written as ${known}.`, { file: path })
  })
  return (map, inputs) =>
    writeFiles(
      outputs.map(({ path, writer }) => ({ path, chunks: writer.write(map).files[0].chunks })),
      inputs.filter((path) => path !== undefined),
    )
}
