import { nodesPerCell, nodesPerFacet, pointCount, type Mesh } from '../../geometry/mesh'

/** The same mesh less the points that no cell uses, which would leave a solver's matrix singular. */
export function withoutUnusedPoints(mesh: Mesh, used = mesh.cells): Mesh {
  const { cells, dimension } = mesh
  const newIds = new Int32Array(pointCount(mesh))
  for (let i = 0; i < used.length; i++) newIds[used[i]] = 1
  if (!newIds.includes(0)) return mesh
  const kept: number[] = []
  for (let point = 0; point < newIds.length; point++) if (newIds[point]) newIds[point] = kept.push(point) - 1
  const points = new Float64Array(kept.length * dimension)
  for (let i = 0; i < points.length; i++)
    points[i] = mesh.points[kept[(i / dimension) | 0] * dimension + (i % dimension)]
  const keep = (values: ArrayLike<number>): number[] => kept.map((point) => values[point])
  return {
    ...mesh,
    points,
    cells: cells.map((point) => newIds[point]),
    facets: mesh.facets.map((point) => newIds[point]),
    pointLabels: new Int32Array(keep(mesh.pointLabels)),
    pointValues: mesh.pointValues.map((values) => new Float64Array(keep(values))),
  }
}

/** The first-order mesh through the same corners. */
export function cornersOnly(mesh: Mesh): Mesh {
  if (mesh.order === 1) return mesh
  const cells = mesh.cells.filter((_, i) => i % nodesPerCell(mesh) <= mesh.dimension)
  const facets = mesh.facets.filter((_, i) => i % nodesPerFacet(mesh) < mesh.dimension)
  return { ...mesh, order: 1, cells, facets }
}
