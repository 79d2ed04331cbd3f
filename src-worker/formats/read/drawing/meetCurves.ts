import Flatbush from 'flatbush'
import { pathOf, smoothSpans, type Curve, type Path } from '../../../geometry/curve'
import type { Vec2 } from '../../../geometry/vector'
import { planePointAt, type Segment, type Sketch } from '../../../project/sketch/sketch'
import { partOf } from './curveParts'

interface Meeting {
  end: number
  segment: number
  parameter: number
  gap: number
}

export function indexOfPoints(sketch: Sketch, points: number[]): Flatbush {
  const index = new Flatbush(points.length)
  for (const point of points) index.add(...planePointAt(sketch, point))
  index.finish()
  return index
}

/** The parameter between `low` and `high`, a stretch that hardly bends, at which a path comes nearest to a point. */
export function nearestOn(path: Path, low: number, high: number, [x, y]: Vec2): { parameter: number; gap: number } {
  const squaredGap = (t: number): number => {
    const place = path(t)
    return (place[0] - x) ** 2 + (place[1] - y) ** 2
  }
  for (let round = 0; round < 40; round++) {
    const [middle, nudge] = [(low + high) / 2, (high - low) / 200]
    if (squaredGap(middle - nudge) < squaredGap(middle + nudge)) high = middle + nudge
    else low = middle - nudge
  }
  return { parameter: low, gap: Math.sqrt(squaredGap(low)) }
}

/** Enough that each stretch of a conic, or of one span of a spline, stays within a quarter of its chord from it. */
const STRETCHES_PER_SPAN = 16

/** The ends near each short stretch of a curve. */
function* endsNear(
  path: Path,
  cuts: number[],
  index: Flatbush,
  distance: number,
): Generator<[found: number, low: number, high: number]> {
  const places = cuts.map(path)
  for (let i = 1; i < cuts.length; i++) {
    const [[x0, y0], [x1, y1]] = [places[i - 1], places[i]]
    const margin = distance + Math.hypot(x1 - x0, y1 - y0) / 4
    const found = index.search(
      Math.min(x0, x1) - margin,
      Math.min(y0, y1) - margin,
      Math.max(x0, x1) + margin,
      Math.max(y0, y1) + margin,
    )
    for (const item of found) yield [item, cuts[i - 1], cuts[i]]
  }
}

function stretchesOf(curve: Curve): number[] {
  const spans = smoothSpans(curve)
  const cuts = [0]
  for (let span = 1; span < spans.length; span++) {
    for (let left = STRETCHES_PER_SPAN - 1; left >= 0; left--)
      cuts.push(spans[span] - ((spans[span] - spans[span - 1]) * left) / STRETCHES_PER_SPAN)
  }
  return cuts
}

function findMeetings(sketch: Sketch, ends: number[], distance: number): Meeting[] {
  const index = indexOfPoints(sketch, ends)
  const nearest = new Map<number, Meeting>()
  sketch.segments.forEach((own, segment) => {
    if (!own?.curve) return
    const path = pathOf(own.curve, planePointAt(sketch, own.a), planePointAt(sketch, own.b))
    for (const [found, low, high] of endsNear(path, stretchesOf(own.curve), index, distance)) {
      const end = ends[found]
      if (end === own.a || end === own.b) continue
      const meeting = { end, segment, ...nearestOn(path, low, high, planePointAt(sketch, end)) }
      if (meeting.parameter > 0 && meeting.gap <= (nearest.get(end)?.gap ?? distance)) nearest.set(end, meeting)
    }
  })
  return [...nearest.values()]
}

/** Leads each curve through those of the `ends` that are within `distance` of it. */
export function meetCurves(sketch: Sketch, ends: number[], distance: number): void {
  if (ends.length === 0) return
  const bySegment = new Map<number, Meeting[]>()
  for (const meeting of findMeetings(sketch, ends, distance).sort((a, b) => a.parameter - b.parameter)) {
    const meetings = bySegment.get(meeting.segment) ?? []
    if (meetings.at(-1)?.parameter !== meeting.parameter) meetings.push(meeting)
    bySegment.set(meeting.segment, meetings)
  }
  for (const [id, meetings] of bySegment) {
    const whole = sketch.segments[id] as Required<Segment>
    const stops = [{ end: whole.a, parameter: 0 }, ...meetings, { end: whole.b, parameter: 1 }]
    stops.slice(1).forEach((to, i) => {
      const part = {
        ...whole,
        a: stops[i].end,
        b: to.end,
        curve: partOf(whole.curve, stops[i].parameter, to.parameter),
      }
      sketch.segments[i === 0 ? id : sketch.segments.length] = part
    })
  }
}
