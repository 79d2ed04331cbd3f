// From the exact mesh to one that stands in doubles, with no more added vertices than it needs.
import type { ProgressListener } from '../../../geometry/mesh'
import { dot, minus, placeOf } from '../../surface/triangles'
import type { CellId } from '../../tetrahedra'
import { measure, measureCell } from '../shape'
import { NO_WALL, type Change, type Solid } from '../solid'
import { plus } from '../vectors'
import { planCollapse, wearAway } from './collapse'
import { commit } from './commit'
import { ANY_COST, delaunayGoal, FLAT, thicknessGoal } from './goals'
import { keepTriangles } from './keepTriangles'
import { Mender } from './mender'
import { restoreDelaunay } from './restoreDelaunay'
import { starOf } from './star'

const ROUNDS = 8
/** Four points that single precision leaves just out of one plane make a cell with a sine below this. */
const NEARLY_FLAT = 1e-5
/** A vertex this near a sphere, as a share of its squared radius, counts as on it. */
const ON_SPHERE = 1e-6
const HEIGHTS = [0.3, -0.3, 0.03, -0.03, 1e-3, -1e-3, 1e-5, -1e-5, 1e-8, -1e-8]

/** Whether no vertex of a change, or just beyond it, is clearly inside the sphere of a new cell. */
function staysDelaunay({ mesh, walls }: Solid, { old, corners }: Change, leaving: number): boolean {
  const near = new Set(corners)
  for (const cell of old) {
    const base = mesh.faceOpposite(cell, leaving)
    if (walls[base] === NO_WALL) near.add(mesh.apex(mesh.twin(base)))
  }
  near.delete(leaving)
  for (let at = 0; at < corners.length; at += 4) {
    const { x, y, z, squaredRadius } = measure(mesh.xyz, corners[at], corners[at + 1], corners[at + 2], corners[at + 3])
    const centre = plus(placeOf(mesh.xyz, corners[at]), [x, y, z])
    for (const vertex of near) {
      const gap = minus(placeOf(mesh.xyz, vertex), centre)
      if (dot(gap, gap) < (1 - ON_SPHERE) * squaredRadius) return false
    }
  }
  return true
}

/**
 * Vertices inside a facet were added only for the edges of its triangles, and go if they can. With `keepDelaunay`,
 * those on a segment go only if the mesh is Delaunay without them, which is so where they only broke a tie.
 */
function dropSpareVertices(solid: Solid, keepDelaunay: boolean): void {
  const goal = delaunayGoal(solid)
  for (let round = 0, before = -1; round < ROUNDS && before < solid.removed.size; round++) {
    before = solid.removed.size
    for (const vertex of solid.addedVertices()) {
      const star = starOf(solid, vertex)
      const change = planCollapse(solid, goal, star, ANY_COST)
      if (!change || (keepDelaunay && star.creases.length > 0 && !staysDelaunay(solid, change, vertex))) continue
      restoreDelaunay(solid, commit(solid, change, vertex) ?? [])
    }
  }
  for (const vertex of solid.addedVertices()) {
    if (starOf(solid, vertex).creases.length === 0) restoreDelaunay(solid, wearAway(solid, goal, vertex, ANY_COST))
  }
}

/** Mends the cells that rounding has turned over or left all but flat. Only the flattest are worth a new vertex. */
function thickenFlatCells(solid: Solid, keepBoundary: boolean, mayAdd: boolean): void {
  const { mesh } = solid
  const mender = new Mender(solid, thicknessGoal(solid), { keepBoundary, mayAdd: () => mayAdd })
  const isUnder = (cell: CellId, sine: number): boolean => mesh.isSolid(cell) && measureCell(mesh, cell).sine < sine
  let cells = solid.cells()
  for (let round = 0, isMoving = true; round < 2 * ROUNDS && isMoving; round++) {
    const left = new Set<CellId>()
    isMoving = round === 0
    for (const cell of cells) {
      if (!isUnder(cell, NEARLY_FLAT)) continue
      const changed =
        mender.reconnect(cell) ??
        mender.atCorners(cell, (vertex) => mender.collapse(vertex) ?? mender.smooth(vertex)) ??
        (round > 0 && isUnder(cell, FLAT) ? mender.insertNear(cell, HEIGHTS) : null)
      isMoving ||= changed !== null
      for (const next of changed ?? [cell]) left.add(next)
    }
    cells = [...left]
  }
  solid.mayBeTangled = cells.some((cell) => isUnder(cell, Number.MIN_VALUE))
}

/** With `keepBoundary`, returns the added vertices that could not be taken off the surface. */
export function settle(
  solid: Solid,
  { keepBoundary, keepDelaunay }: { keepBoundary: boolean; keepDelaunay: boolean },
  onProgress?: ProgressListener,
): number[] {
  const report = (fraction: number): void => onProgress?.('Removing spare vertices', fraction)
  report(0)
  thickenFlatCells(solid, keepBoundary, keepBoundary)
  restoreDelaunay(solid, solid.cells())
  report(0.3)
  const left = keepBoundary ? keepTriangles(solid) : []
  dropSpareVertices(solid, keepDelaunay && !keepBoundary)
  report(0.9)
  thickenFlatCells(solid, keepBoundary, true)
  return left.filter((vertex) => solid.has(vertex))
}
