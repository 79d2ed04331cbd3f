import { pathOf } from '../../geometry/curve'
import { grown } from '../../geometry/flatArrays'
import type { Mesh, ProgressListener } from '../../geometry/mesh'
import type { Vec2 } from '../../geometry/vector'
import { PINNED } from '../../planar/segments/chains'
import { EditableGraph } from '../../planar/edit/editableGraph'
import { incremental } from '../../planar/methods/incremental'
import { unpinEdges } from '../../planar/edit/pins'
import { refineAgain } from '../../planar/refine/refineAgain'
import { firstEdgeOf, NONE, triangleOf, type TriangleId } from '../../planar/topology'
import { checkOptions } from '../checkOptions'
import { compactSketch, hasPoint, pointSlots, type PointPair, type Seed, type Sketch } from '../sketch/sketch'
import { checkPlace } from '../checkInput'
import { meshPlaneWithWorkings, type Workings } from './meshPlane'
import { MovingRegions } from './movingRegions'
import { placeOf } from './planeSketch'

interface PointMove {
  id: number
  at: Vec2
}

/** One step of a drag. */
export interface Movement {
  points: PointMove[]
  /** All of them, if any has been carried along. */
  seeds?: Seed[]
}

/** How the picture of a mesh changes. Triangles have slots; a later patch may fill a slot again, or empty it. */
export interface MeshPatch {
  /** The cells of the first mesh that are gone now. Each is named once. */
  goneCells: Uint32Array
  slots: Uint32Array
  /** Six coordinates a slot; NaN for one that is empty. */
  corners: Float64Array
  labels: Float64Array
}

/**
 * The mesh of a plane sketch, as `meshSketch` gives it, that can then follow a drag at the cost of what changes.
 * Refinement is made good near the change only, so the result is a preview: valid, but not what meshing anew gives.
 */
export class DraggableMesh {
  readonly mesh: Mesh
  private follower: Follower | null = null
  /** By the sketch's id, the index among the points that are there. */
  private readonly indices: Int32Array

  /** Takes the sketch over. */
  constructor(sketch: Sketch, onProgress?: ProgressListener) {
    checkOptions(sketch.settings, 2)
    let count = 0
    this.indices = new Int32Array(pointSlots(sketch)).map((_, id) => (hasPoint(sketch, id) ? count++ : NONE))
    const { mesh, workings } = meshPlaneWithWorkings(compactSketch(sketch), onProgress)
    this.mesh = mesh
    if (workings) this.follower = new Follower(workings)
  }

  /** Null, from then on, once it cannot follow: a point is new, or all have come to lie on one line. */
  move({ points, seeds }: Movement): MeshPatch | null {
    const { follower, indices } = this
    // It is of no more use if this throws.
    this.follower = null
    for (const { id, at } of points) checkPlace(`Point ${id}`, ...at)
    if (!follower || !points.every(({ id }) => indices[id] >= 0)) return null
    const patch = follower.move({ points: points.map(({ id, at }) => ({ id: indices[id], at })), seeds })
    if (patch) this.follower = follower
    return patch
  }
}

class Follower {
  private readonly graph: EditableGraph
  private readonly regions: MovingRegions
  private readonly touched = new Set<TriangleId>()
  /** By triangle slot, the cell of the first mesh that it still holds, plus one. */
  private readonly firstCells: Int32Array
  /** By triangle slot, the face that the picture has there. */
  private shownFaces: Int32Array
  private readonly partsByCurve = new Map<number, number[]>()

