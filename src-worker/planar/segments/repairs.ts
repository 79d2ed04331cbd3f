import { problemAtPlaces, type Problem } from '../../geometry/problem'
import type { PlaneGraph, Triangulated } from '../build'
import { NONE, type VertexId } from '../topology'

/**
 * What it took to triangulate a graph: one problem for each kind of repair, with all its places.
 * `mayOverlap` names the pairs of segments whose overlap is no fault, such as the borders of two countries.
 * `isGiven` tells the user's points from those on curves.
 */
export function describeRepairs(
  { segments }: PlaneGraph,
  { cdt, ids }: Triangulated,
  mayOverlap: (one: number, other: number) => boolean,
  isGiven: (point: number) => boolean,
): Problem[] {
  const { topology, chains } = cdt
  const collapsed = new Set<VertexId>()
  const crossings = new Set<VertexId>()
  const passed = new Set<VertexId>()
  const overlaps = new Map<string, number[]>()
  for (let segment = 0; 2 * segment < segments.length; segment++) {
    if (segments[2 * segment] === NONE) continue
    const first = cdt.firstPieceOf(segment)
    if (first === 0) collapsed.add(ids.vertexOf(segments[2 * segment]))
    for (let piece = first; piece !== 0; piece = chains.next[piece]) {
      const from = chains.from[piece]
      const sibling = chains.sibling[piece]
      if (piece !== first) (ids.pointOf(from) === NONE ? crossings : passed).add(from)
      if (sibling === 0 || mayOverlap(segment, chains.segment[sibling])) continue
      const middle = topology.placeOf(from).map((start, axis) => (start + topology.xy[2 * chains.to[piece] + axis]) / 2)
      overlaps.set(String(middle), middle)
    }
  }
  const repeated = [...ids.duplicates]
    .filter(([vertex, points]) => [ids.pointOf(vertex), ...points].filter(isGiven).length > 1)
    .map(([vertex]) => vertex)
  const places = (vertices: Iterable<VertexId>): number[][] =>
    Array.from(vertices, (vertex) => topology.placeOf(vertex))
  const kinds: Parameters<typeof problemAtPlaces>[] = [
    ['duplicatePoint', 'repeated point was merged', 'repeated points were merged', places(repeated)],
    ['zeroLengthSegment', 'segment of no length was dropped', 'segments of no length were dropped', places(collapsed)],
    [
      'overlappingSegments',
      'overlap of segments was merged',
      'overlaps of segments were merged',
      [...overlaps.values()],
    ],
    ['vertexOnSegment', 'vertex splits a segment', 'vertices split a segment', places(passed)],
    ['crossingSegments', 'crossing of segments got a vertex', 'crossings of segments got a vertex', places(crossings)],
  ]
  return kinds.filter((kind) => kind[3].length > 0).map((kind) => problemAtPlaces(...kind))
}
