// Changes that keep every vertex where it is. Each returns the new cells, or null if it would not serve the goal.
import { cellOf, faceOf, type CellId, type FaceId } from '../../tetrahedra'
import { facetsAt, isSegment, ringAround, type Ring } from '../ring'
import { EDGES } from '../shape'
import { addCell, emptyChange, NO_CELL, NO_WALL, relay, type Change, type Solid } from '../solid'
import { commit } from './commit'
import { budgetOf, costWithin, type Budget, type Goal } from './goals'
import { cheapestCut } from './polygon'

/** The work grows with the cube of a ring's length, and long rings seldom give way. */
const LONGEST_RING = 12

/** The 2-3 flip: the two cells on a face become three around the edge between their apexes. */
export function removeFace(solid: Solid, goal: Goal, face: FaceId): CellId[] | null {
  const { mesh } = solid
  if (solid.walls[face] !== NO_WALL) return null
  const [a, b, c] = mesh.triangle(face)
  const d = mesh.apex(face)
  const e = mesh.apex(mesh.twin(face))
  const body = solid.bodies[cellOf(face)]
  const old = [cellOf(face), cellOf(mesh.twin(face))]
  const change = { old, corners: [a, b, e, d, b, c, e, d, c, a, e, d], bodies: [body, body, body], walls: [] }
  return costWithin(goal, change, budgetOf(solid, goal, old)) < Infinity ? commit(solid, change) : null
}

//      b               b
//     /|\             / \      The ring around ab is cut into triangles, and each is joined to a and to b.
//    p-+-q    ->     p---q     If ab lies in a facet, between the walls abp and abq, each side of the facet is
//     \|/             \ /      cut by itself and the walls become apq and bpq.
//      a               a
export const removeEdge = (solid: Solid, goal: Goal, ring: Ring, budget?: Budget): CellId[] | null =>
  commit(solid, planEdgeRemoval(solid, goal, ring, budget))

function planEdgeRemoval(solid: Solid, goal: Goal, ring: Ring, given?: Budget): Change | null {
  const { cells, vertices, walls } = ring
  const facets = facetsAt(ring)
  if (cells.length > LONGEST_RING || isSegment(facets)) return null
  const change = emptyChange(cells.slice())
  const budget = given ? { ...given } : budgetOf(solid, goal, cells)
  if (facets.length === 0) return fillSide(solid, goal, ring, 0, cells.length - 1, budget, change) ? change : null
  const middle = walls.indexOf(facets[0], 1)
  const [a, b, p, q] = [ring.a, ring.b, vertices[0], vertices[middle]]
  if (!solid.canCover(facets[0], [a, b, p], [a, q, p]) || !solid.canCover(facets[0], [b, a, q], [b, p, q])) return null
  if (!fillSide(solid, goal, ring, 0, middle, budget, change)) return null
  if (middle < cells.length && !fillSide(solid, goal, ring, middle, cells.length, budget, change)) return null
  change.walls.push(a, p, q, facets[0], b, p, q, facets[0])
  const flatCell = middle === 1 ? cells[0] : middle === cells.length - 1 ? cells[middle] : NO_CELL
  if (flatCell === NO_CELL) return solid.cellAtEdge(p, q) === NO_CELL ? change : null
  // A cell with both walls has all four corners in the facet. It is peeled off, which lays bare its other two faces.
  if (facetsAt(ringAround(solid, flatCell, p, q)).length > 0) return null
  for (const end of [a, b]) relay(solid, cellOf(solid.mesh.twin(solid.mesh.faceOpposite(flatCell, end))), change)
  return change
}

/** Adds the cells for a ring's vertices `from` to `to`, and takes their cost from the budget. */
function fillSide(
  solid: Solid,
  goal: Goal,
  ring: Ring,
  from: number,
  to: number,
  budget: Budget,
  change: Change,
): boolean {
  const { a, b } = ring
  const body = solid.bodies[ring.cells[from]]
  const costOf = (p: number, q: number, r: number): number => {
    const upper = goal.cost(p, q, r, b, body)
    if (upper > budget.each) return Infinity
    const lower = goal.cost(q, p, r, a, body)
    return lower > budget.each ? Infinity : upper + lower
  }
  const cut = cheapestCut(ring.vertices.slice(from, to + 1), costOf, budget.total)
  if (!cut) return false
  const { corners } = cut
  for (let at = 0; at < corners.length; at += 3) {
    addCell(change, corners[at], corners[at + 1], corners[at + 2], b, body)
    addCell(change, corners[at + 1], corners[at], corners[at + 2], a, body)
  }
  budget.total -= cut.cost
  return true
}

/** The first removal of one of a cell's edges or faces that serves the goal. */
export function reconnect(solid: Solid, goal: Goal, cell: CellId): CellId[] | null {
  const corners = solid.mesh.cornersOf(cell)
  let cells: CellId[] | null = null
  for (const [i, j] of EDGES) cells ??= removeEdge(solid, goal, ringAround(solid, cell, corners[i], corners[j]))
  for (let corner = 0; corner < 4; corner++) cells ??= removeFace(solid, goal, faceOf(cell, corner))
  return cells
}
