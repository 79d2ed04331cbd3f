import Flatbush from 'flatbush'
import { GHOST, NONE, type HalfEdgeId, type Topology, type VertexId } from './topology'

const VERTICES_PER_LANDMARK = 64

/** An index of some of the vertices, so that a walk to any point can start near it. It may be out of date. */
export class Landmarks {
  private vertices: VertexId[] = []
  private index: Flatbush | undefined
  private usesLeft = 0

  constructor(private readonly topology: Topology) {
    this.refresh()
  }

  edgeNear(x: number, y: number): HalfEdgeId {
    if (--this.usesLeft < 0) this.refresh()
    const { spokes } = this.topology
    const found = this.index?.neighbors(x, y, 1, Infinity, (item) => spokes[this.vertices[item]] !== NONE)
    return spokes[found?.length ? this.vertices[found[0]] : GHOST]
  }

  /** Costs a sixty-fourth of a vertex count, and is due again after a quarter as many edits. */
  private refresh(): void {
    const { xy, spokes, vertexSlots } = this.topology
    this.vertices = []
    for (let vertex = 1; vertex < vertexSlots; vertex += VERTICES_PER_LANDMARK) {
      if (spokes[vertex] !== NONE) this.vertices.push(vertex)
    }
    this.usesLeft = VERTICES_PER_LANDMARK + vertexSlots / 4
    this.index = this.vertices.length > 0 ? new Flatbush(this.vertices.length, 8) : undefined
    for (const vertex of this.vertices) this.index?.add(xy[2 * vertex], xy[2 * vertex + 1])
    this.index?.finish()
  }
}
