import { PINNED } from '../segments/chains'
import type { ConstrainedTriangulation } from '../segments/constrainedTriangulation'
import { firstEdgeOf, NONE, triangleOf, type HalfEdgeId, type TriangleId } from '../topology'

/**
 * Keeps `topology.faces` right while segments move, at the cost of what changes. Here a face is a kind of region, and
 * 0 the kind that is not meshed. It goes by what lay to the left and right of each segment at the start, which holds
 * until a segment crosses another, or leaves the region that it was in.
 */
export class FacePainter {
  /** Left and right of each segment; NONE where that changes along it. */
  private readonly sides: Int32Array

  /** With `hullBounds`, the hull is a border like a segment; otherwise what is open to it is not meshed. */
  constructor(
    private readonly cdt: ConstrainedTriangulation,
    private readonly hullBounds: boolean,
  ) {
    const { topology, chains } = cdt
    this.sides = new Int32Array(2 * cdt.segmentSlots).fill(NONE)
    for (let segment = 0; segment < cdt.segmentSlots; segment++) {
      const edges = cdt.piecesOf(segment).map((piece) => topology.edgeBetween(chains.from[piece], chains.to[piece]))
      const isAlone = edges.every((edge) => chains.sibling[topology.pieces[edge]] === 0)
      for (const side of [0, 1]) {
        const faces = edges.map((edge) => topology.faces![triangleOf(side === 0 ? edge : topology.twin(edge))])
        if (isAlone && new Set(faces).size === 1) this.sides[2 * segment + side] = faces[0]
      }
    }
  }

  /** If not, it cannot tell what that segment sweeps over. */
  knowsSidesOf(segment: number): boolean {
    return this.sides[2 * segment] !== NONE && this.sides[2 * segment + 1] !== NONE
  }

  /** Paints the touched triangles, and adds to them those that a segment has swept over. False when it cannot tell. */
  repaint(touched: Set<TriangleId>): boolean {
    const { topology } = this.cdt
    const faces = topology.faces!
    const waiting = [...touched].filter((triangle) => topology.origin(firstEdgeOf(triangle)) !== NONE)
    for (const triangle of waiting) faces[triangle] = topology.isReal(triangle) ? NONE : 0
    const painted = new Set<TriangleId>()
    for (const tell of [this.faceBySegment, this.faceByNeighbour]) {
      for (const triangle of waiting) {
        for (let edge = firstEdgeOf(triangle), side = 0; side < 3 && faces[triangle] === NONE; side++, edge++) {
          const face = tell(edge)
          if (face !== NONE && !this.flood(triangle, face, painted)) return false
        }
      }
    }
    for (const triangle of painted) touched.add(triangle)
    return waiting.every((triangle) => faces[triangle] !== NONE)
  }

  private readonly faceBySegment = (edge: HalfEdgeId): number => {
    const { topology, chains } = this.cdt
    const piece = topology.pieces[edge]
    if (piece <= PINNED || chains.sibling[piece] !== 0) return NONE
    const face = this.sides[2 * chains.segment[piece] + Number(chains.from[piece] !== topology.origin(edge))]
    // Where the hull bounds, a segment that was on it may now have a pocket beside it, which is meshed like the rest.
    return this.hullBounds && face === 0 ? 1 : face
  }

  private readonly faceByNeighbour = (edge: HalfEdgeId): number =>
    this.isOpen(edge) ? this.cdt.topology.faces![triangleOf(this.cdt.topology.twin(edge))] : NONE

  private isOpen(edge: HalfEdgeId): boolean {
    const { topology } = this.cdt
    return topology.pieces[edge] <= PINNED && (!this.hullBounds || topology.isReal(triangleOf(topology.twin(edge))))
  }

  private flood(first: TriangleId, face: number, painted: Set<TriangleId>): boolean {
    const { topology } = this.cdt
    const faces = topology.faces!
    faces[first] = face
    painted.add(first)
    for (const pending = [first]; pending.length > 0;) {
      for (let edge = firstEdgeOf(pending.pop()!), side = 0; side < 3; side++, edge++) {
        const told = this.faceBySegment(edge)
        if (told !== NONE && told !== face) return false
        const beyond = triangleOf(topology.twin(edge))
        if (!this.isOpen(edge) || faces[beyond] === face) continue
        if (painted.has(beyond) || !topology.isReal(beyond)) return false
        faces[beyond] = face
        painted.add(beyond)
        pending.push(beyond)
      }
    }
    return true
  }
}
