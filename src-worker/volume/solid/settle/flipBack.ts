// Undoes the flips of `retile` on the filled solid. To recover the diagonal of a thin rectangle directly would take
// vertices all along it, and then along its neighbours.
import { lengthOf, minus, type Vec3 } from '../../../geometry/vector'
import { distance, normalOf } from '../../points'
import type { CellId } from '../../tetrahedra'
import { Hollow } from '../hollow'
import { costWithin, FLAT, NEARLY_FLAT, thicknessGoal, type Budget, type Goal } from '../improve/goals'
import { removeEdge } from '../improve/reconnect'
import { facetsAt, ringAround, type Ring } from '../ring'
import { NO_CELL, NO_WALL, OUTSIDE, type Solid } from '../solid'
import type { Quad } from '../tiles'
import { Trial } from '../trial'
import { middleOf, plus, unit } from '../vectors'

/** What a cell of `thicknessGoal` may cost, at first and at most. */
const BUDGETS: Budget[] = [NEARLY_FLAT, FLAT].map((sine) => ({ total: Infinity, each: sine ** -0.5 }))
/** The depth of a new vertex is sought among this many halvings of the longest edge around. */
const HALVINGS = 40

class Flipper {
  private readonly goal: Goal
  private readonly hollow: Hollow

  constructor(private readonly solid: Solid) {
    this.goal = thicknessGoal(solid)
    this.hollow = new Hollow(solid)
  }

  /** Turns the walls adc and bcd into abc and bad. */
  flip(quad: Quad): boolean {
    if (!this.ringOf(quad)) return false
    return BUDGETS.some((budget) => this.turn(quad, budget) || this.turnOverNewVertex(quad, budget))
  }

  /** The ring around cd, with both its walls counted as one facet; null if a vertex had to stay on one of them. */
  private ringOf([a, b, c, d]: Quad): Ring | null {
    const cell = this.solid.cellAtEdge(c, d)
    if (cell === NO_CELL) return null
    const ring = ringAround(this.solid, cell, c, d)
    const isWhole = ring.walls.every((wall, i) => wall === NO_WALL || [a, b].includes(ring.vertices[i]))
    if (!isWhole || facetsAt(ring).length !== 2) return null
    return { ...ring, walls: ring.walls.map((wall) => (wall === NO_WALL ? wall : ring.walls[0])) }
  }

  private turn(quad: Quad, budget: Budget): boolean {
    return removeEdge(this.solid, this.goal, this.ringOf(quad)!, budget) !== null
  }

  /** With a vertex under the middle of cd, the two walls are joined to nothing else and so are free to turn. */
  private turnOverNewVertex(quad: Quad, budget: Budget): boolean {
    const { solid } = this
    const { a, vertices } = this.ringOf(quad)!
    const reach = Math.max(...vertices.map((vertex) => distance(solid.mesh.xyz, a, vertex)))
    for (let halvings = 1; halvings <= HALVINGS; halvings++) {
      const trial = new Trial(solid)
      if (trial.end(this.underpin(quad, reach * 2 ** -halvings, budget) && this.turn(quad, budget))) return true
    }
    return false
  }

  /** An inner wall gets a vertex on each side. */
  private underpin(quad: Quad, depth: number, budget: Budget): boolean {
    const { xyz } = this.solid.mesh
    const { a, b, cells, vertices, walls } = this.ringOf(quad)!
    const middle = walls.indexOf(walls[0], 1)
    const inward = unit(minus(normalOf(xyz, a, b, vertices[0]), normalOf(xyz, a, b, vertices[middle])))
    const insertAt = (height: number, seeds: CellId[]): boolean =>
      seeds.length === 0 || this.insert(plus(middleOf(xyz, [a, b]), inward, height), seeds, budget)
    return insertAt(depth, cells.slice(0, middle)) && insertAt(-depth, cells.slice(middle))
  }

  private insert(at: Vec3, seeds: CellId[], budget: Budget): boolean {
    const { solid, hollow } = this
    if (!Number.isFinite(lengthOf(at))) return false
    hollow.dig({ vertex: solid.propose(at), seeds, facets: [] })
    const change = hollow.plan()
    if (!change || costWithin(this.goal, change, budget) === Infinity) return false
    solid.vertexCount++
    solid.apply(change)
    return true
  }
}

/** Gives each wall a facet of its own again, so that nothing flips it later. */
function separateWalls(solid: Solid): void {
  const { mesh, walls, facets } = solid
  for (const face of solid.wallFaces()) {
    walls[face] = facets.push(facets[walls[face]]) - 1
    if (mesh.twin(face) !== OUTSIDE) walls[mesh.twin(face)] = walls[face]
  }
}

/** Returns false, with only some of the flips undone, if one cannot be. */
export function flipBack(solid: Solid, flips: readonly Quad[]): boolean {
  const flipper = new Flipper(solid)
  for (let i = flips.length - 1; i >= 0; i--) if (!flipper.flip(flips[i])) return false
  separateWalls(solid)
  return true
}
