// Point sets in space. P11 and P12 are test problems of Joe (1989).
import { seededRandom } from './random'

/** Joe's P11. */
export function gridPoints(nx, ny, nz, spacing = 1) {
  const points = new Float64Array(3 * nx * ny * nz)
  for (let i = 0; i < nx * ny * nz; i++) {
    points.set(
      [i % nx, Math.floor(i / nx) % ny, Math.floor(i / nx / ny)].map((step) => step * spacing),
      3 * i,
    )
  }
  return points
}

/** Joe's P12: half the points on a circle, half on its axis. */
export function circleAndAxis(count) {
  const half = count / 2
  const angle = (i) => ((i + 1) * 2 * Math.PI) / half
  const circle = Array.from({ length: half }, (_, i) => [Math.cos(angle(i)), Math.sin(angle(i)), 0])
  const axis = Array.from({ length: half }, (_, i) => [0, 0, i / (half - 1)])
  return Float64Array.from([...circle, ...axis].flat())
}

/** Few places, so that duplicate, collinear, coplanar and cospherical points abound. */
export function crowdedPoints(count, seed, side = 4) {
  const random = seededRandom(seed)
  return Float64Array.from({ length: 3 * count }, () => random.below(side))
}

/** The 168 whole points at the distance √101 from the origin. */
export function cosphericalPoints() {
  const grid = gridPoints(21, 21, 21).map((coordinate) => coordinate - 10)
  return grid.filter((_, i) => grid.subarray(i - (i % 3), i - (i % 3) + 3).reduce((sum, x) => sum + x * x, 0) === 101)
}

export const JOE_TABLE_1 = Float64Array.from(
  [
    [0.054, 0.099, 0.993],
    [0.066, 0.756, 0.91],
    [0.076, 0.578, 0.408],
    [0.081, 0.036, 0.954],
    [0.082, 0.6, 0.726],
    [0.085, 0.327, 0.731],
    [0.123, 0.666, 0.842],
    [0.161, 0.303, 0.975],
  ].flat(),
)
