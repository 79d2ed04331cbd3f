// The wedges of cells that meet at a seam share no face, so each is meshed with vertices of its own there. Stitching
// gives each wedge a vertex wherever another has one, and the mesh that is handed out has those once.
import { dot } from '../../../geometry/vector'
import { placeOf } from '../../points'
import type { Surface } from '../../surface/surface'
import { nextSide } from '../../surface/triangles'
import { cellOf, type CellId, type FaceId } from '../../tetrahedra'
import { Hollow } from '../hollow'
import { restoreDelaunay } from '../improve/restoreDelaunay'
import { starOf } from '../improve/star'
import { facetsAt, ringAround } from '../ring'
import { OUTSIDE, type Change, type Solid } from '../solid'
import { arrow } from '../vectors'

/** A seam as one wedge has it. */
interface Path {
  /** From the seam's lower end to its higher. */
  vertices: number[]
  /** The boundary face that runs along its first piece, with its facet. Any change to the solid may outdate the face. */
  face: FaceId
  facet: number
}

/** The added vertices at one place on a seam. */
export interface Twins {
  /** The oldest first. */
  vertices: number[]
  /** Whether every wedge there has one. */
  isWhole: boolean
}

/** Is told of a copy of `original` that is about to go in, under the next free number. */
type OnCopy = (original: number, change: Change, facets: number[]) => void

export class Seams {
  /** The ends of the seams and the vertices on them, as of the last stitching. */
  readonly vertices = new Set<number>()
  /** The higher ends of the seams at each lower end. */
  private readonly ends = new Map<number, number[]>()
  private readonly hollow: Hollow

  constructor(
    private readonly solid: Solid,
    { triangles }: Surface,
    seamSides: number[][],
  ) {
    this.hollow = new Hollow(solid)
    for (const [side] of seamSides) {
      const [low, high] = [triangles[side], triangles[nextSide(side)]].sort((a, b) => a - b)
      this.ends.set(low, [...(this.ends.get(low) ?? []), high])
    }
  }

  /** Whether a segment may be a piece of a seam. */
  mayHold(a: number, b: number): boolean {
    return this.vertices.has(a) && this.vertices.has(b)
  }

  /** Returns the cells that came, gone or not. */
  stitch(onCopy?: OnCopy): CellId[] {
    const cells: CellId[] = []
    for (let before = -1; before < cells.length;) {
      before = cells.length
      for (const paths of this.trace()) {
        const originals = this.byPlace(paths).map(([original]) => original)
        for (const path of paths) this.complete(path, originals, cells, onCopy)
      }
    }
    return cells
  }

  twins(): Twins[] {
    return this.trace().flatMap((paths) =>
      this.byPlace(paths).map((vertices) => ({ vertices, isWhole: vertices.length === paths.length })),
    )
  }

  /** The paths of each seam. */
  private trace(): Path[][] {
    const { solid, ends } = this
    const { mesh } = solid
    const seams = new Map<string, Path[]>()
    this.vertices.clear()
    for (const face of ends.size > 0 ? solid.wallFaces() : []) {
      const corners = mesh.twin(face) === OUTSIDE ? mesh.triangle(face) : []
      corners.forEach((low, i) => {
        const vertices = ends.has(low) ? this.follow(low, corners[(i + 1) % 3]) : []
        const high = vertices[vertices.length - 1]
        if (!ends.get(low)?.includes(high)) return
        const key = `${low} ${high}`
        seams.set(key, [...(seams.get(key) ?? []), { vertices, face, facet: solid.walls[face] }])
        for (const vertex of vertices) this.vertices.add(vertex)
      })
    }
    return [...seams.values()]
  }

  /** Along a segment to the next vertex of the input. Empty if the edge is no segment. */
  private follow(first: number, second: number): number[] {
    const path = [first, second]
    for (let last = second; last >= this.solid.inputCount; path.push(last)) {
      const { creases } = starOf(this.solid, last)
      const back = creases.indexOf(path[path.length - 2])
      if (back < 0 || creases.length !== 2) return []
      last = creases[1 - back]
    }
    return path
  }

  /** Grows along a path. */
  private progress({ vertices }: Path, vertex: number): number {
    const { xyz } = this.solid.mesh
    return dot(arrow(xyz, vertices[0], vertex), arrow(xyz, vertices[0], vertices[vertices.length - 1]))
  }

  /** The added vertices of a seam's paths, grouped by their place, in order along it. */
  private byPlace(paths: Path[]): number[][] {
    const places = new Map<string, number[]>()
    for (const vertex of paths.flatMap(({ vertices }) => vertices.slice(1, -1)).sort((a, b) => a - b)) {
      const key = String(placeOf(this.solid.mesh.xyz, vertex))
      places.set(key, [...(places.get(key) ?? []), vertex])
    }
    return [...places.values()].sort(([a], [b]) => this.progress(paths[0], a) - this.progress(paths[0], b))
  }

  /** Copies into each piece of a path the middle one of the originals that lie within it. */
  private complete(path: Path, originals: number[], cells: CellId[], onCopy?: OnCopy): void {
    const { vertices } = path
    let next = 0
    for (let i = 1; i < vertices.length; i++) {
      const [a, b] = [vertices[i - 1], vertices[i]]
      while (next < originals.length && this.progress(path, originals[next]) <= this.progress(path, a)) next++
      const first = next
      while (next < originals.length && this.progress(path, originals[next]) < this.progress(path, b)) next++
      const cell = first < next ? this.cellAt(path, a, b) : undefined
      if (cell === undefined) continue
      for (const came of this.copy(originals[(first + next) >> 1], cell, a, b, onCopy)) cells.push(came)
    }
  }

  /** An uncut seam is the same edge in every wedge, so only its face tells which is meant. */
  private cellAt({ vertices, face, facet }: Path, a: number, b: number): CellId | undefined {
    const { mesh, walls } = this.solid
    if (vertices.length > 2) return this.solid.cellAtEdge(a, b)
    const corners = mesh.triangle(face)
    const isCurrent = mesh.isSolid(cellOf(face)) && walls[face] === facet && corners.includes(a)
    return isCurrent && corners[(corners.indexOf(a) + 1) % 3] === b ? cellOf(face) : undefined
  }

  private copy(original: number, cell: CellId, a: number, b: number, onCopy?: OnCopy): Iterable<CellId> {
    const { solid, hollow } = this
    const ring = ringAround(solid, cell, a, b)
    const facets = facetsAt(ring)
    hollow.dig({ vertex: solid.propose(placeOf(solid.mesh.xyz, original)), seeds: ring.cells, facets, edge: [a, b] })
    const change = hollow.plan()
    if (!change) return []
    onCopy?.(original, change, facets)
    solid.vertexCount++
    return restoreDelaunay(solid, solid.apply(change))
  }
}
