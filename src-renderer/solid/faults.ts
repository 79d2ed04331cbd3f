// The rims of an open surface and the triangles of one that crosses itself.
import type { Problem } from '../../src-worker/geometry/problem'
import { boundsOf } from '../../src-worker/geometry/vector'
import { middleOf, useOrbit } from '../space/orbit'
import { flatOf } from '../space/paint'
import { useProblems } from '../stores/problems'
import type { Painter } from '../viewport/painter'

const DEGREES = 180 / Math.PI

export const isSurfaceFault = ({ code }: Problem): boolean => code === 'openSurface' || code === 'selfIntersection'

export const surfaceFault = (): Problem | undefined =>
  useProblems().list.find(({ problem }) => isSurfaceFault(problem))?.problem

/** The places of each rim, or of each pair of triangles. */
export function placesOf({ code, at }: Problem): number[][][] {
  const startsAnother = (i: number): boolean =>
    code === 'selfIntersection' ? i % 6 === 0 : i % 2 === 0 && at[i].join() !== at[i - 1]?.join()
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

/** Through all that is in front. The place in focus is heavier than the rest. */
export function paintSurfaceFault(painter: Painter, { code, at }: Problem, isInFocus: boolean): void {
  const { danger, selection } = painter.palette
  const flat = at.map(flatOf)
  if (code === 'openSurface') return painter.lines(flat.flat(), { stroke: danger, width: isInFocus ? 3.5 : 1.8 })
  for (let first = 0; first < flat.length; first += 3) {
    const fill = first % 6 === 0 ? danger : selection
    painter.polygon(flat.slice(first, first + 3), {
      fill,
      stroke: danger,
      width: isInFocus ? 2.5 : 1,
      opacity: isInFocus ? 0.6 : 0.35,
    })
  }
}