  constructor(private readonly workings: Workings) {
    const { layout, cellEdges, workpiece } = workings
    const { cdt, ids, flat, sketch } = layout
    const { topology } = cdt
    // Refinement has added the edges of the hull as segments, which must follow their ends like any other.
    const segments = Array.from(flat.segments)
    for (let segment = flat.sources.length; segment < cdt.segmentSlots; segment++) {
      segments.push(...cdt.endsOf(segment).map((end) => ids.pointOf(end)))
    }
    this.graph = new EditableGraph({ points: flat.points, segments }, incremental, { cdt, ids })
    Array.from(flat.sources).forEach((source, part) => {
      if (!sketch.segments[source]!.curve) return
      if (!this.partsByCurve.has(source)) this.partsByCurve.set(source, [])
      this.partsByCurve.get(source)!.push(part)
    })
    this.firstCells = new Int32Array(topology.triangleSlots)
    cellEdges().forEach((edge, cell) => (this.firstCells[triangleOf(edge)] = cell + 1))
    this.regions = new MovingRegions(workings)
    this.shownFaces = topology.faces!.slice()

    topology.touched = this.touched
    if (sketch.flippedEdges.length + sketch.forbiddenEdges.length === 0) return
    const pinned = topology.edgesWhere((edge) => topology.pieces[edge] === PINNED)
    unpinEdges(topology, {
      edges: pinned.map((edge): PointPair => [topology.origin(edge), topology.target(edge)]),
      unmet: [],
    })
    if (!workpiece) this.graph.wishes = sketch
  }

  move(movement: Movement): MeshPatch | null {
    const { graph, touched } = this
    const { layout, workpiece } = this.workings
    layout.sketch.seeds = movement.seeds ?? layout.sketch.seeds
    const points = this.withCurvePoints(movement.points.filter(({ id }) => graph.hasPoint(id)))
    graph.edit(() => graph.movePoints(points))
    if (graph.triangulated?.cdt !== layout.cdt) return null
    const segments = [...new Set(points.flatMap(({ id }) => graph.segmentsAt(id)))]
    if (!this.regions.repaint(segments, touched)) this.findRegionsAnew()
    if (workpiece)
      refineAgain(workpiece, { vertices: points.map(({ id }) => layout.ids.vertexOf(id)), segments, touched })
    return this.takePatch()
  }

  private findRegionsAnew(): void {
    const { topology } = this.workings.layout.cdt
    this.regions.findAnew()
    for (let triangle = 0; triangle < topology.triangleSlots; triangle++) {
      if (topology.faces![triangle] !== (this.shownFaces[triangle] ?? 0)) this.touched.add(triangle)
    }
  }

  /** A curve keeps the parameters at which it was cut. */
  private withCurvePoints(moves: PointMove[]): PointMove[] {
    const { sketch, flat } = this.workings.layout
    for (const { id, at } of moves) Object.assign(sketch.points, { [2 * id]: at[0], [2 * id + 1]: at[1] })
    const sources = new Set(moves.flatMap(({ id }) => this.graph.segmentsAt(id)).map((part) => flat.sources[part]))
    const onCurves = [...sources].flatMap((source) => {
      const parts = this.partsByCurve.get(source)
      if (!parts) return []
      const { a, b, curve } = sketch.segments[source]!
      const path = pathOf(curve!, placeOf(sketch, a), placeOf(sketch, b))
      return parts.slice(1).map((part) => ({ id: flat.segments[2 * part], at: path(flat.spans[2 * part]) }))
    })
    return [...moves, ...onCurves]
  }

  private takePatch(): MeshPatch {
    const { topology } = this.workings.layout.cdt
    const slots = Uint32Array.from(this.touched)
    const corners = new Float64Array(6 * slots.length).fill(NaN)
    const labels = new Float64Array(slots.length)
    const goneCells: number[] = []
    if (this.shownFaces.length < topology.faces!.length)
      this.shownFaces = grown(this.shownFaces, topology.faces!.length)
    slots.forEach((triangle, i) => {
      if (this.firstCells[triangle] > 0) goneCells.push(this.firstCells[triangle] - 1)
      this.firstCells[triangle] = 0
      const face = (this.shownFaces[triangle] = topology.isReal(triangle) ? topology.faces![triangle] : 0)
      if (face === 0) return
      labels[i] = this.regions.labels[face]
      for (let side = 0; side < 3; side++)
        corners.set(topology.placeOf(topology.origin(firstEdgeOf(triangle) + side)), 6 * i + 2 * side)
    })
    this.touched.clear()
    return { goneCells: Uint32Array.from(goneCells), slots, corners, labels }
  }
}
