import { checkOptionNames, checkRecord } from '../../geometry/checkArguments'
import { toSecondOrder } from '../../volume/secondOrder'
import { checkOptions, OPTION_NAMES } from '../checkOptions'
import { checkGraph } from '../checkInput'
import { refinesSpace, type MeshOptions } from '../sketch/settings'
import { makeSketch } from '../sketch/sketch'
import { meshInSpace } from '../solid/meshSolid'
import { fillSpace } from '../space/fill'
import { meshOfFilling } from '../space/meshSpace'
import { published, type Mesh } from './mesh'

export interface SpaceInput {
  /** x, y and z of each point. */
  points: ArrayLike<number>
  /** The corners of the triangles of a closed surface to fill, facing either way. Shells nest: solid, cavity, island. */
  faces?: ArrayLike<number>
}

/** Tetrahedra that fill the surface, or the convex hull of points alone. Throws a `MeshError` for input that it refuses. */
export function tetrahedralize(input: SpaceInput, options: MeshOptions = {}): Mesh {
  checkRecord(input, 'input', '{ points, faces }')
  const { points, faces = [] } = input
  checkGraph(points, faces, 3)
  checkOptionNames(options, OPTION_NAMES)
  checkOptions(options, 3)
  if (faces.length > 0 || refinesSpace(options)) {
    const surface = faces.length > 0 ? { triangles: Array.from(faces), labels: [] } : undefined
    return published(meshInSpace(makeSketch({ dimension: 3, points: Array.from(points), surface, settings: options })))
  }
  const mesh = meshOfFilling(fillSpace({ xyz: new Float64Array(points) }, options), { overwrite: true })
  return published(options.order === 2 ? toSecondOrder(mesh) : mesh)
}
