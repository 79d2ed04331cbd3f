import { comparePoints, orient } from './signs'
import { cellOf, faceOf, GHOST, type CellId, type FaceId, type Tetrahedra } from './tetrahedra'

/** Whether a point lies strictly on the same side of a face as the face's own cell. */
export const isInFront = (mesh: Tetrahedra, face: FaceId, point: number): boolean =>
  orient(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face), point) > 0

/**
 * The cell that holds a point, or a ghost cell whose hull triangle sees it. The mesh must be Delaunay: in others
 * this walk can go round in a circle.
 */
export function locate(mesh: Tetrahedra, start: CellId, point: number): CellId {
  let cell = mesh.isSolid(start) ? start : cellOf(mesh.twin(mesh.faceOpposite(start, GHOST)))
  let entry = -1
  for (let corner = 0; corner < 4;) {
    const face = faceOf(cell, corner++)
    if (face === entry || orient(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face), point) >= 0) continue
    entry = mesh.twin(face)
    cell = cellOf(mesh.twin(face))
    if (!mesh.isSolid(cell)) break
    corner = 0
  }
  return cell
}

/** The corner of a cell that lies where `point` does, or GHOST. */
export function cornerAt(mesh: Tetrahedra, cell: CellId, point: number): number {
  for (let corner = 0; corner < 4; corner++) {
    const vertex = mesh.apex(faceOf(cell, corner))
    if (vertex !== GHOST && comparePoints(mesh.xyz, vertex, point) === 0) return vertex
  }
  return GHOST
}

/** Every cell at a vertex, ghost cells too. */
export function cellsAround(mesh: Tetrahedra, vertex: number): CellId[] {
  const cells = new Set([mesh.homeOf(vertex)])
  for (const cell of cells) {
    for (let corner = 0; corner < 4; corner++) {
      const face = faceOf(cell, corner)
      if (mesh.apex(face) !== vertex) cells.add(cellOf(mesh.twin(face)))
    }
  }
  return [...cells]
}

/** Every cell at the edge ab; none when there is no such edge. */
export const cellsAroundEdge = (mesh: Tetrahedra, a: number, b: number): CellId[] =>
  cellsAround(mesh, a).filter((cell) => mesh.cornersOf(cell).includes(b))

/** Both sides of every face at the edge ab. */
export const facesAroundEdge = (mesh: Tetrahedra, a: number, b: number): FaceId[] =>
  cellsAroundEdge(mesh, a, b)
    .flatMap((cell) => [0, 1, 2, 3].map((corner) => faceOf(cell, corner)))
    .filter((face) => mesh.apex(face) !== a && mesh.apex(face) !== b)

/** One side of each face between two solid cells. */
export function interiorFaces(mesh: Tetrahedra): FaceId[] {
  const faces: FaceId[] = []
  for (let face = 0 as FaceId; face < 4 * mesh.cellSlots; face++) {
    if (face < mesh.twin(face) && mesh.isInterior(face)) faces.push(face)
  }
  return faces
}
