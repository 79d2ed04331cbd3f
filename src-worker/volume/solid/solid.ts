// Tetrahedra with walls. A wall is a face that lies in a facet; one on the boundary has no twin.
import { cross, dot, type Vec3 } from '../../geometry/vector'
import { FacePairing } from '../facePairing'
import { cellOf, faceOf, type CellId, type FaceId, type Tetrahedra } from '../tetrahedra'
import type { Facet } from './facets'
import { squaredDistance } from './shape'
import type { Trial } from './trial'
import { arrow } from './vectors'

/** The twin of a face on the boundary. */
export const OUTSIDE = -1 as FaceId
export const NO_WALL = -1
export const NO_CELL = -1 as CellId

const NO_VERTEX = -2
/** More than most vertices have. */
const FEW_CELLS = 64

export type Corners = [number, number, number]

/** Another way to fill the room of some cells. Planning one changes nothing. */
export interface Change {
  old: CellId[]
  /** Four for each new cell. */
  corners: number[]
  /** One for each new cell. */
  bodies: number[]
  /** Three corners and the facet of each new wall. Walls that stay need not be listed. */
  walls: number[]
}

export const emptyChange = (old: CellId[] = []): Change => ({ old, corners: [], bodies: [], walls: [] })

/** Has a change take a cell away and put it back, which lets one of its faces become the boundary. */
export function relay(solid: Solid, cell: CellId, change: Change): Change {
  if (change.old.includes(cell)) return change
  change.old.push(cell)
  change.corners.push(...solid.mesh.cornersOf(cell))
  change.bodies.push(solid.bodies[cell])
  return change
}

export function addCell(change: Change, a: number, b: number, c: number, d: number, body: number): void {
  change.corners.push(a, b, c, d)
  change.bodies.push(body)
}

function longer(values: Int32Array, length: number, filler: number): Int32Array {
  const result = new Int32Array(length).fill(filler, values.length)
  result.set(values)
  return result
}

export class Solid {
  /** The facet that each face lies in, or NO_WALL. */
  walls: Int32Array = new Int32Array()
  /** The body of each cell. */
  bodies: Int32Array = new Int32Array()
  /** Added vertices that have been taken out again. */
  readonly removed = new Set<number>()
  /** Input vertices where the solid touches itself, so that `star` finds only some of their cells. */
  readonly pinched = new Set<number>()
  /** Whether rounding may have left a cell with no positive volume. */
  mayBeTangled = true
  /** Hears of every change while it is set. */
  trial?: Trial
  private stamps: Int32Array = new Int32Array()
  private stamp = 0
  private readonly pairing = new FacePairing()
  /** For each triangle of a change, the face on it that waits for a twin, and its facet. */
  private readonly waiting: FaceId[] = []
  private readonly waitingWalls: number[] = []
  private waitingCount = 0

  constructor(
    readonly mesh: Tetrahedra,
    /** The vertices below this are the input's, which neither move nor go. */
    readonly inputCount: number,
    /** One more than the highest vertex in use. */
    public vertexCount: number,
    readonly facets: Facet[] = [],
  ) {
    this.keepUp()
  }

  /** Makes room for the cells that have been added to `mesh`. */
  keepUp(): void {
    const faces = this.mesh.corners.length
    if (this.walls.length === faces) return
    this.walls = longer(this.walls, faces, NO_WALL)
    this.bodies = longer(this.bodies, faces / 4, 0)
    this.stamps = longer(this.stamps, faces / 4, 0)
  }

  /** Stores a point under the next free number, which it keeps only if `vertexCount` is then raised. */
  propose(at: Vec3): number {
    this.mesh.placePoint(this.vertexCount, at)
    return this.vertexCount
  }

  cells(): CellId[] {
    const cells: CellId[] = []
    for (let cell = 0 as CellId; cell < this.mesh.cellSlots; cell++) if (this.mesh.isSolid(cell)) cells.push(cell)
    return cells
  }

  /** One side of each wall. */
  wallFaces(): FaceId[] {
    const { mesh, walls } = this
    const faces: FaceId[] = []
    for (let face = 0 as FaceId; face < 4 * mesh.cellSlots; face++) {
      if (walls[face] !== NO_WALL && mesh.twin(face) < face && mesh.isSolid(cellOf(face))) faces.push(face)
    }
    return faces
  }

  /** The youngest first. */
  addedVertices(): number[] {
    const vertices: number[] = []
    for (let vertex = this.vertexCount - 1; vertex >= this.inputCount; vertex--)
      if (this.has(vertex)) vertices.push(vertex)
    return vertices
  }

  has(vertex: number): boolean {
    return this.mesh.hasVertex(vertex) && !this.removed.has(vertex)
  }

  /** The cells at a vertex, or those of them that can be reached from `start`. */
  star(vertex: number, start = this.mesh.homeOf(vertex)): CellId[] {
    return this.searchStar(vertex, start, NO_VERTEX, Infinity)
  }

