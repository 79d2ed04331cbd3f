import { grown } from '../../geometry/flatArrays'
import type { ProgressListener } from '../../geometry/mesh'
import type { ConstrainedTriangulation } from '../segments/constrainedTriangulation'
import { firstEdgeOf, GHOST, NONE } from '../topology'
import { setFloors } from './floors'
import { Mender } from './mender'
import { VertexMover } from './moveVertex'
import { addFrame, closeHull, findWedges } from './prepare'
import { divideSegments } from './splitSegments'
import { Workpiece, type FaceTarget, type Targets } from './workpiece'

interface Refinement {
  cdt: ConstrainedTriangulation
  faceOfTriangle: Int32Array
  /** The segments from this number on are free for the edges of the hull. */
  segmentCount: number
  targets: Targets
  /** About how many vertices the faces' sizes will take. */
  expectedVertices: number
  onProgress?: ProgressListener
}

const CELLS_BETWEEN_REPORTS = 20_000

/** Adds vertices until the cells meet the targets, no more can be done for them, or the budget is spent. */
export function refine({
  cdt,
  faceOfTriangle,
  segmentCount,
  targets,
  expectedVertices,
  onProgress,
}: Refinement): Workpiece {
  const { topology } = cdt
  const expected = Math.min(expectedVertices, targets.budget)
  topology.reserve(topology.vertexSlots + Math.ceil(1.3 * expected) + 8)
  topology.faces = grown(faceOfTriangle, topology.corners.length / 3)
  // A budget that is plainly too small is spread evenly, where it would otherwise run out near the boundary.
  const isShort = expectedVertices > 1.5 * (targets.budget + topology.vertexCount)
  const byFace = isShort
    ? coarsened(targets.byFace, (1.6 * expectedVertices) / Math.max(targets.budget, 1))
    : targets.byFace
  const workpiece = new Workpiece(cdt, { ...targets, byFace })
  closeHull(workpiece, segmentCount)
  addFrame(workpiece)
  setFloors(workpiece)
  findWedges(workpiece)
  divideSegments(
    workpiece,
    topology.edgesWhere((edge) => topology.pieces[edge] !== 0),
  )

  const mover = new VertexMover(workpiece)
  const mender = new Mender(workpiece, mover)
  const report = (): void => onProgress?.('Refining', workpiece.added / Math.max(expected, 1.25 * topology.vertexCount))
  workpiece.reviewAll()
  mendQueued(workpiece, mender, report)
  for (let pass = 0; pass < targets.smoothing; pass++) {
    onProgress?.('Smoothing', pass / targets.smoothing)
    mover.smooth()
  }
  mendQueued(workpiece, mender)
  workpiece.targets.byFace = targets.byFace
  workpiece.overBudget ||= isShort
  return workpiece
}

const coarsened = (byFace: FaceTarget[], areaFactor: number): FaceTarget[] =>
  byFace.map(({ solid, maxArea, size }) => ({
    solid,
    maxArea: maxArea * areaFactor,
    size: size * Math.sqrt(areaFactor),
  }))

export function mendQueued(workpiece: Workpiece, mender: Mender, report?: () => void): void {
  for (let count = 0; !workpiece.overBudget; count++) {
    const triangle = workpiece.queue.take()
    if (triangle === NONE) return
    if (workpiece.topology.origin(firstEdgeOf(triangle)) > GHOST) mender.mend(firstEdgeOf(triangle))
    if (count % CELLS_BETWEEN_REPORTS === 0) report?.()
  }
}
