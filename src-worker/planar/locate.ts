import { turnTo } from '../geometry/predicates'
import { GHOST, next, previous, triangleOf, type HalfEdgeId, type Topology, type TriangleId } from './topology'

/**
 * `edge` leaves the vertex, is the edge, or belongs to the triangle. For a point outside the hull it belongs to
 * a ghost triangle whose edge of the hull faces the point.
 */
export interface Location {
  kind: 'vertex' | 'edge' | 'triangle' | 'outside'
  edge: HalfEdgeId
}

/** Walks toward (x, y) from the triangle of `start`. Pass `found` to have it filled in, where allocation would show. */
export function locate(
  topology: Topology,
  x: number,
  y: number,
  start: HalfEdgeId,
  found: Location = { kind: 'outside', edge: 0 },
): Location {
  const { xy, corners, twins } = topology
  let ab = realEdgeNear(topology, start)
  let abSide = turnTo(xy, corners[ab], corners[next(ab)], x, y)
  if (abSide < 0) {
    ab = twins[ab]
    abSide = 1
  }
  let a = corners[ab]
  let b = corners[next(ab)]
  // Among constraints a walk that always prefers the same side can go round for ever; one that tosses a coin cannot.
  for (let coin = 0x2545f491; ; coin = (Math.imul(coin, 1664525) + 1013904223) | 0) {
    const bc = next(ab)
    const ca = previous(ab)
    const c = corners[ca]
    if (c === GHOST) return setLocation(found, 'outside', ab)
    const bcSide = turnTo(xy, b, c, x, y)
    if (bcSide < 0 && coin < 0) {
      ab = twins[bc]
      a = c
    } else {
      const caSide = turnTo(xy, c, a, x, y)
      if (caSide < 0) {
        ab = twins[ca]
        b = c
      } else if (bcSide < 0) {
        ab = twins[bc]
        a = c
      } else if (abSide === 0) {
        return setLocation(found, bcSide === 0 || caSide === 0 ? 'vertex' : 'edge', bcSide === 0 ? bc : ab)
      } else if (caSide === 0) {
        return setLocation(found, bcSide === 0 ? 'vertex' : 'edge', ca)
      } else {
        return setLocation(found, bcSide === 0 ? 'edge' : 'triangle', bc)
      }
    }
    abSide = 1
  }
}

/**
 * The triangle that holds a place. One on an edge or a vertex counts as lying a hair to the right and less than that
 * above, so that the answer does not depend on where the walk starts.
 */
export function triangleAt(topology: Topology, x: number, y: number, start: HalfEdgeId): TriangleId {
  const { kind, edge } = locate(topology, x, y, start)
  const { xy } = topology
  const hasItToTheLeft = (side: HalfEdgeId): boolean => {
    const [a, b] = [topology.origin(side), topology.target(side)]
    return xy[2 * b + 1] < xy[2 * a + 1] || (xy[2 * b + 1] === xy[2 * a + 1] && xy[2 * b] > xy[2 * a])
  }
  if (kind === 'edge') return triangleOf(hasItToTheLeft(edge) ? edge : topology.twin(edge))
  if (kind !== 'vertex') return triangleOf(edge)
  const spoke = topology
    .star(topology.origin(edge))
    .find((side) => hasItToTheLeft(side) && hasItToTheLeft(previous(side)))
  return triangleOf(spoke ?? topology.spokes[GHOST])
}

function setLocation(location: Location, kind: Location['kind'], edge: HalfEdgeId): Location {
  location.kind = kind
  location.edge = edge
  return location
}

/** The edge itself, or if its triangle is a ghost, the inner half of that triangle's edge of the hull. */
function realEdgeNear({ corners, twins }: Topology, edge: HalfEdgeId): HalfEdgeId {
  if (corners[edge] === GHOST) return twins[next(edge)]
  if (corners[next(edge)] === GHOST) return twins[previous(edge)]
  return corners[previous(edge)] === GHOST ? twins[edge] : edge
}
