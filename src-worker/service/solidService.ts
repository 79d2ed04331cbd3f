import { attempt, type Result } from '../geometry/problem'
import { applyEdits, type SketchEdit } from '../project/sketch/edits'
import type { Sketch } from '../project/sketch/sketch'
import { outlineOf, type SolidOutline } from '../project/solid/outline'
import { prepareSketch } from '../project/solid/surfaceOf'
import type { PreparedSurface } from '../volume/surface/prepareSurface'
import type { Session } from './session'

export interface SolidService {
  solidOutline(): Result<SolidOutline> | null
}

/** A solid under edit. Its surface is checked again only when `snap` changes, so naming a patch is quick. */
class LiveSolid {
  private checked?: { snap?: number; result: Result<PreparedSurface> }

  constructor(private readonly sketch: Sketch) {}

  apply(edits: SketchEdit[]): void {
    applyEdits(this.sketch, edits)
  }

  outline(): Result<SolidOutline> {
    const { sketch } = this
    const { snap } = sketch.settings
    if (!this.checked || this.checked.snap !== snap)
      this.checked = { snap, result: attempt(() => prepareSketch(sketch)) }
    const { result } = this.checked
    return result.ok ? attempt(() => outlineOf(sketch, result.value)) : result
  }
}

export const solidService = (session: Session): SolidService => ({
  solidOutline: () => (session.sketch.surface ? session.model(LiveSolid).outline() : null),
})
