// DXF places things in space, and a block can be turned out of the plane and back, so z is kept until the last step.
import { cross, type Vec3 } from '../../../geometry/vector'
import type { Matrix } from '../drawing/pieces'

/** Where a system of coordinates has its three unit vectors and its origin. */
export type Frame = [x: Vec3, y: Vec3, z: Vec3, origin: Vec3]

// prettier-ignore
export const WORLD: Frame = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]]

export const scaled = ([x, y, z]: Vec3, factor: number): Vec3 => [x * factor, y * factor, z * factor]

export function unit([x, y, z]: Vec3): Vec3 {
  const length = Math.hypot(x, y, z)
  return length === 0 ? WORLD[2] : [x / length, y / length, z / length]
}

function combined([u, v, w]: Frame, [x, y, z]: Vec3, from: Vec3): Vec3 {
  return [
    u[0] * x + v[0] * y + w[0] * z + from[0],
    u[1] * x + v[1] * y + w[1] * z + from[1],
    u[2] * x + v[2] * y + w[2] * z + from[2],
  ]
}

export const placed = (frame: Frame, point: Vec3): Vec3 => combined(frame, point, frame[3])

/** A frame given within `outer`, as seen from outside that. */
export function nested(outer: Frame, [x, y, z, origin]: Frame): Frame {
  const turn = (axis: Vec3): Vec3 => combined(outer, axis, WORLD[3])
  return [turn(x), turn(y), turn(z), placed(outer, origin)]
}

export const shifted = (frame: Frame, by: Vec3): Frame => [frame[0], frame[1], frame[2], placed(frame, by)]

/** An entity's own coordinates, from its extrusion direction by the format's "arbitrary axis algorithm". */
export function objectFrame(extrusion: Vec3): Frame {
  const z = unit(extrusion)
  if (z[0] === 0 && z[1] === 0 && z[2] > 0) return WORLD
  const x = unit(cross(Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64 ? WORLD[1] : WORLD[2], z))
  return [x, cross(z, x), z, WORLD[3]]
}

/** A frame's xy plane, seen from above. */
export const fromAbove = ([x, y, , origin]: Frame): Matrix => [x[0], x[1], y[0], y[1], origin[0], origin[1]]
