import { makeMesh, type Mesh } from '../../geometry/mesh'
import type { Surface } from '../surface/surface'
import { dot, normalOf } from '../surface/triangles'
import { OUTSIDE, type Solid } from './solid'

/** The input's points first, then the added ones that are in use. An inner wall faces the way its triangles do. */
export function solidToMesh(solid: Solid, surface: Surface): Mesh {
  const { mesh, walls, inputCount, vertexCount } = solid
  const numbers = new Uint32Array(vertexCount)
  const points = new Float64Array(3 * vertexCount)
  let count = 0
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (vertex >= inputCount && !solid.has(vertex)) continue
    for (let axis = 0; axis < 3; axis++) points[3 * count + axis] = mesh.xyz[3 * vertex + axis]
    numbers[vertex] = count++
  }
  const kept = solid.cells()
  const cells = new Uint32Array(4 * kept.length)
  for (let at = 0; at < cells.length; at++) cells[at] = numbers[mesh.corners[4 * kept[at >> 2] + (at & 3)]]
  const faces = solid.wallFaces()
  const facets = new Uint32Array(3 * faces.length)
  faces.forEach((face, i) => {
    const [a, b, c] = mesh.triangle(face)
    const isTurned =
      mesh.twin(face) === OUTSIDE || dot(normalOf(mesh.xyz, a, b, c), solid.facets[walls[face]].normal) < 0
    facets[3 * i] = numbers[a]
    facets[3 * i + 1] = numbers[isTurned ? c : b]
    facets[3 * i + 2] = numbers[isTurned ? b : c]
  })
  return makeMesh({
    dimension: 3,
    points: points.slice(0, 3 * count),
    cells,
    cellLabels: new Float64Array(kept.length).map((_, i) => surface.bodies[solid.bodies[kept[i]]].label),
    facets,
    facetLabels: Int32Array.from(faces, (face) => surface.labels[solid.facets[walls[face]].triangle]),
    facetWalls: Uint8Array.from(faces, (face) => Number(mesh.twin(face) === OUTSIDE)),
  })
}
