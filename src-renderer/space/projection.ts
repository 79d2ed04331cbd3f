// Space is seen without perspective. A projection turns it about a pivot; the plane's camera then pans and zooms.
import type { Vec2, Vec3 } from '../../src-worker/geometry/vector'

export type Axis = 0 | 1 | 2
export const AXES = [0, 1, 2] as const

/** In degrees. At 0 and 0 the eye looks along +y with z up; yaw turns it about z and pitch raises it. */
export interface Direction {
  yaw: number
  pitch: number
}

/** After the scene is pulled so many degrees to the right and up. It never goes over the top. */
export const turned = ({ yaw, pitch }: Direction, right: number, up: number): Direction => ({
  yaw: yaw - right,
  pitch: Math.min(Math.max(pitch - up, -90), 90),
})

/** An axis-parallel plane: where the coordinate `axis` is `level`. */
export interface Plane {
  axis: Axis
  level: number
}

export const byAxis = (value: (axis: Axis) => number): Vec3 => [value(0), value(1), value(2)]

export const placeOf = (points: ArrayLike<number>, point: number): Vec3 => byAxis((axis) => points[3 * point + axis])

/** Exact at right angles, so that a standard view has exactly one axis end on. */
function sineAndCosine(degrees: number): Vec2 {
  const values = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)]
  return (degrees % 90 === 0 ? values.map(Math.round) : values) as Vec2
}

export class Projection {
  /** The directions to the right, up and toward the eye. */
  readonly rows: [Vec3, Vec3, Vec3]

  constructor(
    { yaw, pitch }: Direction,
    readonly pivot: Vec3,
  ) {
    const [[sy, cy], [sp, cp]] = [sineAndCosine(yaw), sineAndCosine(pitch)]
    this.rows = [
      [cy, sy, 0],
      [-sy * sp, cy * sp, cp],
      [sy * cp, -cy * cp, sp],
    ]
  }

  /** How far a point of a flat array lies from the pivot along one of the rows. */
  along(row: Axis, points: ArrayLike<number>, point = 0): number {
    const direction = this.rows[row]
    const { pivot } = this
    return (
      direction[0] * (points[3 * point] - pivot[0]) +
      direction[1] * (points[3 * point + 1] - pivot[1]) +
      direction[2] * (points[3 * point + 2] - pivot[2])
    )
  }

  flat(points: ArrayLike<number>, point = 0): Vec2 {
    return [this.along(0, points, point), this.along(1, points, point)]
  }

  flatAll(points: ArrayLike<number>): Float64Array {
    const flat = new Float64Array((2 * points.length) / 3)
    for (let i = 0; i < flat.length; i++) flat[i] = this.along((i & 1) as Axis, points, i >> 1)
    return flat
  }

  /** The place that is seen at a point of the picture, `nearness` from the pivot toward the eye. */
  placeAt([right, up]: Vec2, nearness: number): Vec3 {
    const { rows, pivot } = this
    return byAxis((axis) => pivot[axis] + right * rows[0][axis] + up * rows[1][axis] + nearness * rows[2][axis])
  }

  /** The plane must not be seen edge on. */
  placeOn({ axis, level }: Plane, at: Vec2): Vec3 {
    const place = this.placeAt(at, (level - this.placeAt(at, 0)[axis]) / this.rows[2][axis])
    place[axis] = level
    return place
  }

  /** The axis that points most nearly at the eye. */
  get facingAxis(): Axis {
    const sizes = this.rows[2].map(Math.abs)
    return sizes.indexOf(Math.max(...sizes)) as Axis
  }

  /** How far along an axis a motion in the picture goes; 0 for an axis that is seen end on. */
  travel(axis: Axis, [right, up]: Vec2): number {
    const [x, y] = [this.rows[0][axis], this.rows[1][axis]]
    return Math.hypot(x, y) < 0.05 ? 0 : (right * x + up * y) / (x * x + y * y)
  }
}
