import { openEnds } from '../formats/read/drawing/join'
import type { Problem } from '../geometry/problem'
import { closeGaps } from '../project/plane/snap'
import type { Session } from './session'

export interface GapService {
  /** The warning that a reader would give of the sketch as it now is, if any. */
  openEnds(): Problem[]
}

export const gapService = (session: Session): GapService => ({
  openEnds() {
    const { sketch } = session
    const { snap } = sketch.settings
    return openEnds(snap ? closeGaps(sketch, snap).sketch : sketch)
  },
})
