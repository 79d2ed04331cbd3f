// The triangles of a fan all touch at its hub, so no box tells them apart. But two of them cross only if some ray from
// the hub stays in both: seen from there each is an arc on the unit sphere, and those have small boxes.
import { addTo } from '../../geometry/lists'
import { minus, type Vec3 } from '../../geometry/vector'
import { placeOf } from '../points'
import { treeOfBoxes } from './boxTree'
import { nextSide, previousSide, type Triangles } from './triangles'

export const NO_HUB = -1
/** With fewer triangles at a corner, trying all their pairs is as quick. */
const SMALLEST_FAN = 64
/** Far more than rounding can turn a direction. */
const ANGLE_ALLOWANCE = 1e-12

/** For each triangle its corner with the most triangles, if those are a fan. */
export function findHubs({ points, triangles }: Triangles): Int32Array {
  const degrees = new Uint32Array(points.length / 3)
  for (let side = 0; side < triangles.length; side++) degrees[triangles[side]]++
  const hubs = new Int32Array(triangles.length / 3).fill(NO_HUB)
  for (let triangle = 0; triangle < hubs.length; triangle++) {
    for (let side = 3 * triangle, most = SMALLEST_FAN - 1; side < 3 * triangle + 3; side++) {
      if (degrees[triangles[side]] <= most) continue
      hubs[triangle] = triangles[side]
      most = degrees[triangles[side]]
    }
  }
  return hubs
}

/** Visits each pair of triangles with one hub that may meet elsewhere too, for as long as `goesOn` says so. */
export function forEachPairInFans(
  surface: Triangles,
  hubs: Int32Array,
  visit: (one: number, other: number) => void,
  goesOn: () => boolean,
): void {
  const fans = new Map<number, number[]>()
  hubs.forEach((hub, triangle) => hub !== NO_HUB && addTo(fans, hub, triangle))
  for (const [hub, fan] of fans) {
    const boxes = new Float64Array(6 * fan.length)
    fan.forEach((triangle, i) => boxes.set(boxOfArc(surface, triangle, hub), 6 * i))
    treeOfBoxes(boxes).forEachPair((one, other) => visit(fan[one], fan[other]), goesOn)
  }
}

/** An arc strays from its chord by at most a quarter of the chord's square. */
function boxOfArc({ points, triangles }: Triangles, triangle: number, hub: number): number[] {
  const side = triangles.indexOf(hub, 3 * triangle)
  const [u, v] = [nextSide(side), previousSide(side)].map((far) => {
    const ray = minus(placeOf(points, triangles[far]), placeOf(points, hub))
    const length = Math.hypot(...ray)
    return ray.map((coordinate) => coordinate / length) as Vec3
  })
  const reach = Math.hypot(...minus(u, v)) ** 2 / 4 + ANGLE_ALLOWANCE
  return [...u.map((x, axis) => Math.min(x, v[axis]) - reach), ...u.map((x, axis) => Math.max(x, v[axis]) + reach)]
}
