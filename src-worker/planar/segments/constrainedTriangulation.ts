import { grown } from '../../geometry/flatArrays'
import { turn } from '../../geometry/predicates'
import { describePlace, MeshError } from '../../geometry/problem'
import { distanceToEdge, roundingReach } from '../points'
import { Chains } from './chains'
import { isAlongside, untangle, type Strand } from './crossing'
import { flipToDelaunay } from '../delaunayRule'
import { canSplitEdge, splitEdge } from '../insertVertex'
import { locate, type Location } from '../locate'
import type { Method } from '../methods/method'
import { removeVertex } from '../removeVertex'
import { GHOST, next, type HalfEdgeId, type PieceId, type Topology, type VertexId } from '../topology'
import { sidesOf, trace, type Corridor } from '../trace'

const MOST_LAST_RESORTS = 1000

/**
 * Keeps a topology constrained Delaunay while vertices and segments come and go. Segments may cross, overlap and run
 * through vertices. The caller numbers the segments, from 0.
 */
export class ConstrainedTriangulation {
  readonly chains = new Chains()
  /** Leads a segment through any vertex that only rounding can have kept off it. Refinement needs that room. */
  absorbsNearVertices = false
  /** Segments are numbered below this. */
  segmentSlots = 0
  private firstPieces = new Int32Array()
  private ends = new Int32Array()
  /** Pieces that are on no edge yet. Empty between calls. */
  private readonly loose: PieceId[] = []
  private lastResorts = 0

  constructor(
    readonly topology: Topology,
    readonly method: Method,
  ) {}

  reserve(segmentCount: number): void {
    this.firstPieces = grown(this.firstPieces, segmentCount)
    this.ends = grown(this.ends, 2 * segmentCount)
    this.chains.reserve(segmentCount + 2)
  }

  addSegment(segment: number, from: VertexId, to: VertexId): void {
    if (segment >= this.firstPieces.length) this.reserve(2 * segment + 1)
    this.segmentSlots = Math.max(this.segmentSlots, segment + 1)
    this.ends[2 * segment] = from
    this.ends[2 * segment + 1] = to
    this.firstPieces[segment] = this.chains.add(segment, from, to)
    this.loose.push(this.firstPieces[segment])
    this.layLoosePieces()
  }

  /** Returns the vertices that it ran through between its ends. */
  removeSegment(segment: number): VertexId[] {
    const { chains, topology } = this
    const pieces = this.piecesOf(segment)
    if (pieces.length > 0) this.firstPieces[segment] = 0
    for (const piece of pieces) {
      const edge = topology.edgeBetween(chains.from[piece], chains.to[piece])
      const others = chains.siblings(topology.pieces[edge]).filter((other) => other !== piece)
      others.forEach((other, i) => (chains.sibling[other] = others[i + 1] ?? 0))
      topology.setPiece(edge, others[0] ?? 0)
      flipToDelaunay(topology, [edge])
      chains.release(piece)
    }
    return pieces.slice(1).map((piece) => chains.from[piece])
  }

  endsOf(segment: number): [VertexId, VertexId] {
    return [this.ends[2 * segment], this.ends[2 * segment + 1]]
  }

  /** 0 for a segment that is not in the triangulation. */
  firstPieceOf(segment: number): PieceId {
    return segment < this.firstPieces.length ? this.firstPieces[segment] : 0
  }

  /** In order. None for a segment that is not in the triangulation. */
  piecesOf(segment: number): PieceId[] {
    return this.chains.onward(this.firstPieceOf(segment))
  }

  /** One of the segments on a constrained edge. */
  segmentOn(edge: HalfEdgeId): number {
    return this.chains.segment[this.topology.pieces[edge]]
  }

  /** The vertex at (x, y), which is made if there is none. */
  vertexAt(x: number, y: number, near: HalfEdgeId): VertexId {
    const location = locate(this.topology, x, y, near)
    if (location.kind === 'vertex') return this.topology.origin(location.edge)
    const vertex = this.topology.addVertex(x, y)
    this.insert(vertex, location)
    this.layLoosePieces()
    return vertex
  }

