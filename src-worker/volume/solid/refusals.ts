import { describePlace, MeshError } from '../../geometry/problem'
import { boundsOf, diagonalOf } from '../../geometry/vector'
import type { Surface } from '../surface/surface'
import type { Solid } from './solid'
import { middleOf } from './vectors'

/** The measures of a cell take lengths to the eighth power, which must stay within the doubles. */
const WIDEST = 1e25

export function checkWidth({ points }: Surface): void {
  const width = diagonalOf(boundsOf(points, 3))
  if (width >= 1 / WIDEST && width <= WIDEST) return
  const range = `it must be from 1e-25 to ${WIDEST}. Change its units`
  throw new MeshError('badCoordinate', `The solid is ${width} across, and ${range}.`)
}

/** The surface is valid, but doubles have no room for the vertices that it needs. */
export function tooClose({ mesh }: Solid, vertices: number[]): MeshError {
  const at = middleOf(mesh.xyz, vertices)
  const cause = `Parts of the surface are as close as the rounding of their coordinates near ${describePlace(at)}`
  return new MeshError('tooClose', `${cause}. Weld them with --snap.`, { at: [at] })
}
