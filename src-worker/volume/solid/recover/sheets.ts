// Puts an exactly flat facet into a mesh that has its outline: the cells that it cuts go, and each side is filled anew.
import { cellOf, faceOf, GHOST, type CellId, type FaceId } from '../../tetrahedra'
import { ringAround, thirdCorner } from '../ring'
import { NO_WALL, type Corners, type Solid } from '../solid'
import type { ExactPoints } from './exactPoints'
import { GiftWrapper } from './giftWrap'

type Edge = [from: number, to: number]

/** What a sheet covers. */
interface Section {
  faces: FaceId[]
  cutCells: Set<CellId>
}

export class SheetInserter {
  private plane: Corners = [0, 0, 0]
  private sheet = -1
  /** Each vertex's side of the plane, known if `sheetOfSide` is the present sheet. */
  private readonly sides: Int8Array
  private readonly sheetOfSide: Int32Array

  constructor(
    private readonly solid: Solid,
    private readonly points: ExactPoints,
  ) {
    this.sides = new Int8Array(solid.vertexCount)
    this.sheetOfSide = new Int32Array(solid.vertexCount).fill(-1)
  }

  /** Seen from where `plane` is counter-clockwise, the sheet lies to the left of each edge of its outline. */
  insert(sheet: number, plane: Corners, outline: Edge[]): void {
    const { mesh } = this.solid
    this.sheet = sheet
    this.plane = plane
    for (const [vertex] of outline) {
      this.sides[vertex] = 0
      this.sheetOfSide[vertex] = sheet
    }
    let section = this.sectionWithin(outline)
    if (section.cutCells.size > 0) {
      this.refill(section.cutCells)
      section = this.sectionWithin(outline)
    }
    for (const face of section.faces) this.solid.walls[face] = this.solid.walls[mesh.twin(face)] = sheet
  }

  private side(vertex: number): number {
    if (vertex === GHOST) return NaN
    if (this.sheetOfSide[vertex] !== this.sheet) {
      const { plane } = this
      this.sides[vertex] = Math.sign(this.points.orient(plane[0], plane[1], plane[2], vertex))
      this.sheetOfSide[vertex] = this.sheet
    }
    return this.sides[vertex]
  }

  /** Floods the plane from the outline inward, from one face in it or cell across it to the next. */
  private sectionWithin(outline: Edge[]): Section {
    const { mesh, vertexCount } = this.solid
    const section: Section = { faces: [], cutCells: new Set() }
    const border = new Set(outline.map(([u, v]) => u * vertexCount + v))
    /** The edges whose left has been reached. */
    const reached = new Set<number>()
    const edges = outline.map(([u, v]) => [u, v, -1])
    const pass = (u: number, v: number, cell: CellId): void => {
      reached.add(u * vertexCount + v)
      if (!border.has(u * vertexCount + v)) edges.push([v, u, cell])
    }
    for (const [u, v, near] of edges) {
      if (reached.has(u * vertexCount + v)) continue
      const [cell, w] = this.leftOf(u, v, near < 0 ? this.solid.cellAtEdge(u, v) : (near as CellId))
      if (w === GHOST) this.floodCut(cell, section.cutCells, pass)
      else {
        section.faces.push(
          mesh.faceOpposite(
            cell,
            mesh.cornersOf(cell).find((x) => x !== u && x !== v && x !== w)!,
          ),
        )
        pass(u, v, cell)
        pass(v, w, cell)
        pass(w, u, cell)
      }
    }
    return section
  }

  /** The cell just left of an edge in the plane, and the third corner of its face in the plane or else GHOST. */
  private leftOf(u: number, v: number, near: CellId): [CellId, number] {
    if (near < 0) throw new Error('An edge of a facet is missing.')
    const { cells, vertices } = ringAround(this.solid, near, u, v)
    for (let i = 0; i < cells.length; i++) {
      const before = this.side(vertices[i])
      const after = this.side(vertices[i + 1])
      if (before <= 0 && after >= 0 && before !== after) {
        return [cells[i], before === 0 ? vertices[i] : after === 0 ? vertices[i + 1] : GHOST]
      }
    }
    throw new Error('A facet leaves the hull.')
  }

  private floodCut(start: CellId, cut: Set<CellId>, pass: (u: number, v: number, cell: CellId) => void): void {
    const { mesh } = this.solid
    const cells = [start]
    cut.add(start)
    for (const cell of cells) {
      const [u, v] = mesh.cornersOf(cell).filter((vertex) => this.side(vertex) === 0)
      if (v !== undefined && this.side(thirdCorner(mesh, cell, u, v)) < 0) pass(u, v, cell)
      else if (v !== undefined) pass(v, u, cell)
      for (let corner = 0; corner < 4; corner++) {
        const face = faceOf(cell, corner)
        const next = cellOf(mesh.twin(face))
        if (cut.has(next) || !this.reaches(face, 1) || !this.reaches(face, -1)) continue
        if (this.solid.walls[face] !== NO_WALL || !mesh.isSolid(next)) throw new Error('Two facets cross.')
        cut.add(next)
        cells.push(next)
      }
    }
  }

  private reaches(face: FaceId, side: number): boolean {
    const { mesh } = this.solid
    return this.side(mesh.a(face)) === side || this.side(mesh.b(face)) === side || this.side(mesh.c(face)) === side
  }

  private refill(cut: Set<CellId>): void {
    const { mesh, walls } = this.solid
    const sides: FaceId[] = []
    for (const cell of cut) {
      for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
        // An earlier wall with cut cells on both sides bounds the hole twice.
        if (walls[face] !== NO_WALL || !cut.has(cellOf(mesh.twin(face)))) sides.push(face)
      }
    }
    const vertices = [...new Set([...cut].flatMap((cell) => mesh.cornersOf(cell)))]
    const corners = [-1, 1].flatMap((half) =>
      new GiftWrapper(
        this.points,
        sides.filter((face) => this.reaches(face, half)).map((face) => mesh.triangle(face)),
        vertices.filter((vertex) => this.side(vertex) !== -half),
      ).fill((vertex) => this.side(vertex) === 0),
    )
    this.solid.apply({ old: [...cut], corners, bodies: new Array(corners.length / 4).fill(0), walls: [] })
  }
}
