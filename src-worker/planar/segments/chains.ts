import { grown } from '../../geometry/flatArrays'
import { NONE, type PieceId, type VertexId } from '../topology'

/** Stands on an edge that is held in place by hand. It bounds nothing and belongs to no segment. */
export const PINNED: PieceId = 1

/**
 * Each segment as a chain of pieces, one for every edge that it runs along. Where segments overlap, their pieces on
 * one edge form a list through `sibling`, and the topology holds its head. All arrays are by piece; 0 ends a list.
 */
export class Chains {
  segment = Int32Array.of(NONE, NONE)
  from = new Int32Array(2)
  to = new Int32Array(2)
  next = new Int32Array(2)
  sibling = new Int32Array(2)
  private slots = PINNED + 1
  private readonly free: PieceId[] = []

  /** The arrays may move. */
  reserve(pieceCount: number): void {
    if (pieceCount <= this.segment.length) return
    for (const name of ['segment', 'from', 'to', 'next', 'sibling'] as const) this[name] = grown(this[name], pieceCount)
  }

  add(segment: number, from: VertexId, to: VertexId): PieceId {
    const piece = this.free.pop() ?? this.slots++
    if (piece === this.segment.length) this.reserve(2 * piece)
    this.segment[piece] = segment
    this.from[piece] = from
    this.to[piece] = to
    this.next[piece] = this.sibling[piece] = 0
    return piece
  }

  release(piece: PieceId): void {
    this.free.push(piece)
  }

  /** Ends the piece at `vertex`, and returns the new piece that goes on from there. */
  split(piece: PieceId, vertex: VertexId): PieceId {
    const rest = this.add(this.segment[piece], vertex, this.to[piece])
    this.next[rest] = this.next[piece]
    this.next[piece] = rest
    this.to[piece] = vertex
    return rest
  }

  joinWithNext(piece: PieceId): void {
    const rest = this.next[piece]
    this.to[piece] = this.to[rest]
    this.next[piece] = this.next[rest]
    this.release(rest)
  }

  /** The pieces on one edge. */
  siblings(head: PieceId): PieceId[] {
    return listFrom(head, this.sibling)
  }

  /** The pieces of a segment from this one on. */
  onward(piece: PieceId): PieceId[] {
    return listFrom(piece, this.next)
  }
}

function listFrom(head: PieceId, links: Int32Array): PieceId[] {
  const list: PieceId[] = []
  for (let piece = head; piece !== 0; piece = links[piece]) list.push(piece)
  return list
}
