import { FacePairing } from './facePairing'
import { cellOf, faceOf, type CellId, type FaceId, type Tetrahedra } from './tetrahedra'

/** Whether a cell must make way for a new vertex. */
export type Conflict = (mesh: Tetrahedra, cell: CellId, vertex: number) => boolean

const UNSEEN = 0
const INSIDE = 1
const OUTSIDE = 2

/** Digs out the cells in conflict with a vertex and joins the vertex to the wall (Bowyer 1981, Watson 1981). */
export class Cavity {
  // The lists are kept at their longest and counted apart, so that an insertion allocates nothing.
  private readonly cells: CellId[] = []
  private cellCount = 0
  /** The faces around the cavity, each as the face of the cell that stays. */
  private readonly wall: FaceId[] = []
  private wallCount = 0
  private marks = new Uint8Array()
  private readonly pairing = new FacePairing<FaceId>()

  constructor(
    private readonly mesh: Tetrahedra,
    private readonly conflicts: Conflict,
  ) {}

  /** Finds the connected cells in conflict with `vertex`, of which `start` is one. The mesh does not change. */
  dig(start: CellId, vertex: number): void {
    const { mesh, cells, wall, conflicts } = this
    if (this.marks.length < mesh.cellSlots) this.marks = new Uint8Array(mesh.corners.length / 4)
    const { marks } = this
    let cellCount = 0
    let wallCount = 0
    cells[cellCount++] = start
    marks[start] = INSIDE
    for (let next = 0; next < cellCount; next++) {
      for (let corner = 0; corner < 4; corner++) {
        const beyond = mesh.twin(faceOf(cells[next], corner))
        const cell = cellOf(beyond)
        if (marks[cell] === INSIDE) continue
        if (marks[cell] === UNSEEN && conflicts(mesh, cell, vertex)) {
          marks[cell] = INSIDE
          cells[cellCount++] = cell
        } else {
          marks[cell] = OUTSIDE
          wall[wallCount++] = beyond
        }
      }
    }
    for (let i = 0; i < cellCount; i++) marks[cells[i]] = UNSEEN
    for (let i = 0; i < wallCount; i++) marks[cellOf(wall[i])] = UNSEEN
    this.cellCount = cellCount
    this.wallCount = wallCount
  }

  /** The corners of the cells last dug, four a cell. */
  dugCorners(): number[] {
    return this.cells.slice(0, this.cellCount).flatMap((cell) => this.mesh.cornersOf(cell))
  }

  /** The faces around the last cavity, seen from outside. They outlast `fill`. */
  wallFaces(): FaceId[] {
    return this.wall.slice(0, this.wallCount)
  }

  /** Replaces the cells last dug by one from `vertex` to each face of the wall. */
  fill(vertex: number): void {
    const { mesh, cells, wall, cellCount, wallCount } = this
    if (mesh.listener) this.report(vertex)
    for (let i = 0; i < cellCount; i++) mesh.freeCell(cells[i])
    this.pairing.begin(2 * wallCount)
    for (let i = 0; i < wallCount; i++) {
      const outer = wall[i]
      const a = mesh.a(outer)
      const b = mesh.c(outer)
      const c = mesh.b(outer)
      const cell = mesh.addCell(a, b, c, vertex)
      mesh.link(faceOf(cell, 3), outer)
      this.linkAcross(b, c, faceOf(cell, 0))
      this.linkAcross(c, a, faceOf(cell, 1))
      this.linkAcross(a, b, faceOf(cell, 2))
    }
  }

  /** Two new cells meet at each edge of the wall. */
  private linkAcross(a: number, b: number, face: FaceId): void {
    const twin = this.pairing.meet(Math.min(a, b), Math.max(a, b), 0, face)
    if (twin >= 0) this.mesh.link(face, twin)
  }

  private report(vertex: number): void {
    const { mesh } = this
    const after = this.wallFaces().flatMap((face) => [...mesh.triangle(face).reverse(), vertex])
    mesh.listener?.('Insert a point', this.dugCorners(), after)
  }
}
