import type { Vec2 } from '../../src-worker/geometry/vector'
import type { Contour } from '../../src-worker/routes/fields'
import type { Route } from '../../src-worker/routes/routePlanner'
import { formatNumber } from '../format'
import type { Pointer } from '../tools/planeTool'
import type { Painter } from '../viewport/painter'
import { contains, visibleBounds } from '../viewport/view'
import { usePicture } from './picture'
import { usePlan } from './plan'
import { HANDLE_RADIUS_PX, pickHandle, placedHandles, routingNow, type Handle } from './routing'

/** Contour labels keep this far from one another. */
const LABEL_SPACING_PX = 70

export function paintContours(painter: Painter): void {
  const contours = usePicture().picture?.contours ?? []
  for (const { lines } of contours) painter.lines(lines, { stroke: '#ffffff', opacity: 0.7 })
  const labels: Vec2[] = []
  for (const contour of contours) labelContour(painter, contour, labels)
}

/** On the contour's longest line in view: the short ones are in the small triangles among barriers. */
function labelContour(painter: Painter, { level, lines }: Contour, taken: Vec2[]): void {
  const { view } = painter
  const visible = visibleBounds(view, -LABEL_SPACING_PX / 2)
  const isCrowded = ([x, y]: Vec2): boolean =>
    taken.some((other) => Math.hypot(other[0] - x, other[1] - y) * view.scale < LABEL_SPACING_PX)
  let best: { at: Vec2; length: number } | undefined
  for (let i = 0; i < lines.length; i += 4) {
    const at: Vec2 = [(lines[i] + lines[i + 2]) / 2, (lines[i + 1] + lines[i + 3]) / 2]
    const length = Math.abs(lines[i + 2] - lines[i]) + Math.abs(lines[i + 3] - lines[i + 1])
    if (length > (best?.length ?? 0) && contains(visible, ...at) && !isCrowded(at)) best = { at, length }
  }
  if (!best) return
  taken.push(best.at)
  const text = formatNumber(level, 12)
  painter.text(best.at, text, undefined, [-3 * text.length, 4])
}

export function paintRoutes(painter: Painter, pointer: Pointer | undefined): void {
  const { route, tour, travelled } = usePlan()
  const { selection, overlay } = painter.palette
  if (tour) paintPath(painter, tour, overlay)
  if (route) paintPath(painter, route, selection)
  const hovered = pointer && pickHandle(pointer)
  for (const { handle, at } of placedHandles()) paintHandle(painter, handle, at, handle === hovered)
  paintLength(painter)
  if (travelled === undefined) return
  if (tour) paintRobot(painter, tour, travelled, overlay)
  if (route) paintRobot(painter, route, travelled, selection)
}

/** Beside the goal, where the eye is during a drag. */
function paintLength(painter: Painter): void {
  const { route } = usePlan().plan
  const { goal } = routingNow()
  if (!goal || !route?.ok) return
  const offset: Vec2 = [HANDLE_RADIUS_PX + 2, -HANDLE_RADIUS_PX - 2]
  if (route.value) painter.text(goal, formatNumber(route.value.length, 5), undefined, offset)
  else painter.text(goal, 'No way through', painter.palette.danger, offset)
}

function paintPath(painter: Painter, { path }: Route, colour: string): void {
  const line = path.flat()
  const sweptPx = 2 * routingNow().radius * painter.view.scale
  if (sweptPx > 0) painter.polyline(line, { stroke: colour, width: sweptPx, opacity: 0.25 })
  painter.polyline(line, { stroke: painter.palette.background, width: 4.5, opacity: 0.7 })
  painter.polyline(line, { stroke: colour, width: 2.5 })
}

/** A stop is numbered by its turn in the tour. One that is refused is ringed in the colour of danger. */
function paintHandle(painter: Painter, handle: Handle, at: Vec2, isHovered: boolean): void {
  const { plan, tour } = usePlan()
  const { selection, overlay, danger, background } = painter.palette
  const isStop = typeof handle === 'number'
  const result = isStop ? plan.tour : plan.route
  const isRefused = result?.ok === false && String(result.problem.at[0]) === String(at)
  const colour = isRefused ? danger : isStop ? overlay : selection
  painter.circle(at, routingNow().radius, { stroke: colour, width: isRefused ? 2 : 1 })
  if (isRefused) painter.dot(at, HANDLE_RADIUS_PX + 6, { fill: danger, opacity: 0.3 })
  painter.dot(at, HANDLE_RADIUS_PX + Number(isHovered), { fill: background, stroke: colour, width: isHovered ? 3 : 2 })
  const text = isStop ? String((tour?.order.indexOf(handle) ?? handle) + 1 || handle + 1) : handle[0].toUpperCase()
  painter.text(at, text, undefined, [-3.5 * text.length, 4])
}

function paintRobot(painter: Painter, { path }: Route, travelled: number, colour: string): void {
  const { at, heading } = poseAlong(path, travelled)
  const size = Math.max(routingNow().radius, HANDLE_RADIUS_PX / painter.view.scale)
  const rim = (turn: number, share: number): Vec2 => [
    at[0] + share * size * Math.cos(heading + turn),
    at[1] + share * size * Math.sin(heading + turn),
  ]
  painter.circle(at, size, { fill: colour, stroke: painter.palette.text })
  painter.polygon([rim(0, 0.7), rim(2.4, 0.6), rim(-2.4, 0.6)], { fill: painter.palette.background })
}

function poseAlong(path: Vec2[], distance: number): { at: Vec2; heading: number } {
  let pose = { at: path[0], heading: 0 }
  for (let i = 1, left = distance; i < path.length && left >= 0; i++) {
    const [x, y] = path[i - 1]
    const [dx, dy] = [path[i][0] - x, path[i][1] - y]
    const length = Math.hypot(dx, dy)
    if (length === 0) continue
    const share = Math.min(1, left / length)
    pose = { at: [x + share * dx, y + share * dy], heading: Math.atan2(dy, dx) }
    left -= length
  }
  return pose
}
