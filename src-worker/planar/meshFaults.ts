import { cellCount, nodesPerCell, nodesPerFacet, pointCount, type Mesh } from '../geometry/mesh'
import { inCircle, turn } from '../geometry/predicates'
import { describePlace, type Problem } from '../geometry/problem'
import { next, previous } from './topology'

type Report = (code: string, what: string, nodes: number[]) => void

const MOST_FAULTS = 1000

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

  constructor(mesh: Mesh) {
    const stride = nodesPerCell(mesh)
    const corners = (this.corners = stride === 3 ? mesh.cells : mesh.cells.filter((_, i) => i % stride < 3))
    const starts = (this.starts = new Uint32Array(pointCount(mesh) + 2))
    for (const node of corners) starts[node + 2]++
    for (let node = 1; node < starts.length; node++) starts[node] += starts[node - 1]
    this.sorted = new Uint32Array(corners.length)
    corners.forEach((node, edge) => (this.sorted[starts[node + 1]++] = edge))
    for (let node = 0; node < pointCount(mesh); node++) {
      if (starts[node + 1] - starts[node] > 16) this.leaving(node).sort((a, b) => corners[next(a)] - corners[next(b)])
    }
  }

  leaving(node: number): Uint32Array {
    return this.sorted.subarray(this.starts[node], this.starts[node + 1])
  }

  /** The first half-edge from one node to another, or -1. */
  find(from: number, to: number): number {
    let low = this.starts[from]
    for (let high = this.starts[from + 1]; high - low > 16;) {
      const middle = (low + high) >> 1
      if (this.corners[next(this.sorted[middle])] < to) low = middle + 1
      else high = middle
    }
    for (const end = Math.min(low + 17, this.starts[from + 1]); low < end; low++) {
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
  const { corners } = edges
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const nodes = [corners[3 * cell], corners[3 * cell + 1], corners[3 * cell + 2]]
    const area = turn(mesh.points, nodes[0], nodes[1], nodes[2])
    if (area < 0) report('invertedCell', `Cell ${cell} is clockwise`, nodes)
    if (area === 0) report('flatCell', `Cell ${cell} has no area`, nodes)
    for (let edge = 3 * cell; edge < 3 * cell + 3; edge++) {
      const [from, to] = [corners[edge], corners[next(edge)]]
      if (edges.find(from, to) !== edge)
        report('overlappingCells', 'Two cells lie on the same side of an edge', [from, to])
      const twin = mesh.order === 2 ? edges.find(to, from) : -1
      const middle = (half: number): number => mesh.cells[2 * half - (half % 3) + 3]
      if (twin > edge && middle(twin) !== middle(edge)) report('splitEdge', 'An edge has two middle nodes', [from, to])
    }
  }
}

/** The cells around a vertex cover any one direction at most once: here, the direction of each cell's first side. */
function checkFans({ points }: Mesh, edges: HalfEdges, report: Report): void {
  const { corners } = edges
  for (let node = 0; 2 * node < points.length; node++) {
    const fan = edges.leaving(node)
    const openings = fan.filter((edge) => edges.find(corners[next(edge)], node) < 0)
    const covers = (edge: number, probe: number): boolean =>
      edge !== probe &&
      turn(points, node, corners[next(edge)], corners[next(probe)]) > 0 &&
      turn(points, node, corners[previous(edge)], corners[next(probe)]) < 0
    const probes = openings.length > 0 ? openings : fan.subarray(0, 1)
    if (probes.some((probe) => fan.some((edge) => covers(edge, probe)))) {
      report('overlappingCells', 'The cells around a vertex overlap', [node])
    }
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
    const twin = edges.find(b, a)
    if (twin < 0) report('unlistedBoundary', 'An edge of the boundary is not among the facets', [a, b])
    else if (twin > edge && inCircle(points, a, b, c, corners[previous(twin)]) > 0) {
      report('notDelaunay', 'An edge is not locally Delaunay', [a, b])
    }
  }
}
