import { TUNE } from './tune'
import type { ProgressListener } from '../../geometry/mesh'
import type { ConstrainedTriangulation } from '../constrainedTriangulation'
import { roundingReach } from '../crossing'
import { insertByCavity } from '../insertVertex'
import { firstEdgeOf, GHOST, grown, next, NONE, previous, triangleOf, type HalfEdgeId } from '../topology'
import { relocate, smooth } from './moveVertex'
import { addFrame, closeHull, findWedges, setFloors } from './prepare'
import { divideSegments, SHORTEST_IN_REACHES, splitEncroached } from './splitSegments'
import { candidatesFor, type Candidate } from './steinerPoints'
import { Survey } from './survey'
import { FREE, SKINNY, TOO_LARGE, Workpiece, type Targets } from './workpiece'

export interface Refinement {
  cdt: ConstrainedTriangulation
  faceOfTriangle: Int32Array
  /** The segments from this number on are free for the edges of the hull. */
  segmentCount: number
  targets: Targets
  /** About how many vertices the sizes will take; for room and for progress. */
  expectedVertices: number
  onProgress?: ProgressListener
}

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
  topology.reserve(topology.vertexSlots + Math.ceil(1.3 * Math.min(expectedVertices, targets.budget)) + 8)
  topology.faces = grown(faceOfTriangle, topology.corners.length / 3)
  const workpiece = new Workpiece(cdt, targets)
  closeHull(workpiece, segmentCount)
  addFrame(workpiece)
  setFloors(workpiece)
  findWedges(workpiece)
  if (!targets.keepBoundary) divideSegments(workpiece)

  const survey = new Survey(workpiece)
  const mendAll = (): void => {
    for (let mended = 0, triangle; !workpiece.overBudget && (triangle = workpiece.queue.take()) !== NONE; mended++) {
      if (topology.origin(firstEdgeOf(triangle)) > GHOST) mend(workpiece, survey, firstEdgeOf(triangle))
      if (mended % 20_000 > 0) continue
      const reference = Math.max(expectedVertices, workpiece.added + topology.vertexCount / 4)
      onProgress?.('Refining', workpiece.added / reference)
    }
  }
  workpiece.reviewAll()
  mendAll()
  for (let pass = 0; pass < targets.smoothing; pass++) {
    onProgress?.('Smoothing', pass / targets.smoothing)
    smooth(workpiece)
  }
  workpiece.reviewAll()
  mendAll()
  return workpiece
}

/** Tries the cheapest cure first: moving a vertex, then adding one inside, then splitting a segment. */
function mend(workpiece: Workpiece, survey: Survey, edge: HalfEdgeId): void {
  const { topology } = workpiece
  const defects = workpiece.mendableAt(edge)
  if (defects === 0) return
  const base = workpiece.shortestEdge(edge)
  if (
    defects === SKINNY &&
    [previous(base), base, next(base)].some((side) => relocate(workpiece, topology.origin(side)))
  )
    return

  const candidates = candidatesFor(workpiece, base, defects)
  const best = bestCandidate(workpiece, survey, candidates, base, defects)
  if (best) insert(workpiece, survey)
  else {
    const { encroached } = survey.take(candidates[0].x, candidates[0].y, base)
    const isSplit = encroached !== NONE && splitEncroached(workpiece, encroached, defects === SKINNY)
    if (!isSplit && !(defects & TOO_LARGE && insertAtCentroid(workpiece, survey, base))) return
  }
  if (topology.origin(edge) > GHOST) workpiece.review(edge)
}

/** The candidate with the most room and the fewest skinny cells, whose survey is then the current one. */
function bestCandidate(
  workpiece: Workpiece,
  survey: Survey,
  candidates: Candidate[],
  base: HalfEdgeId,
  defects: number,
): Candidate | null {
  const { topology } = workpiece
  const finest = SHORTEST_IN_REACHES * roundingReach(topology.xy, topology.origin(base), topology.target(base))
  let best: Candidate | null = null
  let bestScore = 0
  for (const candidate of candidates) {
    const { home, encroached, nearestSquared, floor, skinny } = survey.take(candidate.x, candidate.y, candidate.start)
    const room = Math.sqrt(nearestSquared)
    if (home === NONE || encroached !== NONE || room < finest || (defects === SKINNY && room < floor)) continue
    if (candidate !== candidates[0] && nearestSquared < +(TUNE.MR ?? 1) * workpiece.squaredLength(base)) continue
    const score = room / (1 + +(TUNE.SK ?? 0.1) * skinny)
    if (score > bestScore) [best, bestScore] = [candidate, score]
  }
  if (best && best !== candidates[candidates.length - 1]) survey.take(best.x, best.y, best.start)
  return best
}

/** An area limit is met even where the boundary may not be split to make the cells shapely. */
function insertAtCentroid(workpiece: Workpiece, survey: Survey, edge: HalfEdgeId): boolean {
  const { topology } = workpiece
  const corners = [edge, next(edge), previous(edge)].map((side) => topology.placeOf(topology.origin(side)))
  const [x, y] = [0, 1].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3)
  const { home, nearestSquared } = survey.take(x, y, edge)
  return home !== NONE && nearestSquared > 0 && insert(workpiece, survey)
}

function insert(workpiece: Workpiece, { x, y, home, floor }: Survey): boolean {
  if (!workpiece.mayAdd()) return false
  const { topology } = workpiece
  const face = topology.faces![triangleOf(home)]
  const vertex = workpiece.addVertex(x, y, FREE, floor)
  insertByCavity(topology, vertex, { kind: 'triangle', edge: home })
  workpiece.added++
  const first = topology.spokes[vertex]
  let edge = first
  do {
    topology.faces![triangleOf(edge)] = face
    workpiece.review(edge)
    edge = topology.around(edge)
  } while (edge !== first)
  return true
}
