import { makeMesh, type Mesh } from '../geometry/mesh'
import { GHOST, type CellId, type Tetrahedra } from './tetrahedra'

/** The solid cells and the hull's triangles, over `points`, which the result keeps. */
export function toMesh(mesh: Tetrahedra, points: Float64Array): Mesh {
  const { corners, cellSlots } = mesh
  let solid = 0
  const hull: number[] = []
  for (let cell = 0 as CellId; cell < cellSlots; cell++) {
    if (mesh.isSolid(cell)) solid++
    else if (mesh.isGhost(cell)) hull.push(...mesh.triangle(mesh.faceOpposite(cell, GHOST)))
  }
  const cells = new Uint32Array(4 * solid)
  for (let cell = 0 as CellId, at = 0; cell < cellSlots; cell++) {
    if (mesh.isSolid(cell)) for (let corner = 0; corner < 4; corner++) cells[at++] = corners[4 * cell + corner]
  }
  const facetWalls = new Uint8Array(hull.length / 3).fill(1)
  return makeMesh({ dimension: 3, points, cells, facets: Uint32Array.from(hull), facetWalls })
}
