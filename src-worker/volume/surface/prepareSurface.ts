import type { ProgressListener } from '../../geometry/mesh'
import { MeshError, type Problem } from '../../geometry/problem'
import { placeOf } from '../points'
import { findStandIns } from '../standIns'
import { boxAbout, type BoxTree } from './boxTree'
import { findCrossings, segmentMeets } from './crossings'
import { MOST_CROSSINGS, openSurface, repairWarnings, selfIntersection } from './faults'
import { mend, withoutNeedles, withoutSpecks, type Mended } from './mend'
import { NearPairs } from './nearPairs'
import { Rooms } from './rooms'
import type { Triangles } from './triangles'

/** A surface that does not cross itself, and the rooms that it parts space into. */
export interface PreparedSurface extends Mended {
  rooms: Rooms
  /** The points that no triangle of the input uses, each place once, less those that lie on the surface. */
  freePoints: number[]
  /** Those that do lie on it, between its corners. */
  strandedPoints: number[]
  warnings: Problem[]
}

interface Preparation {
  snap?: number
  /** Lets a sheet end in a rim, for the caller to refuse unless it lies inside a body. */
  allowsRims?: boolean
  onProgress?: ProgressListener
}

/** Mends what can be mended, and refuses a surface that is open or crosses itself. */
export function prepareSurface(input: Triangles, { snap, allowsRims, onProgress }: Preparation = {}): PreparedSurface {
  onProgress?.('Checking the surface', 0)
  const mended = mend(input, snap)
  if (mended.triangles.length === 0) throw new MeshError('nothingEnclosed', 'No triangle of the surface has any area.')
  if (mended.rims.length > 0 && !allowsRims) throw openSurface(mended, mended.rims)
  const { surface, tree } = uncrossed(mended, onProgress)
  return {
    ...surface,
    rooms: new Rooms(surface, tree),
    ...loosePoints(input, surface, tree),
    warnings: repairWarnings(surface),
  }
}

/** Mending one needle can make another beside it. */
const MOST_MENDINGS = 4

/**
 * An edge as short as rounding may point anywhere, and a triangle as thin may be folded over. Either then crosses its
 * neighbours, so those are mended before the surface is refused.
 */
function uncrossed(given: Mended, onProgress?: ProgressListener): { surface: Mended; tree: BoxTree } {
  let refusal: MeshError | undefined
  for (let surface: Mended | undefined = given, mendings = 0; surface && mendings <= MOST_MENDINGS; mendings++) {
    const nearPairs: NearPairs = new NearPairs(surface)
    const crossings = findCrossings(nearPairs, MOST_CROSSINGS, onProgress)
    if (crossings.length === 0) return { surface, tree: nearPairs.tree }
    refusal = selfIntersection(surface, crossings)
    surface = withoutSpecks(surface) ?? withoutNeedles(surface, crossings.flat())
  }
  throw refusal
}

function loosePoints(
  input: Triangles,
  { points, triangles }: Mended,
  tree: BoxTree,
): Pick<PreparedSurface, 'freePoints' | 'strandedPoints'> {
  const isUsed = new Uint8Array(points.length / 3)
  for (const point of input.triangles) isUsed[point] = 1
  const found = { freePoints: [] as number[], strandedPoints: [] as number[] }
  if (!isUsed.includes(0)) return found
  const standIns = findStandIns(points)
  for (const point of input.triangles) isUsed[standIns[point]] = 1
  standIns.forEach((standIn, point) => {
    if (standIn !== point || isUsed[point]) return
    let isOnSurface = false
    tree.search(boxAbout(placeOf(points, point), 0), (t) => {
      isOnSurface ||= segmentMeets(points, point, point, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2])
    })
    found[isOnSurface ? 'strandedPoints' : 'freePoints'].push(point)
  })
  return found
}
