// A plane mesh swept along a path into tetrahedra.
import { grown } from '../../geometry/flatArrays'
import {
  cellCount,
  facetCount,
  makeMesh,
  nodesPerCell,
  nodesPerFacet,
  pointCount,
  type Mesh,
} from '../../geometry/mesh'
import { describePlace, MeshError } from '../../geometry/problem'
import { placeOf } from '../points'
import { orient } from '../signs'
import type { Path } from './path'

/** The labels of the facets where an open sweep starts and where it ends. */
export type CapLabels = [start: number, end: number]

const CORNER = 1
const MIDDLE = 2

/** The corners of the plane mesh, level after level. The first level has all of its points, under their own numbers. */
export class Levels {
  /** By node: the point of the plane mesh that it is a copy of, and its level. */
  readonly sources: number[] = []
  readonly levels: number[] = []
  private readonly ranks: Int32Array
  private readonly movers: number[] = []

  constructor(
    readonly plane: Mesh,
    readonly path: Path,
  ) {
    const stride = nodesPerCell(plane)
    const roles = new Uint8Array(pointCount(plane))
    plane.cells.forEach((point, i) => (roles[point] = i % stride < 3 ? CORNER : MIDDLE))
    const firstMiddle = roles.includes(MIDDLE) ? roles.indexOf(MIDDLE) : roles.length
    this.ranks = Int32Array.from(roles.subarray(0, firstMiddle), (role, point) =>
      role === CORNER && !path.holds(plane.points[2 * point]) ? this.movers.push(point) - 1 : -1,
    )
    for (let point = 0; point < firstMiddle; point++) this.add(point, 0)
    for (let level = 1; level <= path.layers - Number(path.isClosed); level++) {
      for (const point of this.movers) this.add(point, level)
    }
  }

  nodeOf(point: number, level: number): number {
    const { ranks, path } = this
    if (ranks[point] < 0 || level === 0 || (path.isClosed && level === path.layers)) return point
    return ranks.length + (level - 1) * this.movers.length + ranks[point]
  }

  private add(point: number, level: number): void {
    this.sources.push(point)
    this.levels.push(level)
  }
}

/** Triangles or tetrahedra, each with the facet or the cell of the plane mesh that it comes from. */
class Simplices {
  private nodes = new Uint32Array(1024)
  private length = 0
  readonly sources: number[] = []

  /** With `flips`, the first two corners change places. */
  add(corners: number[], last: number, flips: boolean, source: number): void {
    if (this.length + 4 > this.nodes.length) this.nodes = grown(this.nodes, 2 * this.nodes.length)
    for (let i = 0; i < corners.length; i++) this.nodes[this.length++] = corners[flips && i < 2 ? 1 - i : i]
    this.nodes[this.length++] = last
    this.sources.push(source)
  }

  finish(): Uint32Array {
    return this.nodes.slice(0, this.length)
  }
}

//   a'---b'      The corners step to the next level one at a time, the highest number first, and each step leaves
//   |  / |       a simplex behind. Two neighbours take their shared corners in the same order, and so cut the wall
//   a----b       between them alike. A corner on the axis takes no step.
function sweepSimplex(levels: Levels, corners: number[], source: number, swept: Simplices): void {
  const order = corners.map((_, i) => i).sort((i, j) => corners[j] - corners[i])
  const front = [...corners]
  for (let level = 1; level <= levels.path.layers; level++) {
    for (const i of order) {
      const next = levels.nodeOf(corners[i], level)
      if (next !== front[i]) swept.add(front, next, !levels.path.rises, source)
      front[i] = next
    }
  }
}

const cornersAt = (nodes: Uint32Array, start: number, count: number): number[] => [
  ...nodes.subarray(start, start + count),
]

const START = -1
const END = -2

function sweepFacets(levels: Levels): Simplices {
  const { plane, path } = levels
  const facets = new Simplices()
  for (let facet = 0; facet < facetCount(plane); facet++) {
    sweepSimplex(levels, cornersAt(plane.facets, facet * nodesPerFacet(plane), 2), facet, facets)
  }
  for (const end of path.isClosed ? [] : [START, END]) {
    for (let cell = 0; cell < cellCount(plane); cell++) {
      const corners = cornersAt(plane.cells, cell * nodesPerCell(plane), 3)
      if (corners.every((point) => path.holds(plane.points[2 * point]))) continue
      const [a, b, c] = corners.map((point) => levels.nodeOf(point, end === START ? 0 : path.layers))
      facets.add([a, b], c, path.rises === (end === START), end)
    }
  }
  return facets
}

function refuseFlatCells({ points, cells }: Mesh): void {
  for (let i = 0; i < cells.length; i += 4) {
    if (orient(points, cells[i], cells[i + 1], cells[i + 2], cells[i + 3]) > 0) continue
    const at = placeOf(points, cells[i])
    const message =
      `The cell at ${describePlace(at)} is too thin to keep any volume once swept. ` +
      'Use fewer layers, or a snap distance (--snap) that removes the sliver from the plane mesh.'
    throw new MeshError('flatCell', message, { at: [at] })
  }
}

/** The first-order mesh. Regions become volumes and edges become faces, with their labels. */
export function sweep(levels: Levels, caps: CapLabels): Mesh {
  const { plane, path, sources } = levels
  const points = new Float64Array(3 * sources.length)
  sources.forEach((point, node) =>
    points.set(path.placeAt(plane.points[2 * point], plane.points[2 * point + 1], levels.levels[node]), 3 * node),
  )
  const cells = new Simplices()
  for (let cell = 0; cell < cellCount(plane); cell++)
    sweepSimplex(levels, cornersAt(plane.cells, cell * nodesPerCell(plane), 3), cell, cells)
  const facets = sweepFacets(levels)
  const mesh = makeMesh({
    ...plane,
    dimension: 3,
    order: 1,
    points,
    cells: cells.finish(),
    cellLabels: Float64Array.from(cells.sources, (cell) => plane.cellLabels[cell]),
    facets: facets.finish(),
    facetLabels: Int32Array.from(facets.sources, (facet) =>
      facet < 0 ? caps[facet === START ? 0 : 1] : plane.facetLabels[facet],
    ),
    facetWalls: Uint8Array.from(facets.sources, (facet) => (facet < 0 ? 1 : plane.facetWalls[facet])),
    pointLabels: Int32Array.from(sources, (point) => plane.pointLabels[point]),
    pointValues: plane.pointValues.map((values) => Float64Array.from(sources, (point) => values[point])),
  })
  refuseFlatCells(mesh)
  return mesh
}
