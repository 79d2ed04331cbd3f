import type { Mesh } from '../../geometry/mesh'
import { attempt, MeshError, type Problem, type Result } from '../../geometry/problem'
import type { Vec2 } from '../../geometry/vector'
import { triangleAt } from '../../planar/locate'
import { wishesWithFlip, wishesWithForbidden } from '../../planar/edit/pins'
import type { Recorder } from '../../planar/recorder'
import { NONE } from '../../planar/topology'
import { checkOptions } from '../checkOptions'
import { applyEdits, type SketchEdit } from '../sketch/edits'
import type { PointPair, Sketch } from '../sketch/sketch'
import { assemble, meshOfPoints, repairsOf } from './assemble'
import { checkPlace, checkPlaces } from '../checkInput'
import { LiveGraph } from './liveGraph'
import { meshWithoutCells, regionsToMesh } from './meshPlane'
import { findRegions, type Layout } from './regions'
import { closeGaps } from './snap'
import { asksForRefinement } from './targets'
import { interpolateValues, valueBasisOf } from './values'

export interface RegionFacts {
  solid: boolean
  label: number
  /** The indices of the sketch's seeds that lie in it. */
  seeds: number[]
  /** Six coordinates for each triangle of it. */
  triangles: Float64Array
}

/** Whether `meshSketch` gives more than a `LiveMesh`'s draft. */
export const needsFullMeshing = (sketch: Sketch): boolean => asksForRefinement(sketch) || sketch.settings.order === 2

interface Current {
  /** The sketch with its gaps closed, if it asks for that. */
  sketch: Sketch
  live: LiveGraph
  warnings: Problem[]
}

/** A plane sketch under edit, and its unrefined mesh, which follows by local edits. */
export class LiveMesh {
  private current: Result<Current>

  constructor(readonly sketch: Sketch) {
    this.current = attempt(() => this.buildAnew())
  }

  /** Applies edits to the sketch and to the mesh. If the sketch cannot be meshed, `draft` says why. */
  apply(edits: readonly SketchEdit[], recorder?: Recorder): void {
    const { current, sketch } = this
    const before = this.groundRules()
    applyEdits(sketch, edits)
    const isLocal = current.ok && !sketch.settings.snap && this.groundRules() === before
    this.current = attempt(() => (isLocal ? this.update(current.value, edits, recorder) : this.buildAnew()))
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
    return { solid, label, seeds, triangles: Float64Array.from(triangles) }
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

  private buildAnew(): Current {
    checkOptions(this.sketch.settings, 2)
    checkPlaces(
      'Point',
      this.sketch.points.map((coordinate) => coordinate || 0),
    )
    const { snap } = this.sketch.settings
    const { sketch, warnings } = snap ? closeGaps(this.sketch, snap) : { sketch: this.sketch, warnings: [] }
    return { sketch, warnings, live: new LiveGraph(sketch) }
  }

  private update(current: Current, edits: readonly SketchEdit[], recorder?: Recorder): Current {
    const points = new Set<number>()
    const segments = new Set<number>()
    for (const edit of edits) {
      if (edit.kind === 'segment') segments.add(edit.id)
      if (edit.kind === 'point') points.add(edit.id)
      if (edit.kind === 'point' && edit.at) checkPlace(`Point ${edit.id}`, edit.at[0], edit.at[1])
    }
    // Which points are switched off depends on all the segments, which a local edit does not see.
    if (this.sketch.labels.some((label) => label.off)) return this.buildAnew()
    const topology = current.live.graph.triangulated?.cdt.topology
    if (topology) topology.recorder = recorder
    current.live.update(points, segments)
    return current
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
