// Cline and Renka's (1987) search for the closest nodes. By their Theorem 7 the next closest node is a neighbour of one
// already found, and the path to it comes straight from the start or from a corner already found. Their Figure 12
// also wants the node to be a neighbour of that corner, which it need not be.
import FlatQueue from 'flatqueue'
import { inCircle } from '../geometry/predicates'
import { next, NONE, previous, triangleOf } from '../planar/topology'
import { delaunaySpaceOf } from './delaunaySpace'
import type { FreeSpace } from './freeSpace'
import { Locator, type Place } from './locator'
import { isInSight } from './sight'

interface Found {
  vertex: number
  distance: number
  /** Whether the path to it is one straight line. */
  inSight: boolean
}

/** Distances this close may have come out in either order. */
const TIE = 1 + 1e-12

export class ClosestNodes {
  /** Finds the places that `from` takes. */
  readonly locator: Locator
  private readonly space: FreeSpace

  /** The theorem holds where only barriers are constraints, so other segments and flips are undone in a copy. */
  constructor(space: FreeSpace) {
    this.space = delaunaySpaceOf(space)
    this.locator = new Locator(this.space)
  }

  /** The vertices that can be reached from a place, closest first. */
  from(start: Place): Iterable<Found> {
    return new NeighbourSearch(this.space, start)
  }

  fromVertex(vertex: number): Iterable<Found> {
    return this.from({ point: this.space.pointOf(vertex), triangles: this.space.fan(vertex).map(triangleOf) })
  }
}

interface Candidate extends Found {
  isFinal: boolean
  /** How many of the corners found so far have been tried as its last bend. */
  cornersTried: number
}

class NeighbourSearch {
  private readonly queue = new FlatQueue<Candidate>()
  private readonly candidates = new Map<number, Candidate>()
  private readonly corners: Found[] = []

  constructor(
    private readonly space: FreeSpace,
    private readonly start: Place,
  ) {}

  *[Symbol.iterator](): Generator<Found> {
    const { space, queue } = this
    for (const vertex of this.neighboursOfStart()) this.add(vertex, true)
    for (let closest = queue.pop(); closest; closest = queue.pop()) {
      if (closest.isFinal) continue
      closest.isFinal = true
      yield closest
      space.xy.set(this.start.point, 2 * space.spare)
      if (space.isCorner[closest.vertex]) this.corners.push(closest)
      for (const edge of space.fan(closest.vertex)) {
        this.consider(space.origins[next(edge)], closest)
        if (space.twins[previous(edge)] === NONE) this.consider(space.origins[previous(edge)], closest)
      }
    }
  }

  /** The neighbours that the start would have as a node: the corners of the triangles whose circles hold it. */
  private neighboursOfStart(): Set<number> {
    const { xy, origins, twins, spare } = this.space
    xy.set(this.start.point, 2 * spare)
    const triangles = new Set(this.start.triangles)
    const neighbours = new Set<number>()
    for (const triangle of triangles) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        neighbours.add(origins[edge])
        const twin = twins[edge]
        if (twin !== NONE && inCircle(xy, origins[twin], origins[edge], origins[previous(twin)], spare) > 0) {
          triangles.add(triangleOf(twin))
        }
      }
    }
    return neighbours
  }

  private add(vertex: number, inSight: boolean): Candidate {
    const candidate = { vertex, distance: Infinity, inSight, isFinal: false, cornersTried: 0 }
    this.candidates.set(vertex, candidate)
    if (inSight) this.shorten(candidate, this.space.distance(vertex, ...this.start.point))
    return candidate
  }

  private shorten(candidate: Candidate, distance: number): void {
    if (distance >= candidate.distance) return
    candidate.distance = distance
    this.queue.push(candidate, distance)
  }

  private consider(vertex: number, neighbour: Found): void {
    const { space, start, corners } = this
    const candidate =
      this.candidates.get(vertex) ??
      this.add(
        vertex,
        isInSight(space, vertex, space.spare, (triangle) => start.triangles.includes(triangle)),
      )
    if (candidate.isFinal || candidate.inSight) return
    const [x, y] = space.pointOf(vertex)
    this.shorten(candidate, neighbour.distance + space.distance(neighbour.vertex, x, y))
    const ways: { corner: number; distance: number }[] = []
    for (; candidate.cornersTried < corners.length; candidate.cornersTried++) {
      const corner = corners[candidate.cornersTried]
      const distance = corner.distance + space.distance(corner.vertex, x, y)
      // A way shorter than the last node found is blocked, or this node would have been found before that one.
      if (distance < candidate.distance && distance * TIE >= neighbour.distance) {
        ways.push({ corner: corner.vertex, distance })
      }
    }
    const open = ways.sort((a, b) => a.distance - b.distance).find(({ corner }) => this.sees(vertex, corner))
    if (open) this.shorten(candidate, open.distance)
  }

  private sees(vertex: number, corner: number): boolean {
    const { origins } = this.space
    return isInSight(this.space, vertex, corner, (t) => origins.subarray(3 * t, 3 * t + 3).includes(corner))
  }
}
