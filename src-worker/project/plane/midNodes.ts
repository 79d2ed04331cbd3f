import { grown, withMeans } from '../../geometry/flatArrays'
import type { Mesh } from '../../geometry/mesh'
import { problemAtPlaces } from '../../geometry/problem'
import { PINNED } from '../../planar/segments/chains'
import { next, NONE, triangleOf } from '../../planar/topology'
import type { Assembly } from './assemble'
import { truePlaces } from './flatten'
import type { Layout } from './regions'

/** The second-order mesh: a node in the middle of each edge, on the curve wherever the cells stay valid with it. */
export function withMidNodes(layout: Layout, { mesh, cellEdges, facetEdges }: Assembly): Mesh {
  const { topology } = layout.cdt
  const firstMiddle = mesh.points.length / 2
  const middleOf = new Int32Array(3 * topology.triangleSlots).fill(NONE)
  const cells = new Uint32Array(2 * mesh.cells.length)
  const ends: number[] = []
  cellEdges().forEach((first, cell) => {
    for (let side = 0, edge = first; side < 3; side++, edge = next(edge)) {
      const corner = 3 * cell + side
      if (middleOf[edge] === NONE) {
        middleOf[edge] = middleOf[topology.twin(edge)] = firstMiddle + ends.length / 2
        ends.push(mesh.cells[corner], mesh.cells[next(corner)])
      }
      cells[6 * cell + side] = mesh.cells[corner]
      cells[6 * cell + 3 + side] = middleOf[edge]
    }
  })
  const curved: Mesh = {
    ...mesh,
    order: 2,
    points: withMeans(mesh.points, 2, ends),
    cells,
    facets: Uint32Array.from({ length: 3 * facetEdges.length }, (_, i) => {
      const facet = Math.floor(i / 3)
      return i % 3 === 2 ? middleOf[facetEdges[facet]] : mesh.facets[2 * facet + (i % 3)]
    }),
    pointLabels: grown(mesh.pointLabels, firstMiddle + ends.length / 2),
    pointValues: mesh.pointValues.map((values) => withMeans(values, 1, ends)),
  }
  const straight = bendOntoCurves(layout, curved, { cellEdges, facetEdges })
  const [one, many] = [
    'mid-side node is off its curve to keep a cell valid',
    'mid-side nodes are off their curves to keep cells valid',
  ]
  return straight.length > 0 ? { ...curved, warnings: [problemAtPlaces('straightSide', one, many, straight)] } : curved
}

/** Returns the places of the nodes that had to stay on their straight edges. */
function bendOntoCurves(
  { sketch, flat, cdt }: Layout,
  mesh: Mesh,
  edges: Pick<Assembly, 'cellEdges' | 'facetEdges'>,
): number[][] {
  if (!sketch.segments.some((segment) => segment?.curve)) return []
  const { topology } = cdt
  const truePlace = truePlaces(sketch, flat)
  const cellOf = new Int32Array(topology.triangleSlots).fill(NONE)
  edges.cellEdges().forEach((edge, cell) => (cellOf[triangleOf(edge)] = cell))
  const straight: number[][] = []
  edges.facetEdges.forEach((edge, facet) => {
    if (topology.pieces[edge] <= PINNED) return
    const node = mesh.facets[3 * facet + 2]
    const [x, y] = mesh.points.subarray(2 * node)
    mesh.points.set(truePlace(cdt.segmentOn(edge), x, y), 2 * node)
    if (mesh.points[2 * node] === x && mesh.points[2 * node + 1] === y) return
    const cells = [edge, topology.twin(edge)].map((side) => cellOf[triangleOf(side)])
    if (cells.every((cell) => cell === NONE || hasPositiveJacobian(mesh, cell))) return
    mesh.points.set([x, y], 2 * node)
    straight.push([x, y])
  })
  return straight
}

/** The Jacobian is a quadratic, and positive all over the cell when its six Bézier coefficients are. */
function hasPositiveJacobian({ points, cells }: Mesh, cell: number): boolean {
  const derivatives = [0, 1].map((axis) => {
    const [a, b, c, ab, bc, ca] = Array.from(
      cells.subarray(6 * cell, 6 * cell + 6),
      (node) => points[2 * node + axis] - points[2 * cells[6 * cell] + axis],
    )
    const [abControl, bcControl, caControl] = [2 * ab - (a + b) / 2, 2 * bc - (b + c) / 2, 2 * ca - (c + a) / 2]
    return {
      du: [abControl - a, b - abControl, bcControl - caControl],
      dv: [caControl - a, bcControl - abControl, c - caControl],
    }
  })
  const [x, y] = derivatives
  const cross = (i: number, j: number): number => x.du[i] * y.dv[j] - y.du[i] * x.dv[j]
  return [0, 1, 2].every((i) => cross(i, i) > 0 && cross(i, (i + 1) % 3) + cross((i + 1) % 3, i) > 0)
}
