import { problemAtPlaces, type Problem } from '../../geometry/problem'
import { SLIVER_ANGLES } from '../cellMeasures'
import { placeOf } from '../points'
import { findDelaunayBreaks } from './improve/delaunayRule'
import type { Twins } from './seams/seams'
import { shape, sineOf } from './shape'
import type { Solid } from './solid'
import { TOO_FULL, TOO_LONG, TOO_THIN, type Targets } from './targets'
import { middleOf } from './vectors'

/** How many cells miss their targets, and where: at the centre of each. */
export function describeMisses(solid: Solid, targets: Targets, why: string): Problem[] {
  const { mesh } = solid
  const [thin, large, slivers]: number[][][] = [[], [], []]
  const [least, most] = SLIVER_ANGLES
  const sliverSine = sineOf(least)
  for (const cell of solid.cells()) {
    const defects = targets.defectsOf(cell)
    if (defects === 0 && shape.sine >= sliverSine) continue
    const centre = middleOf(mesh.xyz, mesh.cornersOf(cell))
    if (defects & TOO_THIN) thin.push(centre)
    if (defects & TOO_FULL || (defects & TOO_LONG && targets.isFarTooLong(cell))) large.push(centre)
    if (shape.sine < sliverSine) slivers.push(centre)
  }
  const misses: [code: string, what: string, at: number[][]][] = [
    ['radiusEdgeMissed', `a radius-edge ratio over ${targets.ratio}${why}`, thin],
    ['sizeMissed', `more than the size asked for${why}`, large],
    ['slivers', `a dihedral angle under ${least}° or over ${most}°${why}`, slivers],
  ]
  return misses
    .filter(([, , at]) => at.length > 0)
    .map(([code, what, at]) => problemAtPlaces(code, `cell has ${what}`, `cells have ${what}`, at))
}

/** The added vertices on a surface that was to keep its triangles. */
export function describeSplits(solid: Solid): Problem[] {
  const { mesh, inputCount } = solid
  const corners = new Set(solid.wallFaces().flatMap((face) => mesh.triangle(face)))
  const at = [...corners].filter((vertex) => vertex >= inputCount).map((vertex) => placeOf(mesh.xyz, vertex))
  const what = 'had to be added on an edge of the surface'
  return at.length === 0 ? [] : [problemAtPlaces('boundarySplit', `vertex ${what}`, `vertices ${what}`, at)]
}

export function describeHangingVertices({ mesh }: Solid, twins: Twins[]): Problem[] {
  const at = twins.filter(({ isWhole }) => !isWhole).map(({ vertices }) => placeOf(mesh.xyz, vertices[0]))
  const what = 'on an edge where the solid touches itself, and not in the cells of every side'
  return at.length === 0 ? [] : [problemAtPlaces('hangingVertex', `vertex is ${what}`, `vertices are ${what}`, at)]
}

export function describeDelaunayBreaks(solid: Solid): Problem[] {
  const { mesh } = solid
  const at = findDelaunayBreaks(solid, solid.cells())
    .filter((face) => mesh.twin(face) < face)
    .map((face) => middleOf(mesh.xyz, mesh.triangle(face)))
  const why = 'the Delaunay rule, as a cell there would have no volume once its corners are rounded'
  return at.length === 0 ? [] : [problemAtPlaces('notDelaunay', `face gives up ${why}`, `faces give up ${why}`, at)]
}
