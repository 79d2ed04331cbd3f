import { attempt, type Problem } from '../geometry/problem'
import { DelaunayInserter, delaunayOf } from './delaunay'
import { cellsAround } from './locate'
import { distance } from './points'
import { removeVertex } from './removeVertex'
import { findStandIns, keptPoints, LEFT_OUT } from './standIns'
import { Tetrahedra } from './tetrahedra'

/** Points that come, go and move, and their Delaunay mesh, mended locally. Vertex i is point i. */
export class PointSet {
  /** It holds the points even while it has no cells. */
  mesh: Tetrahedra
  /** Why there are no cells, while the points enclose no volume. */
  problem: Problem | null = null
  /** One more than the highest id ever used. */
  slots: number
  private inserter: DelaunayInserter
  /** The points that lie on another, each with the vertex that stands in for it. */
  private readonly hidden = new Map<number, number>()
  private lastVertex = 0

  /** Keeps `xyz`, in which NaN marks an unused id. */
  constructor(xyz: Float64Array) {
    this.slots = xyz.length / 3
    this.mesh = this.rebuild(xyz)
    this.inserter = new DelaunayInserter(this.mesh)
  }

  has(id: number): boolean {
    return Number.isInteger(id) && Number.isFinite(this.mesh.xyz[3 * id])
  }

  /** The vertex in the place of a point: itself, unless one of a lower id is there too. */
  standInOf(id: number): number {
    return this.hidden.get(id) ?? id
  }

  /** A copy of the coordinates, NaN for an unused id. */
  points(): Float64Array {
    return this.mesh.xyz.slice(0, 3 * this.slots)
  }

  /** Adds or moves a point, or with null removes it. */
  set(id: number, at: readonly number[] | null): void {
    const isLocal = !this.problem && this.takeOut(id)
    this.mesh.placePoint(id, at ?? [NaN, NaN, NaN])
    if (at) this.slots = Math.max(this.slots, id + 1)
    if (!isLocal) {
      this.mesh = this.rebuild(this.mesh.xyz)
      this.inserter = new DelaunayInserter(this.mesh)
    } else if (at) this.putIn(id)
  }

  private rebuild(xyz: Float64Array): Tetrahedra {
    const standIns = findStandIns(xyz)
    this.hidden.clear()
    standIns.forEach((standIn, id) => standIn !== id && standIn !== LEFT_OUT && this.hidden.set(id, standIn))
    const built = attempt(() => delaunayOf(xyz, keptPoints(standIns)))
    this.problem = built.ok ? null : built.problem
    return built.ok ? built.value : new Tetrahedra(xyz)
  }

  private takeOut(id: number): boolean {
    if (this.hidden.delete(id) || !this.has(id)) return true
    if (!removeVertex(this.mesh, id)) return false
    for (const [other, standIn] of [...this.hidden]) if (standIn === id && this.hidden.delete(other)) this.putIn(other)
    return true
  }

  private putIn(id: number): void {
    const present = (this.lastVertex = this.inserter.insert(id, this.vertexNear(id)))
    if (present < id) this.hidden.set(id, present)
    else if (present > id) this.takePlaceOf(present, id)
  }

  /** Of points at one place the lowest id is the vertex, as in a mesh built afresh. */
  private takePlaceOf(vertex: number, id: number): void {
    const { mesh, hidden } = this
    mesh.rename(vertex, id, cellsAround(mesh, vertex))
    for (const [other, standIn] of hidden) if (standIn === vertex) hidden.set(other, id)
    hidden.set(vertex, id)
  }

  /** The nearest of a sample: the fourth root of the count balances sampling against walking (Mücke and others 1996). */
  private vertexNear(id: number): number {
    const { mesh, slots } = this
    let nearest = mesh.hasVertex(this.lastVertex) ? this.lastVertex : this.anyVertex()
    for (let vertex = 0; vertex < slots; vertex += Math.ceil(slots ** 0.75 / 8)) {
      if (mesh.hasVertex(vertex) && distance(mesh.xyz, vertex, id) < distance(mesh.xyz, nearest, id)) nearest = vertex
    }
    return nearest
  }

  private anyVertex(): number {
    let vertex = 0
    while (!this.mesh.hasVertex(vertex)) vertex++
    return vertex
  }
}
