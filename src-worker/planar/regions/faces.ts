import { PINNED } from '../segments/chains'
import type { ConstrainedTriangulation } from '../segments/constrainedTriangulation'
import { firstEdgeOf, GHOST, NONE, triangleOf, type HalfEdgeId, type Topology } from '../topology'

/**
 * The parts into which the segments and the hull cut the plane. Face 0 is the ghost's. The others are numbered depth
 * first: each was entered from `parents[face]` over `entries[face]`, a half-edge of its own.
 */
export interface Faces {
  ofTriangle: Int32Array
  parents: number[]
  entries: HalfEdgeId[]
  /** No segment parts it from the world outside the hull. */
  open: boolean[]
}

export function findFaces(topology: Topology): Faces {
  const { twins, pieces, triangleSlots } = topology
  const faces: Faces = { ofTriangle: new Int32Array(triangleSlots).fill(NONE), parents: [], entries: [], open: [] }
  const { ofTriangle } = faces
  const borders: HalfEdgeId[] = [topology.spokes[GHOST]]
  const flood: number[] = []
  while (borders.length > 0) {
    const entry = borders.pop()!
    if (ofTriangle[triangleOf(entry)] !== NONE) continue
    const face = faces.entries.push(entry) - 1
    faces.parents.push(ofTriangle[triangleOf(twins[entry])])
    faces.open.push(face === 0)
    ofTriangle[triangleOf(entry)] = face
    for (flood.push(triangleOf(entry)); flood.length > 0;) {
      for (let edge = firstEdgeOf(flood.pop()!), side = 0; side < 3; side++, edge++) {
        const beyond = triangleOf(twins[edge])
        const onSegment = pieces[edge] > PINNED
        if (ofTriangle[beyond] === 0 && !onSegment) faces.open[face] = true
        if (ofTriangle[beyond] !== NONE) continue
        if (onSegment || (face === 0 && topology.isReal(beyond))) borders.push(twins[edge])
        else {
          ofTriangle[beyond] = face
          flood.push(beyond)
        }
      }
    }
  }
  return faces
}

/**
 * Calls `visit` for each face with the winding number of every outline around it; those that are zero are absent.
 * `outlineOf` gives the outline that a segment belongs to, or NONE. Outlines must be closed.
 */
export function windOutlines(
  { topology, chains }: ConstrainedTriangulation,
  faces: Faces,
  outlineOf: (segment: number) => number,
  visit: (face: number, windings: ReadonlyMap<number, number>) => void,
): void {
  const windings = new Map<number, number>()
  const cross = (entry: HalfEdgeId, direction: 1 | -1): void => {
    for (let piece = topology.pieces[entry]; piece > PINNED; piece = chains.sibling[piece]) {
      const outline = outlineOf(chains.segment[piece])
      if (outline === NONE) continue
      const winding =
        (windings.get(outline) ?? 0) + (chains.from[piece] === topology.origin(entry) ? direction : -direction)
      if (winding === 0) windings.delete(outline)
      else windings.set(outline, winding)
    }
  }
  for (let face = 1; face < faces.entries.length; face++) {
    for (let back = face - 1; back !== faces.parents[face]; back = faces.parents[back]) cross(faces.entries[back], -1)
    cross(faces.entries[face], 1)
    visit(face, windings)
  }
}
