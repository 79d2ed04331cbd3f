import { build, type PlaneGraph } from '../planar/build'
import { incremental } from '../planar/methods/incremental'
import { findFaces } from '../planar/regions/faces'
import { NONE, triangleOf } from '../planar/topology'
import { cutOpen, type FreeSpace } from './freeSpace'

/**
 * The same free space with no vertex but those on barriers. A path bends at no other, yet each splits every cone of
 * sight that passes it. Where they are too few to pay for a new triangulation, this is the space itself.
 */
export function barrierSpaceOf(space: FreeSpace): FreeSpace {
  const onBarriers = [...space.nodes.keys()].filter((vertex) => space.isOnBarrier(vertex))
  if (3 * onBarriers.length >= 2 * space.nodes.length) return space
  const { cdt } = build(barriersOf(space, onBarriers), { method: incremental })!
  const { topology, chains } = cdt
  const faces = findFaces(topology)
  const isFree = new Uint8Array(faces.entries.length)
  const wallEnds: number[] = []
  for (let segment = 0; segment < onBarriers.length; segment++) {
    for (const piece of cdt.piecesOf(segment)) {
      wallEnds.push(chains.from[piece], chains.to[piece])
      isFree[faces.ofTriangle[triangleOf(topology.edgeBetween(chains.from[piece], chains.to[piece]))]] = 1
    }
  }
  const corners = topology.corners.subarray(0, 3 * topology.triangleSlots)
  const starts = corners.filter((corner, edge) => corner !== NONE && isFree[faces.ofTriangle[triangleOf(edge)]])
  return cutOpen(topology.xy, starts, wallEnds)
}

/** One barrier edge leaves each of these vertices, with free space to its left. */
function barriersOf(space: FreeSpace, vertices: number[]): PlaneGraph {
  const pointOf = new Int32Array(space.nodes.length)
  vertices.forEach((vertex, point) => (pointOf[vertex] = point))
  return {
    points: vertices.flatMap((vertex) => space.pointOf(vertex)),
    segments: vertices.flatMap((vertex, point) => [point, pointOf[space.firstNeighbour(vertex)]]),
  }
}
