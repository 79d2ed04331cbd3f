// What is drawn in two dimensions under and over the cells: grids, axes, the clip plane, segments and marks.
import { diagonalOf, type Bounds, type Vec2, type Vec3 } from '../../src-worker/geometry/vector'
import type { Painter, Style } from '../viewport/painter'
import { fromPixels, gridOf } from '../viewport/view'
import { useOrbit } from './orbit'
import { AXES, byAxis, type Axis, type Plane } from './projection'

/** After Okabe and Ito: red, green and blue that stay apart under colour blindness. */
const AXIS_COLOURS = ['#d55e00', '#009e73', '#3b8fd9']
const TRIAD = { marginPx: 52, armPx: 30, labelPx: 40 }
/** How far a plane's outline stands off from the points, as a share of the scene's size. */
const PLANE_MARGIN = 0.06
const MOST_GRID_LINES = 60

export const flatOf = (place: ArrayLike<number>): Vec2 => useOrbit().projection.flat(place)

export function paintLine(painter: Painter, from: ArrayLike<number>, to: ArrayLike<number>, style: Style): void {
  painter.lines([...flatOf(from), ...flatOf(to)], style)
}

export function paintBox(painter: Painter, { min, max }: Bounds, style: Style): void {
  const cornerAt = (bits: number): Vec3 => byAxis((axis) => (bits & (1 << axis) ? max : min)[axis])
  for (let bits = 0; bits < 8; bits++) {
    for (const axis of AXES) {
      if (bits & (1 << axis)) paintLine(painter, cornerAt(bits), cornerAt(bits ^ (1 << axis)), style)
    }
  }
}

export function paintAxisThrough(painter: Painter, axis: Axis, place: Vec3): void {
  const reach = (painter.view.width + painter.view.height) / painter.view.scale
  const [from, to] = [-reach, reach].map((length) => place.with(axis, place[axis] + length))
  paintLine(painter, from, to, { stroke: AXIS_COLOURS[axis], dash: [5, 4] })
}

/** The three axes, in the lower left corner. */
export function paintTriad(painter: Painter): void {
  const { view } = painter
  const { rows } = useOrbit().projection
  const [x, y] = fromPixels(view, [TRIAD.marginPx, view.height - TRIAD.marginPx])
  for (const axis of [...AXES].sort((a, b) => rows[2][a] - rows[2][b])) {
    const tip = (px: number): Vec2 => [x + (rows[0][axis] * px) / view.scale, y + (rows[1][axis] * px) / view.scale]
    painter.lines([x, y, ...tip(TRIAD.armPx)], { stroke: AXIS_COLOURS[axis], width: 2 })
    painter.text(tip(TRIAD.labelPx), 'xyz'[axis], AXIS_COLOURS[axis], [-3, 4])
  }
}

/** The corners of a plane's part around the scene, in order round it. */
export function outlineOf({ axis, level }: Plane): Vec3[] {
  const { bounds } = useOrbit()
  const margin = PLANE_MARGIN * diagonalOf(bounds)
  const cornerAt = (...isHigh: boolean[]): Vec3 =>
    byAxis((other) => {
      if (other === axis) return level
      return isHigh[(other - axis + 2) % 3] ? bounds.max[other] + margin : bounds.min[other] - margin
    })
  return [cornerAt(false, false), cornerAt(true, false), cornerAt(true, true), cornerAt(false, true)]
}

/** Round coordinates on a plane around the scene. The lines through the origin have their axes' colours. */
export function paintGridOn(painter: Painter, plane: Plane, style: Style): void {
  const [low, , high] = outlineOf(plane)
  const { step, majorEvery } = gridOf({
    scale: Math.min(painter.view.scale, (20 * MOST_GRID_LINES) / diagonalOf({ min: low, max: high })),
  })
  const spacing = step * majorEvery
  for (const across of AXES.filter((axis) => axis !== plane.axis)) {
    const along = 3 - plane.axis - across
    const first = Math.ceil(low[across] / spacing)
    for (let i = 0; i < MOST_GRID_LINES && (first + i) * spacing <= high[across]; i++) {
      const [from, to] = [low, high].map((end) => end.with(across, (first + i) * spacing))
      paintLine(painter, from, to, first + i === 0 ? { stroke: AXIS_COLOURS[along], opacity: 0.55 } : style)
    }
  }
}

/** The clip plane is held by the corner of its outline that stands highest in the picture. */
export const handleOf = (plane: Plane): Vec2 =>
  outlineOf(plane)
    .map(flatOf)
    .reduce((best, corner) => (corner[1] > best[1] ? corner : best))

export function paintClipPlane(painter: Painter, plane: Plane): void {
  const { accent, background } = painter.palette
  painter.polygon(outlineOf(plane).map(flatOf), { stroke: accent, opacity: 0.7, dash: [6, 4] })
  painter.dot(handleOf(plane), 6.5, { fill: accent, stroke: background, width: 2 })
}
