// What each painted sheet of the plane viewport holds. The sketch sheet is the costly one, so it reads neither the
// pointer nor anything that changes with each move of a drag: what is on the move is left to the pointer sheet.
import { useDisplay } from '../plane/display'
import { usePlaneMesh } from '../plane/planeMesh'
import { pointsNear, segmentsNear } from '../plane/sketchIndex'
import { useTracking } from '../plane/tracking'
import { routesExtension } from '../routes/extension'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useSelection, type SketchItems } from '../stores/selection'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import type { Painter } from './painter'
import { paintRulers } from './paintGrid'
import { paintNames } from './paintNames'
import * as overlays from './paintOverlays'
import { paintItems, paintMarks, paintSegments, paintSketch } from './paintSketch'
import { visibleBounds } from './view'

/** A handle or a wide line shows from this far outside the view. */
const REACH_PX = 5

function* without(ids: Iterable<number>, others: ReadonlySet<number>): Iterable<number> {
  for (const id of ids) if (!others.has(id)) yield id
}

function standing(items: SketchItems): SketchItems {
  const { points, segments } = useTracking().moving
  return points.size === 0
    ? items
    : { points: without(items.points, points), segments: without(items.segments, segments) }
}

function paintStanding(painter: Painter): void {
  const { structure: sketch, moving } = useDocument()
  const visible = visibleBounds(painter.view, REACH_PX)
  if (moving.size === 0) paintMarks(painter, sketch)
  const inView = (): SketchItems =>
    standing({ points: pointsNear(sketch, visible), segments: segmentsNear(sketch, visible) })
  if (usePreferences().boundaryNames) paintNames(painter, sketch, () => inView().segments)
  paintSketch(painter, sketch, inView())
  paintItems(painter, sketch, standing(useSelection()), painter.palette.selection)
}

function paintMoving(painter: Painter): void {
  const { moving } = useTracking()
  if (moving.points.size === 0) return
  const { sketch } = useDocument()
  const selection = useSelection()
  const selected = (kind: keyof SketchItems): number[] => [...moving[kind]].filter((id) => selection[kind].has(id))
  paintMarks(painter, sketch)
  paintSketch(painter, sketch, moving)
  paintItems(painter, sketch, { points: selected('points'), segments: selected('segments') }, painter.palette.selection)
}

export function paintSketchSheet(painter: Painter): void {
  const { structure: sketch } = useDocument()
  const { replay, edges, step } = useReplay()
  if (replay) {
    const segments = sketch.segments.filter((segment) => segment !== null)
    paintSegments(painter, sketch, segments, { stroke: painter.palette.sketch, width: 4, opacity: 0.15 })
    return overlays.paintReplay(painter, replay, edges, step)
  }
  const display = useDisplay()
  const mesh = usePlaneMesh().wholeMesh
  if (mesh && (sketch.settings.hull || !sketch.segments.some(Boolean))) overlays.paintHull(painter, mesh)
  if (mesh?.order === 2) overlays.paintEdgeNodes(painter, mesh)
  if (mesh && display.voronoiEdges)
    painter.lines(display.voronoiEdges, { stroke: painter.palette.overlay, opacity: 0.85 })
  routesExtension.paintBelow?.(painter)
  paintStanding(painter)
  if (mesh && display.markedCell !== undefined) overlays.paintCellMarker(painter, mesh, display.markedCell)
  if (mesh && display.vertexNumbers) overlays.paintVertexNumbers(painter, mesh)
  paintProblems(painter)
  paintRulers(painter)
}

function paintProblems(painter: Painter): void {
  const { list, focus } = useProblems()
  for (const { problem, severity } of list) {
    if (severity === 'error' || problem.code === 'openEnds') overlays.paintProblem(painter, problem, 'standing')
  }
  if (focus) overlays.paintProblem(painter, focus.problem, 'focus')
}

export function paintPointerSheet(painter: Painter, tool: PlaneTool, pointer?: Pointer, drag?: Drag): void {
  if (useReplay().replay) return
  paintMoving(painter)
  const mesh = usePlaneMesh().wholeMesh
  if (mesh && pointer && useDisplay().circumcircle) overlays.paintCircumcircle(painter, mesh, pointer.at)
  routesExtension.paintAbove?.(painter, pointer)
  if (drag?.paint) drag.paint(painter)
  else tool.paint?.(painter, pointer)
}