  /** Removes a vertex at which no segment ends. The segments that ran through it stay. */
  dissolve(vertex: VertexId): void {
    const { chains, topology } = this
    const neighbours = topology.star(vertex).flatMap((edge) => (topology.pieces[edge] ? topology.target(edge) : []))
    const lifted = new Set(neighbours.flatMap((neighbour) => this.lift(topology.edgeBetween(vertex, neighbour))))
    for (const piece of lifted) {
      if (chains.to[piece] !== vertex) continue
      lifted.delete(chains.next[piece])
      chains.joinWithNext(piece)
    }
    removeVertex(topology, vertex, this.method.fillStar)
    for (const piece of lifted) this.loose.push(piece)
    this.layLoosePieces()
  }

  /** Splits a constrained edge at a new vertex where that needs no more than `splitEdge`. Says whether it did. */
  splitInPlace(edge: HalfEdgeId, vertex: VertexId): boolean {
    const { chains, topology } = this
    if (!canSplitEdge(topology, vertex, edge)) return false
    const pieces = chains.siblings(topology.pieces[edge])
    splitEdge(topology, vertex, edge)
    const halves = pieces.flatMap((piece) => [piece, chains.split(piece, vertex)])
    const edges = halves.map((half) => topology.edgeBetween(chains.from[half], chains.to[half]))
    for (const half of edges) topology.setPiece(half, 0)
    halves.forEach((half, i) => this.putOn(edges[i], half))
    return true
  }

  /** Makes the corridor's line an edge that carries `piece`, by the method. A replay shows it as the goal meanwhile. */
  insertEdge(corridor: Corridor, piece: PieceId): void {
    const { topology } = this
    topology.recorder?.beginGoal(topology.xy, corridor.from, corridor.to)
    this.method.insertEdge(topology, corridor, piece)
    topology.recorder?.endGoal()
  }

  /** Leads the pieces on an edge through a vertex at (x, y), wherever that is. */
  private bend(edge: HalfEdgeId, x: number, y: number): VertexId {
    const { topology } = this
    const vertex = topology.addVertex(x, y)
    if (this.splitInPlace(edge, vertex)) return vertex
    const near = topology.origin(edge)
    const pieces = this.lift(edge)
    const location = locate(topology, x, y, topology.spokes[near])
    const through = location.kind === 'vertex' ? topology.origin(location.edge) : vertex
    if (through === vertex) this.insert(vertex, location)
    else topology.releaseVertex(vertex)
    for (const piece of pieces) this.loosenThrough(piece, through)
    return through
  }

  private insert(vertex: VertexId, location: Location): void {
    const { topology } = this
    if (location.kind === 'edge' && topology.pieces[location.edge] !== 0) this.splitInPlace(location.edge, vertex)
    else this.method.insertVertex(topology, vertex, location)
    if (!topology.constrained) return
    const facing = topology.star(vertex).map(next)
    const passing = facing.filter(
      (edge) => topology.pieces[edge] !== 0 && this.belongsOn(topology.pieces[edge], vertex),
    )
    const ends = passing.map((edge) => [topology.origin(edge), topology.target(edge)])
    for (const [a, b] of ends) this.detour(topology.edgeBetween(a, b), vertex)
  }

  private layLoosePieces(): void {
    this.lastResorts = 0
    while (this.loose.length > 0) this.lay(this.loose.pop()!)
  }

  private lay(piece: PieceId): void {
    const { chains, topology } = this
    const from = chains.from[piece]
    const to = chains.to[piece]
    const way = trace(topology, from, to)
    switch (way.kind) {
      case 'vertex':
        return this.loosenThrough(piece, way.vertex)
      case 'blocked':
        return this.cross(piece, way.edge)
      case 'edge':
        this.putOn(way.edge, piece)
        return this.gatherApex(way.edge)
      case 'corridor':
        return this.layAlong(way, piece)
    }
  }

  private layAlong(corridor: Corridor, piece: PieceId): void {
    const { topology } = this
    if (this.absorbsNearVertices) {
      const near = sidesOf(topology, corridor)
        .flat()
        .filter((vertex) => this.belongsOn(piece, vertex))
      // One well away from both ends divides the work.
      if (near.length > 0) return this.loosenThrough(piece, near[near.length >> 2])
    }
    this.chains.sibling[piece] = 0
    this.insertEdge(corridor, piece)
    this.gatherApex(topology.edgeBetween(corridor.from, corridor.to))
  }

