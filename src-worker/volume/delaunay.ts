// The default method, `cavity`: points go in one by one, in an order that keeps each near the last.
import type { ProgressListener } from '../geometry/mesh'
import { insertionOrder } from '../geometry/spatialSort'
import { Cavity } from './cavity'
import { addFirstCell, leadWithCell } from './firstCell'
import { cornerAt, locate } from './locate'
import { gather } from './points'
import { enspheres, orient } from './signs'
import { cellOf, GHOST, Tetrahedra, type CellId, type ChangeListener } from './tetrahedra'

/** Random points make 6.8 cells each. Room that is never written to costs no memory. */
const CELLS_PER_POINT = 7
const POINTS_PER_REPORT = 1 << 14

export interface Watchers {
  onProgress?: ProgressListener
  onChange?: ChangeListener
}

/** Whether a cell's sphere holds a point. A ghost cell's is the half-space beyond the hull, with its triangle's disc. */
export function sphereHolds(mesh: Tetrahedra, cell: CellId, point: number): boolean {
  if (!mesh.isSolid(cell)) return ghostSphereHolds(mesh, cell, point)
  const { corners } = mesh
  return enspheres(
    mesh.xyz,
    corners[4 * cell],
    corners[4 * cell + 1],
    corners[4 * cell + 2],
    corners[4 * cell + 3],
    point,
  )
}

function ghostSphereHolds(mesh: Tetrahedra, cell: CellId, point: number): boolean {
  const face = mesh.faceOpposite(cell, GHOST)
  const side = orient(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face), point)
  return side === 0 ? sphereHolds(mesh, cellOf(mesh.twin(face)), point) : side > 0
}

/** Adds vertices to a Delaunay mesh, which stays so. */
export class DelaunayInserter {
  private readonly cavity: Cavity

  constructor(private readonly mesh: Tetrahedra) {
    this.cavity = new Cavity(mesh, sphereHolds)
  }

  /** Walks from the vertex `near`. Returns the vertex now at that place: `point`, or one that was there before. */
  insert(point: number, near: number): number {
    const { mesh, cavity } = this
    const cell = locate(mesh, mesh.homeOf(near), point)
    const present = cornerAt(mesh, cell, point)
    if (present !== GHOST) return present
    cavity.dig(cell, point)
    cavity.fill(point)
    return point
  }
}

/** The Delaunay mesh of those of `xyz` that `points` lists, ascending and no two at one place. Vertex i is point i. */
export function delaunayOf(
  xyz: Float64Array,
  points: Uint32Array,
  { onProgress, onChange }: Watchers = {},
): Tetrahedra {
  const chosen = 3 * points.length === xyz.length ? xyz : gather(xyz, points)
  const order = insertionOrder(chosen, 3).map((index) => points[index])
  leadWithCell(xyz, order)
  // Stored in the order of insertion, the points of one cavity share cache lines.
  const mesh = new Tetrahedra(gather(xyz, order), CELLS_PER_POINT * order.length)
  const inOrder = (corners: readonly number[]): number[] => corners.map((vertex) => order[vertex] ?? GHOST)
  mesh.listener = onChange && ((note, before, after) => onChange(note, inOrder(before), inOrder(after)))
  addFirstCell(mesh, Uint32Array.of(0, 1, 2, 3))
  const inserter = new DelaunayInserter(mesh)
  for (let vertex = 4; vertex < order.length; vertex++) {
    inserter.insert(vertex, vertex - 1)
    if (vertex % POINTS_PER_REPORT === 0) onProgress?.('Inserting points', vertex / order.length)
  }
  mesh.renumber(order, xyz)
  mesh.listener = onChange
  return mesh
}
