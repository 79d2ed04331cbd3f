// The invariant checker for meshes in space, ours or another program's. It reads the arrays and trusts nothing.
import { addTo } from '../geometry/lists'
import { cellCount, facetCount, nodesPerCell, nodesPerFacet, pointCount, type Mesh } from '../geometry/mesh'
import { problemAtPlaces, type Problem } from '../geometry/problem'
import { bucketsOf } from '../geometry/flatArrays'
import { orient, sphereSide } from './signs'

const FAULTS = {
  flatCell: ['cell has no volume', 'cells have no volume'],
  invertedCell: ['cell is inside out', 'cells are inside out'],
  overlappingCells: ['face has two cells on one side', 'faces have two cells on one side'],
  strayFacet: ['facet is not a face of any cell', 'facets are not a face of any cell'],
  repeatedFacet: ['facet is listed more than once', 'facets are listed more than once'],
  reversedFacet: ['boundary facet faces inward', 'boundary facets face inward'],
  missingFacet: ['boundary face is not among the facets', 'boundary faces are not among the facets'],
  unsharedNode: ['face has other edge nodes on its two sides', 'faces have other edge nodes on their two sides'],
  notDelaunay: ['face breaks the Delaunay rule', 'faces break the Delaunay rule'],
} as const

type Report = (fault: keyof typeof FAULTS, corners: number[]) => void

/** Each face of a cell, counter-clockwise from outside: its corners, then the nodes on its edges. */
const FACE_NODES = [
  [1, 2, 3, 5, 9, 8],
  [0, 3, 2, 7, 9, 6],
  [0, 1, 3, 4, 8, 7],
  [0, 2, 1, 6, 5, 4],
]

/** The faces of all cells and then all facets, numbered in one run. */
class Triangles {
  readonly inCells: number
  readonly count: number
  private readonly cellStride: number
  private readonly facetStride: number

  constructor(readonly mesh: Mesh) {
    this.inCells = 4 * cellCount(mesh)
    this.count = this.inCells + facetCount(mesh)
    this.cellStride = nodesPerCell(mesh)
    this.facetStride = nodesPerFacet(mesh)
  }

  node(triangle: number, i: number): number {
    if (triangle >= this.inCells) return this.mesh.facets[this.facetStride * (triangle - this.inCells) + i]
    return this.mesh.cells[this.cellStride * (triangle >> 2) + FACE_NODES[triangle & 3][i]]
  }

  apex(face: number): number {
    return this.mesh.cells[this.cellStride * (face >> 2) + (face & 3)]
  }

  corners(triangle: number): number[] {
    return [this.node(triangle, 0), this.node(triangle, 1), this.node(triangle, 2)]
  }

  lowest(triangle: number): number {
    return Math.min(this.node(triangle, 0), this.node(triangle, 1), this.node(triangle, 2))
  }

  /** Tells apart the triangles that have one lowest corner. */
  key(triangle: number): string | number {
    const [a, b, c] = this.corners(triangle)
    const [highest, span] = [Math.max(a, b, c), pointCount(this.mesh)]
    const middle = a + b + c - highest - Math.min(a, b, c)
    return span < 2 ** 26 ? middle * span + highest : `${middle} ${highest}`
  }

  /** Whether the corners ascend, going round. The two sides of a face differ in this. */
  ascends(triangle: number): boolean {
    const [a, b, c] = this.corners(triangle)
    return Number(a < b) + Number(b < c) + Number(c < a) === 2
  }

  /** The edge nodes of order 2, by the corner that each lies opposite. */
  sameEdgeNodes(triangle: number, other: number): boolean {
    const corners = this.corners(other)
    const opposite = (of: number, corner: number): number => this.node(of, 3 + ((corner + 1) % 3))
    return this.corners(triangle).every(
      (vertex, i) => opposite(triangle, i) === opposite(other, corners.indexOf(vertex)),
    )
  }
}

