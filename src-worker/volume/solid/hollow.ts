// Makes room for a new vertex among walls. The cells whose spheres hold it go, as in a Delaunay mesh; but here the
// mesh is only nearly Delaunay and its facets only nearly flat, so the hole is trimmed until the vertex sees all of it.
import { quickSphereSide } from '../signs'
import { cellOf, faceOf, type CellId, type FaceId } from '../tetrahedra'
import { facetsAt, ringAround } from './ring'
import { estimateVolume, squaredDistance } from './shape'
import { addCell, emptyChange, NO_WALL, OUTSIDE, type Change, type Solid } from './solid'

/** Where a new vertex goes. */
export interface Site {
  vertex: number
  /** Cells that must make way. */
  seeds: CellId[]
  /** The facets that the vertex lies in. */
  facets: number[]
  /** The edge that it lies on, if that has walls. */
  edge?: [number, number]
}

/** An edge ab of the walls that make way, with the face that has it and that face's third corner. */
export interface RimEdge {
  face: FaceId
  a: number
  b: number
  c: number
}

const UNSEEN = 0
const STAYS = 1
const GOES = 2
const MUST_GO = 3
/** The most cells that are taken because a seed could not otherwise be seen. */
const MOST_FORCED = 48
/** A new cell's determinant must be this share of its three edges' product, far above rounding. */
const SQUARED_MARGIN = 1e-12 ** 2

type Verdict = 'sound' | 'mended' | 'hopeless'

export class Hollow {
  private cells: CellId[] = []
  private seen: CellId[] = []
  private marks = new Uint8Array()
  private vertexStamps = new Int32Array()
  private stamp = 0
  private forced = 0
  /** Whether the last plan differs from the Delaunay one. */
  wasTrimmed = false
  site: Site = { vertex: 0, seeds: [], facets: [] }

  constructor(private readonly solid: Solid) {}

  dig(site: Site): void {
    const { mesh, walls } = this.solid
    const { corners, xyz } = mesh
    if (this.marks.length < mesh.cellSlots) this.marks = new Uint8Array(corners.length / 4)
    const { marks } = this
    for (const cell of this.seen) marks[cell] = UNSEEN
    this.site = site
    const cells = (this.cells = site.seeds.slice())
    const seen = (this.seen = site.seeds.slice())
    for (const cell of cells) marks[cell] = MUST_GO
    for (let next = 0; next < cells.length; next++) {
      for (let corner = 0; corner < 4; corner++) {
        const face = faceOf(cells[next], corner)
        const twin = mesh.twin(face)
        const cell = cellOf(twin)
        if (twin === OUTSIDE || marks[cell] !== UNSEEN) continue
        if (walls[face] !== NO_WALL && !site.facets.includes(walls[face])) continue
        const at = 4 * cell
        const goes =
          quickSphereSide(xyz, corners[at], corners[at + 1], corners[at + 2], corners[at + 3], site.vertex) > 0
        marks[cell] = goes ? GOES : STAYS
        seen.push(cell)
        if (goes) cells.push(cell)
      }
    }
  }

