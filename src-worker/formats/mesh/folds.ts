// Second-order cells that are upright by their corners, but that their curved edges turn inside out in places.
import { cellCount, nodesPerCell, type Mesh } from '../../geometry/mesh'
import { problemAtPlaces, type Problem } from '../../geometry/problem'
import { cross, dot, lengthOf, minus, type Vec3 } from '../../geometry/vector'
import { centreOfCell } from '../../project/meshReport'
import { EDGE_ENDS, EDGE_STARTS } from '../../volume/secondOrder'

/** As a share of an edge's length: a node that only a file's rounding keeps off the middle bends nothing. */
const STRAIGHT = 1e-6
/** As a share of the straight cell's Jacobian. A quarter-point cell at a crack's tip has a true 0. */
const FOLDED = -1e-6

const UP: Vec3 = [0, 0, 1]
const determinant = ([u, v, w = UP]: Vec3[]): number => dot(cross(u, v), w)
const plusTimes = (p: Vec3, q: Vec3, times: number): Vec3 => p.map((x, axis) => x + times * q[axis]) as Vec3

/**
 * Whether the Jacobian is negative at a node. With the barycentric coordinates λ, the cell is its straight self plus
 * 4·λa·λb·bulge for each edge ab.
 */
function isFolded(corners: Vec3[], middles: Vec3[]): boolean {
  const edges = middles.map((middle, edge) => {
    const [a, b] = [EDGE_STARTS[edge], EDGE_ENDS[edge]]
    const along = minus(corners[b], corners[a])
    return { a, b, along, bulge: plusTimes(minus(middle, corners[a]), along, -0.5) }
  })
  if (edges.every(({ along, bulge }) => lengthOf(bulge) <= STRAIGHT * lengthOf(along))) return false
  const fromFirst = ([first, ...others]: Vec3[]): Vec3[] => others.map((other) => minus(other, first))
  const least = FOLDED * determinant(fromFirst(corners))
  const nodes = [...corners.map((_, corner) => ({ a: corner, b: corner })), ...edges]
  return nodes.some((node) => {
    const share = (corner: number): number => (Number(corner === node.a) + Number(corner === node.b)) / 2
    const derivatives = [...corners]
    for (const { a, b, bulge } of edges) {
      derivatives[a] = plusTimes(derivatives[a], bulge, 4 * share(b))
      derivatives[b] = plusTimes(derivatives[b], bulge, 4 * share(a))
    }
    return determinant(fromFirst(derivatives)) < least
  })
}

export function findFolds(mesh: Mesh): Problem[] {
  const { points, cells, dimension, order } = mesh
  if (order === 1) return []
  const stride = nodesPerCell(mesh)
  const placeOf = (node: number): Vec3 => [
    points[dimension * node],
    points[dimension * node + 1],
    dimension === 3 ? points[3 * node + 2] : 0,
  ]
  const at: number[][] = []
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const nodes = [...cells.subarray(stride * cell, stride * (cell + 1))].map(placeOf)
    if (isFolded(nodes.slice(0, dimension + 1), nodes.slice(dimension + 1))) at.push(centreOfCell(mesh, cell))
  }
  const words = ['cell is folded by its mid-side nodes', 'cells are folded by their mid-side nodes'] as const
  return at.length > 0 ? [problemAtPlaces('foldedCell', ...words, at)] : []
}
