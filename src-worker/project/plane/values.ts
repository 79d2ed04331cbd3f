// The values of the points that meshing adds: linear along the segments, and over the cells of the unrefined mesh.
import { turnTo } from '../../geometry/predicates'
import { locate } from '../../planar/locate'
import { distance } from '../../planar/points'
import { NONE, Topology, type VertexId } from '../../planar/topology'
import type { Assembly } from './assemble'
import type { Layout } from './regions'

/** The unrefined triangulation; null for a sketch with no values. `keep` makes a copy, which refinement leaves alone. */
export function valueBasisOf({ sketch, cdt: { topology } }: Layout, { keep = false } = {}): Topology | null {
  if (sketch.pointValues.length === 0) return null
  if (!keep) return topology
  const { xy, corners, twins, spokes } = topology
  return Object.assign(new Topology(0), structuredClone({ xy, corners, twins, spokes }))
}

export function interpolateValues(layout: Layout, basis: Topology, { mesh, added }: Assembly): void {
  if (added.length === 0) return
  const firstAdded = layout.sketch.points.length / 2
  mesh.pointValues.forEach((values) => {
    const byVertex = valuesOnSegments(layout, values)
    const inside = interiorValues(layout, basis, byVertex)
    added.forEach((vertex, i) => (values[firstAdded + i] = byVertex.get(vertex) ?? inside(vertex)))
  })
}

/** The value at each vertex that is a point of the sketch or lies on a segment. */
function valuesOnSegments({ sketch, flat, cdt, ids }: Layout, values: Float64Array): Map<VertexId, number> {
  const { topology, chains } = cdt
  const byVertex = new Map<VertexId, number>()
  for (let vertex = 1; vertex < topology.vertexSlots; vertex++) {
    const point = ids.pointOf(vertex) === NONE ? NONE : flat.sketchPointOf(ids.pointOf(vertex))
    if (point !== NONE) byVertex.set(vertex, values[point])
  }
  for (let segment = 0; segment < flat.sources.length; segment++) {
    if (flat.segments[2 * segment] === NONE) continue
    const { a, b } = sketch.segments[flat.sources[segment]]!
    for (const end of [2 * segment, 2 * segment + 1]) {
      const vertex = ids.vertexOf(flat.segments[end])
      if (!byVertex.has(vertex)) byVertex.set(vertex, values[a] + flat.spans[end] * (values[b] - values[a]))
    }
  }
  for (let segment = 0; segment < cdt.segmentSlots; segment++) {
    let run: VertexId[] = []
    for (const piece of cdt.piecesOf(segment)) {
      run.push(chains.from[piece])
      const [start, end] = [run[0], chains.to[piece]]
      if (!byVertex.has(end)) continue
      const [low, high] = [byVertex.get(start)!, byVertex.get(end)!]
      for (const vertex of run.slice(1))
        byVertex.set(
          vertex,
          low + ((high - low) * distance(topology.xy, start, vertex)) / distance(topology.xy, start, end),
        )
      run = []
    }
  }
  return byVertex
}

function interiorValues(
  { cdt }: Layout,
  basis: Topology,
  byVertex: Map<VertexId, number>,
): (vertex: VertexId) => number {
  let near = basis.spokes[0]
  return (vertex) => {
    const [x, y] = cdt.topology.placeOf(vertex)
    const { kind, edge } = locate(basis, x, y, near)
    near = edge
    const [a, b, c] = [basis.origin(edge), basis.target(edge), basis.apex(edge)]
    const [atA, atB, atC] = [a, b, c].map((corner) => byVertex.get(corner) ?? NaN)
    // Between a curve and the chord that stood for it.
    if (kind === 'outside') return (atA + atB) / 2
    const weights = [turnTo(basis.xy, b, c, x, y), turnTo(basis.xy, c, a, x, y), turnTo(basis.xy, a, b, x, y)]
    return (weights[0] * atA + weights[1] * atB + weights[2] * atC) / (weights[0] + weights[1] + weights[2])
  }
}
