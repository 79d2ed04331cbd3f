// Where taking out a flat cell has broken the Delaunay rule and no flip mends it, vertices on the edges there do.
import { placeOf } from '../../points'
import { cellOf, type CellId, type FaceId } from '../../tetrahedra'
import { Hollow } from '../hollow'
import { breaksDelaunay, findDelaunayBreaks, stayingDelaunay } from '../improve/delaunayRule'
import { ANY_COST, costWithin, delaunayGoal } from '../improve/goals'
import { edgeInTheWay, restoreDelaunay } from '../improve/restoreDelaunay'
import { cellWith, facetsAt, ringAround } from '../ring'
import type { Solid } from '../solid'
import { arrow, plus } from '../vectors'

/** Not the middle, which is where the next tie would be. */
const SHARES = [0.47, 0.29, 0.68]
const MOST_SPLITS_A_BREAK = 8

/** Returns the cells that came, gone or not; null if there is no room for the vertex. */
function splitEdgeOf(solid: Solid, hollow: Hollow, face: FaceId, share: number): Set<CellId> | null {
  const { xyz } = solid.mesh
  const [a, b] = edgeInTheWay(solid.mesh, face).ends
  const ring = ringAround(solid, cellOf(face), a, b)
  const vertex = solid.propose(plus(placeOf(xyz, a), arrow(xyz, a, b), share))
  hollow.dig({ vertex, seeds: ring.cells, facets: facetsAt(ring), edge: [a, b] })
  const change = hollow.plan()
  if (!change || costWithin(delaunayGoal(solid), change, ANY_COST) === Infinity) return null
  solid.vertexCount++
  return restoreDelaunay(solid, solid.apply(change))
}

function splitUntilMended(solid: Solid, hollow: Hollow, first: FaceId, share: number): boolean {
  let face: FaceId | undefined = first
  const changed: CellId[] = []
  for (let splits = 0; face !== undefined && splits < MOST_SPLITS_A_BREAK; splits++) {
    const cells = splitEdgeOf(solid, hollow, face, share)
    if (!cells) return false
    for (const cell of cells) changed.push(cell)
    face = findDelaunayBreaks(solid, changed).at(0)
  }
  return face === undefined
}

export function splitAtBreaks(solid: Solid): void {
  const { mesh } = solid
  const hollow = new Hollow(solid)
  // A trial that is undone renumbers cells, so a face is known by its apex and its corners.
  const breaks = findDelaunayBreaks(solid, solid.cells()).map((face) => [mesh.apex(face), ...mesh.triangle(face)])
  for (const corners of breaks) {
    for (const share of SHARES) {
      const cell = cellWith(solid, corners)
      if (cell === undefined) break
      const face = mesh.faceOpposite(cell, corners[0])
      if (breaksDelaunay(solid, face)) stayingDelaunay(solid, () => splitUntilMended(solid, hollow, face, share))
    }
  }
}
