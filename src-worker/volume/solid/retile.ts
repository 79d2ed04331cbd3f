// Flips the surface's own edges before it is filled. Every edge between triangles that are not exactly coplanar must
// be recovered, and those of needles cost many vertices that would only have to be taken out again.
import { cross, dot, lengthOf, minus, type Vec3 } from '../../geometry/vector'
import { gather, normalOf, placeOf } from '../points'
import { enspheres, orient } from '../signs'
import { findCrossings } from '../surface/crossings'
import { NearPairs } from '../surface/nearPairs'
import type { Surface } from '../surface/surface'
import { areAlike, LEAST_COSINE, findFacets, findSheets, heightOf, isNeedle } from './facets'
import { NO_CELL, type Solid } from './solid'
import { Tiles, type Quad } from './tiles'
import { arrow, circleCentre, plus, unit } from './vectors'

/** Whether adc and bcd both face the way of `up`. */
const isConvex = (xyz: Float64Array, [a, b, c, d]: Quad, up: Vec3): boolean =>
  dot(normalOf(xyz, a, d, c), up) > 0 && dot(normalOf(xyz, b, c, d), up) > 0

/** The corners of a quad, and a fifth point. */
const five = new Float64Array(15)

/**
 * Whether d is in the smallest sphere through abc, so that cd is the likelier edge of the Delaunay mesh in space. The
 * rim of a cylinder is a circle but for rounding, so the test is exact, on a sphere through a point above the triangle.
 */
function isWorseDiagonal(xyz: Float64Array, [a, b, c, d]: Quad, up: Vec3): boolean {
  if (lengthOf(normalOf(xyz, a, b, c)) < lengthOf(normalOf(xyz, b, a, d))) return isWorseDiagonal(xyz, [b, a, d, c], up)
  const centre = circleCentre(xyz, a, b, c)
  const top = plus(centre, up, lengthOf(minus(placeOf(xyz, a), centre)))
  five.set(gather(xyz, [a, b, c, d]))
  five.set(top, 12)
  return Number.isFinite(lengthOf(top)) && orient(five, 0, 1, 2, 4) > 0 && enspheres(five, 0, 1, 2, 4, 3)
}

/** The unit normal of a quad whose diagonals pass within `tolerance` of each other, and whose halves face alike. */
function normalIfFlat(xyz: Float64Array, [a, b, c, d]: Quad, tolerance: number): Vec3 | null {
  const up = unit(cross(arrow(xyz, a, b), arrow(xyz, d, c)))
  if (!(Math.abs(dot(arrow(xyz, a, c), up)) <= tolerance)) return null
  return dot(unit(normalOf(xyz, a, b, c)), unit(normalOf(xyz, b, a, d))) > LEAST_COSINE ? up : null
}

/** Before the flip or after it. */
const hasNeedle = (xyz: Float64Array, [a, b, c, d]: Quad): boolean =>
  isNeedle(xyz, a, b, c) || isNeedle(xyz, b, a, d) || isNeedle(xyz, a, d, c) || isNeedle(xyz, b, c, d)

/** A cap, whose corner c lies all but on its edge ab, is how exporters close a crack. It is not a face of the solid. */
function isCap(xyz: Float64Array, quad: Quad, tolerance: number): boolean {
  const [a, b, c, d] = quad
  if (dot(arrow(xyz, c, a), arrow(xyz, c, b)) >= 0) return false
  const height = heightOf(xyz, a, b, c)
  if (height > tolerance || !isNeedle(xyz, a, b, c) || !isConvex(xyz, quad, normalOf(xyz, b, a, d))) return false
  return Math.min(heightOf(xyz, a, d, c), heightOf(xyz, b, c, d)) > 2 * height
}

interface Retiling {
  surface: Surface
  /** In the order in which they were made. */
  flips: Quad[]
}

/** The unit normal of a quad that may be flipped, or else null. */
type Leave = (quad: Quad, near: number, far: number) => Vec3 | null

function leaveToFlip(surface: Surface, tolerance: number, keepTriangles: boolean): Leave {
  const { points } = surface
  const sheets = findSheets(surface, false)
  const { facets, facetOf } = findFacets(surface, sheets, tolerance)
  return (quad, near, far) => {
    const facet = facets[facetOf[sheets.sheetOf[near]]]
    const isInFacet = facet === facets[facetOf[sheets.sheetOf[far]]]
    if (isInFacet && !keepTriangles) return facet.isExact ? null : facet.normal
    // A gently curved surface is parted into facets anywhere, even between the two halves of a flat rectangle.
    const up = isInFacet ? facet.normal : areAlike(surface, near, far) ? normalIfFlat(points, quad, tolerance) : null
    return up && !hasNeedle(points, quad) ? up : null
  }
}

/**
 * The same surface within `tolerance`, with no caps, and where it is nearly flat with the edges of `hull`, the Delaunay
 * mesh of its points. With `keepTriangles` the flips are to be undone later: caps and needles stay, and exactly flat
 * facets are flipped too.
 */
export function retile(input: Surface, hull: Solid, tolerance: number, keepTriangles: boolean): Retiling {
  const { points } = input
  const tiles = new Tiles(input)
  const { surface, flips } = tiles
  if (!keepTriangles) tiles.flipWhile((quad) => isCap(points, quad, tolerance))
  const leave = leaveToFlip(surface, tolerance, keepTriangles)
  const flipWhile = (isWorse: (quad: Quad, up: Vec3) => boolean): void =>
    tiles.flipWhile((quad, near, far) => {
      const up = leave(quad, near, far)
      return up !== null && isConvex(points, quad, up) && isWorse(quad, up)
    })
  const isInHull = (a: number, b: number): boolean => hull.cellAtEdge(a, b) !== NO_CELL
  flipWhile((quad, up) => isWorseDiagonal(points, quad, up))
  // Where the smallest sphere holds another part of the surface, rounding decides which diagonal is Delaunay.
  flipWhile(([a, b, c, d]) => !isInHull(a, b) && isInHull(c, d))
  // Another part of the surface may be nearer than the tolerance.
  const isSound = flips.length > 0 && findCrossings(new NearPairs(surface), 1).length === 0
  return isSound ? { surface, flips } : { surface: input, flips: [] }
}
