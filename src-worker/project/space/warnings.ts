import { describePlace, problemAtPlaces, type Problem } from '../../geometry/problem'
import { LEFT_OUT } from '../../volume/standIns'
import type { Filling, SegmentReport } from './fill'

const placesOf = (xyz: Float64Array, vertices: number[]): number[][] =>
  vertices.map((vertex) => [...xyz.subarray(3 * vertex, 3 * vertex + 3)])

function mergeWarning({ xyz, standIns }: Filling): Problem[] {
  const merged: number[] = []
  standIns.forEach((standIn, point) => standIn !== point && standIn !== LEFT_OUT && merged.push(point))
  if (merged.length === 0) return []
  const [one, many] = ['point was merged with an earlier one', 'points were merged with earlier ones']
  return [problemAtPlaces('mergedPoints', one, many, placesOf(xyz, merged))]
}

/** `at` holds three corners for each face. */
function stuckWarnings({ xyz, stuck, cycle }: Filling): Problem[] {
  if (stuck.length === 0) return []
  const first = placesOf(xyz, stuck[0]).map(describePlace).join(' ')
  const message =
    `The mesh is valid but not Delaunay: ${stuck.length} faces are not locally optimal and none of them can flip. ` +
    `The first is ${first}. The methods cavity and trsph1 always finish.`
  const ring = `${cycle.length} of the stuck faces form a cycle: each waits for the next, at the edge of its first two corners.`
  return [
    { code: 'stuckFaces', message, at: placesOf(xyz, stuck.flat()) },
    { code: 'stuckCycle', message: ring, at: placesOf(xyz, cycle.flat()) },
  ]
}

function segmentWarning(xyz: Float64Array, { ends, outcome }: SegmentReport): Problem[] {
  const at = placesOf(xyz, ends)
  const segment = `The segment from ${at.map(describePlace).join(' to ')} is not in the mesh`
  if (outcome.kind === 'notAchieved') {
    return [{ code: 'segmentNotAchieved', message: `${segment}: flips did not achieve it. Adding points will.`, at }]
  }
  if (outcome.kind !== 'impossible') return []
  const edge = placesOf(xyz, outcome.edge).map(describePlace).join(' to ')
  const why = `the cells in its way share the edge from ${edge}, and no other way to fill them has it`
  return [{ code: 'segmentImpossible', message: `${segment}: ${why}. Adding points will give it.`, at }]
}

/** The repairs made and the aims missed. */
export const warningsOf = (filling: Filling): Problem[] => [
  ...mergeWarning(filling),
  ...stuckWarnings(filling),
  ...filling.segments.flatMap((report) => segmentWarning(filling.xyz, report)),
]
