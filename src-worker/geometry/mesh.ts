import type { Problem } from './problem'

export type Dimension = 2 | 3

/** The name that goes with a label number. Cells, facets and points are numbered apart. */
export interface Label {
  of: 'cell' | 'facet' | 'point'
  number: number
  name: string
}

/** Triangles or tetrahedra in flat arrays. Indices count from 0; the label number 0 means no label. */
export interface Mesh {
  dimension: Dimension
  order: 1 | 2
  /** `dimension` coordinates a point. The input's points come first, in their order, even those that no cell uses. */
  points: Float64Array
  /**
   * The nodes of each cell: its corners, positively oriented, then for order 2 the nodes on its edges
   * 01, 12, 20 and in space 03, 13, 23.
   */
  cells: Uint32Array
  /** The region number of each cell. It need not be whole, since a `.poly`'s region attributes need not be. */
  cellLabels: Float64Array
  /**
   * The edges (in space, the triangles) on the boundary or on an input segment, each once, with nodes in the order
   * of a cell's. One on the boundary has the mesh to its left, or in space its normal pointing out.
   */
  facets: Uint32Array
  facetLabels: Int32Array
  /** 1 for each facet that is a barrier: on the boundary, or on a segment marked as a wall. */
  facetWalls: Uint8Array
  pointLabels: Int32Array
  /** The input's point attributes, one array each, interpolated at added points. NaN where there is none. */
  pointValues: Float64Array[]
  labels: Label[]
  /** The repairs made to the input, and the targets missed. */
  warnings: Problem[]
  /** False when `maxVertices` stopped the refinement. The mesh is valid either way. */
  complete: boolean
}

type MeshShape = Pick<Mesh, 'dimension' | 'order'>

const nodesOfSimplex = (dimension: number, order: number): number =>
  order === 1 ? dimension + 1 : ((dimension + 1) * (dimension + 2)) / 2

export const nodesPerCell = ({ dimension, order }: MeshShape): number => nodesOfSimplex(dimension, order)
export const nodesPerFacet = ({ dimension, order }: MeshShape): number => nodesOfSimplex(dimension - 1, order)
export const pointCount = (mesh: Pick<Mesh, 'dimension' | 'points'>): number => mesh.points.length / mesh.dimension
export const cellCount = (mesh: MeshShape & Pick<Mesh, 'cells'>): number => mesh.cells.length / nodesPerCell(mesh)
export const facetCount = (mesh: Mesh): number => mesh.facets.length / nodesPerFacet(mesh)

/** A mesh of the parts given, with no labels, facets or warnings where none are given. */
export function makeMesh(parts: Pick<Mesh, 'dimension' | 'points' | 'cells'> & Partial<Mesh>): Mesh {
  const { dimension, points, cells, order = 1, facets = new Uint32Array() } = parts
  const facetTotal = facets.length / nodesPerFacet({ dimension, order })
  return {
    dimension,
    order,
    points,
    cells,
    cellLabels: parts.cellLabels ?? new Float64Array(cells.length / nodesPerCell({ dimension, order })),
    facets,
    facetLabels: parts.facetLabels ?? new Int32Array(facetTotal),
    facetWalls: parts.facetWalls ?? new Uint8Array(facetTotal),
    pointLabels: parts.pointLabels ?? new Int32Array(points.length / dimension),
    pointValues: parts.pointValues ?? [],
    labels: parts.labels ?? [],
    warnings: parts.warnings ?? [],
    complete: parts.complete ?? true,
  }
}

/** Called now and then by a long job. `fraction` runs from 0 to 1 within each stage. */
export type ProgressListener = (stage: string, fraction: number) => void
