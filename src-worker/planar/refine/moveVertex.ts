// Moving added vertices: to mend cells without a new vertex (Erten and Üngör's relocation), and to smooth.
import { turn } from '../../geometry/predicates'
import { cosOf, sinOf } from '../../geometry/trig'
import { nearestFraction } from '../../geometry/vector'
import { flipToDelaunay, needsFlip } from '../delaunayRule'
import { touchStar } from '../insertVertex'
import { next, NONE, type HalfEdgeId, type VertexId } from '../topology'
import { FIXED, FREE, type Workpiece } from './workpiece'

const SWEEPS = 12
/** Aiming a little beyond the target gets there in a finite number of sweeps. */
const AIM_MARGIN = (0.7 * Math.PI) / 180
/** A vertex with more neighbours is not worth moving. */
const MOST_NEIGHBOURS = 24
/** No place makes good cells of rim edges that differ in length by more than this factor. */
const MOST_UNEVEN_RIM = 5
/** Smoothing leaves a vertex that would move less than this share of an edge. */
const SMALLEST_MOVE = 0.03

export class VertexMover {
  /** The star of the vertex in hand. */
  private vertex: VertexId = NONE
  private readonly spokes = new Int32Array(MOST_NEIGHBOURS)
  private count = 0
  /** Its neighbours in order, relative to it, and the first once more. */
  private readonly rim = new Float64Array(2 * MOST_NEIGHBOURS + 2)
  /** Where it is to go, relative to where it is. */
  private x = 0
  private y = 0
  private readonly sine: number
  private readonly cosine: number
  private readonly doubtful: HalfEdgeId[] = []

  constructor(private readonly workpiece: Workpiece) {
    this.sine = sinOf(workpiece.radians + AIM_MARGIN)
    this.cosine = cosOf(workpiece.radians + AIM_MARGIN)
  }

  /** Moves a vertex to where none of its cells has a defect, if it finds such a place. */
  relocate(vertex: VertexId): boolean {
    const { workpiece } = this
    const { topology, kinds } = workpiece
    if (kinds[vertex] === FIXED || !this.takeStar(vertex)) return false
    if (kinds[vertex] === FREE) return this.hasEvenRim() && this.findPlace([]) && this.tryMove()

    if (workpiece.wedges.has(vertex)) return false
    const rails = Array.from({ length: this.count }, (_, i) => i).filter((i) => topology.pieces[this.spokes[i]] !== 0)
    if (!this.findPlace(rails)) return false
    const [x, y] = topology.placeOf(vertex)
    const segment = workpiece.cdt.segmentOn(this.spokes[rails[0]])
    return this.moveTo(...workpiece.targets.truePlace(segment, x + this.x, y + this.y))
  }

  /** Moves each free vertex to the centre of its neighbours, where that raises the smallest angle of its cells. */
  smooth(): void {
    const { topology, kinds } = this.workpiece
    const { rim } = this
    for (let vertex = 1; vertex < topology.vertexSlots; vertex++) {
      if (kinds[vertex] !== FREE || topology.spokes[vertex] === NONE || !this.takeStar(vertex)) continue
      let x = 0
      let y = 0
      for (let i = 0; i < 2 * this.count; i += 2) {
        x += rim[i]
        y += rim[i + 1]
      }
      this.x = x /= this.count
      this.y = y /= this.count
      if (x * x + y * y < SMALLEST_MOVE ** 2 * (rim[0] * rim[0] + rim[1] * rim[1])) continue
      // The margin covers the rounding of the new coordinates.
      if (this.smallestSineSquared(x, y) > 1.001 * this.smallestSineSquared(0, 0)) this.tryMove()
    }
  }

  private takeStar(vertex: VertexId): boolean {
    const { topology } = this.workpiece
    const { xy } = topology
    const { rim, spokes } = this
    let count = 0
    let edge: HalfEdgeId = topology.spokes[vertex]
    do {
      if (count === MOST_NEIGHBOURS) return false
      rim[2 * count] = xy[2 * topology.target(edge)] - xy[2 * vertex]
      rim[2 * count + 1] = xy[2 * topology.target(edge) + 1] - xy[2 * vertex + 1]
      spokes[count++] = edge
      edge = topology.around(edge)
    } while (edge !== spokes[0])
    rim[2 * count] = rim[0]
    rim[2 * count + 1] = rim[1]
    this.vertex = vertex
    this.count = count
    return true
  }

  private hasEvenRim(): boolean {
    const { rim } = this
    let shortest = Infinity
    let longest = 0
    for (let i = 0; i < 2 * this.count; i += 2) {
      const lengthSquared = (rim[i + 2] - rim[i]) ** 2 + (rim[i + 3] - rim[i + 1]) ** 2
      shortest = Math.min(shortest, lengthSquared)
      longest = Math.max(longest, lengthSquared)
    }
    return longest < MOST_UNEVEN_RIM ** 2 * shortest
  }

