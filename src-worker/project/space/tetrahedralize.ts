import type { Mesh } from '../../geometry/mesh'
import { toSecondOrder } from '../../volume/secondOrder'
import { checkOptions } from '../checkOptions'
import { checkGraph } from '../checkInput'
import { refinesSpace, type MeshOptions } from '../sketch/settings'
import { makeSketch } from '../sketch/sketch'
import { meshInSpace } from '../solid/meshSolid'
import { fillSpace } from './fill'
import { meshOfFilling } from './meshSpace'

export interface SpaceInput {
  /** x, y and z of each point. */
  points: ArrayLike<number>
  /** The corners of the triangles of a closed surface to fill, facing either way. Shells nest: solid, cavity, island. */
  faces?: ArrayLike<number>
}

/** Tetrahedra that fill the surface, or the convex hull of points alone. Throws a `MeshError` for input that it refuses. */
export function tetrahedralize({ points, faces = [] }: SpaceInput, options: MeshOptions = {}): Mesh {
  checkGraph(points, faces, 3)
  checkOptions(options, 3)
  if (faces.length > 0 || refinesSpace(options)) {
    const surface = faces.length > 0 ? { triangles: Array.from(faces), labels: [] } : undefined
    return meshInSpace(makeSketch({ dimension: 3, points: Array.from(points), surface, settings: options }))
  }
  const mesh = meshOfFilling(fillSpace({ xyz: new Float64Array(points) }, options))
  return options.order === 2 ? toSecondOrder(mesh) : mesh
}
