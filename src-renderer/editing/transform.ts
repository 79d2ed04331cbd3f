// Moves, turns, scalings and mirrorings, in the plane and in space alike.
import type { Curve } from '../../src-worker/geometry/curve'
import type { Vec2 } from '../../src-worker/geometry/vector'
import type { SketchEdit } from '../../src-worker/project/sketch/edits'
import { planePointAt, pointAt, type Seed, type Segment, type Sketch } from '../../src-worker/project/sketch/sketch'
import type { SketchItems } from '../stores/selection'
import { pointsOf } from './items'
import { toArcCentre } from './planeGeometry'
import { seedsEnclosedBy } from './seeds'

/** Takes a place p to `centre + rows · (p − centre) + shift`. */
export interface Transform {
  rows: number[][]
  centre: number[]
  shift: number[]
}

const diagonal = (factors: number[]): number[][] =>
  factors.map((factor, row) => factors.map((_, column) => (row === column ? factor : 0)))

const about = (centre: number[], rows: number[][]): Transform => ({ rows, centre, shift: centre.map(() => 0) })

export const translation = (shift: number[]): Transform => ({
  rows: diagonal(shift.map(() => 1)),
  centre: shift.map(() => 0),
  shift,
})

export const scaling = (centre: number[], factors: number[]): Transform => about(centre, diagonal(factors))

/** Exact for quarter turns, so that what was level or upright is so again. */
function cosAndSin(degrees: number): Vec2 {
  const radians = ((degrees % 360) * Math.PI) / 180
  const both: Vec2 = [Math.cos(radians), Math.sin(radians)]
  return degrees % 90 === 0 ? [Math.round(both[0]), Math.round(both[1])] : both
}

/** Counter-clockwise, seen from where the axis points. */
export function rotation(centre: number[], degrees: number, axis = 2): Transform {
  const [cos, sin] = cosAndSin(degrees)
  const [i, j] = [(axis + 1) % 3, (axis + 2) % 3]
  const rows = diagonal(centre.map(() => 1))
  ;[rows[i][i], rows[i][j], rows[j][i], rows[j][j]] = [cos, -sin, sin, cos]
  return about(centre, rows)
}

/** In the line of the plane that runs through `centre` at this angle to the x axis. */
export function mirroring(centre: number[], degrees: number): Transform {
  const [cos, sin] = cosAndSin(2 * degrees)
  return about(centre, [
    [cos, sin],
    [sin, -cos],
  ])
}

/** Rounded to 15 digits of the largest term, so that 0.1 + 0.2 − 0.3 is 0. A coordinate that stays is not touched. */
export function placed({ rows, centre, shift }: Transform, place: readonly number[]): number[] {
  return rows.map((row, axis) => {
    let sum = centre[axis] + shift[axis]
    let largest = Math.max(Math.abs(centre[axis]), Math.abs(shift[axis]))
    let stays = shift[axis] === 0
    for (let other = 0; other < row.length; other++) {
      const term = row[other] * (place[other] - centre[other])
      sum += term
      largest = Math.max(largest, Math.abs(term))
      stays &&= row[other] === Number(other === axis)
    }
    if (stays) return place[axis]
    const decimals = 14 - Math.floor(Math.log10(largest))
    return (decimals >= 0 && decimals <= 100 ? Number(sum.toFixed(decimals)) : sum) + 0
  })
}

const turned = ({ rows: [[a, b], [c, d]] }: Transform, [x, y]: Vec2): Vec2 => [a * x + b * y + 0, c * x + d * y + 0]

const mirrors = ({ rows }: Transform): boolean => rows[0][0] * rows[1][1] < rows[0][1] * rows[1][0]

const keepsCircles = ({ rows: [[a, b], [c, d]] }: Transform): boolean => (a === d && b === -c) || (a === -d && b === c)

