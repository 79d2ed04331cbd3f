import { turnTo } from '../geometry/predicates'
import { GHOST, next, previous, type HalfEdgeId, type Topology } from './topology'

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
