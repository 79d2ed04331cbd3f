// Joe's (1989) TRSPH1 to 3, which the solid angle criterion turns into TRMMSA1 to 3. The points are sorted, so each
// lies outside the hull of those before it and is joined to the hull triangles that see it. Flips do the rest.
import { Cavity, type Conflict } from '../cavity'
import { bySphere, flipSuspects, type Criterion } from './criteria'
import type { Watchers } from '../delaunay'
import { addFirstCell, leadWithCell } from '../firstCell'
import { interiorFaces, isInFront } from '../locate'
import { comparePoints } from '../signs'
import { cellOf, faceOf, GHOST, siblingOf, Tetrahedra, type CellId, type FaceId } from '../tetrahedra'

type JoeMethod = 'trsph1' | 'trsph2' | 'trsph3'

const POINTS_PER_REPORT = 256

const sees: Conflict = (mesh, cell, point) =>
  mesh.isGhost(cell) && isInFront(mesh, mesh.faceOpposite(cell, GHOST), point)

/** Spreads from the last point, where the paper scans the whole hull. */
function ghostThatSees(mesh: Tetrahedra, last: number, point: number): CellId {
  const cells = new Set([mesh.homeOf(last)])
  for (const cell of cells) {
    if (sees(mesh, cell, point)) return cell
    for (let corner = 0; corner < 4; corner++) {
      const face = faceOf(cell, corner)
      const beyond = cellOf(mesh.twin(face))
      if (mesh.apex(face) !== last || mesh.isGhost(beyond)) cells.add(beyond)
    }
  }
  throw new Error('A sorted point lies within the hull of those before it.')
}

/** The old hull triangles that a new point has covered; with `sides`, the faces between its cells too. */
function suspectsAfter(mesh: Tetrahedra, cavity: Cavity, sides: boolean): FaceId[] {
  const covered = cavity.wallFaces().filter((face) => mesh.isInterior(face))
  if (!sides) return covered
  return covered.flatMap((face) => [face, ...[1, 2, 3].map((turn) => siblingOf(mesh.twin(face), turn))])
}

/** The order of the paper's face array: a face is made with the last of its corners. */
function facesOldestFirst(mesh: Tetrahedra, order: Uint32Array): FaceId[] {
  const ranks = new Uint32Array(mesh.xyz.length / 3)
  order.forEach((point, rank) => (ranks[point] = rank))
  const age = (face: FaceId): number => Math.max(ranks[mesh.a(face)], ranks[mesh.b(face)], ranks[mesh.c(face)])
  return interiorFaces(mesh).sort((left, right) => age(left) - age(right))
}

/** Meshes those of `xyz` that `points` lists, no two at one place, and keeps each of `edges` once it has appeared. */
export function joeMeshOf(
  xyz: Float64Array,
  points: Uint32Array,
  { method, criterion, edges = [] }: { method: JoeMethod; criterion: Criterion; edges?: number[][] },
  { onProgress, onChange }: Watchers = {},
): Tetrahedra {
  const order = points.slice().sort((a, b) => comparePoints(xyz, a, b))
  leadWithCell(xyz, order)
  const mesh = new Tetrahedra(xyz)
  mesh.listener = onChange
  for (const [a, b] of edges) mesh.fixEdge(a, b)
  addFirstCell(mesh, order)
  const cavity = new Cavity(mesh, sees)
  for (let rank = 4; rank < order.length; rank++) {
    cavity.dig(ghostThatSees(mesh, order[rank - 1], order[rank]), order[rank])
    cavity.fill(order[rank])
    if (method === 'trsph1') flipSuspects(mesh, suspectsAfter(mesh, cavity, criterion !== bySphere), criterion)
    if (rank % POINTS_PER_REPORT === 0) onProgress?.('Inserting points', rank / order.length)
  }
  if (method === 'trsph1') return mesh
  onProgress?.('Flipping faces', 0)
  const faces = facesOldestFirst(mesh, order)
  flipSuspects(mesh, method === 'trsph3' ? faces.reverse() : faces, criterion)
  return mesh
}