  /**
   * The cell on a rim edge is good where its tip lies in a disc and two half-planes. All these are convex, so going
   * to the nearest point of each in turn ends in all of them, if they have a point in common.
   * `rails` are the two neighbours between which a vertex on a segment has to stay.
   */
  private findPlace(rails: readonly number[]): boolean {
    const { rim, sine, cosine } = this
    const discHeight = cosine / (2 * sine)
    let x = 0
    let y = 0
    for (let sweep = 0, moved = true; sweep < SWEEPS && moved; sweep++) {
      moved = false
      for (let i = 0; i < 2 * this.count; i += 2) {
        if (rails.length > 0 && !this.workpiece.targetAt(this.spokes[i >> 1]).solid) continue
        // In the frame where the rim edge runs from (0, 0) to (1, 0).
        const dx = rim[i + 2] - rim[i]
        const dy = rim[i + 3] - rim[i + 1]
        const scale = 1 / (dx * dx + dy * dy)
        let u = ((x - rim[i]) * dx + (y - rim[i + 1]) * dy) * scale
        let v = ((y - rim[i + 1]) * dx - (x - rim[i]) * dy) * scale
        const belowFirst = Math.max(u * sine - v * cosine, 0)
        u -= belowFirst * sine
        v += belowFirst * cosine
        const belowSecond = Math.max((1 - u) * sine - v * cosine, 0)
        u += belowSecond * sine
        v += belowSecond * cosine
        const overRadiusSquared = 4 * sine * sine * ((u - 0.5) * (u - 0.5) + (v - discHeight) * (v - discHeight))
        if (belowFirst + belowSecond === 0 && overRadiusSquared <= 1) continue
        const shrink = overRadiusSquared > 1 ? 1 / Math.sqrt(overRadiusSquared) : 1
        u = 0.5 + (u - 0.5) * shrink
        v = discHeight + (v - discHeight) * shrink
        x = rim[i] + u * dx - v * dy
        y = rim[i + 1] + u * dy + v * dx
        moved = true
        if (rails.length === 0) continue
        const p = 2 * rails[0]
        const q = 2 * rails[1]
        const fraction = nearestFraction(x, y, rim[p], rim[p + 1], rim[q], rim[q + 1])
        x = rim[p] + fraction * (rim[q] - rim[p])
        y = rim[p + 1] + fraction * (rim[q + 1] - rim[p + 1])
      }
    }
    this.x = x
    this.y = y
    return Number.isFinite(x + y)
  }

  private smallestSineSquared(x: number, y: number): number {
    const { rim } = this
    let smallest = 1
    for (let i = 0; i < 2 * this.count; i += 2) {
      const ax = rim[i] - x
      const ay = rim[i + 1] - y
      const bx = rim[i + 2] - x
      const by = rim[i + 3] - y
      const toA = ax * ax + ay * ay
      const toB = bx * bx + by * by
      const across = (ax - bx) * (ax - bx) + (ay - by) * (ay - by)
      const twiceArea = ax * by - ay * bx
      smallest = Math.min(smallest, (twiceArea * twiceArea) / Math.max(toA * toB, toB * across, across * toA))
    }
    return smallest
  }

  private tryMove(): boolean {
    const { xy } = this.workpiece.topology
    return this.moveTo(xy[2 * this.vertex] + this.x, xy[2 * this.vertex + 1] + this.y)
  }

  /** Moves the vertex if that leaves its triangles proper and its cells without defect, then restores the Delaunay rule. */
  private moveTo(x: number, y: number): boolean {
    const { workpiece, vertex, spokes, count, doubtful } = this
    const { topology } = workpiece
    const { xy } = topology
    const oldX = xy[2 * vertex]
    const oldY = xy[2 * vertex + 1]
    workpiece.place(vertex, x, y)
    for (let i = 0; i < count; i++) {
      const isProper = turn(xy, vertex, topology.target(spokes[i]), topology.apex(spokes[i])) > 0
      if (isProper && workpiece.defectsAt(spokes[i]) === 0) continue
      workpiece.place(vertex, oldX, oldY)
      return false
    }
    for (let i = 0; i < count; i++) {
      if (needsFlip(topology, spokes[i])) doubtful.push(spokes[i])
      if (needsFlip(topology, next(spokes[i]))) doubtful.push(next(spokes[i]))
    }
    if (topology.touched) touchStar(topology, vertex)
    flipToDelaunay(topology, doubtful, this.reviewFlipped)
    return true
  }

  /** A flip never lowers the smallest angle, but it can make a cell too large. */
  private readonly reviewFlipped = (edge: HalfEdgeId): void => {
    this.workpiece.review(edge)
    this.workpiece.review(this.workpiece.topology.twin(edge))
  }
}
