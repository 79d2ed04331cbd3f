import { makeMesh, type Mesh } from '../geometry/mesh'
import { GHOST, type CellId, type Tetrahedra } from './tetrahedra'

/**
 * The solid cells and the hull's triangles, over `points`, which the result keeps. With `overwrite` the cells take the
 * place of the topology's, which is then of no further use: that spares a quarter of the memory.
 */
export function toMesh(mesh: Tetrahedra, points: Float64Array, { overwrite = false } = {}): Mesh {
  const { corners, cellSlots } = mesh
  const cells = overwrite ? new Uint32Array(corners.buffer) : new Uint32Array(4 * cellSlots)
  const hull: number[] = []
  let length = 0
  for (let cell = 0 as CellId; cell < cellSlots; cell++) {
    if (mesh.isSolid(cell)) for (let corner = 0; corner < 4; corner++) cells[length++] = corners[4 * cell + corner]
    else if (mesh.isGhost(cell)) hull.push(...mesh.triangle(mesh.faceOpposite(cell, GHOST)))
  }
  const facetWalls = new Uint8Array(hull.length / 3).fill(1)
  return makeMesh({
    dimension: 3,
    points,
    cells: cells.subarray(0, length),
    facets: Uint32Array.from(hull),
    facetWalls,
  })
}
