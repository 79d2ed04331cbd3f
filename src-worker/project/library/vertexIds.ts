import { describeValue } from '../../geometry/checkArguments'
import { MeshError } from '../../geometry/problem'

/** The ids of the vertices of a mesh under edit. They count up, and that of a removed vertex is never used again. */
export class VertexIds {
  /** Where each removed vertex last was. */
  private readonly removed = new Map<number, Float64Array>()

  constructor(
    private readonly dimension: number,
    /** The id of the next new vertex. */
    public next: number,
  ) {}

  /** Refuses an id that names no vertex. */
  check(...ids: number[]): void {
    for (const id of ids) {
      if (this.removed.has(id)) throw new MeshError('noSuchVertex', `Vertex ${id} was removed.`)
      if (Number.isInteger(id) && id >= 0 && id < this.next) continue
      throw new MeshError('noSuchVertex', `There is no vertex ${describeValue(id)}.`)
    }
  }

  remove(id: number, coordinates: Float64Array): void {
    this.removed.set(id, coordinates.slice(this.dimension * id, this.dimension * (id + 1)))
  }

  /** A copy of the coordinates that has a place for every id, a removed one too. */
  allPoints(coordinates: Float64Array): Float64Array {
    const points = new Float64Array(this.dimension * this.next)
    points.set(coordinates.subarray(0, points.length))
    for (const [id, place] of this.removed) points.set(place, this.dimension * id)
    return points
  }
}
