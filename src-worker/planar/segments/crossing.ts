// What to do when two pieces cross. Rounding a crossing bends both segments a little, which can make them cross
// other pieces, or each other, again. Two rules keep that from going on for ever:
// - A new vertex is only ever put where two segments' own straight lines meet, so there is at most one a pair.
// - Any other crossing is undone by leading one piece through an end of the other that its segment has not visited.
// Where neither applies, the pieces meet where they are. Nothing proves that this last resort ends, so it is counted.
import { crossingPoint } from '../../geometry/exact'
import type { Vec2 } from '../../geometry/vector'
import { distanceToEdge, roundingReach } from '../points'
import type { VertexId } from '../topology'

/** A piece, and the segment that it is part of. */
export interface Strand {
  from: VertexId
  to: VertexId
  segmentFrom: VertexId
  segmentTo: VertexId
  visits(vertex: VertexId): boolean
}

type Untangling = ({ kind: 'meet'; at: Vec2 } | { kind: 'detour'; strand: Strand; through: VertexId }) & {
  lastResort: boolean
}

/** In units of `roundingReach`. */
const LONGEST_DETOUR = 16

/** Whether (x, y) is strictly between a and b along the axis on which they are further apart. */
export function isAlongside(xy: Float64Array, a: VertexId, b: VertexId, x: number, y: number): boolean {
  const axis = Math.abs(xy[2 * a] - xy[2 * b]) >= Math.abs(xy[2 * a + 1] - xy[2 * b + 1]) ? 0 : 1
  const [start, value, end] = [xy[2 * a + axis], axis === 0 ? x : y, xy[2 * b + axis]]
  return start < end ? start < value && value < end : end < value && value < start
}

export function untangle(xy: Float64Array, one: Strand, other: Strand): Untangling {
  const at = crossingPoint(xy, one.segmentFrom, one.segmentTo, other.segmentFrom, other.segmentTo)
  const reach = Math.min(
    roundingReach(xy, one.segmentFrom, one.segmentTo),
    roundingReach(xy, other.segmentFrom, other.segmentTo),
  )
  const isClearOf = (end: VertexId, [x, y]: Vec2): boolean => Math.hypot(xy[2 * end] - x, xy[2 * end + 1] - y) > reach
  const splits = ({ from, to }: Strand, point: Vec2): boolean =>
    isAlongside(xy, from, to, ...point) && isClearOf(from, point) && isClearOf(to, point)
  if (at && splits(one, at) && splits(other, at)) return { kind: 'meet', at, lastResort: false }

  // Each detour is measured against its own segment's precision, so a huge segment bends round a tiny one.
  const detour = (strand: Strand, through: VertexId) => ({
    strand,
    through,
    length:
      distanceToEdge(xy, through, strand.from, strand.to) / roundingReach(xy, strand.segmentFrom, strand.segmentTo),
  })
  const detours = [detour(one, other.from), detour(one, other.to), detour(other, one.from), detour(other, one.to)]
  detours.sort((first, second) => first.length - second.length)
  const short = detours.filter(({ length }) => length <= Math.min(4 * (detours[0].length + 1), LONGEST_DETOUR))
  const fresh = short.filter(({ strand, through }) => !strand.visits(through))
  const onward = fresh.find(({ strand, through }) =>
    isAlongside(xy, strand.from, strand.to, xy[2 * through], xy[2 * through + 1]),
  )
  const chosen = onward ?? fresh.at(0)
  if (chosen) return { kind: 'detour', ...chosen, lastResort: false }
  const bentAt = crossingPoint(xy, one.from, one.to, other.from, other.to)!
  const isNew = [one.from, one.to, other.from, other.to].every(
    (end) => xy[2 * end] !== bentAt[0] || xy[2 * end + 1] !== bentAt[1],
  )
  return isNew ? { kind: 'meet', at: bentAt, lastResort: true } : { kind: 'detour', ...detours[0], lastResort: true }
}
