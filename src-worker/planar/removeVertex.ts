import { turn } from '../geometry/predicates'
import { cutEars } from './cutEars'
import { flipToDelaunay } from './delaunayRule'
import { replaceTriangles } from './replaceTriangles'
import { GHOST, triangleOf, type Topology, type VertexId } from './topology'

/** The neighbours of a vertex, counter-clockwise. On the hull they are an open chain, from hull edge to hull edge. */
interface Rim {
  vertices: VertexId[]
  closed: boolean
}

/** Appends the triangles that fill the room of `centre`, and returns the new stretch of hull, if it was on the hull. */
export type StarFiller = (xy: Float64Array, centre: VertexId, rim: Rim, triangles: VertexId[]) => VertexId[]

function rimOf(topology: Topology, vertex: VertexId): Rim {
  const ring = topology.star(vertex).map((edge) => topology.target(edge))
  const gap = ring.indexOf(GHOST)
  return gap < 0
    ? { vertices: ring, closed: true }
    : { vertices: [...ring.slice(gap + 1), ...ring.slice(0, gap)], closed: false }
}

/** A convex corner of a star-shaped polygon is an ear unless it holds the centre. */
export const fillStarByEars: StarFiller = (xy, centre, { vertices, closed }, triangles) => {
  const isEar = (a: VertexId, b: VertexId, c: VertexId): boolean => turn(xy, a, b, c) > 0 && turn(xy, a, c, centre) >= 0
  const left = cutEars(vertices, closed, isEar, triangles)
  if (!closed) return left
  triangles.push(...left)
  return []
}

/** Whether the other vertices all lie on one line. */
export function holdsUpThePlane(topology: Topology, vertex: VertexId): boolean {
  const { vertices, closed } = rimOf(topology, vertex)
  if (closed || vertices.length < topology.vertexCount - 1) return false
  return vertices.every((other) => turn(topology.xy, vertices[0], vertices[1], other) === 0)
}

/** Removes a vertex that has no constrained edge and does not hold up the plane. */
export function removeVertex(topology: Topology, vertex: VertexId, fillStar: StarFiller): void {
  const triangles: VertexId[] = []
  const hull = fillStar(topology.xy, vertex, rimOf(topology, vertex), triangles)
  for (let i = 1; i < hull.length; i++) triangles.push(hull[i - 1], hull[i], GHOST)
  const inner = replaceTriangles(topology, topology.star(vertex).map(triangleOf), triangles)
  topology.releaseVertex(vertex)
  topology.recorder?.step('Remove a vertex, and fill its room')
  flipToDelaunay(topology, inner)
}
