import { bucketsOf } from '../geometry/flatArrays'
import { cellCount, nodesPerCell, nodesPerFacet, pointCount, type Mesh } from '../geometry/mesh'
import { inCircle, turn } from '../geometry/predicates'
import { describePlace, type Problem } from '../geometry/problem'
import { next, previous } from './topology'

type Report = (code: string, what: string, nodes: number[]) => void

const MOST_FAULTS = 1000
/** This many edges at one node are searched one by one, and need not be sorted. */
const SHORT_RUN = 16

/**
 * The invariant checker for plane meshes, ours or another program's. It trusts nothing but the mesh's own arrays.
 * Cells must be counter-clockwise, share each edge with at most one other, and not overlap around any vertex; facets
 * must be edges. With `delaunay`, the boundary must consist of facets, and any other edge must be locally Delaunay.
 */
export function findFaults(mesh: Mesh, { delaunay = false }: { delaunay?: boolean } = {}): Problem[] {
  const faults: Problem[] = []
  const report: Report = (code, what, nodes) => {
    if (faults.length === MOST_FAULTS) return
    const at = nodes.map((node) => [mesh.points[2 * node], mesh.points[2 * node + 1]])
    faults.push({ code, message: at.length > 0 ? `${what}, at ${at.map(describePlace).join(' ')}.` : `${what}.`, at })
  }
  checkNodes(mesh, report)
  if (faults.length > 0) return faults
  const edges = new HalfEdges(mesh)
  checkCells(mesh, edges, report)
  if (faults.length === 0) checkFans(mesh, edges, report)
  const isFacet = checkFacets(mesh, edges, report)
  if (delaunay) checkDelaunay(mesh, edges, isFacet, report)
  return faults
}

/** The cells' sides, sorted by their two ends. */
class HalfEdges {
  readonly corners: Uint32Array
  readonly starts: Uint32Array
  readonly sorted: Uint32Array
  /** The first half-edge that runs the other way, or -1. */
  readonly twins: Int32Array

  constructor(mesh: Mesh) {
    const stride = nodesPerCell(mesh)
    const corners = (this.corners = stride === 3 ? mesh.cells : mesh.cells.filter((_, i) => i % stride < 3))
    const { starts, items } = bucketsOf(corners.length, pointCount(mesh), (edge) => corners[edge])
    this.starts = starts
    this.sorted = items
    for (let node = 0; node < pointCount(mesh); node++) {
      if (starts[node + 1] - starts[node] > SHORT_RUN)
        this.leaving(node).sort((a, b) => corners[next(a)] - corners[next(b)])
    }
    this.twins = new Int32Array(corners.length)
    for (let edge = 0; edge < corners.length; edge++) this.twins[edge] = this.find(corners[next(edge)], corners[edge])
  }

  private leaving(node: number): Uint32Array {
    return this.sorted.subarray(this.starts[node], this.starts[node + 1])
  }

  /** The first half-edge from one node to another, or -1. */
  find(from: number, to: number): number {
    let low = this.starts[from]
    for (let high = this.starts[from + 1]; high - low > SHORT_RUN;) {
      const middle = (low + high) >> 1
      if (this.corners[next(this.sorted[middle])] < to) low = middle + 1
      else high = middle
    }
    for (const end = Math.min(low + SHORT_RUN + 1, this.starts[from + 1]); low < end; low++) {
      if (this.corners[next(this.sorted[low])] === to) return this.sorted[low]
    }
    return -1
  }
}

function checkNodes(mesh: Mesh, report: Report): void {
  const bad = mesh.points.findIndex((coordinate) => !Number.isFinite(coordinate))
  if (bad >= 0) report('notFinite', `Point ${bad >> 1} has a coordinate that is not a finite number`, [])
  const isMissing = (node: number): boolean => node >= pointCount(mesh)
  const missing = mesh.cells.find(isMissing) ?? mesh.facets.find(isMissing)
  if (missing !== undefined) report('noSuchPoint', `Point ${missing} is used but does not exist`, [])
}

function checkCells(mesh: Mesh, edges: HalfEdges, report: Report): void {
  const { corners, twins } = edges
  const middle = (edge: number): number => mesh.cells[2 * edge - (edge % 3) + 3]
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const area = turn(mesh.points, corners[3 * cell], corners[3 * cell + 1], corners[3 * cell + 2])
    if (area < 0) report('invertedCell', `Cell ${cell} is clockwise`, [...corners.subarray(3 * cell, 3 * cell + 3)])
    if (area === 0) report('flatCell', `Cell ${cell} has no area`, [...corners.subarray(3 * cell, 3 * cell + 3)])
    for (let edge = 3 * cell; edge < 3 * cell + 3; edge++) {
      const from = corners[edge]
      const to = corners[next(edge)]
      const first = twins[edge] >= 0 ? twins[twins[edge]] : edges.find(from, to)
      if (first !== edge) report('overlappingCells', 'Two cells lie on the same side of an edge', [from, to])
      if (mesh.order === 2 && twins[edge] > edge && middle(twins[edge]) !== middle(edge)) {
        report('unsharedNode', 'An edge has two middle nodes', [from, to])
      }
    }
  }
}

/** Around a vertex, no cell may cover the side with which a fan opens, or in a closed fan any one side. */
function checkFans({ points }: Mesh, { corners, twins, starts, sorted }: HalfEdges, report: Report): void {
  const isCovered = (node: number, probe: number): boolean => {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const edge = sorted[i]
      const toward = corners[next(probe)]
      if (toward === corners[next(edge)] || toward === corners[previous(edge)]) continue
      if (
        turn(points, node, corners[next(edge)], toward) > 0 &&
        turn(points, node, corners[previous(edge)], toward) < 0
      )
        return true
    }
    return false
  }
  for (let edge = 0; edge < corners.length; edge++) {
    const isProbe = twins[edge] < 0 || sorted[starts[corners[edge]]] === edge
    if (isProbe && isCovered(corners[edge], edge))
      report('overlappingCells', 'The cells around a vertex overlap', [corners[edge]])
  }
}

function checkFacets(mesh: Mesh, edges: HalfEdges, report: Report): Uint8Array {
  const isFacet = new Uint8Array(edges.corners.length)
  for (let i = 0; i < mesh.facets.length; i += nodesPerFacet(mesh)) {
    const [from, to] = [mesh.facets[i], mesh.facets[i + 1]]
    const halves = [edges.find(from, to), edges.find(to, from)].filter((edge) => edge >= 0)
    if (halves.length === 0) report('strayFacet', 'A labelled edge is not a side of any cell', [from, to])
    for (const edge of halves) isFacet[edge] = 1
  }
  return isFacet
}

function checkDelaunay({ points }: Mesh, edges: HalfEdges, isFacet: Uint8Array, report: Report): void {
  const { corners } = edges
  for (let edge = 0; edge < corners.length; edge++) {
    if (isFacet[edge]) continue
    const [a, b, c] = [corners[edge], corners[next(edge)], corners[previous(edge)]]
    const twin = edges.twins[edge]
    if (twin < 0) report('unlistedBoundary', 'An edge of the boundary is not among the facets', [a, b])
    else if (twin > edge && inCircle(points, a, b, c, corners[previous(twin)]) > 0) {
      report('notDelaunay', 'An edge is not locally Delaunay', [a, b])
    }
  }
}
