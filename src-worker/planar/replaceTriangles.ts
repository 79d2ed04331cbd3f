import { firstEdgeOf, next, NONE, type HalfEdgeId, type Topology, type TriangleId, type VertexId } from './topology'

/** Directed edges by their two vertices, in open addressing. Each holds the half-edge to link to, and its piece. */
class EdgeTable {
  rows = new Int32Array(256)
  private mask = 0

  clear(edgeCount: number): void {
    const size = 4 << (33 - Math.clz32(edgeCount))
    if (size > this.rows.length) this.rows = new Int32Array(size)
    this.rows.fill(NONE, 0, size)
    this.mask = size - 4
  }

  /** Where the edge's row starts, or the empty row where it would go. */
  find(from: VertexId, to: VertexId): number {
    const { rows, mask } = this
    let row = (Math.imul(Math.imul(from, 0x9e3779b1) + to, 0x85ebca6b) >>> 6) & mask
    while (rows[row] !== NONE && (rows[row] !== from || rows[row + 1] !== to)) row = (row + 4) & mask
    return row
  }

  claim(from: VertexId, to: VertexId): number {
    const row = this.find(from, to)
    this.rows[row] = from
    this.rows[row + 1] = to
    return row
  }
}

const MATE = 2
const PIECE = 3
const table = new EdgeTable()

/**
 * Takes out some triangles and puts in others, given as triples of corners, that fill the same outline.
 * An edge that is there before and after keeps its piece. Returns one half of each edge between two new triangles.
 */
export function replaceTriangles(
  topology: Topology,
  old: readonly TriangleId[],
  newCorners: readonly VertexId[],
): HalfEdgeId[] {
  const { corners, twins, pieces, spokes, recorder, xy } = topology
  table.clear(3 * old.length + newCorners.length)
  const { rows } = table
  for (const triangle of old) {
    for (let edge = firstEdgeOf(triangle), side = 0; side < 3; side++, edge++) {
      const row = table.claim(corners[edge], corners[next(edge)])
      const reverse = table.find(corners[next(edge)], corners[edge])
      rows[row + PIECE] = pieces[edge]
      rows[row + MATE] = twins[edge]
      if (rows[reverse] === NONE) continue
      rows[row + MATE] = rows[reverse + MATE] = NONE
      recorder?.remove(xy, corners[edge], corners[next(edge)])
    }
    topology.releaseTriangle(triangle)
  }

  const inner: HalfEdgeId[] = []
  for (let i = 0; i < newCorners.length; i += 3) {
    for (let edge = firstEdgeOf(topology.addTriangle()), side = 0; side < 3; side++, edge++) {
      const from = newCorners[i + side]
      const to = newCorners[next(i + side)]
      const row = table.find(from, to)
      corners[edge] = from
      spokes[from] = edge
      pieces[edge] = Math.max(rows[row + PIECE], 0)
      if (rows[row + MATE] === NONE) {
        rows[table.claim(to, from) + MATE] = edge
        inner.push(edge)
        recorder?.add(xy, from, to)
      } else {
        twins[edge] = rows[row + MATE]
        twins[twins[edge]] = edge
      }
    }
  }
  return inner
}
