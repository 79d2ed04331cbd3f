// Tools that act on an edge of the mesh, which need not be a segment of the sketch.
import { Ban, SquareSlash } from '@lucide/vue'
import { distanceToSegment, type Vec2 } from '../../src-worker/geometry/vector'
import { planePointAt, type PointPair } from '../../src-worker/project/sketch/sketch'
import { findPoint } from '../editing/figure'
import { liveEngine } from '../engine'
import { cellAt, cornersOf } from '../plane/cells'
import { usePlaneMesh } from '../plane/planeMesh'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import type { Painter } from '../viewport/painter'
import { PICK_RADIUS_PX } from './picking'
import type { PlaneTool, Pointer } from './planeTool'

type Edge = [Vec2, Vec2]

const distanceTo = ([a, b]: Edge, at: Vec2): number => distanceToSegment(...at, ...a, ...b)

/** The nearest side of the cell under the pointer. */
function meshEdgeAt({ at }: Pointer): Edge | undefined {
  const mesh = usePlaneMesh().view?.mesh
  const cell = mesh && cellAt(mesh, at)
  if (!mesh || cell === undefined) return undefined
  const sides = cornersOf(mesh, cell).map((corner, index, corners): Edge => [corner, corners[(index + 1) % 3]])
  return sides.sort((a, b) => distanceTo(a, at) - distanceTo(b, at))[0]
}

const edgeOf = (pair: PointPair): Edge => pair.map((id) => planePointAt(useDocument().sketch, id)) as Edge

const forbiddenAt = ({ at, pixel }: Pointer): PointPair | undefined =>
  useDocument().sketch.forbiddenEdges.find((pair) => distanceTo(edgeOf(pair), at) <= PICK_RADIUS_PX * pixel)

async function act(action: 'flip' | 'forbid', label: string, pointer: Pointer): Promise<void> {
  const doc = useDocument()
  const problems = useProblems()
  const { meshRevision } = doc
  const edge = meshEdgeAt(pointer)
  if (!edge) return
  const [a, b] = edge.map((end) => findPoint(doc.sketch, end))
  if (a === undefined || b === undefined) {
    const message = `This edge ends at a vertex that meshing added. You can ${action} only edges between points of the sketch.`
    return problems.refuse({ code: 'addedVertex', message, at: edge })
  }
  const edits = problems.accept(await liveEngine().edgeEdits(action, [a, b]))
  if (edits && doc.meshRevision === meshRevision) doc.edit(label, edits)
}

function paintEdge(painter: Painter, edge: Edge | undefined, stroke: string): void {
  if (edge) painter.polyline(edge.flat(), { stroke, width: 3 })
}

export const flipTool: PlaneTool = {
  id: 'flip',
  label: 'Flip Edge',
  icon: SquareSlash,
  key: 'X',
  hint: () => 'Click an edge to swap it for the other diagonal of its two triangles. Esc leaves the tool.',
  click: (pointer) => act('flip', 'Flip Edge', pointer),
  paint: (painter, pointer) => paintEdge(painter, pointer && meshEdgeAt(pointer), painter.palette.accent),
}

export const forbidTool: PlaneTool = {
  id: 'forbid',
  label: 'Forbid Edge',
  icon: Ban,
  key: 'B',
  hint: () => 'Click an edge to keep it out of the mesh, or a forbidden one to allow it again. Esc leaves the tool.',
  click(pointer) {
    const doc = useDocument()
    const allowed = forbiddenAt(pointer)
    if (!allowed) return act('forbid', 'Forbid Edge', pointer)
    const forbiddenEdges = doc.sketch.forbiddenEdges.filter((pair) => pair !== allowed)
    return doc.edit('Allow Edge', [{ kind: 'parts', parts: { forbiddenEdges } }])
  },
  paint(painter, pointer) {
    const allowed = pointer && forbiddenAt(pointer)
    if (allowed) paintEdge(painter, edgeOf(allowed), painter.palette.success)
    else paintEdge(painter, pointer && meshEdgeAt(pointer), painter.palette.danger)
  },
}
