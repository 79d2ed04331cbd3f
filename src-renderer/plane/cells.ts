import { nodesPerCell, type Mesh } from '../../src-worker/geometry/mesh'
import type { Vec2 } from '../../src-worker/geometry/vector'

export function cornersOf(mesh: Mesh, cell: number): [Vec2, Vec2, Vec2] {
  const corner = (index: number): Vec2 => {
    const point = mesh.cells[cell * nodesPerCell(mesh) + index]
    return [mesh.points[2 * point], mesh.points[2 * point + 1]]
  }
  return [corner(0), corner(1), corner(2)]
}

/** The cell under the pointer. Rounding can only matter on an edge, where either cell will do. */
export function cellAt(mesh: Mesh, [x, y]: Vec2): number | undefined {
  const { points, cells } = mesh
  const stride = nodesPerCell(mesh)
  const isLeftOf = (a: number, b: number): boolean =>
    (points[2 * a] - x) * (points[2 * b + 1] - y) >= (points[2 * a + 1] - y) * (points[2 * b] - x)
  for (let i = 0; i < cells.length; i += stride) {
    if (isLeftOf(cells[i], cells[i + 1]) && isLeftOf(cells[i + 1], cells[i + 2]) && isLeftOf(cells[i + 2], cells[i])) {
      return i / stride
    }
  }
  return undefined
}
