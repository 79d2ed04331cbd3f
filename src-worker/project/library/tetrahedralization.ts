import { checkRecord } from '../../geometry/checkArguments'
import { PointSet } from '../../volume/pointSet'
import { toMesh } from '../../volume/toMesh'
import { checkPlace, checkPlaces } from '../checkInput'
import { published, type Mesh } from './mesh'
import type { SpaceInput } from './tetrahedralize'
import { VertexIds } from './vertexIds'

/**
 * The Delaunay mesh of points in space, kept up to date by local edits. Vertex i is point i of the input; new vertices
 * get the next ids, and no id ever shifts. An edit that throws a `MeshError` changes nothing.
 */
export class Tetrahedralization {
  readonly #points: PointSet
  readonly #ids: VertexIds

  constructor(input: Partial<Pick<SpaceInput, 'points'>> = {}) {
    checkRecord(input, 'input', '{ points }')
    const { points = [] } = input
    checkPlaces('Point', points, 3)
    this.#points = new PointSet(new Float64Array(points))
    this.#ids = new VertexIds(3, points.length / 3)
  }

  /** Returns the id of the new vertex, or of the one that is already in that place. */
  insertVertex(x: number, y: number, z: number): number {
    checkPlace('The vertex', x, y, z)
    this.#points.set(this.#ids.next, [x, y, z])
    const id = this.#points.standInOf(this.#ids.next)
    if (id === this.#ids.next) this.#ids.next++
    else this.#points.set(this.#ids.next, null)
    return id
  }

  /** Two vertices in one place count as the lower of them until one moves away. */
  moveVertex(id: number, x: number, y: number, z: number): void {
    this.#ids.check(id)
    checkPlace('The vertex', x, y, z)
    this.#points.set(id, [x, y, z])
  }

  removeVertex(id: number): void {
    this.#ids.check(id)
    this.#ids.remove(id, this.#points.mesh.xyz)
    this.#points.set(id, null)
  }

  /**
   * Point i is vertex i, also if that was removed and no cell uses it. While the vertices enclose no volume, the mesh
   * has no cells and a warning says why.
   */
  toMesh(): Mesh {
    const { mesh, problem } = this.#points
    return published({ ...toMesh(mesh, this.#ids.allPoints(mesh.xyz)), warnings: problem ? [problem] : [] })
  }
}
