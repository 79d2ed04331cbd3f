import { pathOf, smoothSpans, type Path } from '../../../geometry/curve'
import { sampled } from '../../../geometry/cutCurve'
import type { Vec2 } from '../../../geometry/vector'
import { forEachPointNear, indexOfPoints } from '../../../project/plane/nearPoints'
import { planePointAt, type Segment, type Sketch } from '../../../project/sketch/sketch'
import { partOf } from './curveParts'

interface Meeting {
  end: number
  segment: number
  parameter: number
  gap: number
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

/** Enough that a stretch of a conic, or of one span of a spline, hardly bends. */
const STRETCHES_PER_SPAN = 8

function findMeetings(sketch: Sketch, ends: number[], distance: number): Meeting[] {
  const index = indexOfPoints(sketch, ends)
  const nearest = new Map<number, Meeting>()
  sketch.segments.forEach((own, segment) => {
    if (!own?.curve) return
    const path = pathOf(own.curve, planePointAt(sketch, own.a), planePointAt(sketch, own.b))
    const meet = (found: number, low: number, high: number): void => {
      const end = ends[found]
      if (end === own.a || end === own.b) return
      const meeting = { end, segment, ...nearestOn(path, low, high, planePointAt(sketch, end)) }
      if (meeting.parameter > 0 && meeting.gap <= (nearest.get(end)?.gap ?? distance)) nearest.set(end, meeting)
    }
    const cuts = sampled(smoothSpans(own.curve), STRETCHES_PER_SPAN)
    for (let i = 1; i < cuts.length; i++) forEachPointNear(index, path, [cuts[i - 1], cuts[i]], distance, meet)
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
