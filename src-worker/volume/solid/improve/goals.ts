// A change is made only if it lowers the summed cost of the cells, so no sequence of changes comes back on itself.
import { SLIVER_ANGLES } from '../../cellMeasures'
import type { CellId } from '../../tetrahedra'
import { measure, sineOf } from '../shape'
import type { Change, Solid } from '../solid'
import type { Targets } from '../targets'

export interface Goal {
  /** Infinite for a cell that must not be made. */
  cost(a: number, b: number, c: number, d: number, body: number): number
  /** No new cell may cost more than this times the dearest that goes. */
  slack: number
  /** The share of their cost that a change must save. */
  leastGain: number
}

/** What new cells must stay under: `total` together, and `each` alone. */
export interface Budget {
  total: number
  each: number
}

export const ANY_COST: Budget = { total: Infinity, each: Infinity }
/** Rounding could give a cell with a smaller sine either sign. */
export const FLAT = 1e-11
/** Four points that single precision leaves just out of one plane make a cell with a sine below this. */
export const NEARLY_FLAT = 1e-5

export function costOfCell({ mesh, bodies }: Solid, goal: Goal, cell: CellId): number {
  const { corners } = mesh
  return goal.cost(corners[4 * cell], corners[4 * cell + 1], corners[4 * cell + 2], corners[4 * cell + 3], bodies[cell])
}

export function budgetOf(solid: Solid, goal: Goal, cells: readonly CellId[]): Budget {
  let total = 0
  let dearest = 0
  for (const cell of cells) {
    const cost = costOfCell(solid, goal, cell)
    total += cost
    dearest = Math.max(dearest, cost)
  }
  return { total: total * (1 - goal.leastGain), each: dearest * goal.slack }
}

/** The cost of a change's new cells; infinite unless they are within the budget. */
export function costWithin(goal: Goal, { corners, bodies }: Change, { total, each }: Budget): number {
  let sum = 0
  for (let i = 0; i < bodies.length; i++) {
    const cost = goal.cost(corners[4 * i], corners[4 * i + 1], corners[4 * i + 2], corners[4 * i + 3], bodies[i])
    sum += cost
    if (cost > each || !(sum < total)) return Infinity
  }
  return sum
}

/** The same for a cone with another apex. Most fail at one of the first cells, so the cone is not built to find out. */
export function costFrom(goal: Goal, { corners, bodies }: Change, apex: number, { total, each }: Budget): number {
  let sum = 0
  for (let i = 0; i < bodies.length; i++) {
    if (corners[4 * i] === apex || corners[4 * i + 1] === apex || corners[4 * i + 2] === apex) continue
    const cost = goal.cost(corners[4 * i], corners[4 * i + 1], corners[4 * i + 2], apex, bodies[i])
    sum += cost
    if (cost > each || !(sum < total)) return Infinity
  }
  return sum
}

/** The error of interpolating a paraboloid, which the Delaunay mesh makes least (Chen and Xu 2004). */
export const delaunayGoal = ({ mesh }: Solid): Goal => ({
  slack: Infinity,
  leastGain: 1e-10,
  cost(a, b, c, d) {
    const { sine, volume, squaredEdges } = measure(mesh.xyz, a, b, c, d)
    return sine > FLAT ? volume * squaredEdges : Infinity
  },
})

/** Asks for a clear gain in the flattest cell, and so leaves alone those that the surface forces. */
export const thicknessGoal = ({ mesh }: Solid): Goal => ({
  slack: 0.5,
  leastGain: 0.01,
  cost: (a, b, c, d) => 1 / Math.sqrt(measure(mesh.xyz, a, b, c, d).sine),
})

/** A hair over the sine at which slivers begin. */
export const SLIVER = sineOf(SLIVER_ANGLES[0] + 0.01)
/** Cells start to cost well before they are slivers, which leaves room to mend their neighbours. */
const SHAPELY = sineOf(15)
const OVERSIZE = 1e9

/** Nothing for a cell that meets every target; under 1 for a poor angle, from 1 for the ratio, from 3 for a sliver. */
export const qualityGoal = ({ mesh }: Solid, targets: Targets): Goal => ({
  slack: 1,
  leastGain: 0.03,
  cost(a, b, c, d, body) {
    const { sine, volume, squaredRadius, squaredShortest } = measure(mesh.xyz, a, b, c, d)
    let cost = volume > targets.maxVolumes[body] ? OVERSIZE : 0
    if (sine < SLIVER) cost += 12 * Math.sqrt(SLIVER / sine) - 9
    else if (sine < SHAPELY) cost += SHAPELY / sine - 1
    const excess = squaredRadius / (squaredShortest * targets.squaredRatio)
    return excess > 1 ? cost + 1 + Math.log(excess) : cost
  },
})