  private cross(piece: PieceId, edge: HalfEdgeId): void {
    const strand = this.strandOf(piece)
    const untangling = untangle(this.topology.xy, strand, this.strandOf(this.topology.pieces[edge]))
    if (untangling.lastResort && ++this.lastResorts > MOST_LAST_RESORTS) {
      const at = [this.topology.placeOf(this.topology.origin(edge))]
      const message = `Segments cross too closely near ${describePlace(at[0])} for double precision to part them. Try --snap.`
      throw new MeshError('tangledSegments', message, { at })
    }
    if (untangling.kind === 'meet') this.loosenThrough(piece, this.bend(edge, ...untangling.at))
    else if (untangling.strand === strand) this.loosenThrough(piece, untangling.through)
    else {
      this.loose.push(piece)
      this.detour(edge, untangling.through)
    }
  }

  /** A piece that a rounded crossing has bent can just miss a vertex of its segment, which is then its apex. */
  private gatherApex(edge: HalfEdgeId): void {
    const piece = this.topology.pieces[edge]
    if (!this.absorbsNearVertices && this.isWholeSegment(piece)) return
    const left = this.topology.apex(edge)
    const right = this.topology.apex(this.topology.twin(edge))
    if (this.belongsOn(piece, left)) this.detour(edge, left)
    else if (this.belongsOn(piece, right)) this.detour(edge, right)
  }

  private isWholeSegment(piece: PieceId): boolean {
    const { segment, from, to } = this.chains
    return from[piece] === this.ends[2 * segment[piece]] && to[piece] === this.ends[2 * segment[piece] + 1]
  }

  private belongsOn(piece: PieceId, vertex: VertexId): boolean {
    if (vertex === GHOST) return false
    const { xy } = this.topology
    const a = this.ends[2 * this.chains.segment[piece]]
    const b = this.ends[2 * this.chains.segment[piece] + 1]
    const isOnSegment = this.absorbsNearVertices
      ? distanceToEdge(xy, vertex, a, b) <= roundingReach(xy, a, b)
      : turn(xy, a, b, vertex) === 0
    return (
      isOnSegment &&
      isAlongside(xy, this.chains.from[piece], this.chains.to[piece], xy[2 * vertex], xy[2 * vertex + 1]) &&
      !this.visits(this.chains.segment[piece], vertex)
    )
  }

  private detour(edge: HalfEdgeId, through: VertexId): void {
    for (const piece of this.lift(edge)) this.loosenThrough(piece, through)
  }

  private loosenThrough(piece: PieceId, vertex: VertexId): void {
    this.loose.push(this.chains.split(piece, vertex), piece)
  }

  /** Frees an edge, and returns the pieces that were on it. */
  private lift(edge: HalfEdgeId): PieceId[] {
    const pieces = this.chains.siblings(this.topology.pieces[edge])
    this.topology.setPiece(edge, 0)
    flipToDelaunay(this.topology, [edge])
    return pieces
  }

  /** Of overlapping segments, the one that rounding may move the least is kept first, and speaks for all. */
  private putOn(edge: HalfEdgeId, piece: PieceId): void {
    const { chains, topology } = this
    const head = topology.pieces[edge]
    if (head !== 0 && this.reachOf(head) < this.reachOf(piece)) {
      chains.sibling[piece] = chains.sibling[head]
      chains.sibling[head] = piece
    } else {
      chains.sibling[piece] = head
      topology.setPiece(edge, piece)
    }
  }

  private reachOf(piece: PieceId): number {
    return roundingReach(this.topology.xy, ...this.endsOf(this.chains.segment[piece]))
  }

  private strandOf(piece: PieceId): Strand {
    const { chains } = this
    const [segmentFrom, segmentTo] = this.endsOf(chains.segment[piece])
    const visits = (vertex: VertexId): boolean => this.visits(chains.segment[piece], vertex)
    return { from: chains.from[piece], to: chains.to[piece], segmentFrom, segmentTo, visits }
  }

  /** Looks around the vertex, not along the segment, which may have any number of pieces. */
  private visits(segment: number, vertex: VertexId): boolean {
    const { chains, topology } = this
    const endsThere = (piece: PieceId): boolean =>
      chains.segment[piece] === segment && (chains.from[piece] === vertex || chains.to[piece] === vertex)
    return (
      this.loose.some(endsThere) ||
      topology.star(vertex).some((edge) => chains.siblings(topology.pieces[edge]).some(endsThere))
    )
  }
}
