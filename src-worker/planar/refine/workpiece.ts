import { grown } from '../../geometry/flatArrays'
import { sinOf } from '../../geometry/trig'
import type { Vec2 } from '../../geometry/vector'
import { squaredDistance, twiceAreaOf } from '../points'
import type { ConstrainedTriangulation } from '../segments/constrainedTriangulation'
import { GHOST, next, previous, triangleOf, type HalfEdgeId, type Topology, type VertexId } from '../topology'
import type { SizeField } from './sizeField'
import { WorkQueue } from './workQueue'

/** What is asked of the cells of one face. Infinity asks nothing. */
export interface FaceTarget {
  solid: boolean
  maxArea: number
  size: number
}

export interface Targets {
  /** In degrees. */
  minAngle: number
  byFace: FaceTarget[]
  localSizes: SizeField
  keepBoundary: boolean
  /** How many vertices may be added. */
  budget: number
  smoothing: number
  /** Where a vertex at (x, y) on a straight segment belongs: on the curve, if the segment stands for one. */
  truePlace(segment: number, x: number, y: number): Vec2
}

/** A vertex of the input, or a crossing, stays. One added on a segment may slide along it. Any other is free. */
export const FIXED = 0
export const ON_SEGMENT = 1
export const FREE = 2

/** The stretch of a segment between two fixed vertices. */
export type Run = [VertexId, VertexId]

/** What can be wrong with a cell, as bits. */
export const SKINNY = 1
const TOO_LONG = 2
export const TOO_LARGE = 4

/** An edge may be this many times the size asked for, so that edges come out at that size on average. */
const LONGEST_EDGE = 1.35
/** Cells are aimed at this share of the largest area, which leaves most of them room to be a little off. */
const AREA_AIM = 0.8

/** A triangulation under refinement, with what is known of its vertices, and the judge of its cells. */
export class Workpiece {
  readonly topology: Topology
  readonly queue = new WorkQueue()
  kinds: Uint8Array
  /** By vertex, the local size there. */
  sizes: Float64Array
  /** By vertex, see `floors.ts`. */
  floors: Float64Array
  /** By vertex, the corners too sharp to mesh well on whose two segments it lies. */
  readonly wedges = new Map<VertexId, number[]>()
  /** For each vertex added on a segment. */
  readonly runs = new Map<VertexId, Run>()
  added = 0
  /** Whether a vertex was wanted beyond the budget. */
  overBudget = false
  readonly radians: number
  private readonly sineSquared: number
  readonly hasLocalSizes: boolean
  /** The squared length of the shortest edge of the cell last judged. */
  private judgedShortest = Infinity

  constructor(
    readonly cdt: ConstrainedTriangulation,
    readonly targets: Targets,
  ) {
    const topology = (this.topology = cdt.topology)
    // A hair over, so that no other way of computing the angle finds it under the target.
    this.radians = (targets.minAngle * (1 + 1e-9) * Math.PI) / 180
    this.sineSquared = sinOf(this.radians) ** 2
    this.hasLocalSizes = !targets.localSizes.isEmpty
    this.kinds = new Uint8Array(topology.spokes.length)
    this.floors = new Float64Array(topology.spokes.length)
    this.sizes = new Float64Array(topology.spokes.length)
    for (let vertex = 1; vertex < topology.vertexSlots; vertex++) this.noteSize(vertex)
  }

  /** Says whether the budget has room for another vertex, and remembers if not. */
  mayAdd(): boolean {
    if (this.added >= this.targets.budget) this.overBudget = true
    return this.added < this.targets.budget
  }

  addVertex(x: number, y: number, kind: number, floor: number): VertexId {
    const vertex = this.topology.addVertex(x, y)
    this.adopt(vertex, kind, floor)
    return vertex
  }

  adopt(vertex: VertexId, kind: number, floor: number): void {
    if (vertex >= this.kinds.length) {
      this.kinds = grown(this.kinds, this.topology.spokes.length)
      this.floors = grown(this.floors, this.kinds.length)
      this.sizes = grown(this.sizes, this.kinds.length)
    }
    this.kinds[vertex] = kind
    this.floors[vertex] = floor
    this.noteSize(vertex)
  }

  /** Sets the coordinates and no more: the caller sees to the cells. */
  place(vertex: VertexId, x: number, y: number): void {
    this.topology.xy[2 * vertex] = x
    this.topology.xy[2 * vertex + 1] = y
    this.noteSize(vertex)
  }

  targetAt(edge: HalfEdgeId): FaceTarget {
    return this.targets.byFace[this.topology.faces![triangleOf(edge)]]
  }

