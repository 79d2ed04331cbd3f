import { placeOf } from '../../points'
import { VOID } from '../../surface/surface'
import { cellOf, faceOf, Tetrahedra, type CellId, type FaceId } from '../../tetrahedra'
import type { Facet } from '../facets'
import { emptyChange, NO_WALL, OUTSIDE, relay, Solid } from '../solid'
import type { Recovery } from './recoverSurface'

/** The cells of the bodies alone, on the rounded points, with the facet of its sheet on each wall. */
export function carve({ hull, bodies }: Recovery, facets: Facet[], facetOf: Int32Array): Solid {
  const kept = hull.cells().filter((cell) => bodies[cell] !== VOID)
  const mesh = new Tetrahedra(hull.mesh.xyz.slice(), 2 * kept.length)
  const solid = new Solid(mesh, hull.inputCount, hull.vertexCount, facets)
  const copies = new Int32Array(bodies.length)
  for (const cell of kept) copies[cell] = mesh.addCell(...hull.mesh.cornersOf(cell))
  for (const cell of kept) {
    solid.bodies[copies[cell]] = bodies[cell]
    for (let corner = 0; corner < 4; corner++) {
      const [face, copy] = [faceOf(cell, corner), faceOf(copies[cell] as CellId, corner)]
      const twin = hull.mesh.twin(face)
      mesh.setTwin(copy, bodies[cellOf(twin)] === VOID ? OUTSIDE : faceOf(copies[cellOf(twin)] as CellId, twin & 3))
      if (hull.walls[face] !== NO_WALL) solid.walls[copy] = facetOf[hull.walls[face]]
    }
  }
  partTouchingBodies(solid)
  return solid
}

/**
 * Where the solid touches itself, the cells at a vertex fall into groups that share no face. Each group gets its own
 * copy of an added vertex. One of the input stays whole, and is noted.
 */
function partTouchingBodies(solid: Solid): void {
  const { mesh, inputCount } = solid
  const isReached = new Uint8Array(4 * mesh.cellSlots)
  const isClaimed = new Uint8Array(solid.vertexCount)
  const homes: CellId[] = []
  for (let corner = 0 as FaceId; corner < isReached.length; corner++) {
    if (isReached[corner]) continue
    const vertex = mesh.apex(corner)
    const star = solid.star(vertex, cellOf(corner))
    const places = star.map((cell) => mesh.faceOpposite(cell, vertex))
    for (const place of places) isReached[place] = 1
    if (vertex >= inputCount) homes.push(star[0])
    if (!isClaimed[vertex]) isClaimed[vertex] = 1
    else if (vertex < inputCount) solid.pinched.add(vertex)
    else {
      solid.propose(placeOf(mesh.xyz, vertex))
      for (const place of places) mesh.corners[place] = solid.vertexCount
      solid.vertexCount++
    }
  }
  // Laying a cell anew makes it the home of its corners, which must all have their last numbers by then.
  for (const cell of homes) solid.apply(relay(solid, cell, emptyChange()))
}
