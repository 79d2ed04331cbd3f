// Triangle's or TetGen's .ele, with the .node beside it and, if there is one, the .edge or .face.
import type { Mesh } from '../../../geometry/mesh'
import { companionOf } from '../../fileNames'
import type { SourceFile } from '../../format'
import { ELEMENT_KINDS, elementKind, ownOrder, triangleOrder } from '../../mesh/elements'
import { LineScanner } from '../../text/lineScanner'
import { readNodesBeside, readVertex, type NodeList } from '../triangle/nodes'
import { MeshBuilder } from './meshBuilder'

export function readEle(file: SourceFile): Mesh {
  const nodes = readNodesBeside(file)
  const mesh = new MeshBuilder(file.name)
  addPoints(mesh, nodes)
  const dimension = readCells(mesh, new LineScanner(file), nodes)
  const boundary = companionOf(file, dimension === 2 ? 'edge' : 'face')
  if (boundary) readFacets(mesh, new LineScanner(boundary), nodes, dimension)
  return withoutInheritedMarkers(mesh.build())
}

function addPoints(mesh: MeshBuilder, { sketch, misnumbered }: NodeList): void {
  const { points, dimension } = sketch
  for (let at = 0; at < points.length; at += dimension)
    mesh.xyz.push(points[at], points[at + 1], dimension === 3 ? points[at + 2] : 0)
  for (const values of sketch.pointValues) mesh.pointValues.push(new Float64Array(values))
  const marked = mesh.listOf(elementKind(0, 1))
  for (const [point, { label = 0 }] of sketch.pointDetails) mesh.add(marked, [point], [0], label)
  if (misnumbered) mesh.warnings.push(misnumbered)
}

/** Calls `finish` for each line of a list, after its running number and its vertices. */
function readLines(
  scanner: LineScanner,
  { count, things, corners }: { count: number; things: string; corners: number },
  nodes: NodeList,
  finish: (points: number[]) => void,
): void {
  const points = new Array<number>(corners)
  for (let read = 0; read < count; read++) {
    scanner.expectItem(read, count, things)
    scanner.integer('a running number')
    for (let i = 0; i < corners; i++) points[i] = readVertex(scanner, nodes)
    finish(points)
  }
  if (scanner.nextLine()) throw scanner.fault(`the file goes on past the ${count} ${things} that it announces`)
}

/** Gives the dimension of the cells. Their first attribute is their label. */
function readCells(mesh: MeshBuilder, scanner: LineScanner, nodes: NodeList): number {
  scanner.expectLine('the number of cells')
  const count = scanner.count('cells', 8)
  const corners = scanner.hasField() ? scanner.integer('the number of nodes a cell') : nodes.sketch.dimension + 1
  const kind = ELEMENT_KINDS.find((each) => each.dimension >= 2 && each.nodes === corners)
  if (!kind || kind.dimension > nodes.sketch.dimension) {
    throw scanner.fault(`a cell has 3 or 6 nodes in the plane and 4 or 10 in space, not ${corners}`)
  }
  const hasLabels = scanner.hasField() && scanner.integer('the number of attributes') > 0
  const [list, order] = [mesh.listOf(kind), triangleOrder(kind)]
  readLines(scanner, { count, things: 'cells', corners }, nodes, (points) => {
    mesh.add(list, points, order, hasLabels ? scanner.number('an attribute') : 0)
  })
  return kind.dimension
}

function readFacets(mesh: MeshBuilder, scanner: LineScanner, nodes: NodeList, dimension: number): void {
  const things = dimension === 2 ? 'edges' : 'faces'
  scanner.expectLine(`the number of ${things}`)
  const count = scanner.count(things, 6)
  if (!scanner.hasField() || scanner.integer('the number of boundary markers') === 0) return
  const kind = elementKind(dimension - 1, 1)
  const [list, order] = [mesh.listOf(kind), ownOrder(kind)]
  readLines(scanner, { count, things, corners: dimension }, nodes, (points) => {
    const rest = [scanner.integer('a boundary marker')]
    while (scanner.hasField()) rest.push(scanner.integer('a whole number'))
    // After the corners TetGen may put three mid-side nodes, then the marker, then two neighbours.
    mesh.add(list, points, order, rest[rest.length > 3 ? 3 : 0])
  })
}

/** In these files a node has the marker of a facet that it is on. That is the facet's label, not the point's. */
function withoutInheritedMarkers(mesh: Mesh): Mesh {
  const stride = mesh.facets.length / mesh.facetLabels.length
  mesh.facets.forEach((point, i) => {
    if (mesh.pointLabels[point] === mesh.facetLabels[Math.floor(i / stride)]) mesh.pointLabels[point] = 0
  })
  return mesh
}
