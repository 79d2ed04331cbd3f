// The one plane topology: triangles as triples of half-edges in flat arrays, closed into a sphere by a ghost vertex
// that is joined to every edge of the convex hull. It knows how triangles link up, and nothing of where they lie.
import { grown } from '../geometry/flatArrays'
import type { Vec2 } from '../geometry/vector'
import type { Recorder } from './recorder'

/** A plain number may stand for any id, but one kind of id cannot stand for another. */
type Id<Kind> = number & { readonly idKind?: Kind }
export type VertexId = Id<'vertex'>
export type HalfEdgeId = Id<'halfEdge'>
export type TriangleId = Id<'triangle'>
/** A stretch of a segment that lies on one edge; 0 on an edge that is free to flip. */
export type PieceId = Id<'piece'>

/** Its coordinates are NaN, so a floating-point filter hands it to the slow path with no test of its own. */
export const GHOST: VertexId = 0
export const NONE = -1

// These two have no branch, which a processor would guess wrong a third of the time.
export const next = (edge: HalfEdgeId): HalfEdgeId => edge + 1 - 3 * (((edge >>> 0) % 3) >> 1)
export const previous = (edge: HalfEdgeId): HalfEdgeId => edge - 1 + 3 * ((((edge >>> 0) % 3) - 1) >>> 31)
export const triangleOf = (edge: HalfEdgeId): TriangleId => (edge / 3) | 0
export const firstEdgeOf = (triangle: TriangleId): HalfEdgeId => 3 * triangle

export class Topology {
  xy: Float64Array
  /** By vertex, a half-edge that leaves it; NONE for a vertex that is not in the triangulation. */
  spokes: Int32Array
  /** By half-edge, the vertex that it leaves; NONE in a triangle that is not in use. */
  corners: Int32Array
  twins: Int32Array
  /** By half-edge; the same on both twins. */
  pieces: Int32Array
  /** By triangle, the face that it lies in. Only refinement and dragging keep it. */
  faces: Int32Array | null = null
  /** Ids in use are below these. */
  vertexSlots = 1
  triangleSlots = 0
  /** False until an edge is constrained, so that meshing points alone never touches `pieces`. */
  constrained = false
  recorder: Recorder | undefined = undefined
  /** When set, collects every triangle that is made, changed or released. */
  touched: Set<TriangleId> | undefined = undefined
  private readonly freeVertices: VertexId[] = []
  private readonly freeTriangles: TriangleId[] = []

  constructor(vertexCapacity: number) {
    const capacity = vertexCapacity + 4
    this.xy = new Float64Array(2 * capacity).fill(NaN, 0, 2)
    this.spokes = new Int32Array(capacity)
    this.corners = new Int32Array(6 * capacity)
    this.twins = new Int32Array(6 * capacity)
    this.pieces = new Int32Array(6 * capacity)
  }

  /** A vertex that no triangle has yet. The arrays may move: there is always room for two triangles a vertex. */
  addVertex(x: number, y: number): VertexId {
    const vertex = this.freeVertices.length > 0 ? this.freeVertices.pop()! : this.vertexSlots++
    if (vertex === this.spokes.length) this.reserve(2 * vertex)
    this.xy[2 * vertex] = x
    this.xy[2 * vertex + 1] = y
    this.spokes[vertex] = NONE
    return vertex
  }

  reserve(vertexCapacity: number): void {
    if (vertexCapacity <= this.spokes.length) return
    this.xy = grown(this.xy, 2 * vertexCapacity)
    this.spokes = grown(this.spokes, vertexCapacity)
    this.corners = grown(this.corners, 6 * vertexCapacity)
    this.twins = grown(this.twins, 6 * vertexCapacity)
    this.pieces = grown(this.pieces, 6 * vertexCapacity)
    this.faces &&= grown(this.faces, 2 * vertexCapacity)
  }

  releaseVertex(vertex: VertexId): void {
    this.spokes[vertex] = NONE
    this.freeVertices.push(vertex)
  }

  addTriangle(): TriangleId {
    const triangle = this.freeTriangles.length > 0 ? this.freeTriangles.pop()! : this.triangleSlots++
    this.touched?.add(triangle)
    return triangle
  }

  releaseTriangle(triangle: TriangleId): void {
    this.corners[3 * triangle] = this.corners[3 * triangle + 1] = this.corners[3 * triangle + 2] = NONE
    this.freeTriangles.push(triangle)
    this.touched?.add(triangle)
  }

