import { attempt, type Result } from '../geometry/problem'
import { DraggableMesh, type Movement } from '../project/plane/draggableMesh'
import { withoutSweep } from '../project/sketch/settings'
import type { Sketch } from '../project/sketch/sketch'
import { handOver } from '../project/sketch/transfers'
import { patchViewOf, planeViewOf, type PatchView, type PlaneView } from './planeView'
import { reportProgress } from './replies'

export interface DragService {
  /** A job. The worker keeps the mesh until the next, or until told to forget it. */
  meshPlane(sketch: Sketch): Result<{ view: PlaneView; milliseconds: number }>
  /** How the kept mesh changes. Null when it can no longer follow. */
  dragPlaneMesh(movement: Movement): PatchView | null
  forgetPlaneMesh(): void
}

export function dragService(): DragService {
  let kept: { draggable: DraggableMesh; sizeLimits: number[] } | undefined

  function meshAndKeep(sketch: Sketch): PlaneView {
    kept = undefined
    const draggable = new DraggableMesh({ ...sketch, settings: withoutSweep(sketch.settings) }, reportProgress)
    const view = planeViewOf(draggable.mesh)
    kept = { draggable, sizeLimits: view.sizes.limits }
    return view
  }

  return {
    meshPlane(sketch) {
      const started = performance.now()
      return handOver(attempt(() => ({ view: meshAndKeep(sketch), milliseconds: performance.now() - started })))
    },
    dragPlaneMesh(movement) {
      const patch = attempt(() => kept?.draggable.move(movement))
      return kept && patch.ok && patch.value ? handOver(patchViewOf(patch.value, kept.sizeLimits)) : null
    },
    forgetPlaneMesh: () => (kept = undefined),
  }
}
