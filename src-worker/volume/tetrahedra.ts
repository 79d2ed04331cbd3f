// The one topology of space. Cell t has the corners 4t to 4t+3, positively oriented; face 4t+i lies opposite corner
// 4t+i. Every hull triangle carries a ghost cell whose fourth corner is GHOST, so every face has a twin.
import { grown } from '../geometry/flatArrays'
import { MeshError } from '../geometry/problem'
import { FacePairing } from './facePairing'

export type CellId = number & { readonly idKind: 'cell' }
export type FaceId = number & { readonly idKind: 'face' }

export const GHOST = -1
const NO_CELL = -1 as CellId
/** The first corner of a cell on the free list. */
const FREE = -2
/** Face ids must stay small integers. */
const MOST_CELLS = 2 ** 28

export const cellOf = (face: FaceId): CellId => (face >> 2) as CellId
export const faceOf = (cell: CellId, corner: number): FaceId => (4 * cell + corner) as FaceId
/** The three other faces of the same cell, for `turn` from 1 to 3. */
export const siblingOf = (face: FaceId, turn: number): FaceId => (face ^ turn) as FaceId

/** Hears of each change, as the corners of the cells that went and of those that came, four a cell. */
export type ChangeListener = (note: string, before: readonly number[], after: readonly number[]) => void

export class Tetrahedra {
  corners: Int32Array
  twins: Int32Array
  /** A cell at each vertex, or NO_CELL for a point that is not in the mesh. */
  private homes: Int32Array
  /** One more than the highest cell id in use. */
  cellSlots = 0
  private firstFree = NO_CELL
  private readonly pairing = new FacePairing()
  private readonly fixedEdges = new Set<string>()
  listener?: ChangeListener

  constructor(
    public xyz: Float64Array,
    expectedCells = 16,
  ) {
    this.corners = new Int32Array(4 * Math.min(expectedCells, MOST_CELLS))
    this.twins = new Int32Array(this.corners.length)
    this.homes = new Int32Array(xyz.length / 3).fill(NO_CELL)
  }

  twin(face: FaceId): FaceId {
    return this.twins[face] as FaceId
  }

  /** The corner opposite a face. */
  apex(face: FaceId): number {
    return this.corners[face]
  }

  /** A face's corners a, b and c run counter-clockwise seen from its apex. */
  a(face: FaceId): number {
    return this.corners[face ^ 1]
  }

  b(face: FaceId): number {
    return this.corners[face ^ 3]
  }

  c(face: FaceId): number {
    return this.corners[face ^ 2]
  }

  triangle(face: FaceId): [number, number, number] {
    return [this.a(face), this.b(face), this.c(face)]
  }

  cornersOf(cell: CellId): [number, number, number, number] {
    const { corners } = this
    return [corners[4 * cell], corners[4 * cell + 1], corners[4 * cell + 2], corners[4 * cell + 3]]
  }

  /** The face of a cell opposite one of its corners, which may be GHOST. */
  faceOpposite(cell: CellId, vertex: number): FaceId {
    const { corners } = this
    const at = 4 * cell
    return faceOf(
      cell,
      corners[at] === vertex ? 0 : corners[at + 1] === vertex ? 1 : corners[at + 2] === vertex ? 2 : 3,
    )
  }

  /** Neither a ghost cell nor a free one. */
  isSolid(cell: CellId): boolean {
    const { corners } = this
    return (corners[4 * cell] | corners[4 * cell + 1] | corners[4 * cell + 2] | corners[4 * cell + 3]) >= 0
  }

  isGhost(cell: CellId): boolean {
    return !this.isSolid(cell) && this.corners[4 * cell] !== FREE
  }

  isInterior(face: FaceId): boolean {
    return this.isSolid(cellOf(face)) && this.isSolid(cellOf(this.twin(face)))
  }

  homeOf(vertex: number): CellId {
    return this.homes[vertex] as CellId
  }

  hasVertex(vertex: number): boolean {
    return this.homes[vertex] >= 0
  }

  /** Stores a point that is not in the mesh, making room for it if it is new. */
  placePoint(vertex: number, at: ArrayLike<number>): void {
    if (vertex >= this.homes.length) {
      const room = 2 * (vertex + 1)
      this.xyz = grown(this.xyz, 3 * room).fill(NaN, this.xyz.length)
      this.homes = grown(this.homes, room).fill(NO_CELL, this.homes.length)
    }
    this.xyz.set(at, 3 * vertex)
  }

  /** No flip takes a fixed edge away. */
  fixEdge(a: number, b: number): void {
    this.fixedEdges.add(edgeKey(a, b))
  }

