// Segments are cut until every piece is an edge of the Delaunay mesh. The constrained Delaunay tetrahedralization
// then exists (Shewchuk 1998).
import type { ProgressListener } from '../../../geometry/mesh'
import { cross, dot, lengthOf } from '../../../geometry/vector'
import { distance } from '../../points'
import { GHOST } from '../../tetrahedra'
import { tooClose } from '../refusals'
import { NO_CELL, type Solid } from '../solid'
import { arrow } from '../vectors'
import { ExactInserter } from './exactDelaunay'
import { roundShare, type ExactPoints } from './exactPoints'

/** A cut leaves at least this share of a piece on either side, or as much as the gap to the vertex that forced it. */
const LEAST_SHARE = 0.2
const FINEST_SHARE = 1e-6
/** Real surfaces need far fewer; the bound is there so that nothing can run for ever. */
const MOST_CUTS_OF_A_SEGMENT = 100_000
const PATHS_PER_REPORT = 4096

export class SegmentCutter {
  private readonly inserter: ExactInserter
  /** For each added vertex, its share of the way along its segment. */
  private readonly shares: number[] = []
  /** The last round in which a cell at each vertex changed. */
  private readonly touched: number[]
  private round = 0

  constructor(
    private readonly solid: Solid,
    private readonly points: ExactPoints,
  ) {
    this.inserter = new ExactInserter(solid.mesh, points)
    this.touched = new Array(solid.inputCount).fill(0)
  }

  /** Each path starts as the two ends of a segment, and ends as all the vertices along it. */
  cutAll(paths: number[][], onProgress?: ProgressListener): void {
    for (let before = -1; before !== this.solid.vertexCount;) {
      before = this.solid.vertexCount
      this.round++
      paths.forEach((path, i) => {
        // Nothing tells how many rounds there will be, so each stands for half of what is left.
        if (i % PATHS_PER_REPORT === 0) onProgress?.('Recovering edges', 1 - 2 ** -this.round * (2 - i / paths.length))
        this.cutMissing(path)
      })
    }
  }

  private cutMissing(path: number[]): void {
    const { solid, touched } = this
    for (let i = 1; i < path.length;) {
      const [u, v] = [path[i - 1], path[i]]
      if (Math.min(touched[u], touched[v]) < this.round - 1 || solid.cellAtEdge(u, v) !== NO_CELL) i++
      else path.splice(i, 0, this.cut(path, u, v))
    }
  }

  private cut(path: number[], u: number, v: number): number {
    const { solid, shares } = this
    const [a, b] = [path[0], path[path.length - 1]]
    const from = u === a ? 0 : shares[u - solid.inputCount]
    const to = v === b ? 1 : shares[v - solid.inputCount]
    const length = (to - from) * distance(solid.mesh.xyz, a, b)
    // A piece at a corner is cut at a power of two from it. Segments that meet there at a sharp angle then get their
    // points on the same spheres, and stop pushing each other out (Ruppert 1995).
    const shell = 2 ** Math.round(Math.log2(length / 2)) / length
    const part = u === a && v !== b ? shell : v === b && u !== a ? 1 - shell : this.besideIntruder(u, v)
    const share = roundShare(from + part * (to - from))
    if (!(share > from && share < to) || path.length > MOST_CUTS_OF_A_SEGMENT) throw tooClose(solid, [u, v])
    const vertex = this.points.addOnSegment(a, b, share)
    shares.push(share)
    this.insert(vertex, u)
    return vertex
  }

  /** How far along uv lies the neighbour of u that sees it under the widest angle. */
  private besideIntruder(u: number, v: number): number {
    const { mesh } = this.solid
    const along = arrow(mesh.xyz, u, v)
    let [leastCosine, part, margin] = [0, 0.5, 0]
    for (const cell of this.solid.star(u)) {
      for (const p of mesh.cornersOf(cell)) {
        if (p === GHOST || p === u) continue
        const [fromU, fromV] = [arrow(mesh.xyz, u, p), arrow(mesh.xyz, v, p)]
        const cosine = dot(fromU, fromV) / Math.sqrt(dot(fromU, fromU) * dot(fromV, fromV))
        if (!(cosine < leastCosine)) continue
        leastCosine = cosine
        part = dot(fromU, along) / dot(along, along)
        margin = Math.min(LEAST_SHARE, lengthOf(cross(fromU, along)) / dot(along, along))
      }
    }
    return Math.min(part, 1 - part) > Math.max(margin, FINEST_SHARE) ? part : 0.5
  }

  private insert(vertex: number, near: number): void {
    const { inserter, solid, touched } = this
    inserter.insert(vertex, near)
    solid.keepUp()
    touched[vertex] = this.round
    for (const face of inserter.lastFaces()) {
      for (const corner of solid.mesh.triangle(face)) if (corner !== GHOST) touched[corner] = this.round
    }
  }
}