function findBadNumbers(mesh: Mesh): Problem[] {
  const count = pointCount(mesh)
  for (const [nodes, stride, name] of [
    [mesh.cells, nodesPerCell(mesh), 'Cell'],
    [mesh.facets, nodesPerFacet(mesh), 'Facet'],
  ] as const) {
    const isFinite = (node: number): boolean =>
      Number.isFinite(mesh.points[3 * node]) &&
      Number.isFinite(mesh.points[3 * node + 1]) &&
      Number.isFinite(mesh.points[3 * node + 2])
    const at = nodes.findIndex((node) => !isFinite(node))
    if (at < 0) continue
    const why = nodes[at] < count ? 'which has no finite coordinates' : `but there are only ${count}`
    const message = `${name} ${Math.floor(at / stride)} uses point ${nodes[at]}, counted from 0, ${why}.`
    return [{ code: 'badIndex', message, at: [] }]
  }
  return []
}

/** Returns the sign of each cell's volume. */
function checkVolumes(mesh: Mesh, report: Report): Int8Array {
  const { points, cells } = mesh
  const stride = nodesPerCell(mesh)
  return new Int8Array(cellCount(mesh)).map((_, cell) => {
    const at = stride * cell
    const sign = Math.sign(orient(points, cells[at], cells[at + 1], cells[at + 2], cells[at + 3]))
    if (sign <= 0) report(sign < 0 ? 'invertedCell' : 'flatCell', [...cells.subarray(at, at + 4)])
    return sign
  })
}

/** Calls `visit` with each group of triangles on the same three corners, ascending. */
function forEachGroup(triangles: Triangles, visit: (group: number[]) => void): void {
  const points = pointCount(triangles.mesh)
  const { starts, items } = bucketsOf(triangles.count, points, (triangle) => triangles.lowest(triangle))
  for (let lowest = 0; lowest < points; lowest++) {
    const groups = new Map<string | number, number[]>()
    for (let at = starts[lowest]; at < starts[lowest + 1]; at++) addTo(groups, triangles.key(items[at]), items[at])
    groups.forEach((group) => visit(group))
  }
}

function faultOfGroup(
  triangles: Triangles,
  group: number[],
  signs: Int8Array,
  delaunay: boolean,
): keyof typeof FAULTS | null {
  const { mesh, inCells } = triangles
  const faces = group.filter((triangle) => triangle < inCells)
  const facets = group.length - faces.length
  const [first, second] = group
  if (faces.length === 0) return 'strayFacet'
  if (facets > 1) return 'repeatedFacet'
  if (faces.length > 2) return 'overlappingCells'
  if (mesh.order === 2 && !group.every((other) => triangles.sameEdgeNodes(first, other))) return 'unsharedNode'
  // A flat or inverted cell has been reported, and its faces have no outside to compare.
  if (faces.some((face) => signs[face >> 2] <= 0)) return null
  if (group.length === 1) return mesh.facets.length > 0 ? 'missingFacet' : null
  const alike = triangles.ascends(first) === triangles.ascends(second)
  if (faces.length === 1) return alike ? null : 'reversedFacet'
  if (alike) return 'overlappingCells'
  if (!delaunay || facets > 0) return null
  const [a, b, c] = triangles.corners(first)
  return sphereSide(mesh.points, a, c, b, triangles.apex(first), triangles.apex(second)) > 0 ? 'notDelaunay' : null
}

/**
 * One problem for each kind of fault, with the middle of each cell or face at fault. A mesh with no facets is not
 * asked for any. The Delaunay rule is not applied across a facet.
 */
export function findVolumeFaults(mesh: Mesh, { delaunay = false }: { delaunay?: boolean } = {}): Problem[] {
  const badNumbers = findBadNumbers(mesh)
  if (badNumbers.length > 0) return badNumbers
  const places = new Map<keyof typeof FAULTS, number[][]>()
  const report: Report = (fault, corners) => {
    const middle = [0, 1, 2].map(
      (axis) => corners.reduce((sum, at) => sum + mesh.points[3 * at + axis], 0) / corners.length,
    )
    addTo(places, fault, middle)
  }
  const signs = checkVolumes(mesh, report)
  const triangles = new Triangles(mesh)
  forEachGroup(triangles, (group) => {
    const fault = faultOfGroup(triangles, group, signs, delaunay)
    if (fault) report(fault, triangles.corners(group[0]))
  })
  return [...places].map(([fault, at]) => problemAtPlaces(fault, FAULTS[fault][0], FAULTS[fault][1], at))
}
