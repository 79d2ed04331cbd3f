import { cornersOnly } from '../formats/mesh/trimMesh'
import { attempt, type Result } from '../geometry/problem'
import { checkOptions } from '../project/checkOptions'
import { meshSketch } from '../project/meshSketch'
import { isSwept, refinesSpace } from '../project/sketch/settings'
import { isSolid, type PointPair, type Sketch } from '../project/sketch/sketch'
import { fillPatches } from '../project/solid/meshSolid'
import { fillSpace } from '../project/space/fill'
import { isPlainDelaunay, LiveSpace } from '../project/space/liveSpace'
import { meshOfFilling, sceneOf } from '../project/space/meshSpace'
import { replayLifting, replaySegment, replaySpaceMethod, type SpaceReplay } from '../project/space/replays'
import { handOver } from '../project/sketch/transfers'
import { reportProgress } from './replies'
import type { Session } from './session'
import {
  measureCells,
  spaceViewOf,
  viewOfMesh,
  type Measured,
  type SpaceCells,
  type SpaceMeasure,
  type SpaceView,
} from './spaceView'

export interface SpaceService {
  /** Null when the sketch asks for more than local edits can keep up: then `spaceView` must be run. */
  liveSpaceView(): Result<SpaceView> | null
  /** Without cells, those of the live view, which need then not be copied back from the page. */
  measureSpace(measure: SpaceMeasure, cells?: SpaceCells): Measured
  /** This call and those below are jobs: they leave the session alone. */
  spaceView(sketch: Sketch): Result<SpaceView>
  replaySpaceMethod(sketch: Sketch): Result<SpaceReplay>
  replaySpaceSegment(sketch: Sketch, id: number): Result<SpaceReplay>
  replayLifting(planeSketch: Sketch, ends: PointPair): Result<SpaceReplay>
}

function checked(sketch: Sketch, makeView: () => SpaceView): Result<SpaceView> {
  return handOver(
    attempt(() => {
      checkOptions(sketch.settings, sketch.dimension)
      return makeView()
    }),
  )
}

/** The view shows corners alone, so it is of order 1 whatever the settings say. */
function viewOf(sketch: Sketch): SpaceView {
  const { settings } = sketch
  if (isSolid(sketch)) return viewOfMesh(fillPatches(sketch, reportProgress).mesh)
  if (isSwept(settings) || refinesSpace(settings)) return viewOfMesh(cornersOnly(meshSketch(sketch, reportProgress)))
  return spaceViewOf(fillSpace(sceneOf(sketch), settings, { onProgress: reportProgress }))
}

export const spaceService = (session: Session): SpaceService => ({
  liveSpaceView: () =>
    session.sketch.dimension === 3 && isPlainDelaunay(session.sketch)
      ? checked(session.sketch, () => spaceViewOf(session.model(LiveSpace).filling()))
      : null,
  measureSpace: (measure, cells = meshOfFilling(session.model(LiveSpace).filling())) =>
    handOver(measureCells(cells, measure)),
  spaceView: (sketch) => checked(sketch, () => viewOf(sketch)),
  replaySpaceMethod: (sketch) => attempt(() => replaySpaceMethod(sketch)),
  replaySpaceSegment: (sketch, id) => attempt(() => replaySegment(sketch, id)),
  replayLifting: (sketch, ends) => attempt(() => replayLifting(sketch, ends)),
})
