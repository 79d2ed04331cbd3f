// Delaunay refinement (Shewchuk 1998): a cell that misses a target gets a vertex inside its sphere. If that vertex
// would be too near a wall or behind it, the wall is split instead; if that would be too near a segment, the segment.
import type { ProgressListener } from '../../geometry/mesh'
import { cross, dot, lengthOf, minus, type Vec3 } from '../../geometry/vector'
import { WorkQueue } from '../../planar/refine/workQueue'
import { NONE } from '../../planar/topology'
import { normalOf, placeOf } from '../points'
import { cellOf, type CellId, type FaceId } from '../tetrahedra'
import { Hollow } from './hollow'
import type { Limits } from './improve/mender'
import { restoreDelaunay } from './improve/restoreDelaunay'
import { facetsAt, isSegment, ringAround, type Ring } from './ring'
import type { Seams } from './seams/seams'
import { estimateVolume, extremeEdge, shape, squaredDistance } from './shape'
import type { Solid } from './solid'
import { Spacing } from './spacing'
import { TOO_FULL, TOO_THIN, type Targets } from './targets'
import { arrow, circleCentre, middleOf, plus, scaled } from './vectors'

/**
 * The vertex for a thin cell goes no further from its shortest edge than this times the ratio times that edge, which
 * takes fewer vertices than the centre of the sphere does (Üngör 2004).
 */
const OFF_CENTRE = 0.9
/** A piece of a segment this many spacings long is cut elsewhere if a vertex is too near its middle. */
const LONG_PIECE = 6
const SHARES = [0.5, 0.37, 0.63]
const TURNS_PER_REPORT = 4096

export class Refiner {
  private readonly queue = new WorkQueue()
  private queued = 0
  private turns = 0
  private readonly hollow: Hollow
  private readonly spacing: Spacing
  /** The spacing that the cell at hand passes on to its vertex. */
  private inherited = 0
  private isForSize = false

  constructor(
    private readonly solid: Solid,
    private readonly seams: Seams,
    private readonly targets: Targets,
    private readonly limits: Limits,
  ) {
    this.hollow = new Hollow(solid)
    this.spacing = new Spacing(solid)
  }

  /** Returns false if the limit on vertices stopped it. */
  run(onProgress?: ProgressListener): boolean {
    const { solid, seams, spacing, targets } = this
    for (let cells = solid.cells(); cells.length > 0;) {
      for (const cell of cells) this.enqueue(cell)
      const isComplete = this.emptyQueue(onProgress)
      cells = seams.stitch((original, change, facets) => {
        spacing.copy(original, facets)
        targets.adopt(solid.vertexCount, change)
      })
      if (!isComplete) return false
    }
    return true
  }

  private emptyQueue(onProgress?: ProgressListener): boolean {
    const { solid, queue } = this
    for (let cell = queue.take() as CellId; cell !== NONE; cell = queue.take() as CellId) {
      if (this.turns++ % TURNS_PER_REPORT === 0) onProgress?.('Refining', this.turns / this.queued)
      const defects = solid.mesh.isSolid(cell) ? this.targets.defectsOf(cell) : 0
      if (defects === 0) continue
      if (!this.limits.mayAdd()) return false
      if (this.split(cell, defects)) this.enqueue(cell)
    }
    return true
  }

  private enqueue(cell: CellId): void {
    if (!this.solid.mesh.isSolid(cell) || this.targets.defectsOf(cell) === 0) return
    this.queue.add(cell, shape.squaredShortest)
    this.queued++
  }

  /** `shape` must hold the cell's measures. Returns whether a vertex went in, though the cell may have outlived it. */
  private split(cell: CellId, defects: number): boolean {
    const { solid, targets } = this
    const { xyz } = solid.mesh
    const corners = solid.mesh.cornersOf(cell)
    const ends = extremeEdge(xyz, corners, 'shortest')
    this.isForSize = defects !== TOO_THIN
    this.inherited = this.isForSize ? targets.edgeLengthIn(cell) / 2 : this.spacing.handedDown(ends[0], ends[1])
    const reach = this.isForSize
      ? Math.sqrt(shape.squaredLongest)
      : OFF_CENTRE * targets.ratio * Math.sqrt(shape.squaredShortest)
    const from = middleOf(xyz, ends)
    const toCentre = minus(plus(placeOf(xyz, corners[0]), [shape.x, shape.y, shape.z]), from)
    if (this.insertInside(cell, plus(from, toCentre, Math.min(1, reach / lengthOf(toCentre))))) return true
    if (!this.isForSize) return false
    if ((defects & TOO_FULL) === 0) return this.insertInside(cell, middleOf(xyz, corners))
    // The middle of a cell is a quarter of its height from every other vertex, so this ends without a spacing.
    this.inherited = 0
    return this.dig(middleOf(xyz, corners), [cell], []) && this.fill()
  }

  private insertInside(cell: CellId, at: Vec3): boolean {
    if (!this.dig(at, [cell], [])) return false
    const wall = this.encroachedWall(at)
    return wall === undefined ? this.fill() : !this.limits.keepBoundary && this.splitWall(wall)
  }

