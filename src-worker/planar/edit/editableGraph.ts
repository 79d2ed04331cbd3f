import { grown } from '../../geometry/flatArrays'
import { addTo } from '../../geometry/lists'
import { turn } from '../../geometry/predicates'
import { MeshError, type Problem } from '../../geometry/problem'
import type { Vec2 } from '../../geometry/vector'
import { build, type PlaneGraph, type Triangulated } from '../build'
import { Landmarks } from '../landmarks'
import type { Method } from '../methods/method'
import { pinEdges, unpinEdges, type EdgeWishes, type Pins } from './pins'
import { holdsUpThePlane } from '../removeVertex'
import { NONE, type HalfEdgeId, type VertexId } from '../topology'

/**
 * Points and segments under the caller's ids, and their triangulation, which local edits keep up to date.
 * While the points lie on one line there is none. Only the edit that leaves that state builds one anew, and that
 * edit joins its point to all the others in any case.
 */
export class EditableGraph implements PlaneGraph {
  readonly segments: number[]
  wishes: EdgeWishes = { flippedEdges: [], forbiddenEdges: [] }
  private coordinates: Float64Array
  private slots: number
  private readonly segmentsByPoint = new Map<number, Set<number>>()
  private state: (Triangulated & { landmarks: Landmarks }) | null = null
  /** While there is no triangulation: the points in each place. */
  private readonly pointsByPlace = new Map<string, number[]>()
  private pins: Pins = { edges: [], unmet: [] }

  constructor(
    graph: PlaneGraph,
    private readonly method: Method,
    /** The graph's triangulation, if there is one already. */
    built?: Triangulated,
  ) {
    this.slots = graph.points.length / 2
    // Room to grow costs no memory until it is used.
    this.coordinates = new Float64Array(3 * this.slots)
    this.coordinates.set(graph.points)
    this.segments = Array.from(graph.segments)
    this.segments.forEach((point, end) => point !== NONE && this.noteSegment(point, end >> 1))
    this.buildAnew(built)
  }

  get points(): Float64Array {
    return this.coordinates.subarray(0, 2 * this.slots)
  }

  get triangulated(): Triangulated | null {
    return this.state
  }

  /** The flipped and forbidden edges that could not be had. */
  get unmetWishes(): Problem[] {
    return this.pins.unmet
  }

  /** For an edit that needs an edge. */
  requireTriangles(): Triangulated {
    if (!this.state) throw new MeshError('noSuchEdge', 'The mesh has no edges: its points lie on one line.')
    return this.state
  }

  hasPoint(point: number): boolean {
    return point < this.slots && Number.isFinite(this.coordinates[2 * point])
  }

  segmentsAt(point: number): number[] {
    return [...(this.segmentsByPoint.get(point) ?? [])]
  }

  /** The lowest point in the same place as this one. */
  firstInPlaceOf(point: number): number {
    if (!this.state) return Math.min(...this.pointsByPlace.get(this.placeOf(point))!)
    return this.state.ids.pointOf(this.state.ids.vertexOf(point))
  }

  edgeNear(x: number, y: number): HalfEdgeId {
    return this.state!.landmarks.edgeNear(x, y)
  }

  /** The calls below go inside this one, which keeps the pinned edges out of their way. */
  edit<T>(changes: () => T): T {
    if (this.state) unpinEdges(this.state.cdt.topology, this.pins)
    const result = changes()
    this.pins = this.state ? pinEdges(this.state, this.wishes) : { edges: [], unmet: [] }
    return result
  }

  /** Adds a point, or moves it with its segments. */
  setPoint(point: number, x: number, y: number): void {
    const segments = this.segmentsAt(point)
    for (const segment of segments) this.lift(segment)
    if (this.hasPoint(point)) this.detach(point)
    if (2 * point >= this.coordinates.length) this.coordinates = grown(this.coordinates, 4 * point + 8)
    if (point > this.slots) this.coordinates.fill(NaN, 2 * this.slots, 2 * point)
    this.slots = Math.max(this.slots, point + 1)
    this.coordinates[2 * point] = x
    this.coordinates[2 * point + 1] = y
    if (!this.state) return this.attachToLine(point)
    this.state.ids.join(point, this.state.cdt.vertexAt(x, y, this.edgeNear(x, y)))
    for (const segment of segments) this.lay(segment)
  }

