import { checkOptionNames, checkRecord } from '../../geometry/checkArguments'
import { MeshError } from '../../geometry/problem'
import { EditableGraph } from '../../planar/edit/editableGraph'
import { methodNamed } from '../../planar/methods/methods'
import { wishesWithFlip, wishesWithForbidden } from '../../planar/edit/pins'
import { NONE } from '../../planar/topology'
import { checkOptions } from '../checkOptions'
import type { MeshOptions } from '../sketch/settings'
import { makeSketch, type PointPair } from '../sketch/sketch'
import { assemble, meshOfPoints, repairsOf } from '../plane/assemble'
import { checkGraph, checkPlace } from '../checkInput'
import { published, type Mesh } from './mesh'
import type { PlaneInput } from './triangulate'
import { VertexIds } from './vertexIds'

/**
 * The constrained Delaunay triangulation of a convex hull, kept up to date by local edits. Vertex i is point i of the
 * input; new vertices get the next ids, and no id ever shifts. An edit that throws a `MeshError` changes nothing.
 */
export class Triangulation {
  readonly #graph: EditableGraph
  readonly #freeSegments: number[] = []
  readonly #ids: VertexIds

  constructor(input: Partial<Pick<PlaneInput, 'points' | 'segments'>> = {}, options: Pick<MeshOptions, 'method'> = {}) {
    checkRecord(input, 'input', '{ points, segments }')
    const { points = [], segments = [] } = input
    checkGraph(points, segments)
    checkOptionNames(options, ['method'])
    checkOptions(options, 2)
    this.#graph = new EditableGraph({ points, segments }, methodNamed(options.method))
    this.#ids = new VertexIds(2, points.length / 2)
  }

  /** Returns the id of the new vertex, or of the one that is already in that place. */
  insertVertex(x: number, y: number): number {
    checkPlace('The vertex', x, y)
    return this.#graph.edit(() => {
      this.#graph.setPoint(this.#ids.next, x, y)
      const id = this.#graph.firstInPlaceOf(this.#ids.next)
      if (id === this.#ids.next) this.#ids.next++
      else this.#graph.removePoint(this.#ids.next)
      return id
    })
  }

  /** Its segments follow. Two vertices in one place count as the lower of them until one moves away. */
  moveVertex(id: number, x: number, y: number): void {
    this.#ids.check(id)
    checkPlace('The vertex', x, y)
    this.#graph.edit(() => this.#graph.setPoint(id, x, y))
  }

  /** The segments that end at it go too; those that run through it stay. */
  removeVertex(id: number): void {
    this.#ids.check(id)
    const graph = this.#graph
    const others = (pairs: PointPair[]): PointPair[] => pairs.filter((pair) => !pair.includes(id))
    this.#ids.remove(id, graph.points)
    for (const segment of graph.segmentsAt(id)) this.#freeSegments.push(segment)
    graph.wishes = {
      flippedEdges: others(graph.wishes.flippedEdges),
      forbiddenEdges: others(graph.wishes.forbiddenEdges),
    }
    graph.edit(() => graph.removePoint(id))
  }

  /** It may cross other segments and run through vertices. Inserting one that is there already does nothing. */
  insertSegment(a: number, b: number): void {
    this.#ids.check(a, b)
    if (a === b || this.#segmentsBetween(a, b).length > 0) return
    const segment = this.#freeSegments.pop() ?? this.#graph.segments.length / 2
    this.#graph.edit(() => this.#graph.addSegment(segment, a, b))
  }

  /** Its ends stay, and the vertices made where it crossed others go. */
  removeSegment(a: number, b: number): void {
    this.#ids.check(a, b)
    const segments = this.#segmentsBetween(a, b)
    if (segments.length === 0) throw new MeshError('noSuchSegment', `No segment runs from vertex ${a} to vertex ${b}.`)
    this.#graph.edit(() => segments.forEach((segment) => this.#graph.removeSegment(segment)))
    this.#freeSegments.push(...segments)
  }

  /** Replaces an edge by the other diagonal of its two triangles, which then stays through later edits. */
  flipEdge(a: number, b: number): void {
    this.#wish(wishesWithFlip, a, b)
  }

  /** Takes an edge out of the mesh and keeps it out, by an edge across it. Throws when there can be none. */
  forbidEdge(a: number, b: number): void {
    this.#wish(wishesWithForbidden, a, b)
  }

  /** Point i is vertex i, also if that was removed and no cell uses it. The crossings of segments follow. */
  toMesh(): Mesh {
    const { segments, triangulated, unmetWishes } = this.#graph
    const points = this.#ids.allPoints(this.#graph.points)
    const sources = Array.from({ length: segments.length / 2 }, (_, segment) => segment)
    const sketch = {
      ...makeSketch(),
      points,
      segments: sources.map((i) => (segments[2 * i] === NONE ? null : { a: segments[2 * i], b: segments[2 * i + 1] })),
    }
    if (!triangulated) return published(meshOfPoints(sketch))
    const flat = { points, segments, sources, spans: [], sketchPointOf: (point: number) => point }
    const layout = { ...triangulated, sketch, flat }
    return published({ ...assemble(layout, null).mesh, warnings: [...repairsOf(layout), ...unmetWishes] })
  }

  #wish(change: typeof wishesWithFlip, a: number, b: number): void {
    this.#ids.check(a, b)
    const wishes = change(this.#graph.requireTriangles(), this.#graph.wishes, a, b)
    this.#graph.edit(() => (this.#graph.wishes = wishes))
  }

  #segmentsBetween(a: number, b: number): number[] {
    const { segments } = this.#graph
    return this.#graph.segmentsAt(a).filter((segment) => segments[2 * segment] + segments[2 * segment + 1] === a + b)
  }
}
