import { nodesPerCell, nodesPerFacet, type Mesh } from '../geometry/mesh'
import { turn, turnTo } from '../geometry/predicates'
import { boundsOf, diagonalOf } from '../geometry/vector'

/** A small picture of a mesh, as SVG attributes. */
export interface Thumbnail {
  viewBox: string
  cells: string
  outline: string
}

const SIZE = 1000

/** Of a mesh in space it shows the boundary faces that an isometric view sees. */
export function thumbnailOf(mesh: Mesh): Thumbnail {
  const flat = project(mesh)
  const bounds = boundsOf(flat, 2)
  const { min, max } = bounds
  const scale = SIZE / diagonalOf(bounds)
  const place = (point: number): string =>
    `${Math.round((flat[2 * point] - min[0]) * scale)} ${Math.round((max[1] - flat[2 * point + 1]) * scale)}`
  const path = (shapes: number[][]): string => shapes.map((corners) => `M${corners.map(place).join('L')}Z`).join('')
  const facets = cornersOf(mesh.facets, nodesPerFacet(mesh), mesh.dimension)
  const viewBox = `0 0 ${(max[0] - min[0]) * scale} ${(max[1] - min[1]) * scale}`
  if (mesh.dimension === 2)
    return { viewBox, cells: path(cornersOf(mesh.cells, nodesPerCell(mesh), 3)), outline: path(facets) }
  return { viewBox, cells: path(seenFacets(mesh, flat, facets)), outline: '' }
}

/** Those that face the eye and whose centre no nearer one covers. Each is tried against all: the examples are small. */
function seenFacets({ points }: Mesh, flat: Float64Array, facets: number[][]): number[][] {
  const facing = facets.filter(([a, b, c]) => turn(flat, a, b, c) > 0)
  const mean = (corners: number[], value: (point: number) => number): number =>
    corners.reduce((sum, point) => sum + value(point), 0) / 3
  const nearness = facing.map((corners) =>
    mean(corners, (point) => points[3 * point] - points[3 * point + 1] + points[3 * point + 2]),
  )
  return facing.filter((corners, facet) => {
    const [x, y] = [0, 1].map((axis) => mean(corners, (point) => flat[2 * point + axis]))
    const covers = ([a, b, c]: number[]): boolean =>
      turnTo(flat, a, b, x, y) >= 0 && turnTo(flat, b, c, x, y) >= 0 && turnTo(flat, c, a, x, y) >= 0
    return !facing.some((other, i) => nearness[i] > nearness[facet] && covers(other))
  })
}

const cornersOf = (nodes: Uint32Array, stride: number, corners: number): number[][] =>
  Array.from({ length: nodes.length / stride }, (_, i) => [...nodes.subarray(i * stride, i * stride + corners)])

function project({ dimension, points }: Mesh): Float64Array {
  if (dimension === 2) return points
  const flat = new Float64Array((points.length / 3) * 2)
  for (let point = 0; 3 * point < points.length; point++) {
    const [x, y, z] = points.subarray(3 * point)
    flat.set([(x + y) / Math.SQRT2, (y - x + 2 * z) / Math.sqrt(6)], 2 * point)
  }
  return flat
}
