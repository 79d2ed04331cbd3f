// The rims of an open surface and the triangles of one that crosses itself.
import type { Problem } from '../../src-worker/geometry/problem'
import { boundsOf } from '../../src-worker/geometry/vector'
import { middleOf, useOrbit } from '../space/orbit'
import { flatOf } from '../space/paint'
import { paintFocus } from '../space/sheets'
import { useProblems } from '../stores/problems'
import type { Painter, Style } from '../viewport/painter'

const DEGREES = 180 / Math.PI
/** The corners of two triangles. */
const PAIR = 6

const isSurfaceFault = ({ code }: Problem): boolean => code === 'openSurface' || code === 'selfIntersection'

export const surfaceFault = (): Problem | undefined =>
  useProblems().list.find(({ problem }) => isSurfaceFault(problem))?.problem

/** The places of each rim, or of each pair of triangles. */
export function placesOf({ code, at }: Problem): number[][][] {
  const startsAnother = (i: number): boolean =>
    code === 'selfIntersection' ? i % PAIR === 0 : i % 2 === 0 && at[i].join() !== at[i - 1]?.join()
  const places: number[][][] = []
  at.forEach((point, i) => (startsAnother(i) ? places.push([point]) : places[places.length - 1].push(point)))
  return places
}

/** Looks at a place from the side of the solid that it is on. */
export function flyTo(problem: Problem, at: number[][]): void {
  const orbit = useOrbit()
  const middle = middleOf(orbit.bounds)
  const [x, y, z] = middleOf(boundsOf(at.flat(), 3)).map((coordinate, axis) => coordinate - middle[axis])
  // A little off the line through it, along which a hole would show only its far side.
  if (x || y || z)
    orbit.direction = {
      yaw: Math.atan2(x, -y) * DEGREES + 15,
      pitch: 0.8 * Math.atan2(z, Math.hypot(x, y)) * DEGREES + 10,
    }
  useProblems().zoomTo({ ...problem, at })
}

/** Through all that is in front. The place in focus stands out from the rest, and other problems show as usual. */
export function paintFaults(painter: Painter): void {
  const fault = surfaceFault()
  const focus = useProblems().focus?.problem
  const isInFocus = focus !== undefined && isSurfaceFault(focus) && focus.at.length > 1
  if (fault?.code === 'openSurface') {
    paintRims(painter, fault, { width: 1.5, opacity: isInFocus ? 0.5 : 1 })
    if (isInFocus) paintRims(painter, focus, { width: 7, stroke: painter.palette.background })
    if (isInFocus) paintRims(painter, focus, { width: 4 })
  } else if (fault) {
    paintTriangles(painter, fault)
    if (isInFocus && focus.at.length === PAIR) paintPair(painter, focus)
  }
  if (!isInFocus) paintFocus(painter)
}

function paintRims(painter: Painter, { at }: Problem, style: Style): void {
  painter.lines(at.flatMap(flatOf), { stroke: painter.palette.danger, ...style })
}

/** Each once, though it may be in many pairs, so that they do not add up to a blot. */
function paintTriangles(painter: Painter, { at }: Problem): void {
  const triangles = new Map<string, number[][]>()
  for (let first = 0; first < at.length; first += 3)
    triangles.set(at.slice(first, first + 3).join(), at.slice(first, first + 3))
  const { danger } = painter.palette
  for (const corners of triangles.values())
    painter.polygon(corners.map(flatOf), { fill: danger, stroke: danger, opacity: 0.25 })
}

function paintPair(painter: Painter, { at }: Problem): void {
  const { danger, selection, text } = painter.palette
  const pair = [at.slice(0, 3), at.slice(3)].map((corners) => corners.map(flatOf))
  pair.forEach((corners, i) => painter.polygon(corners, { fill: i === 0 ? danger : selection, opacity: 0.8 }))
  for (const corners of pair) painter.polygon(corners, { stroke: text, width: 2 })
}
