import { insertionOrder } from '../geometry/spatialSort'
import { ConstrainedTriangulation } from './segments/constrainedTriangulation'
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

interface BuildOptions {
  method: Method
  recorder?: Recorder
  absorbsNearVertices?: boolean
}

/** The constrained Delaunay triangulation of a graph's convex hull; null when all its points lie on one line. */
export function build({ points, segments }: PlaneGraph, options: BuildOptions): Triangulated | null {
  const { method, recorder, absorbsNearVertices = false } = options
  const topology = new Topology(points.length / 2)
  // The first touch of memory costs as much as the sort, so it borrows an array that is not yet in use.
  const order = insertionOrder(points, 2, topology.twins.buffer)
  const ids = new PointIds(order.length, addVertices(topology, points, order))
  topology.recorder = recorder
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
  cdt.reserve(segments.length / 2)
  cdt.absorbsNearVertices = absorbsNearVertices
  const ends = new Int32Array(segments.length)
  for (let end = 0; end < ends.length; end++) ends[end] = segments[end] === NONE ? NONE : ids.vertexOf(segments[end])
  const addOneByOne = (): void =>
    forEachInRounds(ends.length / 2, (segment) => {
      if (ends[2 * segment] !== ends[2 * segment + 1]) cdt.addSegment(segment, ends[2 * segment], ends[2 * segment + 1])
    })
  if (method.addAllSegments && ends.length > 0) method.addAllSegments(topology, ends, addOneByOne)
  else addOneByOne()
  return { cdt, ids }
}

/** Stores the points in the given order, so that neighbours are near in memory. Returns the order less its gaps. */
function addVertices(topology: Topology, points: ArrayLike<number>, order: Uint32Array): Uint32Array {
  const { xy } = topology
  let count = 0
  for (let i = 0; i < order.length; i++) {
    const point = order[i]
    xy[2 * count + 2] = points[2 * point]
    xy[2 * count + 3] = points[2 * point + 1]
    if (!Number.isNaN(points[2 * point])) order[count++] = point
  }
  topology.vertexSlots += count
  return order.subarray(0, count)
}

/** A few far apart first: taken in order, each of many long parallel segments would cross all the edges left. */
function forEachInRounds(count: number, visit: (index: number) => void): void {
  for (let stride = 32 ** 4, coarser = Infinity; stride >= 1; coarser = stride, stride /= 32) {
    for (let index = stride - 1; index < count; index += stride) if ((index + 1) % coarser !== 0) visit(index)
  }
}
