// Where flips by the sphere criterion have stopped short of Delaunay (Joe 1989, Lemmas 4 to 6).
import { addTo } from '../../geometry/lists'
import { hexahedronAt } from './flips'
import { interiorFaces } from '../locate'
import { sphereSide } from '../signs'
import { edgeKey, type Tetrahedra } from '../tetrahedra'

/** A face that is not locally optimal, as corners abc. The edge ab is what keeps it from flipping. */
export type StuckFace = [a: number, b: number, c: number]

/** The faces whose sphere holds the point beyond them, in a mesh where no such face can flip. A tie does not count. */
export function findStuckFaces(mesh: Tetrahedra): StuckFace[] {
  return interiorFaces(mesh)
    .filter((face) => {
      const beyond = mesh.apex(mesh.twin(face))
      return sphereSide(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face), mesh.apex(face), beyond) > 0
    })
    .map((face) => hexahedronAt(mesh, face))
    .map(({ a, b, c }) => [a, b, c])
}

/**
 * A ring of stuck faces in which each one's edge ab is also an edge of the next. Every such edge has a second stuck
 * face, so the walk must close. It moves on to another edge where it can: two faces at one edge explain little.
 */
export function findStuckCycle(stuck: StuckFace[]): StuckFace[] {
  const atEdge = new Map<string, StuckFace[]>()
  for (const face of stuck) {
    face.forEach((corner, i) => addTo(atEdge, edgeKey(corner, face[(i + 1) % 3]), face))
  }
  const path = new Set(stuck.slice(0, 1))
  for (const face of path) {
    const key = edgeKey(face[0], face[1])
    const others = (atEdge.get(key) ?? []).filter((other) => other !== face)
    const next = others.find(([a, b]) => edgeKey(a, b) !== key) ?? others[0]
    if (path.has(next)) return [...path].slice([...path].indexOf(next))
    path.add(next)
  }
  return []
}