  isFixedEdge(a: number, b: number): boolean {
    return this.fixedEdges.size > 0 && this.fixedEdges.has(edgeKey(a, b))
  }

  /** A cell that is linked to nothing yet. */
  addCell(a: number, b: number, c: number, d: number): CellId {
    const cell = this.takeCell()
    this.setCorners(cell, a, b, c, d)
    return cell
  }

  /** The place for a cell. The arrays may move. */
  takeCell(): CellId {
    let cell = this.firstFree
    if (cell !== NO_CELL) this.firstFree = this.twins[4 * cell] as CellId
    else if (4 * (cell = this.cellSlots++ as CellId) === this.corners.length) this.grow()
    return cell
  }

  setCorners(cell: CellId, a: number, b: number, c: number, d: number): void {
    const { corners, homes } = this
    corners[4 * cell] = a
    corners[4 * cell + 1] = b
    corners[4 * cell + 2] = c
    corners[4 * cell + 3] = d
    if (a >= 0) homes[a] = cell
    if (b >= 0) homes[b] = cell
    if (c >= 0) homes[c] = cell
    if (d >= 0) homes[d] = cell
  }

  freeCell(cell: CellId): void {
    this.corners[4 * cell] = FREE
    this.twins[4 * cell] = this.firstFree
    this.firstFree = cell
  }

  /** One half of a link. */
  setTwin(face: FaceId, twin: FaceId): void {
    this.twins[face] = twin
  }

  link(face: FaceId, twin: FaceId): void {
    this.twins[face] = twin
    this.twins[twin] = face
  }

  /** Fills the room of `old` with other cells, given as four corners each. Both must have the same boundary. */
  replace(note: string, old: readonly CellId[], corners: readonly number[]): CellId[] {
    this.listener?.(note, old.flatMap(this.cornersOf, this), corners)
    const outside: FaceId[] = []
    for (const cell of old) {
      for (let corner = 0; corner < 4; corner++) {
        const face = faceOf(cell, corner)
        outside.push(this.twin(face))
        if (this.apex(face) !== GHOST) this.homes[this.apex(face)] = NO_CELL
      }
    }
    for (const cell of old) this.freeCell(cell)
    this.pairing.begin(corners.length)
    for (const face of outside) if (this.corners[4 * cellOf(face)] !== FREE) this.pair(face)
    const cells: CellId[] = []
    for (let at = 0; at < corners.length; at += 4) {
      const cell = this.addCell(corners[at], corners[at + 1], corners[at + 2], corners[at + 3])
      for (let corner = 0; corner < 4; corner++) this.pair(faceOf(cell, corner))
      cells.push(cell)
    }
    return cells
  }

  /** Puts a point in the place of a vertex, given all the cells at that vertex. */
  rename(vertex: number, point: number, star: readonly CellId[]): void {
    for (const cell of star) this.corners[this.faceOpposite(cell, vertex)] = point
    this.homes[point] = this.homes[vertex]
    this.homes[vertex] = NO_CELL
  }

  /** Gives vertex v the number `numbers[v]` among the points `xyz`. */
  renumber(numbers: ArrayLike<number>, xyz: Float64Array): void {
    const { corners } = this
    for (let at = 0; at < 4 * this.cellSlots; at++) if (corners[at] >= 0) corners[at] = numbers[corners[at]]
    const homes = new Int32Array(xyz.length / 3).fill(NO_CELL)
    for (let vertex = 0; vertex < numbers.length; vertex++) {
      if (this.hasVertex(vertex)) homes[numbers[vertex]] = this.homes[vertex]
    }
    this.homes = homes
    this.xyz = xyz
  }

  private pair(face: FaceId): void {
    const a = this.a(face)
    const b = this.b(face)
    const c = this.c(face)
    const twin = this.pairing.meet(Math.min(a, b, c), Math.max(a, b, c), a ^ b ^ c, face)
    if (twin >= 0) this.link(face, twin as FaceId)
  }

  private grow(): void {
    if (this.cellSlots > MOST_CELLS) {
      throw new MeshError(
        'tooManyCells',
        `These points need more than ${MOST_CELLS} cells, the most that a mesh holds.`,
      )
    }
    const length = 4 * Math.min(Math.ceil(1.5 * this.cellSlots), MOST_CELLS)
    this.corners = grown(this.corners, length)
    this.twins = grown(this.twins, length)
  }
}

export const edgeKey = (a: number, b: number): string => (a < b ? `${a} ${b}` : `${b} ${a}`)
