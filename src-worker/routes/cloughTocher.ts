import type { Vec2 } from '../geometry/vector'

export interface Knot {
  point: Vec2
  value: number
  gradient: Vec2
}

/** A function on one triangle, of the barycentric weights of its corners. */
export type Patch = (weights: number[]) => number

const SIDES = [0, 1, 2]

/**
 * Clough and Tocher's element: three cubics that meet at the centroid. Its slope across each side varies linearly,
 * so neighbouring triangles join with no crease. The names are the Bézier ordinates, from the rim inward.
 */
export function cloughTocher(knots: Knot[]): Patch {
  const centroid = [0, 1].map((axis) => (knots[0].point[axis] + knots[1].point[axis] + knots[2].point[axis]) / 3)
  const toward = ({ point, value, gradient }: Knot, [x, y]: number[]): number =>
    value + (gradient[0] * (x - point[0]) + gradient[1] * (y - point[1])) / 3
  const ahead = SIDES.map((i) => toward(knots[i], knots[(i + 1) % 3].point))
  const behind = SIDES.map((i) => toward(knots[i], knots[(i + 2) % 3].point))
  const spoke = SIDES.map((i) => toward(knots[i], centroid))
  const middle = SIDES.map((i) => {
    const j = (i + 1) % 3
    const [x, y] = knots[i].point
    const [dx, dy] = [knots[j].point[0] - x, knots[j].point[1] - y]
    const foot = ((centroid[0] - x) * dx + (centroid[1] - y) * dy) / (dx * dx + dy * dy)
    const atFoot = (from: number, to: number): number => from + foot * (to - from)
    const slopes = spoke[i] - atFoot(knots[i].value, ahead[i]) + spoke[j] - atFoot(behind[j], knots[j].value)
    return atFoot(ahead[i], behind[j]) + slopes / 2
  })
  const hub = SIDES.map((i) => (spoke[i] + middle[i] + middle[(i + 2) % 3]) / 3)
  const centre = (hub[0] + hub[1] + hub[2]) / 3
  return (weights) => {
    const least = Math.min(...weights)
    const i = (weights.indexOf(least) + 1) % 3
    const j = (i + 1) % 3
    const [u, v, w] = [weights[i] - least, weights[j] - least, 3 * least]
    const rim = u * u * (u * knots[i].value + 3 * v * ahead[i]) + v * v * (v * knots[j].value + 3 * u * behind[j])
    const inner = u * u * spoke[i] + 2 * u * v * middle[i] + v * v * spoke[j]
    return rim + 3 * w * inner + 3 * w * w * (u * hub[i] + v * hub[j]) + w * w * w * centre
  }
}
