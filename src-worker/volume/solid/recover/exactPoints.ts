// A point added on a segment is kept as its share of the way between the segment's ends, so that it lies on the
// segment exactly (Diazzi, Panozzo, Vaxman and Attene 2023). Its rounded coordinates serve only the filters.
import { asIntegers, signOf } from '../../../geometry/exact'
import { placeOf } from '../../points'
import { comparePoints, enspheres, orient } from '../../signs'
import { estimateVolume, squaredDistance } from '../shape'
import type { Solid } from '../solid'
import { arrow, plus } from '../vectors'

const SHARE_BITS = 52
/** Two more bits hold the quarters of a probe. */
const SPARE_BITS = BigInt(SHARE_BITS + 2)

type Row = [bigint, bigint, bigint]

const determinant = (b: Row, c: Row, d: Row): bigint =>
  b[0] * (c[1] * d[2] - c[2] * d[1]) + b[1] * (c[2] * d[0] - c[0] * d[2]) + b[2] * (c[0] * d[1] - c[1] * d[0])

const liftOf = ([x, y, z]: Row): bigint => x * x + y * y + z * z

/** The nearest share that a point can have. */
export const roundShare = (share: number): number => Math.round(share * 2 ** SHARE_BITS) / 2 ** SHARE_BITS

export class ExactPoints {
  /** How to work out each added point. */
  private readonly recipes: (() => Row)[] = []
  private readonly rows: (Row | undefined)[]
  /** For each added point, a bit for each axis on which its stored coordinate may be rounded. */
  private readonly roundedAxes: number[] = []
  /** The input coordinate with the finest last bit, which gives all integers one scale. */
  private readonly finest: number
  /** No stored coordinate is further than this from the true one. */
  private readonly error: number

  constructor(readonly solid: Solid) {
    let [finest, largest] = [Infinity, 0]
    for (const coordinate of solid.mesh.xyz) {
      const size = Math.abs(coordinate)
      if (size > 0 && size < finest) finest = size
      if (size > largest) largest = size
    }
    this.finest = finest
    this.error = largest * 2 ** -50
    this.rows = new Array(solid.inputCount).fill(undefined)
  }

  /** Adds the point `share` of the way between two input vertices. */
  addOnSegment(a: number, b: number, share: number): number {
    const { xyz } = this.solid.mesh
    const along = arrow(xyz, a, b)
    const axes = Number(along[0] !== 0) + 2 * Number(along[1] !== 0) + 4 * Number(along[2] !== 0)
    this.define(this.solid.propose(plus(placeOf(xyz, a), along, share)), axes, () => {
      const [from, by, whole] = [this.row(a), this.between(a, b), BigInt(share * 2 ** SHARE_BITS)]
      return from.map((value, axis) => value + (by[axis] >> BigInt(SHARE_BITS)) * whole) as Row
    })
    return this.solid.vertexCount++
  }

  /** A point strictly inside a triangle, which lasts until the next is made. */
  probeIn(a: number, b: number, c: number): number {
    const { xyz } = this.solid.mesh
    const probe = this.solid.propose(plus(placeOf(xyz, a), plus(arrow(xyz, a, b), arrow(xyz, a, c)), 1 / 4))
    this.define(probe, 7, () => {
      const [p, q, r] = [this.row(a), this.row(b), this.row(c)]
      return p.map((value, axis) => (2n * value + q[axis] + r[axis]) >> 2n) as Row
    })
    return probe
  }

  /** Positive when abc is counter-clockwise seen from d, zero when the four lie in one plane. */
  orient(a: number, b: number, c: number, d: number): number {
    const { xyz } = this.solid.mesh
    if (Math.max(a, b, c, d) < this.solid.inputCount) return orient(xyz, a, b, c, d)
    const estimate = estimateVolume(xyz, a, b, c, d)
    const size = squaredDistance(xyz, a, b) + squaredDistance(xyz, a, c) + squaredDistance(xyz, a, d)
    // The determinant's slope along any row is under `size`; the factor covers the rows' errors and its own rounding.
    if (Math.abs(estimate) > 20 * this.error * (size + 4 * this.error ** 2)) return estimate
    if (this.shareCoordinate(a, b, c, d)) return 0
    return signOf(determinant(this.between(a, b), this.between(a, c), this.between(a, d)))
  }

