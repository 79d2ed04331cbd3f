import { encodeText, type Pieces } from '../../bytes/textStream'
import type { Mesh } from '../../geometry/mesh'
import { boundsOf, type Vec2 } from '../../geometry/vector'
import { freeSpaceOf } from '../../routes/freeSpace'
import type { Route } from '../../routes/routePlanner'
import type { Writing } from '../format'

export interface RouteMap {
  mesh: Mesh
  /** Numbered from 1 in the files. Null for one with no way through, which keeps its number. */
  routes: (Route | null)[]
  radius: number
}

function* csvPieces({ routes }: RouteMap): Pieces {
  yield 'route,x,y\n'
  for (const [index, route] of routes.entries()) {
    yield route?.path.map(([x, y]) => `${index + 1},${x},${y}\n`).join('') ?? ''
  }
}

function* geoJsonPieces({ routes, radius }: RouteMap): Pieces {
  yield '{"type":"FeatureCollection","features":['
  for (const [index, route] of routes.entries()) {
    const properties = { route: index + 1, length: route?.length ?? null, radius }
    const geometry = route && { type: 'LineString', coordinates: route.path }
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify({ type: 'Feature', properties, geometry })}`
  }
  yield '\n]}\n'
}

/** Closed loops with free space on their left. A wall is in them twice, once for each face. */
function barrierLoops(mesh: Mesh): Vec2[][] {
  const space = freeSpaceOf(mesh)
  const isDrawn = new Uint8Array(space.spare)
  const loops: Vec2[][] = []
  for (let first = 0; first < space.spare; first++) {
    if (isDrawn[first] || !space.isOnBarrier(first)) continue
    const loop: Vec2[] = []
    for (let vertex = first; !isDrawn[vertex]; vertex = space.firstNeighbour(vertex)) {
      isDrawn[vertex] = 1
      loop.push(space.pointOf(vertex))
    }
    loops.push(loop)
  }
  return loops
}

const LONG_SIDE_PX = 1600
const MARGIN_PX = 16
const ROUTE_COLOUR = '#cc3311'

/** In pixels, as viewers hold coordinates too coarsely for a map's own. */
function* svgPieces({ mesh, routes, radius }: RouteMap): Pieces {
  const loops = barrierLoops(mesh)
  const { min, max } = boundsOf(loops.flat(2), 2)
  const scale = (LONG_SIDE_PX - 2 * MARGIN_PX) / Math.max(max[0] - min[0], max[1] - min[1])
  const [width, height] = [0, 1].map((axis) => Math.ceil((max[axis] - min[axis]) * scale) + 2 * MARGIN_PX)
  const pixelOf = ([x, y]: Vec2): string[] => [x - min[0], max[1] - y].map((v) => (MARGIN_PX + scale * v).toFixed(2))
  const lineOf = (points: Vec2[]): string => `M${points.map(pixelOf).join(' ')}`
  const dot = (point: Vec2, fill: string): string => {
    const [x, y] = pixelOf(point)
    return `<circle cx="${x}" cy="${y}" r="6" fill="${fill}"/>`
  }
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`
  yield ' stroke-linecap="round" stroke-linejoin="round">\n'
  yield `<path fill="#e4ecf7" stroke="#1b2430" stroke-width="1.5" d="${loops.map(lineOf).join('Z\n')}Z"/>\n`
  for (const [index, route] of routes.entries()) {
    if (!route) continue
    const { length, path } = route
    const line = lineOf(path)
    yield `<g fill="none" stroke="${ROUTE_COLOUR}" stroke-width="2.5"><title>Route ${index + 1}: ${length}</title>\n`
    if (radius > 0) yield `<path stroke-opacity="0.25" stroke-width="${2 * radius * scale}" d="${line}"/>\n`
    yield `<path d="${line}"/>\n${dot(path[0], '#ffffff')}${dot(path[path.length - 1], ROUTE_COLOUR)}</g>\n`
  }
  yield '</svg>\n'
}

const writing = (pieces: Pieces): Writing => ({ files: [{ chunks: encodeText(pieces) }], warnings: [] })

export const writeRoutesCsv = (map: RouteMap): Writing => writing(csvPieces(map))
export const writeRoutesGeoJson = (map: RouteMap): Writing => writing(geoJsonPieces(map))
export const writeRoutesSvg = (map: RouteMap): Writing => writing(svgPieces(map))
