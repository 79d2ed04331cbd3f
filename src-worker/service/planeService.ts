import { makeMesh, type Mesh } from '../geometry/mesh'
import { attempt, MeshError, type Problem, type Result } from '../geometry/problem'
import type { Replay } from '../geometry/replay'
import type { Vec2 } from '../geometry/vector'
import { voronoiEdges } from '../planar/voronoi'
import { LiveMesh, type RegionFacts } from '../project/plane/liveMesh'
import { replayEdits, replayMethod } from '../project/plane/replays'
import { applyEdits, type SketchEdit } from '../project/sketch/edits'
import { compactSketch, needsFullMeshing, pointSlots, type PointPair, type Sketch } from '../project/sketch/sketch'
import { handOver } from '../project/sketch/transfers'
import { planeViewOf, type PlaneView } from './planeView'
import type { Session } from './session'

export interface Draft {
  /** Of the whole hull, when the sketch is refused. */
  view: PlaneView
  refusal?: Problem
  /** Whether the settings ask for more than the draft gives. */
  needsFullMeshing: boolean
}

export interface PlaneService {
  planeDraft(): Draft
  regionAt(at: Vec2): RegionFacts | null
  edgeEdits(action: 'flip' | 'forbid', edge: PointPair): Result<SketchEdit[]>
  /** This call and those below are jobs: they leave the session alone. */
  voronoi(mesh: Pick<Mesh, 'points' | 'cells' | 'order'>): Float64Array
  replayPlaneMethod(sketch: Sketch): Result<Replay>
  /** `undoing` takes the sketch back to what it was before the edit. */
  replayPlaneEdit(sketch: Sketch, undoing: SketchEdit[]): Result<Replay>
}

/** The page holds every step of a replay, and draws every edge at each. */
const MOST_REPLAYED_POINTS = 30_000

function replayable(sketch: Sketch): Sketch {
  if (pointSlots(sketch) <= MOST_REPLAYED_POINTS) return sketch
  throw new MeshError('tooLargeToReplay', `A replay shows sketches of up to ${MOST_REPLAYED_POINTS} points.`)
}

export const planeService = (session: Session): PlaneService => ({
  planeDraft() {
    const live = session.model(LiveMesh)
    const draft = attempt(() => live.draft())
    if (!draft.ok)
      return handOver({ view: planeViewOf(live.hullDraft()), refusal: draft.problem, needsFullMeshing: false })
    return handOver({ view: planeViewOf(draft.value), needsFullMeshing: needsFullMeshing(session.sketch) })
  },

  regionAt(at) {
    const region = session.model(LiveMesh).regionAt(at)
    return region && handOver(region)
  },

  edgeEdits(action, [a, b]) {
    const live = session.model(LiveMesh)
    return attempt(() => (action === 'flip' ? live.flipEdits(a, b) : live.forbidEdits(a, b)))
  },

  voronoi: (mesh) => handOver(voronoiEdges(makeMesh({ dimension: 2, ...mesh }))),

  replayPlaneMethod: (sketch) => attempt(() => replayMethod(replayable(compactSketch(sketch)))),

  replayPlaneEdit(sketch, undoing) {
    const edits = applyEdits(sketch, undoing)
    return attempt(() => replayEdits(replayable(sketch), edits))
  },
})
