// Why refinement ends, at any angle (after Shewchuk and Si 2014). Each vertex has a spacing, and hands it down to the
// vertices that its cells call for. A vertex is refused if it is nearer to another than a share of that spacing,
// unless the two lie on parts of the surface that do not touch: the gap between those is the input's, and bounded.
import { boundsOf, diagonalOf } from '../../geometry/vector'
import { distance, gather } from '../points'
import { squaredDistance } from './shape'
import type { Change, Solid } from './solid'

/** A strip or a gap narrower than this share of its length is not resolved: that would take millions of vertices. */
const THINNEST = 1e-3
/** The share of its spacing that a vertex keeps from others. */
const CLEARANCE = 0.6
const NONE: number[] = []

export class Spacing {
  private readonly spacings: number[]
  /** The facets that each vertex lies in. */
  private readonly facetsOf: number[][]
  /** The input's vertices in each facet. */
  private readonly cornersOf: number[][]
  private readonly extents: number[]

  /** Whether the last refusal was for a vertex on another part of the surface. */
  metGap = false

  constructor(private readonly solid: Solid) {
    const { mesh, walls, vertexCount } = solid
    this.spacings = new Array(vertexCount).fill(0)
    this.facetsOf = Array.from({ length: vertexCount }, () => [])
    this.cornersOf = solid.facets.map(() => [])
    for (const face of solid.wallFaces()) {
      for (const vertex of mesh.triangle(face)) {
        if (this.facetsOf[vertex].includes(walls[face])) continue
        this.facetsOf[vertex].push(walls[face])
        if (vertex < solid.inputCount) this.cornersOf[walls[face]].push(vertex)
      }
    }
    this.extents = this.cornersOf.map((corners) => diagonalOf(boundsOf(gather(mesh.xyz, corners), 3)))
  }

  /** What a cell whose shortest edge is ab hands down. The younger end is the one that made the edge. */
  handedDown(a: number, b: number): number {
    return Math.max(distance(this.solid.mesh.xyz, a, b), this.spacings[Math.max(a, b)])
  }

  /** Whether the proposed vertex, in `facets`, may be joined to the corners of `change`. If so it gets its spacing. */
  admits({ corners }: Change, facets: number[], inherited: number, isForSize: boolean): boolean {
    const { mesh, vertexCount: vertex } = this.solid
    let thinnest = facets.length === 0 || isForSize ? 0 : Infinity
    for (const facet of facets) thinnest = Math.min(thinnest, THINNEST * this.extents[facet])
    const clearance = CLEARANCE * inherited
    const reach = Math.max(clearance, thinnest) ** 2
    let nearest = Infinity
    let spacing = inherited
    for (const other of corners) {
      const squared = other === vertex ? Infinity : squaredDistance(mesh.xyz, other, vertex)
      nearest = Math.min(nearest, squared)
      if (squared >= reach) continue
      const gap = Math.sqrt(squared)
      this.metGap = this.isAcrossGap(facets, other)
      if (gap < thinnest && this.metGap) return false
      if (gap >= clearance) continue
      if (!this.areApart(facets, other)) return false
      spacing = Math.min(spacing, gap)
    }
    this.spacings[vertex] = Math.max(Math.sqrt(nearest), spacing)
    this.facetsOf[vertex] = facets.length === 0 ? NONE : facets
    return true
  }

  /** The proposed vertex, in `facets`, is `original` over again on another side of a seam. */
  copy(original: number, facets: number[]): void {
    this.spacings[this.solid.vertexCount] = this.spacings[original]
    this.facetsOf[this.solid.vertexCount] = facets
  }

  private isAcrossGap(facets: number[], other: number): boolean {
    const others = this.facetsOf[other]
    return others.length > 0 && !facets.every((facet) => others.includes(facet))
  }

  /** Whether a place in `facets` and a vertex lie on parts of the surface with no corner in common. */
  private areApart(facets: number[], other: number): boolean {
    const { cornersOf, facetsOf } = this
    if (facets.length === 0 || !this.isAcrossGap(facets, other)) return false
    const all = [...facets, ...facetsOf[other]]
    const fewest = all.reduce((one, next) => (cornersOf[next].length < cornersOf[one].length ? next : one))
    return !cornersOf[fewest].some((corner) => all.every((facet) => facetsOf[corner].includes(facet)))
  }
}
