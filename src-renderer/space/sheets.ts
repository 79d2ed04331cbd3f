// What each painted sheet of the viewport holds.
import type { Replay } from '../../src-worker/geometry/replay'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { pointSlots } from '../../src-worker/project/sketch/sketch'
import type { SpaceView } from '../../src-worker/service/spaceView'
import { categoryColour } from '../colours'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useSelection } from '../stores/selection'
import type { Painter } from '../viewport/painter'
import { paintProblem, paintReplay } from '../viewport/paintOverlays'
import { useSpaceDisplay } from './display'
import type { SurfaceLook } from './look'
import { useOrbit } from './orbit'
import { flatOf, paintClipPlane, paintGridOn, paintLine, paintTriad } from './paint'
import { placeOf } from './projection'
import { useSpaceMesh } from './spaceMesh'

/** Beyond this, marks cover each other and only slow the view down. */
const MOST_MARKS = 5000

export function paintFloorSheet(painter: Painter): void {
  if (!usePreferences().grid) return
  paintGridOn(painter, { axis: 2, level: useOrbit().bounds.min[2] }, { stroke: painter.palette.gridMajor })
}

export function paintOverSheet(painter: Painter, look?: SurfaceLook): void {
  const { replay } = useReplay()
  if (replay) paintSteps(painter, replay)
  else paintMarks(painter, look)
  paintTriad(painter)
}

function paintSteps(painter: Painter, replay: Replay): void {
  const { edges, step } = useReplay()
  paintReplay(painter, { ...replay, points: useOrbit().projection.flatAll(replay.points) }, edges, step)
}

function paintMarks(painter: Painter, look?: SurfaceLook): void {
  const { view } = useSpaceMesh()
  const { clip, markedCell } = useSpaceDisplay()
  if (clip) paintClipPlane(painter, clip)
  if (view) paintStuckFaces(painter, view)
  if (view && markedCell !== undefined) paintCell(painter, view, markedCell)
  if (look) return look.paint(painter)
  paintSegments(painter, view)
  paintSelectedPoints(painter)
  paintFocus(painter)
}

/** A problem of a sweep's plane mesh lies at z = 0. */
export function paintFocus(painter: Painter): void {
  const focus = useProblems().focus?.problem
  if (!focus) return
  const at = focus.at.slice(0, MOST_MARKS).map(([x, y, z = 0]) => flatOf([x, y, z]))
  paintProblem(painter, { ...focus, at }, 'focus')
}

/** Through all cells in front. The cycle's faces are numbered in their order, and the edge that holds each is heavy. */
function paintStuckFaces(painter: Painter, { points, stuck, cycle }: SpaceView): void {
  const { danger, text } = painter.palette
  const cornersOf = (face: number[]): Vec2[] => face.map((corner) => flatOf(placeOf(points, corner)))
  const ring = cycle.map(cornersOf)
  for (const face of stuck.slice(0, MOST_MARKS)) painter.polygon(cornersOf(face), { stroke: danger, dash: [3, 3] })
  ring.forEach((corners, i) => painter.polygon(corners, { fill: categoryColour(i + 1), stroke: text, opacity: 0.55 }))
  ring.forEach(([a, b], i) => {
    painter.lines([...a, ...b], { stroke: text, width: 5.5 })
    painter.lines([...a, ...b], { stroke: categoryColour(i + 1), width: 3.5 })
  })
  ring.forEach(([a, b], i) => painter.text([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], String(i + 1)))
}

function paintCell(painter: Painter, { points, cells }: SpaceView, cell: number): void {
  const corners = Array.from(cells.subarray(4 * cell, 4 * cell + 4), (corner) => placeOf(points, corner))
  const style = { stroke: painter.palette.selection, width: 2.5 }
  corners.forEach((from, i) => corners.slice(i + 1).forEach((to) => paintLine(painter, from, to, style)))
}

/** Those that the mesh lacks are dashed. The points added along the others are rings. */
function paintSegments(painter: Painter, view: SpaceView | undefined): void {
  const { sketch } = useDocument()
  const { palette } = painter
  const missing = new Set(
    view?.segments.filter(({ outcome }) => ['impossible', 'notAchieved'].includes(outcome.kind)).map(({ id }) => id),
  )
  sketch.segments.forEach((segment, id) => {
    if (!segment) return
    const stroke = useSelection().segments.has(id)
      ? palette.selection
      : missing.has(id)
        ? palette.danger
        : palette.sketch
    const style = { stroke, width: 2.5, dash: missing.has(id) ? [6, 6] : [] }
    paintLine(painter, placeOf(sketch.points, segment.a), placeOf(sketch.points, segment.b), style)
  })
  if (!view?.segments.length) return
  for (let added = pointSlots(sketch); added < view.points.length / 3; added++) {
    painter.dot(flatOf(placeOf(view.points, added)), 3, {
      fill: palette.background,
      stroke: palette.sketch,
      width: 1.5,
    })
  }
}

function paintSelectedPoints(painter: Painter): void {
  const { points } = useDocument().sketch
  const { selection, background } = painter.palette
  const places = [...useSelection().points].slice(0, MOST_MARKS).map((id) => flatOf(placeOf(points, id)))
  for (const at of places) painter.dot(at, 4.5, { fill: selection, stroke: background })
}
