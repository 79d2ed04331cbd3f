import { insertionOrder } from '../geometry/spatialSort'
import { ConstrainedTriangulation } from './constrainedTriangulation'
import { triangulateVertices } from './delaunay'
import type { Method } from './methods/method'
import { PointIds } from './pointIds'
import type { Recorder } from './recorder'
import { NONE, Topology, type VertexId } from './topology'

/** Flat coordinates, and pairs of indices into them. A point of NaN and a segment of NONE are passed over. */
export interface PlaneGraph {
  points: ArrayLike<number>
  segments: ArrayLike<number>
}

export interface Triangulated {
  cdt: ConstrainedTriangulation
  ids: PointIds
}

export interface BuildOptions {
  method: Method
  recorder?: Recorder
  absorbsNearVertices?: boolean
}

/** The constrained Delaunay triangulation of a graph's convex hull; null when all its points lie on one line. */
export function build({ points, segments }: PlaneGraph, options: BuildOptions): Triangulated | null {
  const { method, recorder, absorbsNearVertices = false } = options
  const order = insertionOrder(points, 2)
  const topology = new Topology(order.length)
  const ids = new PointIds(order.length)
  topology.recorder = recorder
  for (let i = 0; i < order.length; i++) {
    const x = points[2 * order[i]]
    if (!Number.isNaN(x)) ids.join(order[i], topology.addVertex(x, points[2 * order[i] + 1]))
  }
  const duplicates: VertexId[] = []
  const hasTriangles = triangulateVertices(topology, method, (duplicate, original) => {
    const point = ids.pointOf(duplicate)
    ids.leave(point)
    ids.join(point, original)
    duplicates.push(duplicate)
  })
  if (!hasTriangles) return null
  for (const duplicate of duplicates) topology.releaseVertex(duplicate)

  const cdt = new ConstrainedTriangulation(topology, method)
  cdt.absorbsNearVertices = absorbsNearVertices
  const addSegments = (): void =>
    forEachInRounds(segments.length / 2, (segment) => {
      if (segments[2 * segment] === NONE) return
      const [from, to] = [ids.vertexOf(segments[2 * segment]), ids.vertexOf(segments[2 * segment + 1])]
      if (from !== to) cdt.addSegment(segment, from, to)
    })
  if (method.addAllSegments) method.addAllSegments(cdt, addSegments)
  else addSegments()
  return { cdt, ids }
}

/** A few far apart first: taken in order, each of many long parallel segments would cross all the edges left. */
function forEachInRounds(count: number, visit: (index: number) => void): void {
  for (let stride = 32 ** 4, coarser = Infinity; stride >= 1; coarser = stride, stride /= 32) {
    for (let index = stride - 1; index < count; index += stride) if ((index + 1) % coarser !== 0) visit(index)
  }
}
