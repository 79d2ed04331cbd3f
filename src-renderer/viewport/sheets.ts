// What each painted sheet of the plane viewport holds. The sketch sheet is the costly one, so it reads neither the
// pointer nor anything that changes with each move of a drag: what is on the move is left to the pointer sheet.
import { computed } from 'vue'
import type { Mesh } from '../../src-worker/geometry/mesh'
import type { Problem } from '../../src-worker/geometry/problem'
import { useDisplay } from '../plane/display'
import { usePlaneMesh } from '../plane/planeMesh'
import { pointsNear, segmentsNear } from '../plane/sketchIndex'
import { useTracking } from '../plane/tracking'
import { routesExtension } from '../routes/extension'
import { useDocument } from '../stores/document'
import { usePreferences } from '../stores/preferences'
import { useProblems } from '../stores/problems'
import { useReplay } from '../stores/replay'
import { useSelection } from '../stores/selection'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import type { Painter } from './painter'
import { paintRulers } from './paintGrid'
import { paintNames } from './paintNames'
import * as overlays from './paintOverlays'
import { paintMarks, paintSegments, paintSketch, REACH_PX } from './paintSketch'
import { visibleBounds } from './view'

const NO_PROBLEMS: Problem[] = []

/** Those that stay marked. While there are none, a new list of warnings is no cause to paint. */
const standingProblems = computed(() => {
  const standing = useProblems().list.filter(
    ({ problem, severity }) => severity === 'error' || problem.code === 'openEnds',
  )
  return standing.length > 0 ? standing.map(({ problem }) => problem) : NO_PROBLEMS
})

function paintStanding(painter: Painter): void {
  const { structure: sketch } = useDocument()
  const { moving } = useTracking()
  const visible = visibleBounds(painter.view, REACH_PX)
  const segmentsInView = (): Iterable<number> => segmentsNear(sketch, visible)
  if (moving.points.size === 0) paintMarks(painter, sketch)
  if (usePreferences().boundaryNames)
    paintNames(painter, sketch, () => [...segmentsInView()].filter((id) => !moving.segments.has(id)))
  paintSketch(
    painter,
    sketch,
    { points: pointsNear(sketch, visible), segments: segmentsInView() },
    useSelection(),
    moving,
  )
}

function paintMoving(painter: Painter): void {
  const { moving } = useTracking()
  if (moving.points.size === 0) return
  const { sketch } = useDocument()
  paintMarks(painter, sketch)
  paintSketch(painter, sketch, moving, useSelection())
}

/** Paints with the mesh if `wanted`. Only then does a new mesh make the sheet be painted again. */
function withMesh(wanted: unknown, paint: (mesh: Mesh) => void): void {
  const mesh = wanted ? usePlaneMesh().wholeMesh : undefined
  if (mesh) paint(mesh)
}

export function paintSketchSheet(painter: Painter): void {
  const { structure: sketch } = useDocument()
  const { replay, edges, step } = useReplay()
  if (replay) {
    const segments = sketch.segments.filter((segment) => segment !== null)
    paintSegments(painter, sketch, segments, { stroke: painter.palette.sketch, width: 4, opacity: 0.15 })
    return overlays.paintReplay(painter, replay, edges, step)
  }
  const { voronoiEdges, markedCell, vertexNumbers } = useDisplay()
  const { hull, order } = sketch.settings
  withMesh(hull || !sketch.segments.some(Boolean), (mesh) => overlays.paintHull(painter, mesh))
  withMesh(order === 2, (mesh) => mesh.order === 2 && overlays.paintEdgeNodes(painter, mesh))
  withMesh(voronoiEdges, () => overlays.paintVoronoi(painter, voronoiEdges!))
  routesExtension.paintBelow?.(painter)
  paintStanding(painter)
  withMesh(markedCell !== undefined, (mesh) => overlays.paintCellMarker(painter, mesh, markedCell!))
  withMesh(vertexNumbers, (mesh) => overlays.paintVertexNumbers(painter, mesh))
  paintProblems(painter)
  paintRulers(painter)
}

function paintProblems(painter: Painter): void {
  const { focus } = useProblems()
  for (const problem of standingProblems.value) overlays.paintProblem(painter, problem, 'standing')
  if (focus) overlays.paintProblem(painter, focus.problem, 'focus')
}

export function paintPointerSheet(painter: Painter, tool: PlaneTool, pointer?: Pointer, drag?: Drag): void {
  if (useReplay().replay) return
  paintMoving(painter)
  if (pointer) withMesh(useDisplay().circumcircle, (mesh) => overlays.paintCircumcircle(painter, mesh, pointer.at))
  routesExtension.paintAbove?.(painter, pointer)
  if (drag?.paint) drag.paint(painter)
  else tool.paint?.(painter, pointer)
}
