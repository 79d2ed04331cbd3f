import { insertionOrder } from '../../../geometry/spatialSort'
import { Cavity } from '../../cavity'
import { startWithCell } from '../../firstCell'
import { gather } from '../../points'
import { cellOf, faceOf, GHOST, Tetrahedra, type CellId, type FaceId } from '../../tetrahedra'
import type { Corners } from '../solid'
import type { ExactPoints } from './exactPoints'

/** Adds vertices to a Delaunay mesh by the tests of `ExactPoints`, as some of them lie between the doubles. */
export class ExactInserter {
  private readonly cavity: Cavity

  constructor(
    private readonly mesh: Tetrahedra,
    private readonly points: ExactPoints,
  ) {
    this.cavity = new Cavity(mesh, (_, cell, vertex) => this.conflicts(cell, vertex))
  }

  /** Walks from the vertex `near`. */
  insert(vertex: number, near: number): void {
    this.cavity.dig(this.walk(this.mesh.homeOf(near), vertex), vertex)
    this.cavity.fill(vertex)
  }

  /** The faces that the last vertex was joined to. */
  lastFaces(): FaceId[] {
    return this.cavity.wallFaces()
  }

  /** Goes toward a vertex as far as the first cell whose sphere holds it. */
  private walk(start: CellId, vertex: number): CellId {
    const { mesh } = this
    let cell = mesh.isSolid(start) ? start : cellOf(mesh.twin(mesh.faceOpposite(start, GHOST)))
    while (!this.conflicts(cell, vertex)) {
      let face = faceOf(cell, 0)
      while (this.side(face, vertex) >= 0) face++
      cell = cellOf(mesh.twin(face))
    }
    return cell
  }

  private side(face: FaceId, vertex: number): number {
    const { mesh } = this
    return this.points.orient(mesh.a(face), mesh.b(face), mesh.c(face), vertex)
  }

  /** A ghost cell's sphere is the half-space beyond the hull, with its triangle's disc. */
  private conflicts(cell: CellId, vertex: number): boolean {
    const { mesh } = this
    if (mesh.isSolid(cell)) {
      const { corners } = mesh
      const at = 4 * cell
      return this.points.enspheres(corners[at], corners[at + 1], corners[at + 2], corners[at + 3], vertex)
    }
    const face = mesh.faceOpposite(cell, GHOST)
    const side = this.side(face, vertex)
    return side === 0 ? this.conflicts(cellOf(mesh.twin(face)), vertex) : side > 0
  }
}

/** The Delaunay mesh of some vertices, of which at least one lies in front of `base`, a triangle of three of them. */
export function exactDelaunayOf(points: ExactPoints, vertices: number[], base: Corners): Tetrahedra {
  const { xyz } = points.solid.mesh
  const mesh = new Tetrahedra(xyz, 8 * vertices.length)
  const apex = vertices.find((vertex) => points.orient(...base, vertex) > 0)!
  startWithCell(mesh, ...base, apex)
  const inserter = new ExactInserter(mesh, points)
  let near = apex
  for (const index of insertionOrder(gather(xyz, vertices), 3)) {
    if (mesh.hasVertex(vertices[index])) continue
    inserter.insert(vertices[index], near)
    near = vertices[index]
  }
  return mesh
}
