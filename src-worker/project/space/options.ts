import { MeshError } from '../../geometry/problem'
import type { MeshOptions } from '../sketch/settings'

/** The options that ask for a finer mesh than the points give. */
const REFINEMENTS = ['size', 'minAngle', 'maxArea', 'regionAreas', 'smoothing'] as const

/** Refuses what would otherwise be ignored in silence. */
export function refuseRefinement(options: MeshOptions): void {
  const name = REFINEMENTS.find((refinement) => options[refinement])
  if (!name) return
  throw new MeshError('badOption', `The option ${name} refines a plane mesh. Points in space are meshed as they are.`)
}
