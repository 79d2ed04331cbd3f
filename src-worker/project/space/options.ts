import { MeshError } from '../../geometry/problem'
import { SPACE_METHODS, type MeshOptions } from '../sketch/settings'

export type SpaceMethod = (typeof SPACE_METHODS)[number]

/** The options that ask for a finer mesh than the points give. */
const REFINEMENTS = ['size', 'minAngle', 'maxArea', 'regionAreas', 'smoothing'] as const

/** Refuses what would otherwise be ignored in silence, and returns the method. */
export function spaceMethodOf(options: MeshOptions): SpaceMethod {
  const refinement = REFINEMENTS.find((name) => options[name])
  if (refinement) {
    const message = `The option ${refinement} refines a plane mesh. Points in space are meshed as they are.`
    throw new MeshError('badOption', message)
  }
  const method = SPACE_METHODS.find((name) => name === (options.method ?? 'cavity'))
  if (method) return method
  throw new MeshError(
    'badOption',
    `In space the methods are ${SPACE_METHODS.join(', ')}; ${options.method} is not one.`,
  )
}
