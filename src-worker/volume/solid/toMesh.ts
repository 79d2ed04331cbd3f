import { makeMesh, type Mesh } from '../../geometry/mesh'
import { dot } from '../../geometry/vector'
import { normalOf } from '../points'
import type { Surface } from '../surface/surface'
import type { Twins } from './seams/seams'
import { OUTSIDE, type Solid } from './solid'

/** The input's points first, then the added ones that are in use. An inner wall faces the way its triangles do. */
export function solidToMesh(solid: Solid, surface: Surface, twins: Twins[]): Mesh {
  const { mesh, walls, inputCount, vertexCount } = solid
  const numbers = new Uint32Array(vertexCount)
  const points = new Float64Array(3 * vertexCount)
  const originals = new Map(twins.flatMap(({ vertices: [oldest, ...copies] }) => copies.map((copy) => [copy, oldest])))
  let count = 0
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (vertex >= inputCount && (!solid.has(vertex) || originals.has(vertex))) continue
    for (let axis = 0; axis < 3; axis++) points[3 * count + axis] = mesh.xyz[3 * vertex + axis]
    numbers[vertex] = count++
  }
  for (const [copy, original] of originals) numbers[copy] = numbers[original]
  const kept = solid.cells()
  const cells = new Uint32Array(4 * kept.length)
  const cellLabels = new Float64Array(kept.length)
  kept.forEach((cell, i) => {
    for (let corner = 0; corner < 4; corner++) cells[4 * i + corner] = numbers[mesh.corners[4 * cell + corner]]
    cellLabels[i] = surface.bodies[solid.bodies[cell]].label
  })
  const faces = solid.wallFaces()
  const facets = new Uint32Array(3 * faces.length)
  const facetLabels = new Int32Array(faces.length)
  const facetWalls = new Uint8Array(faces.length)
  faces.forEach((face, i) => {
    const a = mesh.a(face)
    const b = mesh.b(face)
    const c = mesh.c(face)
    facetLabels[i] = surface.labels[solid.facets[walls[face]].triangle]
    facetWalls[i] = Number(mesh.twin(face) === OUTSIDE)
    const isTurned = facetWalls[i] === 1 || dot(normalOf(mesh.xyz, a, b, c), solid.facets[walls[face]].normal) < 0
    facets[3 * i] = numbers[a]
    facets[3 * i + 1] = numbers[isTurned ? c : b]
    facets[3 * i + 2] = numbers[isTurned ? b : c]
  })
  return makeMesh({
    dimension: 3,
    points: points.slice(0, 3 * count),
    cells,
    cellLabels,
    facets,
    facetLabels,
    facetWalls,
  })
}
