import { cellOf, type CellId, type Tetrahedra } from '../tetrahedra'
import { NO_CELL, NO_WALL, OUTSIDE, type Solid } from './solid'

/**
 * The cells around the edge ab: cell i is a, b, vertices[i], vertices[i + 1], positively oriented. The ring starts
 * at a wall if it has one. Inside the solid it ends where it starts; on the boundary it ends at the boundary.
 */
export interface Ring {
  a: number
  b: number
  cells: CellId[]
  vertices: number[]
  /** The facet of the face from ab to each of `vertices`. */
  walls: number[]
}

/** By the places i and j of two corners, at 4i + j, the place k that makes i, j, k and the fourth an even order. */
const THIRD = [0, 2, 3, 1, 3, 0, 0, 2, 1, 3, 0, 0, 2, 0, 1, 0]

/** The corner c of a cell such that a, b, c and its fourth corner are positively oriented. */
export function thirdCorner(mesh: Tetrahedra, cell: CellId, a: number, b: number): number {
  return mesh.corners[4 * cell + THIRD[4 * (mesh.faceOpposite(cell, a) & 3) + (mesh.faceOpposite(cell, b) & 3)]]
}

function firstOfRing({ mesh, walls }: Solid, start: CellId, a: number, b: number): CellId {
  let first = start
  let cell = start
  do {
    const back = mesh.faceOpposite(cell, thirdCorner(mesh, cell, b, a))
    if (walls[back] !== NO_WALL) first = cell
    if (mesh.twin(back) === OUTSIDE) break
    cell = cellOf(mesh.twin(back))
  } while (cell !== start)
  return first
}

export function ringAround(solid: Solid, start: CellId, a: number, b: number): Ring {
  const { mesh } = solid
  let cell = firstOfRing(solid, start, a, b)
  const cells = [cell]
  const vertices = [thirdCorner(mesh, cell, a, b), thirdCorner(mesh, cell, b, a)]
  const walls = [solid.walls[mesh.faceOpposite(cell, vertices[1])]]
  for (;;) {
    const ahead = mesh.faceOpposite(cell, vertices[vertices.length - 2])
    const twin = mesh.twin(ahead)
    walls.push(solid.walls[ahead])
    if (twin === OUTSIDE || cellOf(twin) === cells[0]) return { a, b, cells, vertices, walls }
    cells.push((cell = cellOf(twin)))
    vertices.push(mesh.apex(twin))
  }
}

/** The facet of each wall at the edge. */
export function facetsAt({ vertices, walls }: Ring): number[] {
  const isClosed = vertices[0] === vertices[vertices.length - 1]
  return walls.filter((wall, i) => wall !== NO_WALL && !(isClosed && i === 0))
}

/** Whether an edge with these walls is on the outline of a facet. */
export const isSegment = (facets: number[]): boolean =>
  facets.length > 0 && (facets.length !== 2 || facets[0] !== facets[1])

/** The cell with these corners, if it is still there. */
export function cellWith(solid: Solid, corners: number[]): CellId | undefined {
  const [a, b] = corners
  const start = corners.every((corner) => solid.has(corner)) ? solid.cellAtEdge(a, b) : NO_CELL
  if (start === NO_CELL) return undefined
  const hasThem = (cell: CellId): boolean => solid.mesh.cornersOf(cell).every((corner) => corners.includes(corner))
  return ringAround(solid, start, a, b).cells.find(hasThem)
}
