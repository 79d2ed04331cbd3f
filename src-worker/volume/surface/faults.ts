// What is wrong with a surface, or was, in words and coordinates.
import { addTo } from '../../geometry/lists'
import { describePlace, MeshError, problemAtPlaces, type Problem } from '../../geometry/problem'
import { cross, dot, minus, type Vec3 } from '../../geometry/vector'
import { placeOf } from '../points'
import type { Mended, Repairs } from './mend'
import { cornersOf, distanceToTriangle, nextSide, type Triangles } from './triangles'

/** A refusal lists no more than this, so that it stays quick and small. */
export const MOST_CROSSINGS = 1000
const MOST_RIM_EDGES = 20_000

/** Seven digits are as many as an STL has. `at` keeps them all. */
const brief = (place: number[]): string => describePlace(place.map((coordinate) => Number(coordinate.toPrecision(7))))

/** The sides as chains of points, the longest first. A chain that closes ends with its first point. */
function chainsOf({ triangles }: Triangles, sides: number[]): number[][] {
  const sidesAt = new Map<number, number[]>()
  for (const side of sides) {
    for (const end of [triangles[side], triangles[nextSide(side)]]) addTo(sidesAt, end, side)
  }
  const left = new Set(sides)
  const extend = (chain: number[]): number[] => {
    for (let end = chain[chain.length - 1], side; (side = sidesAt.get(end)?.pop()) !== undefined;) {
      if (left.delete(side)) chain.push((end = triangles[side] + triangles[nextSide(side)] - end))
    }
    return chain
  }
  const chains: number[][] = []
  for (const side of left) chains.push(extend(extend([triangles[side]]).reverse()))
  return chains.sort((one, other) => other.length - one.length)
}

/** `at` holds the two ends of each edge, rim after rim. */
export function openSurface(surface: Triangles, rimSides: number[]): MeshError {
  const rims = chainsOf(surface, rimSides)
  const ends = rims.flatMap((rim) => rim.slice(1).flatMap((point, i) => [rim[i], point])).slice(0, 2 * MOST_RIM_EDGES)
  const shown = rims.slice(0, 3).map((rim) => `${rim.length - 1} through ${brief(placeOf(surface.points, rim[0]))}`)
  const message =
    `The surface is open: ${rimSides.length} ${rimSides.length === 1 ? 'edge has' : 'edges have'} a triangle on one side only, ` +
    `in ${rims.length === 1 ? 'one rim' : `${rims.length} rims`}: ${shown.join(', ')}${rims.length > 3 ? ' and more' : ''}. ` +
    'Close the holes, or set a snap distance (--snap) if they are cracks.'
  return new MeshError('openSurface', message, { at: ends.map((point) => placeOf(surface.points, point)) })
}

/** Of the corners that the two do not share, and the places where an edge meets the other's plane, the nearest to both. */
function meetingPlace(surface: Triangles, pair: [number, number]): Vec3 {
  const corners = pair.map((triangle) => cornersOf(surface, triangle))
  const candidates = corners.flatMap((all, i) => {
    const [a, b, c] = corners[1 - i]
    const height = (p: Vec3): number => dot(minus(p, a), cross(minus(b, a), minus(c, a)))
    const own = all.filter((p) => ![a, b, c].some((q) => p.join() === q.join()))
    const piercings = own.map((p, j) => {
      const q = own[(j + 1) % own.length]
      const fraction = height(p) * height(q) < 0 ? height(p) / (height(p) - height(q)) : 0
      return p.map((coordinate, axis) => coordinate + fraction * (q[axis] - coordinate)) as Vec3
    })
    return [...own, ...piercings].map((at) => ({ at, gap: distanceToTriangle(surface, pair[1 - i], at) }))
  })
  return candidates.reduce((best, candidate) => (candidate.gap < best.gap ? candidate : best)).at
}

/** `at` holds the three corners of each triangle, pair after pair. */
export function selfIntersection(surface: Triangles, pairs: [number, number][]): MeshError {
  const count =
    pairs.length === 1 ? '1 pair of triangles crosses or touches' : `${pairs.length} pairs of triangles cross or touch`
  const message =
    `The surface intersects itself: ${pairs.length < MOST_CROSSINGS ? '' : 'at least '}${count}. ` +
    `The first is near ${brief(meetingPlace(surface, pairs[0]))}. Bodies that overlap must be united first.`
  return new MeshError('selfIntersection', message, {
    at: pairs.flat().flatMap((triangle) => cornersOf(surface, triangle)),
  })
}

const REPAIRS: Record<keyof Repairs, [code: string, one: string, many: string]> = {
  welded: ['weldedPoints', 'point was welded to one close by', 'points were welded to ones close by'],
  junctions: [
    'splitEdges',
    'point lay on an edge, which was split there',
    'points lay on edges, which were split there',
  ],
  flat: ['flatTriangles', 'triangle with no area was left out', 'triangles with no area were left out'],
  repeated: [
    'repeatedTriangles',
    'triangle was there twice and counts once',
    'triangles were there twice and count once',
  ],
}

export function repairWarnings({ points, repairs }: Mended): Problem[] {
  return Object.entries(REPAIRS).flatMap(([kind, words]) => {
    const at = repairs[kind as keyof Repairs].map((point) => placeOf(points, point))
    return at.length > 0 ? problemAtPlaces(...words, at) : []
  })
}
