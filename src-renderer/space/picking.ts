import { distanceToSegment, type Vec2, type Vec3 } from '../../src-worker/geometry/vector'
import { pointSlots } from '../../src-worker/project/sketch/sketch'
import { useDocument } from '../stores/document'
import { PICK_RADIUS_PX } from '../tools/picking'
import type { Pointer } from '../tools/planeTool'
import { useSpaceDisplay } from './display'
import { useOrbit } from './orbit'
import type { Projection } from './projection'
import { DOT_LIFT_PX } from './scene'

/** More dots than this would hide the mesh, and leave no place to take hold of the view. */
const MOST_DOTS = 3000
/** Of the points under the pointer, so many of the nearest to the eye are looked at. */
const MOST_CANDIDATES = 4

export const showsDots = (): boolean => pointSlots(useDocument().sketch) <= MOST_DOTS

/** The front face at a point of the picture, and how near to the eye it is there. */
export function frontFaceAt(
  projection: Projection,
  corners: Float64Array,
  [x, y]: Vec2,
): { face: number; nearness: number } | undefined {
  let front: { face: number; nearness: number } | undefined
  for (let first = 0; first < corners.length / 3; first += 3) {
    const ax = projection.along(0, corners, first) - x
    const bx = projection.along(0, corners, first + 1) - x
    const cx = projection.along(0, corners, first + 2) - x
    if (Math.min(ax, bx, cx) > 0 || Math.max(ax, bx, cx) < 0) continue
    const [ay, by, cy] = [0, 1, 2].map((corner) => projection.along(1, corners, first + corner) - y)
    const weights = [bx * cy - cx * by, cx * ay - ax * cy, ax * by - bx * ay]
    const whole = weights[0] + weights[1] + weights[2]
    if (Math.min(...weights) * Math.max(...weights) < 0 || whole === 0) continue
    const nearness = weights.reduce((sum, weight, i) => sum + weight * projection.along(2, corners, first + i), 0)
    if (!front || nearness / whole > front.nearness) front = { face: first / 3, nearness: nearness / whole }
  }
  return front
}

/** -Infinity where there is no face. */
const surfaceNearness = (projection: Projection, corners: Float64Array, at: Vec2): number =>
  frontFaceAt(projection, corners, at)?.nearness ?? -Infinity

/** The place on the cells that is under the pointer. */
export function pickSurface({ at }: Pointer): Vec3 | undefined {
  const { projection } = useOrbit()
  const nearness = surfaceNearness(projection, useSpaceDisplay().corners, at)
  return nearness > -Infinity ? projection.placeAt(at, nearness) : undefined
}

/** The point under the pointer. One that can be seen comes before one behind faces, which counts only if it has a dot. */
export function pickPoint({ at, pixel }: Pointer): { id: number; isSeen: boolean } | undefined {
  const { points } = useDocument().sketch
  const { projection } = useOrbit()
  const { corners, pointsOnShow } = useSpaceDisplay()
  const gap = (id: number): number =>
    Math.hypot(projection.along(0, points, id) - at[0], projection.along(1, points, id) - at[1])
  const nearness = (id: number): number => projection.along(2, points, id)
  const reach = PICK_RADIUS_PX * pixel
  const candidates = pointsOnShow
    .filter((id) => Math.abs(projection.along(0, points, id) - at[0]) < reach && gap(id) < reach)
    .sort((a, b) => nearness(b) - nearness(a))
    .slice(0, MOST_CANDIDATES)
    .sort((a, b) => gap(a) - gap(b))
  const seen = candidates.find(
    (id) => nearness(id) + DOT_LIFT_PX * pixel >= surfaceNearness(projection, corners, projection.flat(points, id)),
  )
  const id = seen ?? (showsDots() ? candidates.at(0) : undefined)
  return id === undefined ? undefined : { id, isSeen: id === seen }
}

export function pickSegment({ at, pixel }: Pointer): number | undefined {
  const { points, segments } = useDocument().sketch
  const { projection } = useOrbit()
  const id = segments.findLastIndex(
    (segment) =>
      segment &&
      distanceToSegment(...at, ...projection.flat(points, segment.a), ...projection.flat(points, segment.b)) <
        PICK_RADIUS_PX * pixel,
  )
  return id < 0 ? undefined : id
}
