import { cellsAround } from '../locate'
import { orient } from '../signs'
import type { Gate } from './swapPlan'
import { cellOf, type FaceId, type Tetrahedra } from '../tetrahedra'

/** The faces that a segment passes through, up to the first vertex on it or the first edge that it crosses. */
type Trace = { gates: Gate[] } & ({ kind: 'vertex'; vertex: number } | { kind: 'edge'; edge: number[] })

/**
 * The corners of the least part of a face that holds the point where the line from→to leaves the face's cell: three
 * for its interior, two for an edge, one for a vertex. Null if the line does not leave there.
 */
function exitThrough(mesh: Tetrahedra, face: FaceId, from: number, to: number): number[] | null {
  const corners = mesh.triangle(face)
  const weights = corners.map((_, i) => orient(mesh.xyz, from, to, corners[(i + 2) % 3], corners[(i + 1) % 3]))
  if (weights.some((weight) => weight < 0) || weights.every((weight) => weight === 0)) return null
  return corners.filter((_, i) => weights[i] > 0)
}

/** Follows the segment between two vertices of the mesh. */
export function traceSegment(mesh: Tetrahedra, from: number, to: number): Trace {
  const gates: Gate[] = []
  let faces = cellsAround(mesh, from)
    .filter((cell) => mesh.isSolid(cell))
    .map((cell) => mesh.faceOpposite(cell, from))
  for (let i = 0; i < faces.length; i++) {
    const exit = exitThrough(mesh, faces[i], from, to)
    if (!exit) continue
    if (exit.length === 1) return { gates, kind: 'vertex', vertex: exit[0] }
    if (exit.length === 2) return { gates, kind: 'edge', edge: exit }
    gates.push(exit)
    const cell = cellOf(mesh.twin(faces[i]))
    faces = exit.map((corner) => mesh.faceOpposite(cell, corner))
    i = -1
  }
  throw new Error('A segment between two vertices left the mesh.')
}
