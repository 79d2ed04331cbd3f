import type { Mesh } from '../../geometry/mesh'
import { MeshError } from '../../geometry/problem'
import { toSecondOrder } from '../../volume/secondOrder'
import { checkOptions } from '../checkOptions'
import type { MeshOptions } from '../sketch/settings'
import { checkedPoints } from './checkPoints'
import { fillSpace } from './fill'
import { meshOfFilling } from './meshSpace'

export interface SpaceInput {
  /** x, y and z of each point. */
  points: ArrayLike<number>
  /** The corners of the triangles of a surface to fill. This release refuses any. */
  faces?: ArrayLike<number>
}

/** Tetrahedra that fill the convex hull of the points. Throws a `MeshError` for input that it refuses. */
export function tetrahedralize({ points, faces }: SpaceInput, options: MeshOptions = {}): Mesh {
  const xyz = checkedPoints(points)
  checkOptions(options, 3)
  if (faces?.length) {
    const message = 'Filling a surface is not supported yet. Without "faces", the convex hull of the points is meshed.'
    throw new MeshError('facesNotSupported', message)
  }
  const mesh = meshOfFilling(fillSpace({ xyz }, options))
  return options.order === 2 ? toSecondOrder(mesh) : mesh
}