  /** Whether e is inside the sphere through the positively oriented abcd. Ties break as among input points. */
  enspheres(a: number, b: number, c: number, d: number, e: number): boolean {
    const { xyz } = this.solid.mesh
    if (Math.max(a, b, c, d, e) < this.solid.inputCount) return enspheres(xyz, a, b, c, d, e)
    const aLift = squaredDistance(xyz, e, a)
    const bLift = squaredDistance(xyz, e, b)
    const cLift = squaredDistance(xyz, e, c)
    const dLift = squaredDistance(xyz, e, d)
    const estimate =
      aLift * estimateVolume(xyz, e, b, c, d) -
      bLift * estimateVolume(xyz, e, a, c, d) +
      cLift * estimateVolume(xyz, e, a, b, d) -
      dLift * estimateVolume(xyz, e, a, b, c)
    const size = aLift + bLift + cLift + dLift + 200 * this.error ** 2
    if (Math.abs(estimate) > 32 * this.error * size * size) return estimate > 0
    return (this.sphereSide([a, b, c, d], e) || this.breakTie([a, b, c, d], e)) > 0
  }

  private sphereSide(corners: number[], e: number): number {
    const [a, b, c, d] = corners.map((corner) => this.between(e, corner))
    const even = liftOf(a) * determinant(b, c, d) + liftOf(c) * determinant(a, b, d)
    return signOf(even - liftOf(b) * determinant(a, c, d) - liftOf(d) * determinant(a, b, c))
  }

  private breakTie(corners: number[], e: number): number {
    const { xyz } = this.solid.mesh
    for (const last of [...corners, e].sort((p, q) => comparePoints(xyz, q, p) || q - p)) {
      if (last === e) break
      const [a, b, c, d] = corners.map((corner) => (corner === last ? e : corner))
      const side = this.orient(a, b, c, d)
      if (side !== 0) return side
    }
    return -1
  }

  private shareCoordinate(a: number, b: number, c: number, d: number): boolean {
    const { xyz } = this.solid.mesh
    const rounded = this.roundedAt(a) | this.roundedAt(b) | this.roundedAt(c) | this.roundedAt(d)
    for (let axis = 0; axis < 3; axis++) {
      const value = xyz[3 * a + axis]
      const isShared = value === xyz[3 * b + axis] && value === xyz[3 * c + axis] && value === xyz[3 * d + axis]
      if (isShared && (rounded & (1 << axis)) === 0) return true
    }
    return false
  }

  private roundedAt(vertex: number): number {
    return vertex < this.solid.inputCount ? 0 : this.roundedAxes[vertex - this.solid.inputCount]
  }

  private define(vertex: number, roundedAxes: number, recipe: () => Row): void {
    this.recipes[vertex - this.solid.inputCount] = recipe
    this.roundedAxes[vertex - this.solid.inputCount] = roundedAxes
    this.rows[vertex] = undefined
  }

  private row(vertex: number): Row {
    const { inputCount, mesh } = this.solid
    return (this.rows[vertex] ??=
      vertex >= inputCount
        ? this.recipes[vertex - inputCount]()
        : (asIntegers([this.finest, ...placeOf(mesh.xyz, vertex)])
            .integers.slice(1)
            .map((value) => value << SPARE_BITS) as Row))
  }

  private between(a: number, b: number): Row {
    const from = this.row(a)
    const to = this.row(b)
    return [to[0] - from[0], to[1] - from[1], to[2] - from[2]]
  }
}
