import { faceOf, type CellId } from '../tetrahedra'
import type { Solid } from './solid'

/** Sums up the changes to a solid from now until `end`. */
export class Trial {
  /** The cells that have come and are still there. */
  readonly cells = new Set<CellId>()
  // The cells that were there before and have gone, as in a `Change`.
  private readonly corners: number[] = []
  private readonly bodies: number[] = []
  private readonly walls: number[] = []
  private readonly vertexCount: number

  constructor(private readonly solid: Solid) {
    this.vertexCount = solid.vertexCount
    solid.trial = this
  }

  noteGoing(cell: CellId): void {
    if (this.cells.delete(cell)) return
    const { mesh, bodies, walls } = this.solid
    this.bodies.push(bodies[cell])
    for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
      this.corners.push(mesh.apex(face))
      // Faces that are no walls are listed too, as they may have become walls since.
      this.walls.push(mesh.a(face), mesh.b(face), mesh.c(face), walls[face])
    }
  }

  /** Returns the new cells if they are kept. Otherwise the old ones come back, under other numbers. */
  end(isKept: boolean): CellId[] | null {
    const { solid, corners, bodies, walls } = this
    solid.trial = undefined
    if (isKept) return [...this.cells]
    solid.apply({ old: [...this.cells], corners, bodies, walls })
    solid.vertexCount = this.vertexCount
    for (const vertex of corners) solid.removed.delete(vertex)
    return null
  }
}
