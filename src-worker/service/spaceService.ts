import { attempt, type Result } from '../geometry/problem'
import { checkOptions } from '../project/checkOptions'
import type { PointPair, Sketch } from '../project/sketch/sketch'
import { fillSpace, type Filling } from '../project/space/fill'
import { isPlainDelaunay, LiveSpace } from '../project/space/liveSpace'
import { sceneOf } from '../project/space/meshSpace'
import { replayLifting, replaySegment, replaySpaceMethod, type SpaceReplay } from '../project/space/replays'
import { handOver, reportProgress } from './replies'
import type { Session } from './session'
import {
  measureCells,
  spaceViewOf,
  type Measured,
  type SpaceCells,
  type SpaceMeasure,
  type SpaceView,
} from './spaceView'

export interface SpaceService {
  /** Null when the sketch asks for more than local edits can keep up: then `spaceView` must be run. */
  liveSpaceView(): Result<SpaceView> | null
  measureSpace(cells: SpaceCells, measure: SpaceMeasure): Measured
  /** This call and those below are jobs: they leave the session alone. */
  spaceView(sketch: Sketch): Result<SpaceView>
  replaySpaceMethod(sketch: Sketch): Result<SpaceReplay>
  replaySpaceSegment(sketch: Sketch, id: number): Result<SpaceReplay>
  replayLifting(planeSketch: Sketch, ends: PointPair): Result<SpaceReplay>
}

function viewOf(sketch: Sketch, fill: () => Filling): Result<SpaceView> {
  return handOver(
    attempt(() => {
      checkOptions(sketch.settings, 3)
      return spaceViewOf(fill())
    }),
  )
}

export const spaceService = (session: Session): SpaceService => ({
  liveSpaceView: () =>
    isPlainDelaunay(session.sketch) ? viewOf(session.sketch, () => session.model(LiveSpace).filling()) : null,
  measureSpace: (cells, measure) => handOver(measureCells(cells, measure)),
  spaceView: (sketch) =>
    viewOf(sketch, () => fillSpace(sceneOf(sketch), sketch.settings, { onProgress: reportProgress })),
  replaySpaceMethod: (sketch) => attempt(() => replaySpaceMethod(sketch)),
  replaySpaceSegment: (sketch, id) => attempt(() => replaySegment(sketch, id)),
  replayLifting: (sketch, ends) => attempt(() => replayLifting(sketch, ends)),
})
