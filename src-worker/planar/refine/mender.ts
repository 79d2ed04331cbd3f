import { insertByCavity } from '../insertVertex'
import type { Location } from '../locate'
import { roundingReach } from '../points'
import { GHOST, next, NONE, previous, triangleOf, type HalfEdgeId } from '../topology'
import type { VertexMover } from './moveVertex'
import { SHORTEST_IN_REACHES, splitEncroached } from './splitSegments'
import { candidatesFor, type Candidate } from './steinerPoints'
import { Survey } from './survey'
import { FREE, SKINNY, TOO_LARGE, type Workpiece } from './workpiece'

/** How much of its room a candidate loses for each skinny cell that it would make. */
const SKINNY_PENALTY = 0.1

/** Works on one cell at a time. It tries the cheapest cure first: moving a vertex, adding one, splitting a segment. */
export class Mender {
  private readonly survey: Survey
  private readonly location: Location = { kind: 'triangle', edge: 0 }

  constructor(
    private readonly workpiece: Workpiece,
    private readonly mover: VertexMover,
  ) {
    this.survey = new Survey(workpiece)
  }

  mend(edge: HalfEdgeId): void {
    const { workpiece, mover } = this
    const { topology } = workpiece
    const defects = workpiece.mendableAt(edge)
    if (defects === 0) return
    const base = workpiece.shortestEdge(edge)
    const isMoved =
      defects === SKINNY &&
      (mover.relocate(topology.apex(base)) ||
        mover.relocate(topology.origin(base)) ||
        mover.relocate(topology.target(base)))
    // The cell may have outlived the cure. One for which there is none leaves the queue.
    if (!isMoved && this.addVertex(base, defects) && topology.origin(edge) > GHOST) workpiece.review(edge)
  }

  private addVertex(base: HalfEdgeId, defects: number): boolean {
    const { workpiece, survey } = this
    const candidates = candidatesFor(workpiece, base, defects)
    if (this.surveyBest(candidates, base, defects)) return this.insertSurveyed()
    const { encroached } = survey.take(candidates[0].x, candidates[0].y, base)
    if (encroached !== NONE && splitEncroached(workpiece, encroached, defects === SKINNY)) return true
    return (defects & TOO_LARGE) !== 0 && this.insertAtCentroid(base)
  }

  /** Leaves the survey at the candidate with the most room and the fewest skinny cells. False when none will do. */
  private surveyBest(candidates: Candidate[], base: HalfEdgeId, defects: number): boolean {
    const { workpiece, survey } = this
    const { topology } = workpiece
    const finest = SHORTEST_IN_REACHES * roundingReach(topology.xy, topology.origin(base), topology.target(base))
    let best = NONE
    let bestScore = 0
    for (let i = 0; i < candidates.length; i++) {
      const { home, nearestSquared, floor, skinny } = survey.take(candidates[i].x, candidates[i].y, base)
      const room = Math.sqrt(nearestSquared)
      if (home === NONE || room < finest || (defects === SKINNY && room < floor) || !this.sparesSegments(defects))
        continue
      if (i > 0 && nearestSquared < workpiece.squaredLength(base)) continue
      const score = room / (1 + SKINNY_PENALTY * skinny)
      if (score <= bestScore) continue
      best = i
      bestScore = score
    }
    if (best !== NONE && best < candidates.length - 1) survey.take(candidates[best].x, candidates[best].y, base)
    return best !== NONE
  }

  /** Where a segment may not be split, a size is still worth a flat cell on it, but not a vertex that crowds it. */
  private sparesSegments(defects: number): boolean {
    const { encroached, clearance, nearestSquared } = this.survey
    if (encroached === NONE) return true
    return this.workpiece.targets.keepBoundary && defects !== SKINNY && clearance > 0.5 * Math.sqrt(nearestSquared)
  }

  /** An area limit is met whatever becomes of the shapes. */
  private insertAtCentroid(edge: HalfEdgeId): boolean {
    const { topology } = this.workpiece
    const corners = [edge, next(edge), previous(edge)].map((side) => topology.placeOf(topology.origin(side)))
    const [x, y] = [0, 1].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3)
    const { home, nearestSquared } = this.survey.take(x, y, edge)
    return home !== NONE && nearestSquared > 0 && this.insertSurveyed()
  }

  private insertSurveyed(): boolean {
    const { workpiece, survey, location } = this
    if (!workpiece.mayAdd()) return false
    const { topology } = workpiece
    const face = topology.faces![triangleOf(survey.home)]
    const vertex = workpiece.addVertex(survey.x, survey.y, FREE, survey.floor)
    location.edge = survey.home
    insertByCavity(topology, vertex, location)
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
}
