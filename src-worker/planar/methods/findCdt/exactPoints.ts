import { asIntegers, nearestDouble, signOf } from '../../../geometry/exact'
import { orientation } from '../../../geometry/predicates'
import type { Topology, VertexId } from '../../topology'

/** x / w and y / w, with w positive. */
type Rational = [x: bigint, y: bigint, w: bigint]

/**
 * The vertices (the paper's S-points) and after them the points made on segments (E-points). Those are kept as exact
 * fractions, since a rounded one would not lie on its segment. Floating point decides wherever it can.
 */
export class ExactPoints {
  /** The nearest doubles. */
  readonly xy: number[]
  readonly vertexSlots: number
  private readonly exact: Rational[]
  private readonly exponent: number

  constructor({ xy, vertexSlots }: Topology) {
    this.xy = Array.from(xy.subarray(0, 2 * vertexSlots))
    this.vertexSlots = vertexSlots
    const { integers, exponent } = asIntegers(this.xy.map((coordinate) => coordinate || 0))
    this.exact = Array.from({ length: vertexSlots }, (_, vertex) => [
      integers[2 * vertex],
      integers[2 * vertex + 1],
      1n,
    ])
    this.exponent = exponent
  }

  isEPoint(point: number): boolean {
    return point >= this.vertexSlots
  }

  /** Where the lines ab and cd meet. */
  addCrossing(a: VertexId, b: VertexId, c: VertexId, d: VertexId): number {
    const [[ax, ay], [bx, by], [cx, cy], [dx, dy]] = [a, b, c, d].map((vertex) => this.exact[vertex])
    return this.addAlong(
      a,
      b,
      (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx),
      (bx - ax) * (dy - cy) - (by - ay) * (dx - cx),
    )
  }

  /** The foot of the perpendicular from p to the line ab. */
  addFoot(p: VertexId, a: VertexId, b: VertexId): number {
    const [[ax, ay], [bx, by], [px, py]] = [a, b, p].map((vertex) => this.exact[vertex])
    return this.addAlong(a, b, (px - ax) * (bx - ax) + (py - ay) * (by - ay), (bx - ax) ** 2n + (by - ay) ** 2n)
  }

  /** Negative when a comes before b, by x and then by y. */
  compare(a: number, b: number): number {
    const { xy, exact } = this
    if (xy[2 * a] !== xy[2 * b]) return xy[2 * a] < xy[2 * b] ? -1 : 1
    const [[ax, ay, aw], [bx, by, bw]] = [exact[a], exact[b]]
    return signOf(ax * bw - bx * aw) || signOf(ay * bw - by * aw)
  }

  /** Positive when c is to the left of a→b. */
  turn(a: number, b: number, c: number): number {
    const { xy } = this
    const rounded = orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1])
    if (!this.isEPoint(Math.max(a, b, c)) || Math.abs(rounded) > this.doubt([a, b, c], 1)) return rounded
    const [[ax, ay], [bx, by]] = [a, b].map((point) => this.offset(point, c))
    return signOf(ax * by - ay * bx)
  }

  /** Positive when d is inside the circle through the counter-clockwise abc. */
  inCircle(a: number, b: number, c: number, d: number): number {
    const { xy } = this
    const [[ax, ay], [bx, by], [cx, cy]] = [a, b, c].map((point) => [
      xy[2 * point] - xy[2 * d],
      xy[2 * point + 1] - xy[2 * d + 1],
    ])
    const rounded =
      (ax * ax + ay * ay) * (bx * cy - cx * by) +
      (bx * bx + by * by) * (cx * ay - ax * cy) +
      (cx * cx + cy * cy) * (ax * by - bx * ay)
    if (Math.abs(rounded) > this.doubt([a, b, c, d], 3)) return rounded
    const rows = [a, b, c].map((point) => this.offset(point, d)).map(([x, y, w]) => [x * w, y * w, x * x + y * y])
    const term = (i: number, j: number, k: number): bigint =>
      rows[i][2] * (rows[j][0] * rows[k][1] - rows[k][0] * rows[j][1])
    return signOf(term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1))
  }

  /** A generous bound on what rounding the points, and computing with them, does to a determinant of their differences. */
  private doubt(points: number[], power: number): number {
    const { xy } = this
    let magnitude = 0
    let spread = 0
    for (const point of points) {
      for (let axis = 0; axis < 2; axis++) {
        magnitude = Math.max(magnitude, Math.abs(xy[2 * point + axis]))
        spread = Math.max(spread, Math.abs(xy[2 * point + axis] - xy[2 * points[0] + axis]))
      }
    }
    const error = Number.EPSILON * magnitude
    return 256 * error * (2 * (spread + error)) ** power + 1e-280
  }

  private offset(point: number, origin: number): Rational {
    const [[x, y, w], [originX, originY, originW]] = [this.exact[point], this.exact[origin]]
    return [x * originW - originX * w, y * originW - originY * w, w * originW]
  }

  private addAlong(a: VertexId, b: VertexId, part: bigint, whole: bigint): number {
    if (whole < 0n) [part, whole] = [-part, -whole]
    const [[ax, ay], [bx, by]] = [this.exact[a], this.exact[b]]
    const [x, y] = [ax * whole + part * (bx - ax), ay * whole + part * (by - ay)]
    this.xy.push(nearestDouble(x, whole, this.exponent), nearestDouble(y, whole, this.exponent))
    return this.exact.push([x, y, whole]) - 1
  }
}
