import { asIntegers, nearestDouble, signOf } from '../../../geometry/exact'
import { grown } from '../../../geometry/flatArrays'
import { quickInCircle, turn } from '../../../geometry/predicates'
import type { Topology, VertexId } from '../../topology'

/** x / w and y / w, with w positive. */
interface Rational {
  x: bigint
  y: bigint
  w: bigint
}

/**
 * The vertices (the paper's S-points) and after them the points made on segments (E-points). Those are kept as exact
 * fractions, since a rounded one would not lie on its segment. Floating point decides wherever it can.
 */
export class ExactPoints {
  /** The nearest doubles. The array moves as points are added. */
  xy: Float64Array
  readonly vertexSlots: number
  private readonly exact: Rational[]
  private readonly exponent: number

  constructor({ xy, vertexSlots }: Topology) {
    this.xy = xy.slice(0, 2 * vertexSlots)
    this.vertexSlots = vertexSlots
    const { integers, exponent } = asIntegers(Array.from(this.xy, (coordinate) => coordinate || 0))
    this.exact = Array.from({ length: vertexSlots }, (_, vertex) => ({
      x: integers[2 * vertex],
      y: integers[2 * vertex + 1],
      w: 1n,
    }))
    this.exponent = exponent
  }

  isEPoint(point: number): boolean {
    return point >= this.vertexSlots
  }

  /** Where the lines ab and cd meet. */
  addCrossing(a: VertexId, b: VertexId, c: VertexId, d: VertexId): number {
    const [ab, ac, cd] = [this.arrow(a, b), this.arrow(a, c), this.arrow(c, d)]
    return this.addAlong(a, ab, ac.x * cd.y - ac.y * cd.x, ab.x * cd.y - ab.y * cd.x)
  }

  /** The foot of the perpendicular from p to the line ab. */
  addFoot(p: VertexId, a: VertexId, b: VertexId): number {
    const [ab, ap] = [this.arrow(a, b), this.arrow(a, p)]
    return this.addAlong(a, ab, ap.x * ab.x + ap.y * ab.y, ab.x * ab.x + ab.y * ab.y)
  }

  /** Negative when a comes before b, by x and then by y. */
  compare(a: number, b: number): number {
    const { xy } = this
    if (xy[2 * a] !== xy[2 * b]) return xy[2 * a] < xy[2 * b] ? -1 : 1
    if (!this.isEPoint(Math.max(a, b))) return Math.sign(xy[2 * a + 1] - xy[2 * b + 1])
    const { x, y } = this.arrow(b, a)
    return signOf(x) || signOf(y)
  }

  /** Positive when c is to the left of a→b. */
  turn(a: number, b: number, c: number): number {
    if (a === b || b === c || c === a) return 0
    const rounded = turn(this.xy, a, b, c)
    if (!this.isEPoint(Math.max(a, b, c)) || Math.abs(rounded) > this.doubt(a, b, c, c, 1)) return rounded
    const [ca, cb] = [this.arrow(c, a), this.arrow(c, b)]
    return signOf(ca.x * cb.y - ca.y * cb.x)
  }

  /** Positive when d is inside the circle through the counter-clockwise abc. */
  inCircle(a: number, b: number, c: number, d: number): number {
    const { xy } = this
    const rounded = quickInCircle(xy, a, b, c, xy[2 * d], xy[2 * d + 1])
    if (Math.abs(rounded) > this.doubt(a, b, c, d, 3)) return rounded
    const rows = [a, b, c].map((point) => this.arrow(d, point)).map(({ x, y, w }) => [x * w, y * w, x * x + y * y])
    const term = (i: number, j: number, k: number): bigint =>
      rows[i][2] * (rows[j][0] * rows[k][1] - rows[k][0] * rows[j][1])
    return signOf(term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1))
  }

  /** A generous bound on what rounding the points, and computing with them, does to a determinant of their differences. */
  private doubt(a: number, b: number, c: number, d: number, power: 1 | 3): number {
    const { xy } = this
    let spread = 0
    for (let axis = 0; axis < 2; axis++) {
      const from = xy[2 * a + axis]
      spread = Math.max(
        spread,
        Math.abs(xy[2 * b + axis] - from),
        Math.abs(xy[2 * c + axis] - from),
        Math.abs(xy[2 * d + axis] - from),
      )
    }
    const error = Number.EPSILON * (Math.max(Math.abs(xy[2 * a]), Math.abs(xy[2 * a + 1])) + spread)
    const width = 2 * (spread + error)
    return 256 * error * (power === 1 ? width : width * width * width) + 1e-280
  }

  private arrow(from: number, to: number): Rational {
    const [p, q] = [this.exact[from], this.exact[to]]
    if (!this.isEPoint(Math.max(from, to))) return { x: q.x - p.x, y: q.y - p.y, w: 1n }
    return { x: q.x * p.w - p.x * q.w, y: q.y * p.w - p.y * q.w, w: p.w * q.w }
  }

  /** Adds the point that is `part / whole` of `way` from a vertex. */
  private addAlong(from: VertexId, way: Rational, part: bigint, whole: bigint): number {
    if (whole < 0n) return this.addAlong(from, way, -part, -whole)
    const x = this.exact[from].x * whole + part * way.x
    const y = this.exact[from].y * whole + part * way.y
    const point = this.exact.push({ x, y, w: whole }) - 1
    if (2 * point === this.xy.length) this.xy = grown(this.xy, 4 * point)
    this.xy[2 * point] = nearestDouble(x, whole, this.exponent)
    this.xy[2 * point + 1] = nearestDouble(y, whole, this.exponent)
    return point
  }
}
