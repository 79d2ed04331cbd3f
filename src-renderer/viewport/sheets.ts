// What each painted sheet of the plane viewport holds. The sketch sheet must not read the pointer: it is the costly one.
import { useDisplay } from '../plane/display'
import { usePlaneMesh } from '../plane/planeMesh'
import { routesExtension } from '../routes/extension'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useSelection } from '../stores/selection'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import type { Painter } from './painter'
import { paintRulers } from './paintGrid'
import * as overlays from './paintOverlays'
import { paintItems, paintSegments, paintSketch } from './paintSketch'

export function paintSketchSheet(painter: Painter): void {
  const { sketch } = useDocument()
  const { replay, edges, step } = useReplay()
  if (replay) {
    const segments = sketch.segments.filter((segment) => segment !== null)
    paintSegments(painter, sketch, segments, { stroke: painter.palette.sketch, width: 4, opacity: 0.15 })
    return overlays.paintReplay(painter, replay, edges, step)
  }
  const display = useDisplay()
  const mesh = usePlaneMesh().view?.mesh
  if (mesh && (sketch.settings.hull || !sketch.segments.some(Boolean))) overlays.paintHull(painter, mesh)
  if (mesh?.order === 2) overlays.paintEdgeNodes(painter, mesh)
  if (display.voronoiEdges) painter.lines(display.voronoiEdges, { stroke: painter.palette.overlay, opacity: 0.85 })
  routesExtension.paintBelow?.(painter)
  paintSketch(painter, sketch)
  paintItems(painter, sketch, useSelection(), painter.palette.selection)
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
  const mesh = usePlaneMesh().view?.mesh
  if (mesh && pointer && useDisplay().circumcircle) overlays.paintCircumcircle(painter, mesh, pointer.at)
  routesExtension.paintAbove?.(painter, pointer)
  if (drag?.paint) drag.paint(painter)
  else tool.paint?.(painter, pointer)
}
