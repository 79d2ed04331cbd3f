import type { Mesh } from '../../geometry/mesh'
import { attempt, MeshError, type Problem, type Result } from '../../geometry/problem'
import type { Vec2 } from '../../geometry/vector'
import { triangleAt } from '../../planar/locate'
import { wishesWithFlip, wishesWithForbidden } from '../../planar/edit/pins'
import type { Recorder } from '../../planar/recorder'
import { NONE } from '../../planar/topology'
import { checkOptions } from '../checkOptions'
import { applyEdits, keepMesh, type SketchEdit } from '../sketch/edits'
import { hasPoint, pointSlots, type PointPair, type Sketch } from '../sketch/sketch'
import { assemble, meshOfPoints, repairsOf } from './assemble'
import { checkPlace, checkPlaces } from '../checkInput'
import { LiveGraph } from './liveGraph'
import { meshWithoutCells, regionsToMesh } from './meshPlane'
import { placeOf } from './planeSketch'
import { findRegions, type Layout } from './regions'
import { closeGaps } from './snap'
import { interpolateValues, valueBasisOf } from './values'

export interface RegionFacts {
  solid: boolean
  label: number
  /** The indices of the sketch's seeds that lie in it. */
  seeds: number[]
  /** Six coordinates for each triangle of it. */
  triangles: Float64Array
}

/** The ids of what edits have touched. */
interface Changes {
  points: Set<number>
  segments: Set<number>
}

interface Current {
  /** The sketch with its gaps closed, if it asks for that. */
  sketch: Sketch
  live: LiveGraph
  warnings: Problem[]
}

/** More changes at once than this share of the sketch take longer one by one than to start again. */
const LARGEST_LOCAL_SHARE = 0.2
const ALWAYS_LOCAL_CHANGES = 1000

/**
 * A plane sketch under edit, and its unrefined mesh, which follows by local edits. It catches up only when it is asked
 * something, so the moves of a drag cost nothing while another worker shows them.
 */
export class LiveMesh {
  private built: Result<Current>
  private builtRules: string
  /** What has changed since. */
  private behind?: Changes

  constructor(readonly sketch: Sketch) {
    this.builtRules = this.groundRules()
    this.built = attempt(() => this.buildAnew())
  }

  /** Applies edits to the sketch and to the mesh. If the sketch cannot be meshed, `draft` says why. */
  apply(edits: readonly SketchEdit[], recorder?: Recorder): void {
    applyEdits(this.sketch, edits)
    if (keepMesh(edits)) return
    this.behind ??= { points: new Set(), segments: new Set() }
    for (const edit of edits) {
      if (edit.kind === 'point') this.behind.points.add(edit.id)
      if (edit.kind === 'segment') this.behind.segments.add(edit.id)
    }
    if (recorder) this.catchUp(recorder)
  }

  /** Point i is the sketch's point i; NaN where that was removed. */
  draft(): Mesh {
    if (!this.current.ok)
      throw new MeshError(this.current.problem.code, this.current.problem.message, this.current.problem)
    return this.layout ? this.meshOf(this.layout, this.sketch.settings.hull === true) : meshWithoutCells(this.sketch)
  }

  /** The draft of the whole convex hull, which is never refused. */
  hullDraft(): Mesh {
    return this.layout ? this.meshOf(this.layout, true) : meshOfPoints(this.sketch)
  }

  /** The region that the segments cut out around a place; null outside the convex hull. */
  regionAt(place: Vec2): RegionFacts | null {
    const { layout, current } = this
    if (!layout || !current.ok) return null
    const { topology } = layout.cdt
    const { faceOfTriangle, byFace } = findRegions(layout, this.sketch.settings.hull === true)
    const face = faceOfTriangle[triangleAt(topology, ...place, current.value.live.graph.edgeNear(...place))]
    if (face === 0) return null
    const triangles: number[] = []
    for (let edge = 0; edge < 3 * faceOfTriangle.length; edge++) {
      if (faceOfTriangle[Math.floor(edge / 3)] === face) triangles.push(...topology.placeOf(topology.origin(edge)))
    }
    const { solid, label, seeds } = byFace[face]
    return { solid, label, seeds, triangles: new Float64Array(triangles) }
  }

  /** The edits that flip the edge between two of the sketch's points. Throws when it cannot be flipped. */
  flipEdits(a: number, b: number): SketchEdit[] {
    return this.wishEdits(wishesWithFlip, a, b)
  }

