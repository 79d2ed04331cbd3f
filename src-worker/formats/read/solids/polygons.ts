// Cuts the polygons of a surface into triangles, as seen along the axis from which they look largest.
import { LARGEST_COORDINATE } from '../../../geometry/predicates'
import { attempt } from '../../../geometry/problem'
import { dot, minus, type Vec3 } from '../../../geometry/vector'
import { triangulate } from '../../../project/library/triangulate'
import { normalOf, placeOf } from '../../../volume/points'
import { turnAbout } from '../../../volume/surface/triangles'

/** Loops of points in one plane. A loop of two is a segment and one of one is a point. */
export interface Facet {
  loops: number[][]
  /** With these, even none, all else that the loops enclose belongs to the facet. Without, the loops nest. */
  holes?: Vec3[]
}

/** The corners of the triangles, or what is wrong with the facet. */
type Cutting = number[] | { cause: string }

const TOO_LARGE = { cause: 'the coordinates of the face are too large' }

/** The normals of a fan, each turned to agree with the others: a sum that neither holes nor dents can cancel. */
function acrossOf(xyz: number[], corners: number[]): Vec3 {
  const sum: Vec3 = [0, 0, 0]
  for (let i = 2; i < corners.length; i++) {
    const normal = normalOf(xyz, corners[0], corners[i - 1], corners[i])
    const sign = dot(normal, sum) < 0 ? -1 : 1
    for (let axis = 0; axis < 3; axis++) sum[axis] += sign * normal[axis]
  }
  return sum
}

const fanOf = (loop: number[]): number[] => loop.slice(2).flatMap((corner, i) => [loop[0], loop[i + 1], corner])

/**
 * A warped quadrilateral is cut from its first corner, as other programs do. A flat one is cut from its lowest, so
 * that two bodies which share it cut it alike.
 */
function cutQuadrilateral(xyz: number[], loop: number[], axis: number): number[] | undefined {
  const places = loop.map((corner) => placeOf(xyz, corner))
  const isFlat = dot(normalOf(xyz, loop[0], loop[1], loop[2]), minus(places[3], places[0])) === 0
  const isBelow = (p: Vec3, q: Vec3): boolean => (p[0] - q[0] || p[1] - q[1] || p[2] - q[2]) < 0
  const first = isFlat ? places.reduce((lowest, place, i) => (isBelow(place, places[lowest]) ? i : lowest), 0) : 0
  for (const start of [first, first + 1]) {
    const [a, b, c, d] = loop.map((_, i) => loop[(start + i) % 4])
    if (Math.sign(turnAbout(xyz, axis, a, b, c)) * Math.sign(turnAbout(xyz, axis, a, c, d)) > 0)
      return [a, b, c, a, c, d]
  }
  return undefined
}

/** The triangles face the way that the first loop does. A facet with no area gives flat ones, to be reported later. */
export function cutFacet(xyz: number[], facet: Facet): Cutting {
  const { loops, holes } = facet
  const corners = loops.flat()
  if (corners.some((corner) => placeOf(xyz, corner).some((x) => Math.abs(x) > LARGEST_COORDINATE))) return TOO_LARGE
  const across = acrossOf(xyz, corners)
  const sizes = across.map(Math.abs)
  if (!sizes.some(Boolean)) return loops.flatMap(fanOf)
  const axis = sizes.indexOf(Math.max(...sizes))
  const isQuadrilateral = loops.length === 1 && loops[0].length === 4 && !holes?.length
  return (isQuadrilateral && cutQuadrilateral(xyz, loops[0], axis)) || cutInPlane(xyz, facet, across, axis)
}

function cutInPlane(xyz: number[], { loops, holes }: Facet, across: Vec3, axis: number): Cutting {
  const corners = loops.flat()
  const seen = (place: Vec3): number[] => [place[(axis + 1) % 3], place[(axis + 2) % 3]]
  const onFacet = (place: Vec3): Vec3 => {
    const height = dot(minus(place, placeOf(xyz, corners[0])), across) / dot(across, across)
    return place.map((coordinate, i) => coordinate - height * across[i]) as Vec3
  }
  const segments: number[] = []
  let start = 0
  for (const { length } of loops) {
    for (let i = 0; i < (length > 2 ? length : length - 1); i++) segments.push(start + i, start + ((i + 1) % length))
    start += length
  }
  const points = corners.flatMap((corner) => seen(placeOf(xyz, corner)))
  const cut = attempt(() => triangulate({ points, segments, holes: holes?.map(onFacet).flatMap(seen) }))
  if (!cut.ok) return cut.problem.code === 'nothingEnclosed' ? [] : TOO_LARGE
  if (cut.value.points.length > points.length) return { cause: 'the edges of the face cross each other' }
  const [outline] = loops
  const turn = outline.reduce(
    (sum, corner, i) => sum + turnAbout(xyz, axis, outline[0], outline[Math.max(i - 1, 0)], corner),
    0,
  )
  const triangles = Array.from(cut.value.cells, (corner) => corners[corner])
  return turn < 0 ? triangles.reverse() : triangles
}
