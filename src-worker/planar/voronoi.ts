import { nodesPerCell, type Mesh } from '../geometry/mesh'
import { boundsOf, diagonalOf, type Vec2 } from '../geometry/vector'
import { circumcentre } from './points'

/**
 * The dual of a plane mesh, as x1, y1, x2, y2 for each of its edges: the Voronoi diagram where the mesh is Delaunay.
 * The dual of an edge on the boundary is a ray, cut off at the size of the mesh.
 */
export function voronoiEdges(mesh: Mesh): Float64Array {
  const { points, cells } = mesh
  const lines: number[] = []
  const unmatched = new Map<number, { a: number; b: number; centre: Vec2 }>()
  for (let i = 0; i < cells.length; i += nodesPerCell(mesh)) {
    const centre = circumcentre(points, cells[i], cells[i + 1], cells[i + 2])
    for (let side = 0; side < 3; side++) {
      const [a, b] = [cells[i + side], cells[i + ((side + 1) % 3)]]
      const key = Math.min(a, b) * points.length + Math.max(a, b)
      const neighbour = unmatched.get(key)
      if (neighbour) lines.push(...centre, ...neighbour.centre)
      if (!unmatched.delete(key)) unmatched.set(key, { a, b, centre })
    }
  }
  const size = diagonalOf(boundsOf(points, 2))
  for (const { a, b, centre } of unmatched.values()) {
    const [dx, dy] = [points[2 * b] - points[2 * a], points[2 * b + 1] - points[2 * a + 1]]
    const scale = size / Math.hypot(dx, dy)
    lines.push(...centre, centre[0] + dy * scale, centre[1] - dx * scale)
  }
  return Float64Array.from(lines)
}
