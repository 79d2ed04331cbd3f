import { MeshError } from '../../geometry/problem'
import { lengthOf, minus } from '../../geometry/vector'
import { distance, placeOf } from '../points'
import type { Body, Surface } from '../surface/surface'
import { areaOf } from '../surface/triangles'
import { faceOf, type CellId } from '../tetrahedra'
import type { Extent } from './audit'
import { measureCell, shape } from './shape'
import { NO_WALL, type Change, type Solid } from './solid'
import { middleOf } from './vectors'

export interface FillOptions {
  /** The largest ratio of a cell's circumradius to its shortest edge. */
  radiusEdge?: number
  maxVolume?: number
  /** The edge length to aim for. */
  size?: number
  /** How fast a local size may grow, in length per length of distance. */
  grading?: number
  /** Keep the input's triangles as they are, and add no vertex on them. */
  keepBoundary?: boolean
  maxVertices?: number
}

/** A size alone would leave needles beside every short edge of the input, so it brings this ratio with it. */
const RATIO_WITH_SIZE = 2
const GRADING = 0.3
/** Refinement stops here when no `maxVertices` is given. It is about 4 GB. */
export const MOST_VERTICES = 6_000_000

/** With circumradii up to this share of a size, the edges are that size long on average. */
const RADIUS_PER_SIZE = 0.75
/** The edge of a regular tetrahedron, cubed, over its volume. */
const CUBED_EDGE_PER_VOLUME = 8.5

/** The defects of a cell, a bit each: over the ratio, over the size, over the volume. */
export const TOO_THIN = 1
export const TOO_LONG = 2
export const TOO_FULL = 4

const maxVolumeOf = (body: Body, options: FillOptions): number =>
  Math.min(body.maxVolume || Infinity, options.maxVolume ?? Infinity)
const sizeOf = (body: Body, options: FillOptions): number => Math.min(body.size || Infinity, options.size ?? Infinity)

/** Refuses at once what would run for minutes and then stop short. */
export function checkSizes(surface: Surface, extents: Extent[], options: FillOptions): void {
  // There are six cells to a vertex, and they are half as full as the limit.
  const roomOfVertex = (body: Body): number =>
    6 * Math.min(maxVolumeOf(body, options) / 2, sizeOf(body, options) ** 3 / CUBED_EDGE_PER_VOLUME)
  const inBodies = surface.bodies.reduce((sum, body, i) => sum + extents[i].volume / roomOfVertex(body), 0)
  const onPatches = surface.triangleSizes?.reduce(
    (sum, size, triangle) => sum + areaOf(surface, triangle) / size ** 2,
    0,
  )
  const vertices = Math.max(inBodies, onPatches ?? 0)
  if (options.maxVertices !== undefined || vertices <= MOST_VERTICES) return
  const need = `The size asked for needs about ${vertices.toPrecision(2)} vertices, and the limit is ${MOST_VERTICES}.`
  throw new MeshError('tooFine', `${need} Ask for a larger size, or set --max-vertices.`)
}

export function asksForRefinement({ bodies, triangleSizes, pointSizes }: Surface, options: FillOptions): boolean {
  const isSized = ({ size, maxVolume }: FillOptions): boolean => Boolean(size || maxVolume)
  const hasSize = (sizes?: Float64Array): boolean => sizes?.some(Number.isFinite) ?? false
  return (
    Boolean(options.radiusEdge) ||
    isSized(options) ||
    bodies.some(isSized) ||
    hasSize(triangleSizes) ||
    hasSize(pointSizes)
  )
}

/** What the cells are to meet. */
export class Targets {
  readonly ratio: number
  readonly squaredRatio: number
  /** By body. */
  readonly maxVolumes: number[]
  private readonly bodySizes: number[]
  private readonly facetSizes: number[]
  private readonly grading: number
  /** Local sizes spread from vertex to vertex, growing with the distance. Empty if there are none. */
  private readonly vertexSizes: number[] = []

