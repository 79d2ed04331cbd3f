// Sketches in the unit square that give about so many triangles, each with a point at HANDLE to drag.
import { makeSketch } from '../../src-worker/project/sketch/sketch'

export const HANDLE = [0.5, 0.5]

const SQUARE = [0, 0, 1, 0, 1, 1, 0, 1]

/** The plastic number spreads points evenly with no pattern of circles. */
export function scatteredPoints(triangles) {
  const points = [...SQUARE, ...HANDLE]
  for (let i = 1; i < triangles / 2; i++) points.push((i * 0.7548776662466927) % 1, (i * 0.5698402909980532) % 1)
  return makeSketch({ points })
}

export const meshedPlate = (triangles) =>
  makeSketch({
    points: [...SQUARE, ...HANDLE],
    segments: [0, 1, 2, 3].map((a) => ({ a, b: (a + 1) % 4 })),
    settings: { minAngle: 28, size: Math.sqrt(4 / Math.sqrt(3) / triangles) },
  })

/** Squares in rows, apart from each other, with so many segments in all. The middle one has a corner at HANDLE. */
export function manySquares(segmentCount) {
  const side = 2 * Math.round(Math.sqrt(segmentCount / 4) / 2)
  const sketch = makeSketch()
  for (let square = 0; square < side * side; square++) {
    const corner = [square % side, Math.floor(square / side)]
    sketch.points.push(...SQUARE.map((offset, i) => (corner[i % 2] + 0.6 * offset) / side))
    sketch.segments.push(...[0, 1, 2, 3].map((k) => ({ a: 4 * square + k, b: 4 * square + ((k + 1) % 4) })))
  }
  return sketch
}