  /** The walls of the cells that were dug. */
  wallFaces(): FaceId[] {
    const { walls } = this.solid
    const faces: FaceId[] = []
    for (const cell of this.cells) {
      for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) if (walls[face] !== NO_WALL) faces.push(face)
    }
    return faces
  }

  /** The outline, in each of the site's facets, of the walls that make way. */
  rim(): RimEdge[] {
    const { mesh, walls } = this.solid
    const faces = this.wallFaces().filter((face) => this.isSplit(face) && mesh.twin(face) < face)
    const has = (face: FaceId, v: number): boolean => mesh.a(face) === v || mesh.b(face) === v || mesh.c(face) === v
    const rim: RimEdge[] = []
    const visit = (face: FaceId, a: number, b: number, c: number): void => {
      for (const other of faces)
        if (other !== face && walls[other] === walls[face] && has(other, a) && has(other, b)) return
      if (!this.site.edge?.includes(a) || !this.site.edge.includes(b)) rim.push({ face, a, b, c })
    }
    for (const face of faces) {
      visit(face, mesh.a(face), mesh.b(face), mesh.c(face))
      visit(face, mesh.b(face), mesh.c(face), mesh.a(face))
      visit(face, mesh.c(face), mesh.a(face), mesh.b(face))
    }
    return rim
  }

  /** The cells from the vertex to the sides of the hole, or null if it cannot see them. The vertex is each one's last. */
  plan(): Change | null {
    this.forced = 0
    for (this.wasTrimmed = false; ; this.wasTrimmed = true) {
      const change = emptyChange(this.cells)
      let verdict = this.raiseCells(change)
      if (verdict === 'sound' && this.site.facets.length > 0) verdict = this.raiseWalls(change)
      if (verdict === 'sound') verdict = this.keepVertices(change)
      if (verdict !== 'mended') return verdict === 'sound' ? change : null
      this.cells = [...new Set(this.cells)].filter((cell) => this.marks[cell] >= GOES)
    }
  }

  private isSplit(wall: FaceId): boolean {
    const twin = this.solid.mesh.twin(wall)
    return this.site.facets.includes(this.solid.walls[wall]) && (twin === OUTSIDE || this.marks[cellOf(twin)] >= GOES)
  }

  private raiseCells(change: Change): Verdict {
    const { mesh, walls, bodies } = this.solid
    const { marks } = this
    const { vertex } = this.site
    let verdict: Verdict = 'sound'
    for (const cell of this.cells) {
      for (let corner = 0; corner < 4 && marks[cell] >= GOES; corner++) {
        const face = faceOf(cell, corner)
        if (walls[face] === NO_WALL ? marks[cellOf(mesh.twin(face))] >= GOES : this.isSplit(face)) continue
        if (this.sees(face)) addCell(change, mesh.a(face), mesh.b(face), mesh.c(face), vertex, bodies[cell])
        else if ((verdict = this.avoid(face)) === 'hopeless') return verdict
      }
    }
    return verdict
  }

  private sees(face: FaceId): boolean {
    const { mesh } = this.solid
    const { xyz } = mesh
    const { vertex } = this.site
    const a = mesh.a(face)
    const volume = estimateVolume(xyz, a, mesh.b(face), mesh.c(face), vertex)
    const edges = squaredDistance(xyz, a, mesh.b(face)) * squaredDistance(xyz, a, mesh.c(face))
    return volume > 0 && volume * volume > SQUARED_MARGIN * edges * squaredDistance(xyz, a, vertex)
  }

  /** Takes a face that cannot be seen out of the hole's sides: its cell stays, or else the cell behind it goes too. */
  private avoid(face: FaceId): Verdict {
    const { mesh, walls } = this.solid
    if (this.spare(cellOf(face)) === 'mended') return 'mended'
    if ((walls[face] !== NO_WALL && !this.site.facets.includes(walls[face])) || ++this.forced > MOST_FORCED)
      return 'hopeless'
    const behind = cellOf(mesh.twin(face))
    this.marks[behind] = MUST_GO
    this.cells.push(behind)
    this.seen.push(behind)
    return 'mended'
  }

  private spare(cell: CellId): Verdict {
    if (this.marks[cell] === MUST_GO) return 'hopeless'
    this.marks[cell] = STAYS
    return 'mended'
  }

  private raiseWalls(change: Change): Verdict {
    const { solid } = this
    const { vertex } = this.site
    for (const { face, a, b, c } of this.rim()) {
      if (!solid.canCover(solid.walls[face], [a, b, c], [a, b, vertex])) return this.spare(cellOf(face))
      const around = solid.mesh.twin(face) === OUTSIDE ? [] : this.swallowedRing(face, a, b)
      if (around.length > 0)
        return this.spare(around.find((cell, i) => i > 0 && this.marks[cell] === GOES) ?? around[0])
      change.walls.push(a, b, vertex, solid.walls[face])
    }
    return change.walls.length > 0 ? 'sound' : 'hopeless'
  }

  /** The cells at ab if it is the free edge of an inner wall and the hole closes round it; otherwise none. */
  private swallowedRing(face: FaceId, a: number, b: number): CellId[] {
    const ring = ringAround(this.solid, cellOf(face), a, b)
    return facetsAt(ring).length === 1 && ring.cells.every((cell) => this.marks[cell] >= GOES) ? ring.cells : []
  }

  /** No vertex may end up inside the hole. */
  private keepVertices({ corners }: Change): Verdict {
    const { mesh } = this.solid
    if (3 * this.vertexStamps.length < mesh.xyz.length) this.vertexStamps = new Int32Array(mesh.xyz.length / 3)
    const stamps = this.vertexStamps
    const stamp = ++this.stamp
    for (const vertex of corners) stamps[vertex] = stamp
    let verdict: Verdict = 'sound'
    for (const cell of this.cells) {
      for (let corner = 0; corner < 4; corner++) {
        if (stamps[mesh.apex(faceOf(cell, corner))] === stamp) continue
        if ((verdict = this.spare(cell)) === 'mended') return verdict
      }
    }
    return verdict
  }
}
