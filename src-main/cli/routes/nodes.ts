// `nearest` and `interpolate`.
import { describePlace, problemAtPlaces } from '../../../src-worker/geometry/problem'
import type { Vec2 } from '../../../src-worker/geometry/vector'
import { RoutePlanner } from '../../../src-worker/routes/routePlanner'
import { Surface } from '../../../src-worker/routes/surface'
import type { Terminal } from '../terminal'
import type { InterpolateFlags, NearestFlags } from './commands'
import { openMap, readPoints } from './inputs'

export function runNearest(path: string, flags: NearestFlags, terminal: Terminal): void {
  const nodes = new RoutePlanner(openMap(path, flags, terminal).mesh).nearest(flags.from, flags.k)
  if (nodes.length < flags.k) {
    const message = `Only ${nodes.length} nodes can be reached from ${describePlace(flags.from)}.`
    terminal.warn([{ code: 'fewNodes', message, at: [flags.from] }])
  }
  const lines = nodes.map(({ index, point, distance }) => `Node ${index} at ${describePlace(point)}: ${distance}`)
  terminal.result({ nodes }, ...lines)
}

export function runInterpolate(path: string, flags: InterpolateFlags, terminal: Terminal): void {
  const points = readPoints(flags.at, ['x', 'y'], flags)
  const surface = new Surface(openMap(path, { dimension: 2, ...flags }, terminal).mesh, flags.smooth ?? false)
  const missed: Vec2[] = []
  for (const point of points) {
    const value = surface.valueAt(point)
    if (Number.isNaN(value)) missed.push(point)
    terminal.result({ point, value }, `${point},${Number.isNaN(value) ? '' : value}`)
  }
  const why = 'outside the mesh or out of sight of any value'
  if (missed.length > 0) terminal.warn([problemAtPlaces('noValue', `point is ${why}`, `points are ${why}`, missed)])
}