  /** Not counting the ghost. */
  get vertexCount(): number {
    return this.vertexSlots - 1 - this.freeVertices.length
  }

  placeOf(vertex: VertexId): Vec2 {
    return [this.xy[2 * vertex], this.xy[2 * vertex + 1]]
  }

  origin(edge: HalfEdgeId): VertexId {
    return this.corners[edge]
  }

  target(edge: HalfEdgeId): VertexId {
    return this.corners[next(edge)]
  }

  /** The corner of the edge's triangle that faces it. */
  apex(edge: HalfEdgeId): VertexId {
    return this.corners[previous(edge)]
  }

  twin(edge: HalfEdgeId): HalfEdgeId {
    return this.twins[edge]
  }

  /** The next half-edge that leaves the same vertex, counter-clockwise. */
  around(edge: HalfEdgeId): HalfEdgeId {
    return this.twins[previous(edge)]
  }

  /** In use, and without the ghost. */
  isReal(triangle: TriangleId): boolean {
    const { corners } = this
    return corners[3 * triangle] > GHOST && corners[3 * triangle + 1] > GHOST && corners[3 * triangle + 2] > GHOST
  }

  /** The half-edges that leave a vertex, counter-clockwise. */
  star(vertex: VertexId): HalfEdgeId[] {
    const edges: HalfEdgeId[] = [this.spokes[vertex]]
    for (let edge = this.around(edges[0]); edge !== edges[0]; edge = this.around(edge)) edges.push(edge)
    return edges
  }

  /** The half-edge from a to b, or NONE. It turns about both, so it costs only the smaller degree. */
  edgeBetween(a: VertexId, b: VertexId): HalfEdgeId {
    let fromA: HalfEdgeId = this.spokes[a]
    let fromB: HalfEdgeId = this.spokes[b]
    do {
      if (this.target(fromA) === b) return fromA
      if (this.target(fromB) === a) return this.twins[fromB]
      fromA = this.around(fromA)
      fromB = this.around(fromB)
    } while (fromA !== this.spokes[a] && fromB !== this.spokes[b])
    return NONE
  }

  /** One half of each edge that passes a test. */
  edgesWhere(isWanted: (edge: HalfEdgeId) => boolean): HalfEdgeId[] {
    const edges: HalfEdgeId[] = []
    for (let edge = 0; edge < 3 * this.triangleSlots; edge++) {
      if (this.corners[edge] !== NONE && edge < this.twins[edge] && isWanted(edge)) edges.push(edge)
    }
    return edges
  }

  setPiece(edge: HalfEdgeId, piece: PieceId): void {
    this.constrained = true
    this.pieces[edge] = this.pieces[this.twins[edge]] = piece
    this.touched?.add(triangleOf(edge)).add(triangleOf(this.twins[edge]))
  }

  /** Makes `edge` leave `origin` and lie against `outer`, whose piece it takes. */
  attach(edge: HalfEdgeId, origin: VertexId, outer: HalfEdgeId): void {
    this.corners[edge] = origin
    this.spokes[origin] = edge
    this.twins[edge] = outer
    this.twins[outer] = edge
    this.pieces[edge] = this.pieces[outer]
  }

  //     c             c
  //    / \           /|\     abc and bad become dca and cdb; `ab` then runs from d to c.
  //   a---b   ->    a | b    Needs: ab is unconstrained and adbc is strictly convex.
  //    \ /           \|/
  //     d             d
  flip(ab: HalfEdgeId): void {
    const { corners, twins } = this
    const ba = twins[ab]
    const a = corners[ab]
    const b = corners[ba]
    const c = this.apex(ab)
    const d = this.apex(ba)
    const cb = twins[next(ab)]
    const ac = twins[previous(ab)]
    const da = twins[next(ba)]
    const bd = twins[previous(ba)]
    corners[ab] = d
    corners[ba] = c
    this.attach(next(ab), c, ac)
    this.attach(previous(ab), a, da)
    this.attach(next(ba), d, bd)
    this.attach(previous(ba), b, cb)
    this.touched?.add(triangleOf(ab)).add(triangleOf(ba))
    this.recorder?.remove(this.xy, a, b)
    this.recorder?.add(this.xy, c, d)
  }
}
