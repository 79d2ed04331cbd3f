import type Flatbush from 'flatbush'
import { cellCount, nodesPerCell, type Mesh } from '../../src-worker/geometry/mesh'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { boxTreeOf, FEWEST_INDEXED } from './boxTree'

const trees = new WeakMap<Mesh, Flatbush | undefined>()

export function cornersOf(mesh: Mesh, cell: number): [Vec2, Vec2, Vec2] {
  const corner = (index: number): Vec2 => {
    const point = mesh.cells[cell * nodesPerCell(mesh) + index]
    return [mesh.points[2 * point], mesh.points[2 * point + 1]]
  }
  return [corner(0), corner(1), corner(2)]
}

/** Few tools pick cells, so a mesh gets its index when it is first asked. */
function treeOf(mesh: Mesh): Flatbush | undefined {
  if (!trees.has(mesh) && cellCount(mesh) >= FEWEST_INDEXED) {
    trees.set(mesh, undefined)
    const groups = { points: mesh.points, members: mesh.cells, size: nodesPerCell(mesh) }
    void boxTreeOf(groups).then((tree) => trees.set(mesh, tree))
  }
  return trees.get(mesh)
}

/** The cell under the pointer. Rounding can only matter on an edge, where either cell will do. */
export function cellAt(mesh: Mesh, [x, y]: Vec2): number | undefined {
  const { points, cells } = mesh
  const stride = nodesPerCell(mesh)
  const isLeftOf = (a: number, b: number): boolean =>
    (points[2 * a] - x) * (points[2 * b + 1] - y) >= (points[2 * a + 1] - y) * (points[2 * b] - x)
  for (const cell of treeOf(mesh)?.search(x, y, x, y) ?? Array(cellCount(mesh)).keys()) {
    const i = stride * cell
    if (isLeftOf(cells[i], cells[i + 1]) && isLeftOf(cells[i + 1], cells[i + 2]) && isLeftOf(cells[i + 2], cells[i])) {
      return cell
    }
  }
  return undefined
}
