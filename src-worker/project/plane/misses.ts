import { problemAtPlaces, type Problem } from '../../geometry/problem'
import { SKINNY, type Workpiece } from '../../planar/refine/workpiece'
import { firstEdgeOf } from '../../planar/topology'
import type { MeshOptions } from '../sketch/settings'
import { MOST_VERTICES } from './targets'

/** How many cells miss their targets, why, and where: at the centre of each. */
export function describeMisses(workpiece: Workpiece, { minAngle, maxVertices, keepBoundary }: MeshOptions): Problem[] {
  const { topology } = workpiece
  const [forced, skinny, large]: number[][][] = [[], [], []]
  for (let triangle = 0; triangle < topology.triangleSlots; triangle++) {
    const edge = firstEdgeOf(triangle)
    const defects = topology.isReal(triangle) ? workpiece.defectsAt(edge) : 0
    if (defects === 0) continue
    const [a, b, c] = [edge, edge + 1, edge + 2].map((side) => topology.placeOf(topology.origin(side)))
    const centre = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3]
    if (defects & SKINNY && minAngle) (workpiece.isInSharpCorner(edge) ? forced : skinny).push(centre)
    if (defects & ~SKINNY) large.push(centre)
  }
  const why = keepBoundary && !workpiece.overBudget ? ' beside segments that may not be split' : ''
  const misses: [code: string, what: string, at: number[][]][] = [
    ['sharpCorner', `an angle under ${minAngle}° because of a sharp corner of the input`, forced],
    ['angleMissed', `an angle under ${minAngle}°${why}`, skinny],
    ['sizeMissed', `more than the size asked for${why}`, large],
  ]
  const problems = misses
    .filter(([, , at]) => at.length > 0)
    .map(([code, what, at]) => problemAtPlaces(code, `cell has ${what}`, `cells have ${what}`, at))
  if (!workpiece.overBudget) return problems
  const message = `Refinement stopped at the limit of ${maxVertices ?? MOST_VERTICES} vertices.`
  return [{ code: 'maxVertices', message, at: [] }, ...problems]
}
