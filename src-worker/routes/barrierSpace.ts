import { build, type PlaneGraph } from '../planar/build'
import { incremental } from '../planar/methods/incremental'
import { findFaces } from '../planar/regions/faces'
import { NONE, triangleOf } from '../planar/topology'
import { cutOpen, type FreeSpace } from './freeSpace'

/** As a share of all the vertices. */
const MOST_ON_BARRIERS = 2 / 3

/**
 * The same free space with no vertex but those on barriers. A path bends at no other, yet each splits every cone of
 * sight that passes it. Where they are too few to pay for a new triangulation, this is the space itself.
 */
export function barrierSpaceOf(space: FreeSpace): FreeSpace {
  let count = 0
  for (let vertex = 0; vertex < space.spare; vertex++) count += Number(space.isOnBarrier(vertex))
  if (count >= MOST_ON_BARRIERS * space.spare) return space
  const { cdt } = build(barriersOf(space), { method: incremental })!
  const { topology, chains } = cdt
  const faces = findFaces(topology)
  const isFree = new Uint8Array(faces.entries.length)
  const wallEnds: number[] = []
  for (let segment = 0; segment < count; segment++) {
    for (const piece of cdt.piecesOf(segment)) {
      wallEnds.push(chains.from[piece], chains.to[piece])
      isFree[faces.ofTriangle[triangleOf(topology.edgeBetween(chains.from[piece], chains.to[piece]))]] = 1
    }
  }
  const corners = topology.corners.subarray(0, 3 * topology.triangleSlots)
  const starts = corners.filter((corner, edge) => corner !== NONE && isFree[faces.ofTriangle[triangleOf(edge)]])
  return cutOpen(topology.xy, starts, wallEnds)
}

/** One barrier edge leaves each vertex that is on any, with free space to its left. */
function barriersOf(space: FreeSpace): PlaneGraph {
  const vertices: number[] = []
  const pointOf = new Int32Array(space.nodes.length)
  for (let vertex = 0; vertex < space.spare; vertex++)
    if (space.isOnBarrier(vertex)) pointOf[vertex] = vertices.push(vertex) - 1
  return {
    points: vertices.flatMap((vertex) => space.pointOf(vertex)),
    segments: vertices.flatMap((vertex, point) => [point, pointOf[space.firstNeighbour(vertex)]]),
  }
}
