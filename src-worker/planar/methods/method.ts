import { flipToDelaunay } from '../delaunayRule'
import type { Location } from '../locate'
import type { StarFiller } from '../removeVertex'
import { replaceTriangles } from '../replaceTriangles'
import type { HalfEdgeId, PieceId, Topology, VertexId } from '../topology'
import { sidesOf, trianglesOf, type Corridor } from '../trace'

/** One way to do each of the basic updates. Each takes a constrained Delaunay triangulation and leaves one. */
export interface Method {
  insertVertex(topology: Topology, vertex: VertexId, location: Location): void
  /** Makes the corridor's line an edge that carries `piece`. */
  insertEdge(topology: Topology, corridor: Corridor, piece: PieceId): void
  fillStar: StarFiller
  /** For a method that takes all the segments at once, given by their ends. Without it, `addOneByOne` is called. */
  addAllSegments?(topology: Topology, ends: Int32Array, addOneByOne: () => void): void
}

/** Appends the triangles of one of a corridor's two sides. */
export type SideFiller = (xy: Float64Array, side: VertexId[], triangles: VertexId[]) => void

/** Puts new triangles in the place of a corridor's, and returns the edges between them. */
export function refillCorridor(topology: Topology, corridor: Corridor, piece: PieceId, fill: SideFiller): HalfEdgeId[] {
  const triangles: VertexId[] = []
  for (const side of sidesOf(topology, corridor)) fill(topology.xy, side, triangles)
  const inner = replaceTriangles(topology, trianglesOf(topology, corridor), triangles)
  topology.setPiece(topology.edgeBetween(corridor.from, corridor.to), piece)
  return inner
}

/** An `insertEdge` that fills the two sides in any valid way, and then flips. */
export const fillThenFlip =
  (fill: SideFiller, note: string): Method['insertEdge'] =>
  (topology, corridor, piece) => {
    const inner = refillCorridor(topology, corridor, piece, fill)
    topology.recorder?.step(note)
    flipToDelaunay(topology, inner)
  }