  /** A cell at the edge ab, or NO_CELL. The hub of a fan has thousands of cells, so the ends take turns to look. */
  cellAtEdge(a: number, b: number): CellId {
    const { mesh, pinched } = this
    if (pinched.has(a)) [a, b] = [b, a]
    for (let most = pinched.has(b) ? Infinity : FEW_CELLS; ; most *= 2, [a, b] = [b, a]) {
      const cells = this.searchStar(a, mesh.homeOf(a), b, most)
      const last = cells[cells.length - 1]
      if (mesh.apex(mesh.faceOpposite(last, b)) === b) return last
      if (cells.length < most) return NO_CELL
    }
  }

  /** Stops with at least `most` cells, or at the first that has the corner `until`, which then comes last. */
  private searchStar(vertex: number, start: CellId, until: number, most: number): CellId[] {
    const { mesh, stamps } = this
    const { corners } = mesh
    const stamp = ++this.stamp
    const cells = [start]
    stamps[start] = stamp
    if (mesh.apex(mesh.faceOpposite(start, until)) === until) return cells
    for (let next = 0; next < cells.length && cells.length < most; next++) {
      for (let corner = 0; corner < 4; corner++) {
        const face = faceOf(cells[next], corner)
        const twin = mesh.twin(face)
        if (corners[face] === vertex || twin === OUTSIDE || stamps[cellOf(twin)] === stamp) continue
        stamps[cellOf(twin)] = stamp
        cells.push(cellOf(twin))
        if (corners[twin] === until) return cells
      }
    }
    return cells
  }

  /** 1 or -1 as abc is counter-clockwise or clockwise seen from the front of a facet; 0 if it has next to no area. */
  facing(a: number, b: number, c: number, facet: number): number {
    const { xyz } = this.mesh
    const area = dot(cross(arrow(xyz, a, b), arrow(xyz, a, c)), this.facets[facet].normal)
    return Math.abs(area) > 1e-14 * (squaredDistance(xyz, a, b) + squaredDistance(xyz, a, c)) ? Math.sign(area) : 0
  }

  /** Whether one triangle can take over from another in a facet: it must face the same way. */
  canCover(facet: number, old: Corners, next: Corners): boolean {
    const facing = this.facing(next[0], next[1], next[2], facet)
    return facing !== 0 && facing !== -this.facing(old[0], old[1], old[2], facet)
  }

  /** Returns the new cells. */
  apply({ old, corners, bodies, walls }: Change): CellId[] {
    const { mesh } = this
    this.pairing.begin(4 * old.length + corners.length)
    this.waitingCount = 0
    if (this.trial) for (const cell of old) this.trial.noteGoing(cell)
    this.lift(old)
    for (let at = 0; at < walls.length; at += 4) {
      this.waitingWalls[this.entryOf(walls[at], walls[at + 1], walls[at + 2])] = walls[at + 3]
    }
    const cells: CellId[] = []
    for (let at = 0; at < corners.length; at += 4) {
      cells.push(mesh.addCell(corners[at], corners[at + 1], corners[at + 2], corners[at + 3]))
    }
    this.keepUp()
    for (let i = 0; i < cells.length; i++) {
      this.bodies[cells[i]] = bodies[i]
      this.trial?.cells.add(cells[i])
      for (let corner = 0; corner < 4; corner++) this.join(faceOf(cells[i], corner))
    }
    return cells
  }

  /** Frees cells, and leaves the faces around them and their walls waiting. */
  private lift(cells: readonly CellId[]): void {
    const { mesh, stamps, walls } = this
    const stamp = ++this.stamp
    for (const cell of cells) stamps[cell] = stamp
    for (const cell of cells) {
      for (let corner = 0; corner < 4; corner++) {
        const face = faceOf(cell, corner)
        const twin = mesh.twin(face)
        const stays = twin !== OUTSIDE && stamps[cellOf(twin)] !== stamp
        if (!stays && walls[face] === NO_WALL) continue
        const entry = this.entryOf(mesh.a(face), mesh.b(face), mesh.c(face))
        this.waiting[entry] = stays ? twin : OUTSIDE
        this.waitingWalls[entry] = walls[face]
      }
    }
    for (const cell of cells) mesh.freeCell(cell)
  }

  private join(face: FaceId): void {
    const { mesh, walls } = this
    const entry = this.entryOf(mesh.a(face), mesh.b(face), mesh.c(face))
    const twin = this.waiting[entry]
    walls[face] = this.waitingWalls[entry]
    mesh.setTwin(face, twin)
    if (twin === OUTSIDE) this.waiting[entry] = face
    else {
      mesh.setTwin(twin, face)
      walls[twin] = walls[face]
    }
  }

  private entryOf(a: number, b: number, c: number): number {
    const entry = this.pairing.meet(Math.min(a, b, c), Math.max(a, b, c), a ^ b ^ c, this.waitingCount)
    if (entry >= 0) return entry
    this.waiting[this.waitingCount] = OUTSIDE
    this.waitingWalls[this.waitingCount] = NO_WALL
    return this.waitingCount++
  }
}
