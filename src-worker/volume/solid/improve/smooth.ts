import { dot, lengthOf, minus, type Vec3 } from '../../../geometry/vector'
import { placeOf } from '../../points'
import { squaredDistance } from '../shape'
import type { Change, Solid } from '../solid'
import { middleOf, plus } from '../vectors'
import { costWithin, type Goal } from './goals'

const DESCENTS = 3
/** Steps to try, as shares of the shortest edge at the vertex. */
const STEPS = [0.4, 0.15, 0.05, 0.015]
const PROBE = 1e-4

/** Moves the vertex that is the last corner of every cell of a cone, and nothing else. */
export class Smoother {
  private readonly vertex: number
  private readonly costs: number[] = []
  /** The cost of the cone where the vertex is now. */
  total = 0
  dearest = 0

  constructor(
    private readonly solid: Solid,
    private readonly goal: Goal,
    private readonly cone: Change,
  ) {
    this.vertex = cone.corners[3]
    this.survey()
  }

  /** Goes downhill along the given directions. Returns whether the vertex moved. */
  descend(freedom: Vec3[]): boolean {
    const { xyz } = this.solid.mesh
    let reach = Infinity
    for (const other of this.cone.corners) {
      if (other !== this.vertex) reach = Math.min(reach, squaredDistance(xyz, other, this.vertex))
    }
    reach = Math.sqrt(reach)
    let moves = 0
    while (moves < DESCENTS && this.total > 0 && this.step(this.downhill(freedom, reach), reach)) moves++
    return moves > 0
  }

  private costOf(i: number): number {
    const { corners, bodies } = this.cone
    return this.goal.cost(corners[4 * i], corners[4 * i + 1], corners[4 * i + 2], this.vertex, bodies[i])
  }

  private survey(): void {
    this.total = this.dearest = 0
    for (let i = 0; i < this.cone.bodies.length; i++) {
      this.total += this.costs[i] = this.costOf(i)
      this.dearest = Math.max(this.dearest, this.costs[i])
    }
  }

  private place(at: Vec3): void {
    const { xyz } = this.solid.mesh
    for (let axis = 0; axis < 3; axis++) xyz[3 * this.vertex + axis] = at[axis]
  }

  /** Against the slope of the cells that cost anything; where that is infinite, toward the middle of the cone. */
  private downhill(freedom: Vec3[], reach: number): Vec3 {
    const { xyz } = this.solid.mesh
    const here = placeOf(xyz, this.vertex)
    let way: Vec3 = [0, 0, 0]
    for (const direction of freedom) {
      this.place(plus(here, direction, PROBE * reach))
      let gain = 0
      for (let i = 0; i < this.costs.length; i++) if (this.costs[i] > 0) gain += this.costs[i] - this.costOf(i)
      way = plus(way, direction, gain)
    }
    this.place(here)
    if (Number.isFinite(lengthOf(way))) return way
    const inward = minus(middleOf(xyz, this.cone.corners), here)
    return freedom.reduce<Vec3>((sum, direction) => plus(sum, direction, dot(inward, direction)), [0, 0, 0])
  }

  private step(way: Vec3, reach: number): boolean {
    const length = lengthOf(way)
    if (!(length > 0)) return false
    const here = placeOf(this.solid.mesh.xyz, this.vertex)
    const budget = { total: (1 - this.goal.leastGain) * this.total, each: this.dearest * this.goal.slack }
    for (const share of STEPS) {
      this.place(plus(here, way, (share * reach) / length))
      if (costWithin(this.goal, this.cone, budget) === Infinity) continue
      this.survey()
      return true
    }
    this.place(here)
    return false
  }
}
