import { describePlace, MeshError } from '../../geometry/problem'
import { boundsOf } from '../../geometry/vector'
import type { Surface } from '../surface/surface'
import type { Solid } from './solid'
import { middleOf } from './vectors'

/** Refuses a solid whose volume changes too much when a vertex on its surface is rounded by more than `leeway`. */
export function checkThickness({ points }: Surface, leeway: number): void {
  const { min, max } = boundsOf(points, 3)
  if (Number.EPSILON * Math.max(...[...min, ...max].map(Math.abs)) < leeway / 100) return
  const cause = `The solid at ${describePlace(min)} is too thin for coordinates that large: rounding changes its volume`
  throw new MeshError('tooClose', `${cause}. Move it nearer to the origin.`, { at: [min] })
}

/** The surface is valid, but doubles have no room for the vertices that it needs. */
export function tooClose({ mesh }: Solid, vertices: number[]): MeshError {
  const at = middleOf(mesh.xyz, vertices)
  const cause = `Parts of the surface are as close as the rounding of their coordinates near ${describePlace(at)}`
  return new MeshError('tooClose', `${cause}. Weld them with --snap.`, { at: [at] })
}