/** A mirrored segment also changes its direction, so that an outline still has its fill on the same side. */
function transformedSegment(sketch: Sketch, segment: Segment, transform: Transform): Segment {
  if (sketch.dimension !== 2) return segment
  const ends = mirrors(transform) && { a: segment.b, b: segment.a }
  if (!segment.curve) return ends ? { ...segment, ...ends } : segment
  const shape = keepsCircles(transform) ? segment.curve : asEllipse(sketch, segment, segment.curve)
  const curve = transformedCurve(shape, transform)
  return { ...segment, ...ends, curve: ends ? reversed(curve) : curve }
}

function asEllipse(sketch: Sketch, { a, b }: Segment, curve: Curve): Curve {
  const round = ([x, y]: Vec2, sweep: number): Curve => ({ kind: 'ellipse', u: [-x, -y], v: [y, -x], start: 0, sweep })
  if (curve.kind === 'circle') return round(curve.toCentre, 2 * Math.PI)
  if (curve.kind !== 'arc' || curve.bulge === 0) return curve
  return round(toArcCentre(planePointAt(sketch, a), planePointAt(sketch, b), curve.bulge), 4 * Math.atan(curve.bulge))
}

function transformedCurve(curve: Curve, transform: Transform): Curve {
  switch (curve.kind) {
    case 'arc':
      return mirrors(transform) ? { ...curve, bulge: -curve.bulge } : curve
    case 'circle':
      return { ...curve, toCentre: turned(transform, curve.toCentre) }
    case 'ellipse':
      return { ...curve, u: turned(transform, curve.u), v: turned(transform, curve.v) }
    case 'spline':
      return { ...curve, controls: pairsOf(curve.controls).flatMap((control) => placed(transform, control)) }
  }
}

function reversed(curve: Curve): Curve {
  switch (curve.kind) {
    case 'arc':
      return { ...curve, bulge: -curve.bulge }
    case 'circle':
      return curve
    case 'ellipse':
      return { ...curve, start: curve.start + curve.sweep, sweep: -curve.sweep }
    case 'spline':
      return {
        ...curve,
        knots: curve.knots.map((knot) => curve.knots.at(-1)! - knot).reverse(),
        controls: pairsOf(curve.controls).reverse().flat(),
        ...(curve.weights && { weights: curve.weights.toReversed() }),
      }
  }
}

const pairsOf = (flat: number[]): number[][] =>
  Array.from({ length: flat.length / 2 }, (_, pair) => flat.slice(2 * pair, 2 * pair + 2))

const transformedSeed = (seed: Seed, transform: Transform): Seed => ({
  ...seed,
  at: placed(transform, seed.at) as Vec2,
})

/** Transforms the items where they are, with the curves between their points and the seeds that they enclose. */
export function transformEdits(sketch: Sketch, items: SketchItems, transform: Transform): SketchEdit[] {
  const points = pointsOf(sketch, items)
  const goesWhole = ({ a, b }: Segment): boolean => points.has(a) && points.has(b)
  const edits = Array.from(points, (id): SketchEdit => ({
    kind: 'point',
    id,
    at: placed(transform, pointAt(sketch, id)),
  }))
  sketch.segments.forEach((old, id) => {
    const segment = old && goesWhole(old) ? transformedSegment(sketch, old, transform) : old
    if (segment !== old) edits.push({ kind: 'segment', id, segment })
  })
  const carried = seedsEnclosedBy(sketch, goesWhole)
  if (carried.size === 0) return edits
  const seeds = sketch.seeds.map((seed) => (carried.has(seed) ? transformedSeed(seed, transform) : seed))
  return [...edits, { kind: 'parts', parts: { seeds } }]
}

/** A whole sketch that has no gaps, transformed. */
export function transformedSketch(sketch: Sketch, transform: Transform): Sketch {
  const points: number[] = []
  for (let id = 0; points.length < sketch.points.length; id++) points.push(...placed(transform, pointAt(sketch, id)))
  return {
    ...sketch,
    points,
    segments: sketch.segments.map((segment) => transformedSegment(sketch, segment!, transform)),
    seeds: sketch.seeds.map((seed) => transformedSeed(seed, transform)),
  }
}