  constructor(
    private readonly solid: Solid,
    surface: Surface,
    options: FillOptions,
  ) {
    this.ratio = options.radiusEdge ?? RATIO_WITH_SIZE
    this.squaredRatio = this.ratio ** 2
    this.maxVolumes = surface.bodies.map((body) => maxVolumeOf(body, options))
    this.bodySizes = surface.bodies.map((body) => sizeOf(body, options))
    this.grading = options.grading ?? GRADING
    // A body's size grades outward from its walls.
    this.facetSizes = solid.facets.map(({ triangle }) =>
      Math.min(
        surface.triangleSizes?.[triangle] ?? Infinity,
        surface.bodies[surface.behind[triangle]].size || Infinity,
        surface.bodies[surface.inFront[triangle]]?.size || Infinity,
      ),
    )
    if (this.facetSizes.some(Number.isFinite) || surface.pointSizes?.some(Number.isFinite)) this.spreadSizes(surface)
  }

  /** Leaves the cell's measures in `shape`. */
  defectsOf(cell: CellId): number {
    const { squaredRadius, squaredShortest, squaredLongest, volume } = measureCell(this.solid.mesh, cell)
    const size = this.sizeIn(cell)
    return (
      (squaredRadius > this.squaredRatio * squaredShortest ? TOO_THIN : 0) |
      (squaredLongest > size * size && squaredRadius > (RADIUS_PER_SIZE * size) ** 2 ? TOO_LONG : 0) |
      (volume > this.maxVolumes[this.solid.bodies[cell]] ? TOO_FULL : 0)
    )
  }

  /** A size is a mean, and is missed only by an edge twice as long. `shape` must hold the cell's measures. */
  isFarTooLong(cell: CellId): boolean {
    return shape.squaredLongest > (2 * this.sizeIn(cell)) ** 2
  }

  /** The edge length that the size and the volume allow in a cell. */
  edgeLengthIn(cell: CellId): number {
    return Math.min(this.sizeIn(cell), Math.cbrt(CUBED_EDGE_PER_VOLUME * this.maxVolumes[this.solid.bodies[cell]]))
  }

  private sizeIn(cell: CellId): number {
    const { mesh, walls, bodies } = this.solid
    let size = this.bodySizes[bodies[cell]]
    if (this.vertexSizes.length === 0) return size
    const middle = middleOf(mesh.xyz, mesh.cornersOf(cell))
    for (let face = faceOf(cell, 0); face < faceOf(cell, 4); face++) {
      const corner = mesh.apex(face)
      size = Math.min(
        size,
        this.vertexSizes[corner] + this.grading * lengthOf(minus(placeOf(mesh.xyz, corner), middle)),
      )
      if (walls[face] !== NO_WALL) size = Math.min(size, this.facetSizes[walls[face]])
    }
    return size
  }

  /** Gives a new vertex its size, given the change that brings it in. */
  adopt(vertex: number, { corners, walls }: Change): void {
    const sizes = this.vertexSizes
    if (sizes.length === 0) return
    sizes[vertex] = Infinity
    for (let at = 3; at < walls.length; at += 4) sizes[vertex] = Math.min(sizes[vertex], this.facetSizes[walls[at]])
    for (const other of corners) this.pass(other, vertex)
    for (const other of corners) this.pass(vertex, other)
  }

  /** Returns whether that lowered the size at `to`. */
  private pass(from: number, to: number): boolean {
    const size = this.vertexSizes[from] + this.grading * distance(this.solid.mesh.xyz, from, to)
    if (!(size < this.vertexSizes[to])) return false
    this.vertexSizes[to] = size
    return true
  }

  private spreadSizes({ pointSizes }: Surface): void {
    const { solid, vertexSizes: sizes } = this
    const { mesh, walls } = solid
    for (let vertex = 0; vertex < solid.vertexCount; vertex++) sizes.push(pointSizes?.[vertex] ?? Infinity)
    for (const face of solid.wallFaces()) {
      for (const vertex of mesh.triangle(face)) sizes[vertex] = Math.min(sizes[vertex], this.facetSizes[walls[face]])
    }
    const waiting = new Set([...sizes.keys()].filter((vertex) => sizes[vertex] < Infinity && solid.has(vertex)))
    for (const vertex of waiting) {
      waiting.delete(vertex)
      for (const cell of solid.star(vertex)) {
        for (const other of mesh.cornersOf(cell)) if (this.pass(vertex, other)) waiting.add(other)
      }
    }
  }
}
