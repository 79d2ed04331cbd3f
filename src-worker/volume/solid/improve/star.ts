import { cross, type Vec3 } from '../../../geometry/vector'
import { faceOf, type FaceId } from '../../tetrahedra'
import { isSegment } from '../ring'
import { addCell, emptyChange, NO_WALL, type Change, type Solid } from '../solid'
import { arrow, unit } from '../vectors'

/** A wall at a vertex: the vertex, a and b run counter-clockwise seen from the cell of `face`. */
export interface Spoke {
  face: FaceId
  a: number
  b: number
  facet: number
}

/** What surrounds a vertex. */
export interface Star {
  vertex: number
  /** Its cells, put back as they are with the vertex as each one's last corner. */
  cone: Change
  /** An inner wall is here twice, once from each side. */
  spokes: Spoke[]
  /** Its neighbours along segments. */
  creases: number[]
}

export function starOf(solid: Solid, vertex: number): Star {
  const { mesh, walls } = solid
  const cone = emptyChange(solid.star(vertex))
  const spokes: Spoke[] = []
  for (const cell of cone.old) {
    const base = mesh.faceOpposite(cell, vertex)
    addCell(cone, mesh.a(base), mesh.b(base), mesh.c(base), vertex, solid.bodies[cell])
    for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
      if (face === base || walls[face] === NO_WALL) continue
      const corners = mesh.triangle(face)
      const at = corners.indexOf(vertex)
      spokes.push({ face, a: corners[(at + 1) % 3], b: corners[(at + 2) % 3], facet: walls[face] })
    }
  }
  const single = spokes.filter(({ face }) => mesh.twin(face) < face)
  const facetsToward = (end: number): number[] =>
    single.filter(({ a, b }) => a === end || b === end).map(({ facet }) => facet)
  return { vertex, cone, spokes, creases: wallNeighbours(spokes).filter((end) => isSegment(facetsToward(end))) }
}

export const wallNeighbours = (spokes: Spoke[]): number[] => [...new Set(spokes.flatMap(({ a, b }) => [a, b]))]

export const ALL_DIRECTIONS: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]

/** Two directions in a facet. Those of one that is square to an axis have no part along it. */
export function directionsIn(solid: Solid, facet: number): Vec3[] {
  const { normal } = solid.facets[facet]
  const first = unit(cross(normal, ALL_DIRECTIONS[Math.abs(normal[0]) < 0.5 ? 0 : 1]))
  return [first, cross(normal, first)]
}

/** The directions, square to each other, in which an added vertex can move without changing the surface. */
export function freedomOf(solid: Solid, { spokes, creases }: Star): Vec3[] {
  if (spokes.length === 0) return ALL_DIRECTIONS
  if (creases.length === 0) return directionsIn(solid, spokes[0].facet)
  return creases.length === 2 ? [unit(arrow(solid.mesh.xyz, creases[0], creases[1]))] : []
}
