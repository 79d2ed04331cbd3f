import { facetSides, NONE, twinSides } from '../formats/mesh/cellSides'
import { makeMesh, type Label, type Mesh } from '../geometry/mesh'
import type { Problem } from '../geometry/problem'
import { boundsOf } from '../geometry/vector'
import { usedPointCount } from '../project/meshReport'
import type { Filling, SegmentReport } from '../project/space/fill'
import { meshOfFilling } from '../project/space/meshSpace'
import { cellVolumes, smallestDihedralAngles, smallestSolidAngles } from '../volume/cellMeasures'
import { cellOf, faceOf, type CellId, type Tetrahedra } from '../volume/tetrahedra'
import { distributionOf, type Distribution } from './distribution'

/** Tetrahedra of order 1. Point i is the sketch's point i, NaN where that was removed; added points follow. */
export type SpaceCells = Pick<Mesh, 'points' | 'cells'>

/** A mesh in space with all that the editor needs to find its visible faces. */
export interface SpaceView extends SpaceCells {
  /** Four to a cell: the cell beyond the face opposite each corner, or -1 at the hull. */
  neighbours: Int32Array
  /** Those that a cell uses. */
  vertices: number
  warnings: Problem[]
  segments: SegmentReport[]
  /** The corners of the faces that are stuck, and of those among them that form a cycle. */
  stuck: number[][]
  cycle: number[][]
  /** Of a solid, the patch on each face and the body of each cell, from 1; of a sweep, their labels. 0 for none. */
  groups?: { ofFace: Int32Array; ofCell: Float64Array; labels: Label[] }
}

const MEASURES = {
  dihedral: { of: smallestDihedralAngles, range: [0, 72] },
  solid: { of: smallestSolidAngles, range: [0, 0.6] },
  volume: { of: cellVolumes, range: 'logarithmic' },
} satisfies Record<string, { of: (mesh: Mesh) => Float64Array; range: Parameters<typeof distributionOf>[1] }>

export type SpaceMeasure = keyof typeof MEASURES

export interface Measured extends Distribution {
  measure: SpaceMeasure
  smallest: number
  largest: number
  /** The cell with the smallest value. */
  worstCell: number
  volume: number
}

/** In the order of `toMesh`. */
function neighboursOf(mesh: Tetrahedra, cellTotal: number): Int32Array {
  const numbers = new Int32Array(mesh.cellSlots)
  for (let cell = 0 as CellId, next = 0; cell < mesh.cellSlots; cell++) numbers[cell] = mesh.isSolid(cell) ? next++ : -1
  const neighbours = new Int32Array(4 * cellTotal)
  for (let cell = 0 as CellId; cell < mesh.cellSlots; cell++) {
    if (numbers[cell] < 0) continue
    for (let corner = 0; corner < 4; corner++) {
      neighbours[4 * numbers[cell] + corner] = numbers[cellOf(mesh.twin(faceOf(cell, corner)))]
    }
  }
  return neighbours
}

export function spaceViewOf(filling: Filling): SpaceView {
  const { mesh, segments, stuck, cycle } = filling
  const { points, cells, warnings } = meshOfFilling(filling)
  let vertices = 0
  for (let point = 0; point < points.length / 3; point++) if (mesh.hasVertex(point)) vertices++
  return { points, cells, neighbours: neighboursOf(mesh, cells.length / 4), vertices, warnings, segments, stuck, cycle }
}

/** The corner that lies opposite each side of `cellSides`. */
const OPPOSITE = [3, 2, 0, 1]

const faceOfSide = (side: number): number => (side & ~3) + OPPOSITE[side & 3]

/** For a first-order mesh that is only lists of nodes. */
export function viewOfMesh(mesh: Mesh): SpaceView {
  const { points, cells, warnings, facetLabels } = mesh
  const neighbours = new Int32Array(cells.length)
  twinSides(mesh).forEach((twin, side) => (neighbours[faceOfSide(side)] = twin >> 2))
  const ofFace = new Int32Array(cells.length)
  for (const sides of Object.values(facetSides(mesh)) as Int32Array[]) {
    sides.forEach((side, facet) => side !== NONE && (ofFace[faceOfSide(side)] = facetLabels[facet]))
  }
  const groups = { ofFace, ofCell: mesh.cellLabels, labels: mesh.labels }
  return {
    points,
    cells,
    neighbours,
    vertices: usedPointCount(mesh),
    warnings,
    segments: [],
    stuck: [],
    cycle: [],
    groups,
  }
}

export function measureCells({ points, cells }: SpaceCells, measure: SpaceMeasure): Measured {
  const mesh = makeMesh({ dimension: 3, points, cells })
  const values = MEASURES[measure].of(mesh)
  const { min, max } = boundsOf(values, 1)
  return {
    ...distributionOf(values, MEASURES[measure].range),
    measure,
    smallest: min[0],
    largest: max[0],
    worstCell: values.indexOf(min[0]),
    volume: cellVolumes(mesh).reduce((sum, volume) => sum + volume, 0),
  }
}
