import { grown } from '../geometry/flatArrays'
import { addTo } from '../geometry/lists'
import { NONE, type VertexId } from './topology'

/**
 * Which of the caller's points is at which vertex. Vertices are numbered for speed and points as the caller likes.
 * Equal points share a vertex, and a vertex that the engine added has no point.
 */
export class PointIds {
  /** Both hold an id plus one, so that a new array says "none" everywhere. */
  private vertices: Int32Array
  private firstPoints: Int32Array
  /** The points at a vertex beside its first. */
  readonly duplicates = new Map<VertexId, number[]>()

  /** Vertices 1, 2, 3… are at the points given. */
  constructor(pointCount: number, points: Uint32Array) {
    const vertices = (this.vertices = new Int32Array(pointCount + 1))
    const firstPoints = (this.firstPoints = new Int32Array(pointCount + 1))
    for (let vertex = 1; vertex <= points.length; vertex++) {
      vertices[points[vertex - 1]] = vertex + 1
      firstPoints[vertex] = points[vertex - 1] + 1
    }
  }

  vertexOf(point: number): VertexId {
    return point < this.vertices.length ? this.vertices[point] - 1 : NONE
  }

  /** The lowest point at a vertex, or NONE. */
  pointOf(vertex: VertexId): number {
    return vertex < this.firstPoints.length ? this.firstPoints[vertex] - 1 : NONE
  }

  join(point: number, vertex: VertexId): void {
    if (point >= this.vertices.length) this.vertices = grown(this.vertices, 2 * point)
    if (vertex >= this.firstPoints.length) this.firstPoints = grown(this.firstPoints, 2 * vertex)
    this.vertices[point] = vertex + 1
    const first = this.pointOf(vertex)
    if (first === NONE || point < first) this.firstPoints[vertex] = point + 1
    if (first !== NONE) addTo(this.duplicates, vertex, Math.max(first, point))
  }

  leave(point: number): void {
    const vertex = this.vertexOf(point)
    const others = [this.pointOf(vertex), ...(this.duplicates.get(vertex) ?? [])].filter((other) => other !== point)
    this.vertices[point] = this.firstPoints[vertex] = 0
    this.duplicates.delete(vertex)
    for (const other of others) this.join(other, vertex)
  }
}
