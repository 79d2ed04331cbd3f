// Joins the loose pieces of a drawing into loops.
import { pathOf, type Path } from '../../../geometry/curve'
import { problemAtPlaces, type Problem } from '../../../geometry/problem'
import type { Vec2 } from '../../../geometry/vector'
import { indexOfPoints } from '../../../project/plane/nearPoints'
import { labelsOff } from '../../../project/plane/planeSketch'
import { closeGaps } from '../../../project/plane/snap'
import { compactSketch, planePointAt, pointSlots, type Segment, type Sketch } from '../../../project/sketch/sketch'
import type { Reading } from '../../format'
import { markLinks, markSpokes, noteLoops, pieceOf, presentSegments } from './links'
import { meetCurves, nearestOn } from './meetCurves'
import { asEllipse, GrowingBox } from './pieces'

/** The widest gap that is closed unasked, as a share of the drawing's diagonal. */
export const GAP_SHARE = 1e-5

function pathAlong(sketch: Sketch, { a, b, curve = { kind: 'arc', bulge: 0 } }: Segment): Path {
  return pathOf(curve, planePointAt(sketch, a), planePointAt(sketch, b))
}

const SAMPLES = Array.from({ length: 17 }, (_, i) => i / 16)
/** Uneven, so that no symmetry makes two different curves agree at them all. */
const PROBES = [0.5, 0.13, 0.31, 0.71, 0.89]

function shownSegments(sketch: Sketch): Segment[] {
  const off = labelsOff(sketch, 'facet')
  return presentSegments(sketch).filter(({ label }) => !off.has(label))
}

/** The diagonal of the box round some segments, curves included. */
const sizeOf = (sketch: Sketch, segments: Segment[]): number =>
  new GrowingBox(segments.map((segment) => pieceOf(sketch, segment))).diagonal

const distanceBetween = (p: Vec2, q: Vec2): number => Math.hypot(p[0] - q[0], p[1] - q[1])

/** Whether two segments with the same ends run the same way between them, however each is parametrised. */
function coincide(sketch: Sketch, one: Segment, other: Segment, distance: number): boolean {
  if (!one.curve && !other.curve) return true
  const [path, otherPath] = [pathAlong(sketch, one), pathAlong(sketch, other)]
  const keepsPace = (reversed: boolean): boolean =>
    PROBES.every((t) => distanceBetween(path(t), otherPath(reversed ? 1 - t : t)) <= distance)
  if (keepsPace(false) || keepsPace(true)) return true
  const places = SAMPLES.map(otherPath)
  return PROBES.map(path).every((place) => {
    const gaps = places.map((sample) => distanceBetween(sample, place))
    const reach = Math.min(...gaps)
    const isNear = (low: number, i: number): boolean =>
      Math.min(gaps[i], gaps[i + 1]) <= 2 * reach && nearestOn(otherPath, low, SAMPLES[i + 1], place).gap <= distance
    return SAMPLES.slice(0, -1).some(isNear)
  })
}

/** No drawing has more curves than this between two points, and comparing them all would take quadratic time. */
const MOST_RIVALS = 8

/**
 * Drops what is drawn twice on one layer, and returns where. On two layers both stay, so that either can be switched
 * off, but as exact copies that leave no sliver between them.
 */
function dropRepeats(sketch: Sketch, distance: number): number[][] {
  const count = pointSlots(sketch)
  const byEnds = new Map<number, Segment[]>()
  const places: number[][] = []
  sketch.segments = presentSegments(sketch).flatMap((segment) => {
    const key = Math.min(segment.a, segment.b) * count + Math.max(segment.a, segment.b)
    const rivals = byEnds.get(key) ?? []
    const twins = rivals.filter((rival) => coincide(sketch, segment, rival, distance))
    if (twins.some(({ label }) => label === segment.label)) {
      places.push(pathAlong(sketch, segment)(0.5))
      return []
    }
    const kept = twins.length > 0 ? { ...twins[0], label: segment.label } : segment
    if (rivals.length < MOST_RIVALS) byEnds.set(key, [...rivals, kept])
    return kept
  })
  return places
}

/** A curve shorter than the gaps that were closed has lost its two ends to one point. */
function dropSpecks(sketch: Sketch, distance: number): void {
  const isSpeck = (segment: Segment): boolean =>
    segment.a === segment.b && (segment.curve?.kind === 'arc' || sizeOf(sketch, [segment]) <= 2 * distance)
  sketch.segments = presentSegments(sketch).filter((segment) => !isSpeck(segment))
}

function looseEnds(sketch: Sketch): number[] {
  const degrees = new Int32Array(pointSlots(sketch))
  for (const { a, b } of shownSegments(sketch)) {
    degrees[a]++
    degrees[b]++
  }
  return [...degrees.keys()].filter((point) => degrees[point] === 1)
}

/** The ends of the arcs and circles that retrace a circle. Split at each other's ends, they show as repeats. */
function retracingEnds(sketch: Sketch, distance: number): number[] {
  const byCircle = new Map<string, Segment[]>()
  for (const segment of presentSegments(sketch)) {
    if (segment.curve?.kind !== 'arc' && segment.curve?.kind !== 'circle') continue
    const [x, y] = planePointAt(sketch, segment.a)
    const { u } = asEllipse(segment.curve, [x, y], planePointAt(sketch, segment.b))
    const key = [x - u[0], y - u[1], Math.hypot(...u)].map((length) => Math.round(length / distance)).join()
    if (!byCircle.has(key)) byCircle.set(key, [])
    byCircle.get(key)?.push(segment)
  }
  const retraced = [...byCircle.values()].filter((group) => group.length > 1 && group.some(({ a, b }) => a === b))
  return distance > 0 ? retraced.flat().flatMap(({ a, b }) => [a, b]) : []
}

/** The nearest pair comes first. */
export function openEnds(sketch: Sketch): Problem[] {
  const ends = looseEnds(sketch)
  if (ends.length === 0) return []
  const index = indexOfPoints(sketch, ends)
  const places = ends.map((end) => planePointAt(sketch, end))
  const gaps = places.map((place) => distanceBetween(place, places[index.neighbors(...place, 2).at(-1) ?? 0]))
  const order = [...places.keys()].sort((one, other) => gaps[one] - gaps[other])
  const problem = problemAtPlaces(
    'openEnds',
    'end meets nothing',
    'ends meet nothing',
    order.map((i) => places[i]),
  )
  const gap = gaps[order[0]]
  const advice =
    gap > 0
      ? ` The nearest two are ${Number(gap.toPrecision(3))} apart; if that is a gap, a --snap above it closes it.`
      : ''
  return [{ ...problem, message: `${problem.message} An open line bounds no area.${advice}` }]
}

export function joinPieces(loose: Sketch, snap?: number): Reading {
  const distance = snap ?? GAP_SHARE * sizeOf(loose, shownSegments(loose))
  const repeats = dropRepeats(loose, distance)
  markSpokes(loose)
  noteLoops(loose)
  const { sketch, warnings } = closeGaps(loose, distance)
  dropSpecks(sketch, distance)
  meetCurves(sketch, [...new Set([...looseEnds(sketch), ...retracingEnds(sketch, distance)])], distance)
  const at = repeats.concat(dropRepeats(sketch, distance))
  markLinks(sketch)
  if (at.length > 0)
    warnings.push(problemAtPlaces('repeatedPiece', 'piece was drawn twice', 'pieces were drawn twice', at))
  return { sketch: compactSketch(sketch), warnings: [...warnings, ...openEnds(sketch)] }
}