  /** The length to give new edges in the face of this one, leaving local sizes aside. */
  spacingAt(edge: HalfEdgeId): number {
    const { size, maxArea } = this.targetAt(edge)
    return Math.min(size, Math.sqrt((4 / Math.sqrt(3)) * AREA_AIM * maxArea))
  }

  /** The defects of the cell that has this edge, forced or not; none for a triangle that is not meshed. */
  defectsAt(ab: HalfEdgeId): number {
    const { solid, maxArea, size } = this.targetAt(ab)
    if (!solid) return 0
    const { xy, corners } = this.topology
    const a = corners[ab]
    const b = corners[next(ab)]
    const c = corners[previous(ab)]
    const abSquared = squaredDistance(xy, a, b)
    const bcSquared = squaredDistance(xy, b, c)
    const caSquared = squaredDistance(xy, c, a)
    const twiceArea = twiceAreaOf(xy, a, b, c)
    this.judgedShortest = Math.min(abSquared, bcSquared, caSquared)
    let defects = twiceArea > 2 * maxArea * (1 - 1e-12) ? TOO_LARGE : 0
    if (this.isSkinny(twiceArea, abSquared, bcSquared, caSquared)) defects |= SKINNY
    if (size === Infinity && !this.hasLocalSizes) return defects
    const isTooLong =
      this.isTooLong(ab, a, b, abSquared, size) ||
      this.isTooLong(next(ab), b, c, bcSquared, size) ||
      this.isTooLong(previous(ab), c, a, caSquared, size)
    return isTooLong ? defects | TOO_LONG : defects
  }

  /** The smallest angle lies between the two longer sides. */
  isSkinny(twiceArea: number, one: number, two: number, three: number): boolean {
    return twiceArea * twiceArea < this.sineSquared * Math.max(one * two, two * three, three * one)
  }

  /** The defects that there is any sense in working on. */
  mendableAt(edge: HalfEdgeId): number {
    const defects = this.defectsAt(edge)
    return defects & SKINNY && this.isInSharpCorner(edge) ? defects & ~SKINNY : defects
  }

  /** The cell's smallest angle lies between two segments, or it spans a wedge. */
  isInSharpCorner(edge: HalfEdgeId): boolean {
    const { corners, pieces } = this.topology
    const a = corners[edge]
    const b = corners[next(edge)]
    const c = corners[previous(edge)]
    if (this.kinds[a] === FREE || this.kinds[b] === FREE || this.kinds[c] === FREE) return false
    const base = this.shortestEdge(edge)
    if (pieces[next(base)] !== 0 && pieces[previous(base)] !== 0) return true
    return this.sharedWedges(a, b).some((wedge) => this.wedges.get(c)?.includes(wedge))
  }

  sharedWedges(a: VertexId, b: VertexId): number[] {
    return this.wedges.get(a)?.filter((wedge) => this.wedges.get(b)?.includes(wedge)) ?? []
  }

  squaredLength(edge: HalfEdgeId): number {
    return squaredDistance(this.topology.xy, this.topology.origin(edge), this.topology.target(edge))
  }

  shortestEdge(edge: HalfEdgeId): HalfEdgeId {
    const one = this.squaredLength(edge)
    const two = this.squaredLength(next(edge))
    const three = this.squaredLength(previous(edge))
    if (one <= two && one <= three) return edge
    return two <= three ? next(edge) : previous(edge)
  }

  /** Queues the cell that has this edge, if it needs work. */
  review(edge: HalfEdgeId): void {
    if (this.mendableAt(edge) !== 0) this.queue.add(triangleOf(edge), this.judgedShortest)
  }

  reviewStar(vertex: VertexId): void {
    const first = this.topology.spokes[vertex]
    let edge = first
    do {
      this.review(edge)
      edge = this.topology.around(edge)
    } while (edge !== first)
  }

  reviewAll(): void {
    const { topology } = this
    for (let edge = 0; edge < 3 * topology.triangleSlots; edge += 3)
      if (topology.origin(edge) > GHOST) this.review(edge)
  }

  private isTooLong(edge: HalfEdgeId, a: VertexId, b: VertexId, lengthSquared: number, size: number): boolean {
    const sizeSquared = this.hasLocalSizes ? Math.min(size * size, this.sizes[a] * this.sizes[b]) : size * size
    if (lengthSquared <= LONGEST_EDGE * LONGEST_EDGE * sizeSquared) return false
    return !this.targets.keepBoundary || this.topology.pieces[edge] === 0
  }

  private noteSize(vertex: VertexId): void {
    const { xy } = this.topology
    if (this.hasLocalSizes) this.sizes[vertex] = this.targets.localSizes.at(xy[2 * vertex], xy[2 * vertex + 1])
  }
}
