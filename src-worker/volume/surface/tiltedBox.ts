import { cross, dot, lengthOf, minus, type Vec3 } from '../../geometry/vector'
import { cornersOf, type Triangles } from './triangles'

/** Axes that are further from square than this are not trusted. */
const SKEW = 1e-14
/** As a share of the largest coordinate: well above what that skew and rounding can add up to. */
const ALLOWANCE = 1e-12

const unit = (u: Vec3): Vec3 => u.map((coordinate) => coordinate / lengthOf(u)) as Vec3

/** Along the longest side of a triangle, across it, and along the normal. Upright for one too thin to tell. */
function axesOf([a, b, c]: Vec3[]): Vec3[] {
  const [longest, other] = [minus(b, a), minus(c, b), minus(a, c)].sort((u, v) => dot(v, v) - dot(u, u))
  const along = unit(longest)
  const across = unit(cross(cross(along, other), along))
  const isSquare = [dot(along, across), dot(along, along) - 1, dot(across, across) - 1].every(
    (error) => Math.abs(error) < SKEW,
  )
  return isSquare
    ? [along, across, cross(along, across)]
    : [0, 1, 2].map((axis) => [0, 1, 2].map((i) => Number(i === axis)) as Vec3)
}

/** A box about some triangles that lies as the middle one of them does. It fits long, slanted ones closely. */
export class TiltedBox {
  private readonly axes: Vec3[]
  private readonly centre: Vec3 = [0, 0, 0]
  private readonly halfSides: number[]

  constructor(surface: Triangles, members: ArrayLike<number>) {
    const { points, triangles } = surface
    this.axes = axesOf(cornersOf(surface, members[members.length >> 1]))
    this.halfSides = this.axes.map((axis) => {
      let [low, high, largest] = [Infinity, -Infinity, 0]
      for (let i = 0; i < 3 * members.length; i++) {
        const at = 3 * triangles[3 * members[(i / 3) | 0] + (i % 3)]
        const height = points[at] * axis[0] + points[at + 1] * axis[1] + points[at + 2] * axis[2]
        low = Math.min(low, height)
        high = Math.max(high, height)
        largest = Math.max(largest, Math.abs(points[at]) + Math.abs(points[at + 1]) + Math.abs(points[at + 2]))
      }
      for (let i = 0; i < 3; i++) this.centre[i] += (axis[i] * (low + high)) / 2
      return (high - low) / 2 + ALLOWANCE * largest
    })
  }

  /** True only if the two have no point in common. It tries the planes of their faces, and so may miss a gap. */
  isApartFrom(other: TiltedBox): boolean {
    return this.hasBeyondAFace(other) || other.hasBeyondAFace(this)
  }

  private hasBeyondAFace({ axes, centre, halfSides }: TiltedBox): boolean {
    for (let face = 0; face < 3; face++) {
      const normal = this.axes[face]
      let gap = Math.abs(dot(centre, normal) - dot(this.centre, normal)) - this.halfSides[face]
      for (let axis = 0; axis < 3; axis++) gap -= halfSides[axis] * Math.abs(dot(axes[axis], normal))
      if (gap > 0) return true
    }
    return false
  }
}
