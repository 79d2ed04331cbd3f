import { cellOf, faceOf, GHOST, type CellId, type FaceId, type Tetrahedra } from './tetrahedra'

/** Whether a cell must make way for a new vertex. */
export type Conflict = (mesh: Tetrahedra, cell: CellId, vertex: number) => boolean

const UNSEEN = 0
const INSIDE = 1
const OUTSIDE = 2
/** A wall with more vertices than this is rare, and is linked the slow way. */
const TABLE_SIDE = 64
const LAST_TICKET = 2 ** 29

/** Digs out the cells in conflict with a vertex and joins the vertex to the wall (Bowyer 1981, Watson 1981). */
export class Cavity {
  // The lists are kept at their longest and counted apart, so that an insertion allocates nothing.
  private readonly cells: CellId[] = []
  private cellCount = 0
  /** The faces around the cavity, each as the face of the cell that stays. */
  private readonly wall: FaceId[] = []
  private wallCount = 0
  private marks = new Uint8Array()
  /** The wall's vertices draw running tickets, which number them from 0 without anything being cleared. */
  private tickets = new Int32Array()
  private firstTicket = 1
  private nextTicket = 1
  /** By the numbers of its two ends, the new face on the left of each edge of the wall. */
  private readonly faceAtEdge = new Int32Array(TABLE_SIDE * TABLE_SIDE)
  private readonly numbers = new Int32Array(6 * TABLE_SIDE)

  constructor(
    private readonly mesh: Tetrahedra,
    private readonly conflicts: Conflict,
  ) {}

  /** Finds the connected cells in conflict with `vertex`, of which `start` is one. The mesh does not change. */
  dig(start: CellId, vertex: number): void {
    const { mesh, cells, wall, conflicts } = this
    if (this.marks.length < mesh.cellSlots) this.marks = new Uint8Array(mesh.corners.length / 4)
    const { marks } = this
    const { twins } = mesh
    let cellCount = 0
    let wallCount = 0
    cells[cellCount++] = start
    marks[start] = INSIDE
    for (let next = 0; next < cellCount; next++) {
      for (let corner = 0; corner < 4; corner++) {
        const beyond = twins[faceOf(cells[next], corner)] as FaceId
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
    const { mesh, cells, cellCount, wallCount } = this
    // A closed wall of n triangles has n / 2 + 2 vertices.
    if (mesh.listener || wallCount / 2 + 2 > TABLE_SIDE) {
      const corners = this.wallFaces().flatMap((face) => [mesh.a(face), mesh.c(face), mesh.b(face), vertex])
      mesh.replace('Insert a point', cells.slice(0, cellCount), corners)
      return
    }
    if (3 * this.tickets.length <= mesh.xyz.length || this.nextTicket > LAST_TICKET) {
      this.tickets = new Int32Array(mesh.xyz.length / 3 + 1)
      this.nextTicket = 1
    }
    this.firstTicket = this.nextTicket
    // The new cells take the places of the old ones, the last first.
    for (let i = 0; i < cellCount - wallCount; i++) mesh.freeCell(cells[i])
    for (let i = 0; i < wallCount; i++)
      this.raiseCell(i, i < cellCount ? cells[cellCount - 1 - i] : mesh.takeCell(), vertex)
    this.linkSides()
  }

  private raiseCell(i: number, cell: CellId, vertex: number): void {
    const { mesh, numbers, faceAtEdge } = this
    const outer = this.wall[i]
    const first = mesh.a(outer)
    const second = mesh.c(outer)
    const third = mesh.b(outer)
    mesh.setCorners(cell, first, second, third, vertex)
    mesh.link(faceOf(cell, 3), outer)
    const a = (numbers[3 * i] = this.numberOf(first))
    const b = (numbers[3 * i + 1] = this.numberOf(second))
    const c = (numbers[3 * i + 2] = this.numberOf(third))
    faceAtEdge[TABLE_SIDE * b + c] = faceOf(cell, 0)
    faceAtEdge[TABLE_SIDE * c + a] = faceOf(cell, 1)
    faceAtEdge[TABLE_SIDE * a + b] = faceOf(cell, 2)
  }

  private numberOf(vertex: number): number {
    const { firstTicket, nextTicket } = this
    const old = this.tickets[vertex - GHOST]
    // All ones if the vertex needs a new ticket. A branch here would be mispredicted a dozen times an insertion.
    const isNew = (old - firstTicket) >> 31
    const ticket = (nextTicket & isNew) | (old & ~isNew)
    this.tickets[vertex - GHOST] = ticket
    this.nextTicket = nextTicket - isNew
    return ticket - firstTicket
  }

  /** Two new cells meet at each edge of the wall, and run along it in opposite directions. */
  private linkSides(): void {
    const { mesh, numbers, faceAtEdge } = this
    for (let i = 0; i < this.wallCount; i++) {
      const a = numbers[3 * i]
      const b = numbers[3 * i + 1]
      const c = numbers[3 * i + 2]
      const cell = cellOf(mesh.twin(this.wall[i]))
      mesh.setTwin(faceOf(cell, 0), faceAtEdge[TABLE_SIDE * c + b] as FaceId)
      mesh.setTwin(faceOf(cell, 1), faceAtEdge[TABLE_SIDE * a + c] as FaceId)
      mesh.setTwin(faceOf(cell, 2), faceAtEdge[TABLE_SIDE * b + a] as FaceId)
    }
  }
}
