import type { Mesh } from '../../geometry/mesh'
import { MeshError } from '../../geometry/problem'
import { PointSet } from '../../volume/pointSet'
import { toMesh } from '../../volume/toMesh'
import { checkPlace, checkPlaces } from '../checkInput'
import type { SpaceInput } from './tetrahedralize'

/**
 * The Delaunay mesh of points in space, kept up to date by local edits. Vertex i is point i of the input; new vertices
 * get the next ids, and no id ever shifts. An edit that throws a `MeshError` changes nothing.
 */
export class Tetrahedralization {
  readonly #points: PointSet
  /** Where each removed vertex last was. */
  readonly #removed = new Map<number, Float64Array>()
  #nextId: number

  constructor({ points = [] }: Partial<Pick<SpaceInput, 'points'>> = {}) {
    checkPlaces('Point', points, 3)
    this.#points = new PointSet(new Float64Array(points))
    this.#nextId = this.#points.slots
  }

  /** Returns the id of the new vertex, or of the one that is already in that place. */
  insertVertex(x: number, y: number, z: number): number {
    checkPlace('The vertex', x, y, z)
    this.#points.set(this.#nextId, [x, y, z])
    const id = this.#points.standInOf(this.#nextId)
    if (id === this.#nextId) this.#nextId++
    else this.#points.set(this.#nextId, null)
    return id
  }

  /** Two vertices in one place count as the lower of them until one moves away. */
  moveVertex(id: number, x: number, y: number, z: number): void {
    this.#checkId(id)
    checkPlace('The vertex', x, y, z)
    this.#points.set(id, [x, y, z])
  }

  removeVertex(id: number): void {
    this.#checkId(id)
    this.#removed.set(id, this.#points.mesh.xyz.slice(3 * id, 3 * id + 3))
    this.#points.set(id, null)
  }

  /**
   * Point i is vertex i, also if that was removed and no cell uses it. While the vertices enclose no volume, the mesh
   * has no cells and a warning says why.
   */
  toMesh(): Mesh {
    const { mesh, problem } = this.#points
    const points = mesh.xyz.slice(0, 3 * this.#nextId)
    for (const [id, place] of this.#removed) points.set(place, 3 * id)
    return { ...toMesh(mesh, points), warnings: problem ? [problem] : [] }
  }

  #checkId(id: number): void {
    if (this.#points.has(id)) return
    throw new MeshError(
      'noSuchVertex',
      this.#removed.has(id) ? `Vertex ${id} was removed.` : `There is no vertex ${id}.`,
    )
  }
}
