import { pathOf } from '../../src-worker/geometry/curve'
import type { Bounds } from '../../src-worker/geometry/vector'
import { planePointAt, type Segment, type Sketch, type Unit } from '../../src-worker/project/sketch/sketch'
import { formatNumber } from '../format'
import { unitText } from '../units'
import { arcRadius, distance } from './planeGeometry'

const PIECES_A_SPAN = 64

export const stepBetween = (from: number[], to: number[]): number[] => to.map((value, axis) => value - from[axis])

export function formatExtent({ min, max }: Bounds, unit: Unit | undefined, digits?: number): string {
  const sides = stepBetween(min, max).map((side) => formatNumber(side, digits))
  return `${sides.join(' × ')} ${unitText(unit)}`
}

/** Between two directions, from 0 to 180 degrees. */
export function angleBetween(u: number[], v: number[]): number {
  const [first, second] = [u, v].map((step) => step.map((value) => value / Math.hypot(...step)))
  const sum = first.map((value, axis) => value + second[axis])
  return (Math.atan2(Math.hypot(...stepBetween(first, second)), Math.hypot(...sum)) * 360) / Math.PI
}

/** Along the true curve. */
export function lengthOf(sketch: Sketch, { a, b, curve }: Segment): number {
  const { points, dimension } = sketch
  const along = (axis: number): number => points[dimension * b + axis] - points[dimension * a + axis]
  const chord = Math.hypot(along(0), along(1), dimension === 3 ? along(2) : 0)
  if (!curve || (curve.kind === 'arc' && curve.bulge === 0)) return chord
  if (curve.kind === 'arc') return arcRadius(chord, curve.bulge) * 4 * Math.atan(Math.abs(curve.bulge))
  if (curve.kind === 'circle') return 2 * Math.PI * Math.hypot(...curve.toCentre)
  const path = pathOf(curve, planePointAt(sketch, a), planePointAt(sketch, b))
  const pieces = PIECES_A_SPAN * (curve.kind === 'spline' ? curve.knots.length : 4)
  const byChords = (count: number): number => {
    let length = 0
    for (let i = 0; i < count; i++) length += distance(path(i / count), path((i + 1) / count))
    return length
  }
  // Halving the chords quarters what they fall short by.
  return (4 * byChords(2 * pieces) - byChords(pieces)) / 3
}
