// Flips the surface's own edges before it is filled. Every edge between triangles that are not exactly coplanar must
// be recovered, and those of needles cost many vertices that would only have to be taken out again.
import { dot, lengthOf, type Vec3 } from '../../geometry/vector'
import { normalOf } from '../points'
import { orient } from '../signs'
import { BoxTree } from '../surface/boxTree'
import { findCrossings } from '../surface/crossings'
import { edgeRings } from '../surface/edgeRings'
import type { Surface } from '../surface/surface'
import { nextSide, previousSide, triangleOfSide } from '../surface/triangles'
import { findFacets, findSheets, NEEDLE, thinnessOf } from './facets'
import { arrow } from './vectors'

/** Four points this near one circle, by the sum of two cotangents, count as on it. */
const ON_CIRCLE = 1e-9
/** Flips in a plane come to an end, but these facets are only nearly flat; so the work is bounded. */
const MOST_VISITS_A_SIDE = 200

type Quad = [a: number, b: number, c: number, d: number]

class Tiles {
  readonly surface: Surface
  flips = 0
  /** For each side, the one that runs against it if they are alone on their edge, or -1. */
  private readonly twins: Int32Array
  private edges?: Set<number>

  constructor(input: Surface) {
    const { triangles, labels, triangleSizes } = input
    this.surface = {
      ...input,
      triangles: triangles.slice(),
      labels: labels.slice(),
      triangleSizes: triangleSizes?.slice(),
    }
    const rings = edgeRings(input)
    this.twins = Int32Array.from(rings, (other, side) =>
      rings[other] === side && triangles[other] !== triangles[side] ? other : -1,
    )
  }

  /** Flips the sides that `wants` picks, and looks again around each flip. It is told the triangles abc and bad. */
  flipWhile(wants: (quad: Quad, near: number, far: number) => boolean): void {
    const { twins } = this
    const { triangles } = this.surface
    const waiting = Array.from(twins.keys())
    for (let visits = MOST_VISITS_A_SIDE * twins.length; waiting.length > 0 && visits > 0; visits--) {
      const side = waiting.pop()!
      const twin = twins[side]
      if (twin < 0) continue
      const quad: Quad = [
        triangles[side],
        triangles[twin],
        triangles[previousSide(side)],
        triangles[previousSide(twin)],
      ]
      if (!wants(quad, triangleOfSide(side), triangleOfSide(twin)) || !this.flip(side, twin, quad)) continue
      for (const outer of [side, twin, previousSide(side), previousSide(twin)])
        waiting.push(outer, Math.max(twins[outer], 0))
    }
  }

  //     c             c
  //    / \           /|\     abc, bad become adc, bcd, and both take the label of bad.
  //   a---b   ->    a | b    Refused if the surface has the edge cd already.
  //    \ /           \|/
  //     d             d
  private flip(ab: number, ba: number, [a, b, c, d]: Quad): boolean {
    const { twins } = this
    const { points, triangles, labels, triangleSizes } = this.surface
    const keyOf = (u: number, v: number): number => Math.min(u, v) * points.length + Math.max(u, v)
    const edges = (this.edges ??= new Set(
      Array.from(triangles, (from, side) => keyOf(from, triangles[nextSide(side)])),
    ))
    if (edges.has(keyOf(c, d))) return false
    edges.add(keyOf(c, d)).delete(keyOf(a, b))
    const [bc, ad] = [nextSide(ab), nextSide(ba)]
    triangles[bc] = d
    triangles[ad] = c
    for (const [side, twin] of [
      [ab, twins[ad]],
      [ba, twins[bc]],
      [bc, ad],
    ]) {
      twins[side] = twin
      if (twin >= 0) twins[twin] = side
    }
    labels[triangleOfSide(ab)] = labels[triangleOfSide(ba)]
    if (triangleSizes) triangleSizes[triangleOfSide(ab)] = triangleSizes[triangleOfSide(ba)]
    this.flips++
    return true
  }
}

/** Whether adc and bcd both face the way of `up`. */
const isConvex = (xyz: Float64Array, [a, b, c, d]: Quad, up: Vec3): boolean =>
  dot(normalOf(xyz, a, d, c), up) > 0 && dot(normalOf(xyz, b, c, d), up) > 0

const cotangentAt = (xyz: Float64Array, c: number, a: number, b: number): number =>
  dot(arrow(xyz, c, a), arrow(xyz, c, b)) / lengthOf(normalOf(xyz, c, a, b))

/** Of four points on one circle, the diagonal that bulges outward is the likelier to be Delaunay in space. */
function isWorseDiagonal(xyz: Float64Array, [a, b, c, d]: Quad): boolean {
  const sum = cotangentAt(xyz, c, a, b) + cotangentAt(xyz, d, a, b)
  return Math.abs(sum) < ON_CIRCLE ? orient(xyz, a, b, c, d) > 0 : sum < 0
}

/** A cap, whose corner c lies all but on its edge ab, is how exporters close a crack. It is not a face of the solid. */
function isCap(xyz: Float64Array, quad: Quad, tolerance: number): boolean {
  const [a, b, c, d] = quad
  if (dot(arrow(xyz, c, a), arrow(xyz, c, b)) >= 0) return false
  const { height, length } = thinnessOf(xyz, a, b, c)
  if (height > Math.min(tolerance, NEEDLE * length) || !isConvex(xyz, quad, normalOf(xyz, b, a, d))) return false
  return Math.min(thinnessOf(xyz, a, d, c).height, thinnessOf(xyz, b, c, d).height) > 2 * height
}

/** The same surface within `tolerance`, with no caps and with Delaunay triangles in its nearly flat facets. */
export function retile(input: Surface, tolerance: number): Surface {
  const { points } = input
  const tiles = new Tiles(input)
  const { surface } = tiles
  tiles.flipWhile((quad) => isCap(points, quad, tolerance))
  const sheets = findSheets(surface, false)
  const { facets, facetOf } = findFacets(surface, sheets, tolerance)
  const sheetCounts = new Int32Array(facets.length)
  for (const facet of facetOf) sheetCounts[facet]++
  tiles.flipWhile((quad, near, far) => {
    const facet = facetOf[sheets.sheetOf[near]]
    if (sheetCounts[facet] === 1 || facet !== facetOf[sheets.sheetOf[far]]) return false
    return isWorseDiagonal(points, quad) && isConvex(points, quad, facets[facet].normal)
  })
  // Another part of the surface may be nearer than the tolerance.
  const isSound = tiles.flips > 0 && findCrossings(surface, new BoxTree(points, surface.triangles, 3), 1).length === 0
  return isSound ? surface : input
}