  /** Moves points together, so that their segments do not cross each other on the way. */
  movePoints(moves: readonly { id: number; at: Vec2 }[]): void {
    const segments = [...new Set(moves.flatMap(({ id }) => this.segmentsAt(id)))]
    const ends = segments.map((segment) => [this.segments[2 * segment], this.segments[2 * segment + 1]])
    for (const segment of segments) this.removeSegment(segment)
    for (const { id, at } of moves) this.setPoint(id, ...at)
    segments.forEach((segment, i) => this.addSegment(segment, ends[i][0], ends[i][1]))
  }

  /** Removes a point and the segments that end at it. */
  removePoint(point: number): void {
    for (const segment of this.segmentsAt(point)) this.removeSegment(segment)
    this.detach(point)
    while (this.slots > 0 && !this.hasPoint(this.slots - 1)) this.slots--
  }

  addSegment(segment: number, a: number, b: number): void {
    while (this.segments.length < 2 * segment) this.segments.push(NONE)
    this.segments[2 * segment] = a
    this.segments[2 * segment + 1] = b
    this.noteSegment(a, segment)
    this.noteSegment(b, segment)
    this.lay(segment)
  }

  removeSegment(segment: number): void {
    this.lift(segment)
    for (const end of [2 * segment, 2 * segment + 1]) {
      const others = this.segmentsByPoint.get(this.segments[end])
      others?.delete(segment)
      if (others?.size === 0) this.segmentsByPoint.delete(this.segments[end])
      this.segments[end] = NONE
    }
  }

  private noteSegment(point: number, segment: number): void {
    this.segmentsByPoint.set(point, (this.segmentsByPoint.get(point) ?? new Set<number>()).add(segment))
  }

  private lay(segment: number): void {
    if (!this.state) return
    const { cdt, ids } = this.state
    const [from, to] = [ids.vertexOf(this.segments[2 * segment]), ids.vertexOf(this.segments[2 * segment + 1])]
    if (from !== to) cdt.addSegment(segment, from, to)
  }

  private lift(segment: number): void {
    if (!this.state) return
    const { cdt, ids } = this.state
    const isSpentCrossing = (vertex: VertexId): boolean =>
      ids.pointOf(vertex) === NONE &&
      cdt.topology.star(vertex).filter((edge) => cdt.topology.pieces[edge] !== 0).length <= 2
    for (const vertex of new Set(cdt.removeSegment(segment))) if (isSpentCrossing(vertex)) cdt.dissolve(vertex)
  }

  private detach(point: number): void {
    const place = this.state ? '' : this.placeOf(point)
    this.coordinates.fill(NaN, 2 * point, 2 * point + 2)
    if (!this.state) {
      const others = this.pointsByPlace.get(place)!.filter((other) => other !== point)
      if (others.length > 0) this.pointsByPlace.set(place, others)
      else this.pointsByPlace.delete(place)
      return
    }
    const { cdt, ids } = this.state
    const vertex = ids.vertexOf(point)
    ids.leave(point)
    if (ids.pointOf(vertex) !== NONE) return
    if (holdsUpThePlane(cdt.topology, vertex)) this.becomeLine()
    else cdt.dissolve(vertex)
  }

  private attachToLine(point: number): void {
    const [first, second] = this.pointsByPlace.values()
    if (second && turn(this.coordinates, first[0], second[0], point) !== 0) this.buildAnew()
    else this.notePlace(point)
  }

  private buildAnew(built = build(this, { method: this.method })): void {
    if (!built) return this.becomeLine()
    this.state = { ...built, landmarks: new Landmarks(built.cdt.topology) }
    this.pointsByPlace.clear()
  }

  private becomeLine(): void {
    this.state = null
    for (let point = 0; point < this.slots; point++) if (this.hasPoint(point)) this.notePlace(point)
  }

  private notePlace(point: number): void {
    addTo(this.pointsByPlace, this.placeOf(point), point)
  }

  private placeOf(point: number): string {
    return `${this.coordinates[2 * point]} ${this.coordinates[2 * point + 1]}`
  }
}