  /** The edits that forbid the edge between two of the sketch's points. Throws when no mesh can do without it. */
  forbidEdits(a: number, b: number): SketchEdit[] {
    return this.wishEdits(wishesWithForbidden, a, b)
  }

  /** The triangulation as it is now; null while there is none. */
  get layout(): Layout | null {
    if (!this.current.ok) return null
    const { sketch, live } = this.current.value
    return live.graph.triangulated && { ...live.graph.triangulated, sketch, flat: live }
  }

  /** What every point and segment depends on, so that a change to it cannot be local. */
  private groundRules(): string {
    const { method, snap, curveTolerance, size } = this.sketch.settings
    return JSON.stringify([method, snap, curveTolerance, size, this.sketch.labels.filter((label) => label.off)])
  }

  private get current(): Result<Current> {
    this.catchUp()
    return this.built
  }

  private catchUp(recorder?: Recorder): void {
    const { behind, built, builtRules, sketch } = this
    if (!behind) return
    const mostLocal = Math.max(
      LARGEST_LOCAL_SHARE * (pointSlots(sketch) + sketch.segments.length),
      ALWAYS_LOCAL_CHANGES,
    )
    this.behind = undefined
    this.builtRules = this.groundRules()
    const isLocal = built.ok && this.builtRules === builtRules && behind.points.size + behind.segments.size <= mostLocal
    // An update that fails halfway leaves a triangulation that is neither the old nor the new.
    this.built = { ok: false, problem: { code: 'bug', message: 'The last edit failed.', at: [] } }
    this.built = attempt(() => (isLocal ? this.update(built.value.live, behind, recorder) : this.buildAnew()))
  }

  private withGapsClosed(): Omit<Current, 'live'> {
    const { sketch } = this
    if (!sketch.settings.snap) return { sketch, warnings: [] }
    // The next is compared with this one, so it must share no list that edits change in place.
    return closeGaps({ ...sketch, segments: [...sketch.segments] }, sketch.settings.snap)
  }

  private buildAnew(): Current {
    checkOptions(this.sketch.settings, 2)
    checkPlaces(
      'Point',
      this.sketch.points.map((coordinate) => coordinate || 0),
    )
    const closed = this.withGapsClosed()
    return { ...closed, live: new LiveGraph(closed.sketch) }
  }

  private update(live: LiveGraph, { points, segments }: Changes, recorder?: Recorder): Current {
    for (const id of points) if (hasPoint(this.sketch, id)) checkPlace(`Point ${id}`, ...placeOf(this.sketch, id))
    const topology = live.graph.triangulated?.cdt.topology
    if (topology) topology.recorder = recorder
    const closed = this.withGapsClosed()
    // To move one point may open or close gaps between others.
    if (closed.sketch === this.sketch) live.update(points, segments)
    else live.turnTo(closed.sketch)
    return { ...closed, live }
  }

  private meshOf(layout: Layout, hull: boolean): Mesh {
    const regions = regionsToMesh(layout, hull)
    const assembly = assemble(layout, regions)
    const { mesh } = assembly
    const basis = valueBasisOf(layout)
    if (basis) interpolateValues(layout, basis, assembly)
    if (!this.current.ok) return mesh
    const { warnings, live, sketch } = this.current.value
    if (sketch !== this.sketch) mesh.points.set(this.sketch.points)
    mesh.warnings = [...warnings, ...repairsOf(layout), ...live.graph.unmetWishes, ...(regions?.warnings ?? [])]
    return mesh
  }

  private wishEdits(change: typeof wishesWithFlip, a: number, b: number): SketchEdit[] {
    if (!this.current.ok) throw new MeshError('noSuchEdge', 'There is no mesh to change.')
    const { live } = this.current.value
    const inSketch = (pairs: PointPair[]): PointPair[] =>
      pairs.map(([c, d]) => [live.sketchPointOf(c), live.sketchPointOf(d)])
    const refuseAdded = (points: number[]): void => {
      if (points.every((point) => point !== NONE && 2 * point < this.sketch.points.length)) return
      throw new MeshError('notDrawnPoint', 'Only edges between drawn points can be flipped or forbidden.')
    }
    refuseAdded([a, b])
    const wishes = change(live.graph.requireTriangles(), live.graph.wishes, live.pointOf(a), live.pointOf(b))
    const parts = { flippedEdges: inSketch(wishes.flippedEdges), forbiddenEdges: inSketch(wishes.forbiddenEdges) }
    refuseAdded(parts.flippedEdges.flat())
    return [{ kind: 'parts', parts }]
  }
}
