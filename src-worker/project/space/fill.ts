// From points, segments and options to cells: the one path that the library, the command line and the editor take.
import { bySolidAngle, bySphere, flipSuspects } from '../../volume/flips/criteria'
import { delaunayOf, type Watchers } from '../../volume/delaunay'
import { attemptSegment, type SegmentOutcome } from '../../volume/segments/insertSegment'
import { joeMeshOf } from '../../volume/flips/joe'
import { interiorFaces } from '../../volume/locate'
import { splitSegments, type AddedPoint } from '../../volume/segments/splitSegments'
import { findStandIns, keptPoints, LEFT_OUT } from '../../volume/standIns'
import { findStuckCycle, findStuckFaces, type StuckFace } from '../../volume/flips/stuckFaces'
import type { Tetrahedra } from '../../volume/tetrahedra'
import { spaceMethodOf, type MeshOptions } from '../sketch/settings'
import type { Segment } from '../sketch/sketch'

export interface Scene {
  /** NaN for a point that was removed. */
  xyz: Float64Array
  segments?: readonly (Segment | null)[]
  isUsed?: (point: number) => boolean
}

export interface SegmentReport {
  /** Its index in the input. */
  id: number
  ends: [number, number]
  outcome: SegmentOutcome | { kind: 'split'; addedPoints: number }
}

export interface Filling {
  mesh: Tetrahedra
  /** The input's points and then the added ones. */
  xyz: Float64Array
  standIns: Int32Array
  added: AddedPoint[]
  segments: SegmentReport[]
  stuck: StuckFace[]
  cycle: StuckFace[]
}

/** A segment between two different vertices. With added points, `path` lists the vertices along it. */
interface Wanted extends Omit<SegmentReport, 'outcome'> {
  path?: number[]
}

const piecesOf = (path: number[] = []): number[][] => path.slice(1).map((vertex, i) => [path[i], vertex])

function wantedSegments({ segments = [] }: Scene, standIns: Int32Array): Wanted[] {
  return segments.flatMap((segment, id) => {
    const ends: [number, number] | null = segment && [standIns[segment.a], standIns[segment.b]]
    if (!ends || ends.includes(LEFT_OUT) || ends[0] === ends[1]) return []
    return { id, ends, path: segment?.addPoints ? ends : undefined }
  })
}

/** The pieces are edges of the Delaunay mesh, so that mesh decides the points, whatever the method. */
function addPoints(delaunay: Tetrahedra, wanted: Wanted[], pointTotal: number): AddedPoint[] {
  const splittable = wanted.filter(({ path }) => path)
  const { added, paths } = splitSegments(
    delaunay,
    splittable.map(({ ends }) => ends),
    pointTotal,
  )
  splittable.forEach((segment, i) => (segment.path = paths[i]))
  return added
}

function insertWanted(mesh: Tetrahedra, { id, ends, path }: Wanted, pointTotal: number): SegmentReport {
  if (!path) return { id, ends, outcome: attemptSegment(mesh, ...ends) }
  const isWhole = piecesOf(path).every(([a, b]) => attemptSegment(mesh, a, b).kind === 'inserted')
  const addedPoints = path.filter((vertex) => vertex >= pointTotal).length
  return { id, ends, outcome: isWhole ? { kind: 'split', addedPoints } : { kind: 'notAchieved' } }
}

export function fillSpace(input: Scene, options: MeshOptions, watchers: Watchers = {}): Filling {
  const method = spaceMethodOf(options)
  const criterion = options.criterion === 'solid-angle' ? bySolidAngle : bySphere
  const standIns = findStandIns(input.xyz, options.snap, input.isUsed)
  const wanted = wantedSegments(input, standIns)
  const needsDelaunay = method === 'cavity' || wanted.some(({ path }) => path)
  const delaunay = needsDelaunay && delaunayOf(input.xyz, keptPoints(standIns), method === 'cavity' ? watchers : {})
  const added = delaunay ? addPoints(delaunay, wanted, standIns.length) : []
  const xyz = (delaunay || input).xyz.subarray(0, 3 * (standIns.length + added.length))
  const edges = wanted.flatMap(({ path }) => piecesOf(path))
  let mesh = delaunay as Tetrahedra
  if (method === 'cavity') {
    for (const [a, b] of edges) mesh.fixEdge(a, b)
    if (criterion !== bySphere) flipSuspects(mesh, interiorFaces(mesh), criterion)
  } else {
    const points = Uint32Array.from([...keptPoints(standIns), ...added.map((_, i) => standIns.length + i)])
    mesh = joeMeshOf(xyz, points, { method, criterion, edges }, watchers)
  }
  const canStick = criterion === bySphere && (method === 'trsph2' || method === 'trsph3')
  const stuck = canStick ? findStuckFaces(mesh) : []
  const segments = wanted.map((segment) => insertWanted(mesh, segment, standIns.length))
  return { mesh, xyz, standIns, added, segments, stuck, cycle: findStuckCycle(stuck) }
}
