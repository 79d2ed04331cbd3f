import { turn } from '../geometry/predicates'
import { startTriangulation } from './insertVertex'
import { locate, type Location } from './locate'
import type { Method } from './methods/method'
import type { Topology, VertexId } from './topology'

/** Three vertices that are not on one line, the first of them vertex 1; null when there are none. */
function firstTriangle({ xy, vertexSlots }: Topology): [VertexId, VertexId, VertexId] | null {
  let b = 2
  while (b < vertexSlots && xy[2 * b] === xy[2] && xy[2 * b + 1] === xy[3]) b++
  for (let c = b + 1; c < vertexSlots; c++) if (turn(xy, 1, b, c) !== 0) return [1, b, c]
  return null
}

/**
 * Triangulates the vertices of a new topology in the order of their ids. One that repeats an earlier one is left out
 * and reported. Returns false, with no triangle made, when all lie on one line.
 */
export function triangulateVertices(
  topology: Topology,
  method: Method,
  onDuplicate: (duplicate: VertexId, original: VertexId) => void,
): boolean {
  const corners = firstTriangle(topology)
  if (!corners) return false
  const [a, b, c] = corners
  startTriangulation(topology, a, b, c)
  const { xy, spokes, vertexSlots } = topology
  const location: Location = { kind: 'outside', edge: 0 }
  let last = a
  for (let vertex = 2; vertex < vertexSlots; vertex++) {
    if (vertex === b || vertex === c) continue
    locate(topology, xy[2 * vertex], xy[2 * vertex + 1], spokes[last], location)
    if (location.kind === 'vertex') {
      last = topology.origin(location.edge)
      onDuplicate(vertex, last)
    } else {
      method.insertVertex(topology, vertex, location)
      last = vertex
    }
  }
  return true
}
