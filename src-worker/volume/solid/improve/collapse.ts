// Takes an added vertex out by sliding it onto a neighbour, along its segment or within its facet.
import { cellOf, type CellId } from '../../tetrahedra'
import { ringAround } from '../ring'
import { addCell, emptyChange, NO_CELL, NO_WALL, relay, type Change, type Solid } from '../solid'
import { commit } from './commit'
import { costFrom, type Budget, type Goal } from './goals'
import { removeEdge } from './reconnect'
import { starOf, wallNeighbours, type Star } from './star'

/** The cells from `apex` to the far faces of a cone, but for the faces that have it as a corner. */
export function coneFrom({ old, corners, bodies }: Change, apex: number): Change {
  const change = emptyChange(old.slice())
  bodies.forEach((body, i) => {
    const [a, b, c] = [corners[4 * i], corners[4 * i + 1], corners[4 * i + 2]]
    if (a !== apex && b !== apex && c !== apex) addCell(change, a, b, c, apex, body)
  })
  return change
}

function slideWalls(solid: Solid, { vertex, spokes }: Star, onto: number, change: Change): boolean {
  const { mesh } = solid
  for (const { face, a, b, facet } of spokes) {
    if (a === onto || b === onto) continue
    if (!solid.canCover(facet, [vertex, a, b], [onto, a, b])) return false
    change.walls.push(onto, a, b, facet)
    if (mesh.apex(face) !== onto) continue
    // The wall's cell lies flat in the facet and vanishes, which lays bare the face behind it.
    const base = mesh.faceOpposite(cellOf(face), vertex)
    if (solid.walls[base] !== NO_WALL) return false
    relay(solid, cellOf(mesh.twin(base)), change)
  }
  return true
}

function neighboursToSlideOnto({ vertex, cone, spokes, creases }: Star): number[] {
  if (creases.length > 0) return creases.length === 2 ? creases : []
  return spokes.length > 0 ? wallNeighbours(spokes) : [...new Set(cone.corners)].filter((other) => other !== vertex)
}

/** The cheapest collapse within the budget. */
export function planCollapse(solid: Solid, goal: Goal, star: Star, budget: Budget): Change | null {
  let best: Change | null = null
  let { total } = budget
  for (const onto of neighboursToSlideOnto(star)) {
    const cost = costFrom(goal, star.cone, onto, { total, each: budget.each })
    if (cost === Infinity) continue
    const change = coneFrom(star.cone, onto)
    if (change.bodies.length > 0 && slideWalls(solid, star, onto, change)) [best, total] = [change, cost]
  }
  return best
}

/**
 * Removes edges at a vertex that will not collapse until it does, whatever that costs within the budget. Returns the
 * cells that came, of which some may have gone again.
 */
export function wearAway(solid: Solid, goal: Goal, vertex: number, budget: Budget): CellId[] {
  const changed: CellId[] = []
  for (let before = -1; before < changed.length;) {
    before = changed.length
    for (const other of new Set(starOf(solid, vertex).cone.corners)) {
      const cell = other === vertex ? NO_CELL : solid.cellAtEdge(vertex, other)
      if (cell !== NO_CELL)
        changed.push(...(removeEdge(solid, goal, ringAround(solid, cell, vertex, other), budget) ?? []))
    }
    const last = commit(solid, planCollapse(solid, goal, starOf(solid, vertex), budget), vertex)
    if (last) return changed.concat(last)
  }
  return changed
}
