import { checkRecord, checkTuples, describeValue } from '../geometry/checkArguments'
import { cellCount, nodesPerCell, nodesPerFacet, pointCount, type Mesh } from '../geometry/mesh'
import { turn } from '../geometry/predicates'
import { MeshError } from '../geometry/problem'

/** What routes read of a mesh. */
export type RouteMesh = Pick<Mesh, 'dimension' | 'order' | 'points' | 'cells' | 'facets' | 'facetWalls'>

const badMesh = (fault: string): MeshError => new MeshError('badInput', `The mesh is not valid: ${fault}.`)

/** Refuses a mesh on which a search could go astray. */
export function checkMesh(mesh: RouteMesh): void {
  checkRecord(mesh, 'mesh', '{ dimension, order, points, cells, facets, facetWalls }')
  if (mesh.dimension === 3) throw new MeshError('notPlane', 'Routes and surfaces need a plane mesh, not one in space.')
  if (mesh.dimension !== 2) throw badMesh(`its dimension is ${describeValue(mesh.dimension)}, not 2`)
  if (mesh.order !== 1 && mesh.order !== 2) throw badMesh(`its order is ${describeValue(mesh.order)}, not 1 or 2`)
  checkTuples('points', mesh.points, 2)
  checkNodes(mesh, 'cells', nodesPerCell(mesh))
  checkNodes(mesh, 'facets', nodesPerFacet(mesh))
  if (mesh.facetWalls?.length !== mesh.facets.length / nodesPerFacet(mesh))
    throw badMesh('"facetWalls" must have one entry for each facet')
  const { points, cells } = mesh
  for (let cell = 0, count = cellCount(mesh), stride = nodesPerCell(mesh); cell < count; cell++) {
    const area = turn(points, cells[stride * cell], cells[stride * cell + 1], cells[stride * cell + 2])
    if (!(area > 0 && area < Infinity))
      throw badMesh(`cell ${cell} is clockwise, flat, or has a corner that is not finite`)
  }
}

function checkNodes(mesh: RouteMesh, list: 'cells' | 'facets', width: number): void {
  const nodes = mesh[list]
  checkTuples(list, nodes, width)
  for (let i = 0, count = pointCount(mesh); i < nodes.length; i++) {
    if (Number.isInteger(nodes[i]) && nodes[i] >= 0 && nodes[i] < count) continue
    throw new MeshError(
      'noSuchPoint',
      `"${list}" uses point ${describeValue(nodes[i])}, but there are ${count}, counted from 0.`,
    )
  }
}