  /** Of the hollow's walls that have the new vertex behind them or in their smallest sphere, the one it is deepest in. */
  private encroachedWall(at: Vec3): FaceId | undefined {
    const { mesh, vertexCount, facets, walls } = this.solid
    // The spheres of walls that must stay whole may cover the solid. A size is then met up to a short way from them.
    const margin = this.limits.keepBoundary && this.isForSize ? this.inherited : Infinity
    let deepest = -Infinity
    let found: FaceId | undefined
    for (const face of this.hollow.wallFaces()) {
      const a = mesh.a(face)
      const centre = circleCentre(mesh.xyz, a, mesh.b(face), mesh.c(face))
      const radius = minus(placeOf(mesh.xyz, a), centre)
      const gap = minus(at, centre)
      const depth = dot(radius, radius) - dot(gap, gap)
      if (depth <= deepest) continue
      const isNear = depth > 0 && Math.abs(dot(gap, facets[walls[face]].normal)) < margin
      if (!isNear && estimateVolume(mesh.xyz, a, mesh.b(face), mesh.c(face), vertexCount) > 0) continue
      deepest = depth
      found = face
    }
    return found
  }

  private splitWall(face: FaceId): boolean {
    const { mesh, walls, facets } = this.solid
    const { origin, normal } = facets[walls[face]]
    const centre = circleCentre(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face))
    if (this.insertInFacet(plus(centre, normal, dot(minus(origin, centre), normal)), [cellOf(face)], walls[face]))
      return true
    // The centre is out of reach where a facet's triangles are not Delaunay, but the middle of an edge never is.
    const ends = extremeEdge(mesh.xyz, mesh.triangle(face), 'longest')
    const ring = ringAround(this.solid, cellOf(face), ends[0], ends[1])
    return isSegment(facetsAt(ring))
      ? this.splitSegment(ring)
      : this.insertInFacet(middleOf(mesh.xyz, ends), ring.cells, walls[face])
  }

  private insertInFacet(at: Vec3, seeds: CellId[], facet: number): boolean {
    if (!this.dig(at, seeds, [facet])) return false
    const segment = this.encroachedSegment(at)
    return segment ? this.splitSegment(segment) : this.fill()
  }

  /** The longest segment on the hollow's rim that has the new vertex behind it or inside its smallest sphere. */
  private encroachedSegment(at: Vec3): Ring | undefined {
    const { solid } = this
    const { xyz } = solid.mesh
    let longest = 0
    let found: Ring | undefined
    for (const { face, a, b, c } of this.hollow.rim()) {
      const length = squaredDistance(xyz, a, b)
      if (length <= longest) continue
      const fromA = minus(at, placeOf(xyz, a))
      const fromB = minus(at, placeOf(xyz, b))
      if (dot(fromA, fromB) >= 0 && dot(cross(fromA, fromB), normalOf(xyz, a, b, c)) > 0) continue
      const ring = ringAround(solid, cellOf(face), a, b)
      if (!isSegment(facetsAt(ring))) continue
      longest = length
      found = ring
    }
    return found
  }

  private splitSegment(ring: Ring): boolean {
    if (this.seams.mayHold(ring.a, ring.b)) return this.splitSeam(ring)
    const ends: [number, number] = [ring.a, ring.b]
    const { xyz } = this.solid.mesh
    const [from, along] = [placeOf(xyz, ring.a), arrow(xyz, ring.a, ring.b)]
    for (const share of lengthOf(along) > LONG_PIECE * this.inherited ? SHARES : [0.5]) {
      if (this.dig(plus(from, along, share), ring.cells, facetsAt(ring), ends) && this.fill()) return true
      // Vertices that dodged those across a gap would fill all of a sharp wedge, and better no cell.
      if (this.spacing.metGap) break
    }
    return false
  }

  /** Every side of a seam must come to the same places, whichever way round it has the ends. */
  private splitSeam(ring: Ring): boolean {
    const { mesh, vertexCount } = this.solid
    const middle = plus(scaled(placeOf(mesh.xyz, ring.a), 0.5), placeOf(mesh.xyz, ring.b), 0.5)
    if (!this.dig(middle, ring.cells, facetsAt(ring), [ring.a, ring.b]) || !this.fill()) return false
    this.seams.vertices.add(vertexCount)
    return true
  }

  /** Returns false for a point that has no finite place. */
  private dig(at: Vec3, seeds: CellId[], facets: number[], edge?: [number, number]): boolean {
    if (!Number.isFinite(dot(at, at))) return false
    this.hollow.dig({ vertex: this.solid.propose(at), seeds, facets, edge })
    return true
  }

  private fill(): boolean {
    const { solid, hollow } = this
    const change = hollow.plan()
    if (!change || !this.spacing.admits(change, hollow.site.facets, this.inherited, this.isForSize)) return false
    this.targets.adopt(solid.vertexCount++, change)
    const cells = solid.apply(change)
    for (const cell of hollow.wasTrimmed ? restoreDelaunay(solid, cells) : cells) this.enqueue(cell)
    return true
  }
}
