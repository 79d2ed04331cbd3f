// Fills one side of the hole that a facet cuts, cell by cell (Shewchuk 2002). The cell on a face ends at the vertex
// with the smallest sphere among those that can be seen from inside the face. Unlike a Delaunay mesh of the hole's
// vertices, this needs nothing but that the constrained Delaunay tetrahedralization exists.
import { cellOf, type FaceId } from '../../tetrahedra'
import type { Corners } from '../solid'
import { exactDelaunayOf } from './exactDelaunay'
import type { ExactPoints } from './exactPoints'

/** With more vertices than this, a Delaunay mesh of them costs less than searching them for every cell. */
const FEW_VERTICES = 48

/** The same for the three ways to write one side of a triangle. */
function keyOf([a, b, c]: Corners): string {
  if (a < b && a < c) return `${a} ${b} ${c}`
  return b < c ? `${b} ${c} ${a}` : `${c} ${a} ${b}`
}

/** Every triangle's corners run counter-clockwise seen from the room still to fill. */
export class GiftWrapper {
  /** By its key, the apex of each face in the Delaunay mesh of the vertices. Most cells are found there. */
  private readonly delaunayApexes = new Map<string, number>()
  /** The only walls that can hide such an apex. */
  private readonly missingWalls: Corners[]

  constructor(
    private readonly points: ExactPoints,
    private readonly walls: Corners[],
    /** A vertex near the plane may have had none but cut cells, and so be on no wall. */
    private readonly vertices: number[],
  ) {
    if (this.vertices.length > FEW_VERTICES) this.noteDelaunayApexes()
    this.missingWalls = walls.filter((wall) => !this.delaunayApexes.has(keyOf(wall)))
  }

  /** The corners of the cells between the walls and the plane that closes them off. */
  fill(isInPlane: (vertex: number) => boolean): number[] {
    const front = new Map(this.walls.map((wall) => [keyOf(wall), wall]))
    const corners: number[] = []
    const advance = (from: number, to: number, apex: number): void => {
      const beyond: Corners = [from, to, apex]
      if (!front.delete(keyOf([to, from, apex])) && !beyond.every(isInPlane)) front.set(keyOf(beyond), beyond)
    }
    for (const [key, [a, b, c]] of front) {
      const eye = this.points.probeIn(a, b, c)
      const known = this.delaunayApexes.get(key)
      const d =
        known === undefined || this.isHidden(this.missingWalls, eye, known) ? this.findApex(a, b, c, eye) : known
      corners.push(a, b, c, d)
      front.delete(key)
      advance(a, b, d)
      advance(b, c, d)
      advance(c, a, d)
      if (corners.length > 4 * this.vertices.length ** 2) throw new Error('A cavity does not close.')
    }
    return corners
  }

  private noteDelaunayApexes(): void {
    const mesh = exactDelaunayOf(this.points, this.vertices, this.walls[0])
    for (let face = 0 as FaceId; face < 4 * mesh.cellSlots; face++) {
      if (mesh.isSolid(cellOf(face))) this.delaunayApexes.set(keyOf(mesh.triangle(face)), mesh.apex(face))
    }
  }

  private findApex(a: number, b: number, c: number, eye: number): number {
    const { points } = this
    const candidates = this.vertices.filter((v) => v !== a && v !== b && v !== c && points.orient(a, b, c, v) > 0)
    while (candidates.length > 0) {
      const best = candidates.reduce((d, e) => (points.enspheres(a, b, c, d, e) ? e : d))
      if (!this.isHidden(this.walls, eye, best)) return best
      candidates.splice(candidates.indexOf(best), 1)
    }
    throw new Error('A face of a cavity sees no vertex.')
  }

  private isHidden(walls: Corners[], eye: number, vertex: number): boolean {
    const { points } = this
    return walls.some(
      ([a, b, c]) =>
        a !== vertex &&
        b !== vertex &&
        c !== vertex &&
        points.orient(a, b, c, vertex) < 0 &&
        points.orient(a, b, c, eye) > 0 &&
        points.orient(vertex, eye, a, b) >= 0 &&
        points.orient(vertex, eye, b, c) >= 0 &&
        points.orient(vertex, eye, c, a) >= 0,
    )
  }
}
