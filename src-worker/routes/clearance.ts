// How near the barriers are. Each question floods the few triangles that the shape in question covers, from
// `seeds`: triangles of which at least one lies partly under the shape.
import { nearestFraction, type Vec2 } from '../geometry/vector'
import { next, NONE, previous, triangleOf } from '../planar/topology'
import type { FreeSpace } from './freeSpace'

export class Clearance {
  private readonly floodOf: Float64Array
  private flood = 0
  private readonly pending: number[] = []

  constructor(private readonly space: FreeSpace) {
    this.floodOf = new Float64Array(space.triangleCount)
  }

  /** Of each barrier edge that is less than `reach` from (x, y), the nearest point. */
  barriersNear(seeds: number[], x: number, y: number, reach: number): Vec2[] {
    const { xy, origins, twins } = this.space
    const found: Vec2[] = []
    this.begin(seeds)
    while (this.pending.length > 0) {
      const first = 3 * (this.pending.pop() as number)
      for (let edge = first; edge < first + 3; edge++) {
        if (this.leadsBack(edge)) continue
        const a = 2 * origins[edge]
        const b = 2 * origins[next(edge)]
        const fraction = nearestFraction(x, y, xy[a], xy[a + 1], xy[b], xy[b + 1])
        const nearX = fraction === 1 ? xy[b] : xy[a] + fraction * (xy[b] - xy[a])
        const nearY = fraction === 1 ? xy[b + 1] : xy[a + 1] + fraction * (xy[b + 1] - xy[a + 1])
        if ((nearX - x) ** 2 + (nearY - y) ** 2 >= reach * reach) continue
        if (twins[edge] === NONE) found.push([nearX, nearY])
        else this.visit(triangleOf(twins[edge]))
      }
    }
    return found
  }

  /**
   * Whether no barrier is less than `reach` from the line that leaves (x, y) in the unit direction (dx, dy) and
   * runs for `length`.
   */
  isClear(seeds: number[], x: number, y: number, dx: number, dy: number, length: number, reach: number): boolean {
    const { xy, origins, twins } = this.space
    this.begin(seeds)
    while (this.pending.length > 0) {
      const first = 3 * (this.pending.pop() as number)
      const last = 2 * origins[previous(first)]
      let along = (xy[last] - x) * dx + (xy[last + 1] - y) * dy
      let across = (xy[last] - x) * dy - (xy[last + 1] - y) * dx
      for (let out = first; out < first + 3; out++) {
        const fromAlong = along
        const fromAcross = across
        const to = 2 * origins[out]
        along = (xy[to] - x) * dx + (xy[to + 1] - y) * dy
        across = (xy[to] - x) * dy - (xy[to + 1] - y) * dx
        const edge = previous(out)
        if (this.leadsBack(edge) || !entersBand(fromAlong, fromAcross, along, across, length, reach)) continue
        if (twins[edge] === NONE) return false
        this.visit(triangleOf(twins[edge]))
      }
    }
    return true
  }

  private begin(seeds: number[]): void {
    this.flood++
    this.pending.length = 0
    for (const triangle of seeds) this.visit(triangle)
  }

  private visit(triangle: number): void {
    this.floodOf[triangle] = this.flood
    this.pending.push(triangle)
  }

  private leadsBack(edge: number): boolean {
    const twin = this.space.twins[edge]
    return twin !== NONE && this.floodOf[triangleOf(twin)] === this.flood
  }
}

/** Whether the edge ab comes within `reach` of the stretch of the x axis from 0 to `length`. */
function entersBand(ax: number, ay: number, bx: number, by: number, length: number, reach: number): boolean {
  if ((ay >= reach && by >= reach) || (ay <= -reach && by <= -reach)) return false
  if ((ax <= -reach && bx <= -reach) || (ax >= length + reach && bx >= length + reach)) return false
  if (ay < 0 !== by < 0) {
    const crossing = ax + ((bx - ax) * ay) / (ay - by)
    if (crossing >= 0 && crossing <= length) return true
  }
  if (Math.abs(ay) < reach && ax >= 0 && ax <= length) return true
  if (Math.abs(by) < reach && bx >= 0 && bx <= length) return true
  return entersDisc(ax, ay, bx, by, reach) || entersDisc(ax - length, ay, bx - length, by, reach)
}

function entersDisc(ax: number, ay: number, bx: number, by: number, radius: number): boolean {
  const fraction = nearestFraction(0, 0, ax, ay, bx, by)
  return (ax + fraction * (bx - ax)) ** 2 + (ay + fraction * (by - ay)) ** 2 < radius * radius
}
