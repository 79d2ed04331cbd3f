import { cross, dot, lengthOf, minus } from '../../../src-worker/geometry/vector'
import { placeOf } from '../../../src-worker/volume/points'

/** Each edge of some triangles, with the number of them that have it. */
function edgesOf(triangles) {
  const edges = new Map()
  triangles.forEach((a, side) => {
    const b = triangles[side % 3 === 2 ? side - 2 : side + 1]
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`
    edges.set(key, { a, b, count: 1 + (edges.get(key)?.count ?? 0) })
  })
  return [...edges.values()]
}

/**
 * The surface's edges with more than two triangles that the mesh's facets do not cover by one chain of edges, through
 * every vertex there. Two vertices in one place, or one that some side lacks, break that chain.
 */
export function unjoinedEdges(mesh, surface) {
  const shared = edgesOf(surface.triangles).filter(({ count }) => count > 2)
  if (shared.length === 0) return []
  const edges = edgesOf(mesh.facets)
  const places = [...new Set(mesh.facets)].map((vertex) => [vertex, placeOf(mesh.points, vertex)])
  return shared.filter(({ a, b, count }) => {
    const [from, to] = [a, b].map((end) => placeOf(mesh.points, end))
    const rounding = 1e-14 * (lengthOf(from) + lengthOf(to)) * lengthOf(minus(to, from))
    const isOnEdge = (at) =>
      lengthOf(cross(minus(at, from), minus(to, from))) <= rounding && dot(minus(at, from), minus(at, to)) <= 0
    const on = new Set(places.filter(([, at]) => isOnEdge(at)).map(([vertex]) => vertex))
    const pieces = edges.filter((edge) => on.has(edge.a) && on.has(edge.b))
    return pieces.length !== on.size - 1 || pieces.some((piece) => piece.count !== count)
  })
}
