import { placeOf } from '../../points'
import { Hollow } from '../hollow'
import { facetsAt, ringAround } from '../ring'
import type { Solid } from '../solid'
import { arrow, plus } from '../vectors'
import { ANY_COST, costWithin, delaunayGoal } from './goals'
import { restoreDelaunay } from './restoreDelaunay'
import { breaksDelaunay, findDelaunayBreaks, stayingDelaunay } from './stayDelaunay'

/** Not the middle, which is where the next tie would be. */
const SHARES = [0.47, 0.29, 0.68]

/** Where taking out a flat cell has broken the Delaunay rule and no flip mends it, a vertex on an edge there does. */
export function splitAtBreaks(solid: Solid): void {
  const { mesh } = solid
  const hollow = new Hollow(solid)
  const goal = delaunayGoal(solid)
  const split = (a: number, b: number, share: number): boolean => {
    const ring = ringAround(solid, solid.cellAtEdge(a, b), a, b)
    const vertex = solid.propose(plus(placeOf(mesh.xyz, a), arrow(mesh.xyz, a, b), share))
    hollow.dig({ vertex, seeds: ring.cells, facets: facetsAt(ring), edge: [a, b] })
    const change = hollow.plan()
    if (!change || costWithin(goal, change, ANY_COST) === Infinity) return false
    solid.vertexCount++
    restoreDelaunay(solid, solid.apply(change))
    return true
  }
  for (const [a, b, c, apex] of findDelaunayBreaks(solid).map((face) => [...mesh.triangle(face), mesh.apex(face)])) {
    const cell = solid.cellWith([a, b, c, apex])
    if (cell === undefined || !breaksDelaunay(solid, mesh.faceOpposite(cell, apex))) continue
    const isMendedOn = (from: number, to: number, share: number): boolean =>
      stayingDelaunay(solid, () => split(from, to, share)) !== null
    SHARES.some((share) => isMendedOn(a, b, share) || isMendedOn(b, c, share) || isMendedOn(c, a, share))
  }
}
