import { cosOf } from '../../geometry/trig'
import { LARGEST_COORDINATE, quickInCircle, turnTo } from '../../geometry/predicates'
import { next, NONE, previous, type HalfEdgeId } from '../topology'
import { FLOOR_SLOPE } from './floors'
import type { Workpiece } from './workpiece'

/** In place of a cosine, and worse than any: the place is on the far side of a segment. */
const BEYOND = -2

/** What a new vertex at some place would find, learnt without changing the mesh. */
export class Survey {
  x = 0
  y = 0
  /** An edge of the cell that holds the place; NONE when a segment lies in between. */
  home: HalfEdgeId = NONE
  /** An edge on a segment that lies in between, or so near that the cell on it would be skinny; or NONE. */
  encroached: HalfEdgeId = NONE
  /** How far it is from the line of `encroached`. */
  clearance = Infinity
  nearestSquared = Infinity
  floor = Infinity
  /** How many of its cells would be skinny. */
  skinny = 0
  private readonly pending: HalfEdgeId[] = []
  private readonly lensCosine: number

  constructor(private readonly workpiece: Workpiece) {
    this.lensCosine = -cosOf(2 * Math.max(workpiece.radians, Math.PI / 9))
  }

  /** Goes over the cells whose circles hold (x, y), starting with that of `start`. */
  take(x: number, y: number, start: HalfEdgeId): this {
    const { xy, corners, twins, pieces, triangleSlots } = this.workpiece.topology
    const { pending } = this
    this.x = x
    this.y = y
    this.home = this.encroached = NONE
    this.nearestSquared = this.floor = Infinity
    this.skinny = 0
    let worstEncroachment = this.lensCosine
    // A cell too thin for doubles has no circumcentre to speak of.
    if (Math.abs(x) + Math.abs(y) <= 2 * LARGEST_COORDINATE) pending.push(start)
    for (let visits = 0; pending.length > 0 && visits < triangleSlots; visits++) {
      const entry = pending.pop()!
      let isInside = true
      for (let edge = entry, side = 0; side < 3; side++, edge = next(edge)) {
        const a = corners[edge]
        const b = corners[next(edge)]
        const twiceArea = turnTo(xy, a, b, x, y)
        if (twiceArea < 0) isInside = false
        if (side === 0 && visits > 0) continue
        if (pieces[edge] === 0 && quickInCircle(xy, b, a, corners[previous(twins[edge])], x, y) > 0) {
          pending.push(twins[edge])
          continue
        }
        const ax = xy[2 * a] - x
        const ay = xy[2 * a + 1] - y
        const bx = xy[2 * b] - x
        const by = xy[2 * b + 1] - y
        const toA = ax * ax + ay * ay
        const toB = bx * bx + by * by
        this.nearestSquared = Math.min(this.nearestSquared, toA)
        this.floor = Math.min(this.floor, this.workpiece.floors[a] + FLOOR_SLOPE * Math.sqrt(toA))
        if (this.workpiece.isSkinny(twiceArea, toA, toB, (ax - bx) ** 2 + (ay - by) ** 2)) this.skinny++
        if (pieces[edge] === 0) continue
        const cosine = twiceArea <= 0 ? BEYOND : (ax * bx + ay * by) / Math.sqrt(toA * toB)
        if (cosine >= worstEncroachment) continue
        worstEncroachment = cosine
        this.encroached = edge
        this.clearance = twiceArea / Math.hypot(ax - bx, ay - by)
      }
      if (isInside) this.home = entry
    }
    if (pending.length > 0) pending.length = 0
    if (worstEncroachment === BEYOND) this.home = NONE
    return this
  }
}
