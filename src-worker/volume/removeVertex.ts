import { attempt } from '../geometry/problem'
import { Cavity } from './cavity'
import { delaunayOf, sphereHolds } from './delaunay'
import { cellsAround, locate } from './locate'
import { gather } from './points'
import { GHOST, type CellId, type Tetrahedra } from './tetrahedra'

/** The vertex's neighbours, and one vertex from beyond them if there is any, lest they all lie in one plane. */
function verticesNear(mesh: Tetrahedra, vertex: number, star: CellId[]): number[] {
  const beyond = star
    .map((cell) => mesh.faceOpposite(cell, vertex))
    .filter((face) => mesh.isInterior(face))
    .map((face) => mesh.apex(mesh.twin(face)))
  const near = new Set([...star.flatMap((cell) => mesh.cornersOf(cell)), ...beyond.slice(0, 1)])
  near.delete(GHOST)
  near.delete(vertex)
  return [...near]
}

/**
 * Takes a vertex out of a Delaunay mesh, which stays so. Removal undoes an insertion: the hole is filled with the cells
 * that the vertex would dig out of the mesh of its neighbours. They fit, because ties break the same way in both.
 * Returns false, with nothing changed, when the other vertices enclose no volume.
 */
export function removeVertex(mesh: Tetrahedra, vertex: number): boolean {
  const star = cellsAround(mesh, vertex)
  const near = verticesNear(mesh, vertex, star)
  const small = attempt(() => delaunayOf(gather(mesh.xyz, [...near, vertex]), Uint32Array.from(near.keys())))
  if (!small.ok) return false
  const cavity = new Cavity(small.value, sphereHolds)
  cavity.dig(locate(small.value, small.value.homeOf(0), near.length), near.length)
  const corners = cavity.dugCorners().map((corner) => near[corner] ?? GHOST)
  mesh.replace('Remove a point', star, corners)
  return true
}
