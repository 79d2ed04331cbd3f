// Turns the triangles of a file into ones that share their corners and edges. No point moves: a welded one is left unused.
import { addTo } from '../../geometry/lists'
import { boundsOf, diagonalOf } from '../../geometry/vector'
import { FacePairing } from '../facePairing'
import { distance, placeOf } from '../points'
import { findStandIns, LEFT_OUT } from '../standIns'
import { boxAbout, BoxTree } from './boxTree'
import { edgeRings, rimSides } from './edgeRings'
import { heightOf, nextSide, reachOfSegment, triangleOfSide, viewingAxis, type Triangles } from './triangles'

/** Gaps to try closing, as fractions of the diagonal: rounding in doubles, in singles, and in six printed digits. */
const GAPS = [1e-9, 1e-6, 1e-5]

function gapsOf({ points }: Triangles): number[] {
  const diagonal = diagonalOf(boundsOf(points, 3))
  return GAPS.map((gap) => gap * diagonal)
}

/** What was changed, each by the points where it happened. */
export interface Repairs {
  /** Merged with a point at another place. */
  welded: number[]
  /** Lay on an edge that did not end at them. */
  junctions: number[]
  /** A corner of each triangle with no area. */
  flat: number[]
  /** A corner of each triangle that was there already. */
  repeated: number[]
}

export interface Mended extends Triangles {
  /** The triangle of the input that each is, or is a part of. */
  sources: Uint32Array
  /** 1 for a triangle that the input has twice, facing both ways, as two bodies that touch do. */
  twoSided: Uint8Array
  rings: Uint32Array
  rims: number[]
  repairs: Repairs
}

type Draft = Pick<Mended, 'points' | 'triangles' | 'sources' | 'repairs'> & { twoSided?: Uint8Array }

const rises = (a: number, b: number, c: number): boolean => (a < b ? b < c || c < a : b < c && c < a)

/** Leaves out flat and repeated triangles. */
function tidied({ points, triangles, sources, repairs, twoSided }: Draft): Mended {
  const kept = { triangles: triangles.slice(), sources: sources.slice(), twoSided: new Uint8Array(sources.length) }
  const flat = [...repairs.flat]
  const repeated = [...repairs.repeated]
  const pairing = new FacePairing()
  pairing.begin(sources.length)
  let count = 0
  for (let t = 0; t < sources.length; t++) {
    const [a, b, c] = [triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2]]
    if (viewingAxis(points, a, b, c) < 0) {
      flat.push(a)
      continue
    }
    const twin = pairing.meet(Math.min(a, b, c), Math.max(a, b, c), (a + b + c) | 0, count)
    if (twin < 0) {
      for (let corner = 0; corner < 3; corner++) kept.triangles[3 * count + corner] = triangles[3 * t + corner]
      kept.twoSided[count] = twoSided?.[t] ?? 0
      kept.sources[count++] = sources[t]
      continue
    }
    repeated.push(a)
    const at = 3 * twin
    if (rises(a, b, c) !== rises(kept.triangles[at], kept.triangles[at + 1], kept.triangles[at + 2]))
      kept.twoSided[twin] = 1
  }
  const surface = { points, triangles: kept.triangles.subarray(0, 3 * count) }
  const rings = edgeRings(surface)
  return {
    ...surface,
    sources: kept.sources.subarray(0, count),
    twoSided: kept.twoSided.subarray(0, count),
    rings,
    rims: rimSides(rings),
    repairs: { ...repairs, flat, repeated },
  }
}

/** Merges those of the `candidates` that are within `gap` of each other; with a gap of 0, those that are equal. */
function welded(draft: Draft, candidates: Iterable<number>, gap: number): Mended {
  const { points, triangles, repairs } = draft
  const isCandidate = new Uint8Array(points.length / 3)
  for (const point of candidates) isCandidate[point] = 1
  const standIns = findStandIns(points, gap, (point) => isCandidate[point] === 1)
  const moved = [...repairs.welded]
  if (gap > 0) standIns.forEach((standIn, point) => standIn !== point && standIn !== LEFT_OUT && moved.push(point))
  const renumbered = triangles.map((point) => (isCandidate[point] ? standIns[point] : point))
  return tidied({ ...draft, triangles: renumbered, repairs: { ...repairs, welded: moved } })
}

const rimEnds = ({ triangles, rims }: Mended): number[] =>
  rims.flatMap((side) => [triangles[side], triangles[nextSide(side)]])

/** For each side on a rim, the other points of rims that lie within `gap` of it, in order along it. */
function junctionsOf(surface: Mended, gap: number): Map<number, number[]> {
  const { points, triangles, rims } = surface
  const ends = rimEnds(surface)
  const tree = new BoxTree(points, ends, 2)
  const found = new Map<number, [fraction: number, point: number][]>()
  for (const point of new Set(ends)) {
    const at = placeOf(points, point)
    tree.search(boxAbout(at, gap), (rim) => {
      const side = rims[rim]
      const first = side - (side % 3)
      if (triangles[first] === point || triangles[first + 1] === point || triangles[first + 2] === point) return
      const { fraction, distance } = reachOfSegment(
        at,
        placeOf(points, ends[2 * rim]),
        placeOf(points, ends[2 * rim + 1]),
      )
      if (distance > gap || fraction <= 0 || fraction >= 1) return
      addTo(found, side, [fraction, point])
    })
  }
  return new Map([...found].map(([side, stops]) => [side, stops.sort(([s], [t]) => s - t).map(([, point]) => point)]))
}

//        c                c
//       / \              /|\       m lies on ab. The outer triangles of the fan
//      a-m-b     ->     a-m-b      keep the sides bc and ca, to be split in turn.
function splitAtJunctions(surface: Mended, gap: number): Mended {
  const junctions = junctionsOf(surface, gap)
  if (junctions.size === 0) return surface
  const triangles: number[] = []
  const parents: number[] = []
  for (let t = 0; t < surface.sources.length; t++) {
    const own = [0, 1, 2].map((corner) => surface.triangles[3 * t + corner])
    let pieces = [own]
    own.forEach((a, corner) => {
      const stops = junctions.get(3 * t + corner)
      if (stops) pieces = pieces.flatMap((piece) => fanned(piece, [a, ...stops, own[(corner + 1) % 3]]))
    })
    for (const piece of pieces) parents[triangles.push(...piece) / 3 - 1] = t
  }
  return tidied({
    points: surface.points,
    triangles: Uint32Array.from(triangles),
    sources: Uint32Array.from(parents, (parent) => surface.sources[parent]),
    twoSided: Uint8Array.from(parents, (parent) => surface.twoSided[parent]),
    repairs: {
      ...surface.repairs,
      junctions: [...new Set([...surface.repairs.junctions, ...[...junctions.values()].flat()])],
    },
  })
}

/** The triangle in pieces along the chain, if it has a side from the chain's first point to its last. */
function fanned(corners: number[], chain: number[]): number[][] {
  const start = corners.indexOf(chain[0])
  if (start < 0 || corners[(start + 1) % 3] !== chain.at(-1)) return [corners]
  return chain.slice(1).map((point, i) => [chain[i], point, corners[(start + 2) % 3]])
}

function without(surface: Mended, gone: Set<number>): Mended {
  const isKept = (_: number, triangle: number): boolean => !gone.has(triangle)
  return tidied({
    ...surface,
    triangles: surface.triangles.filter((_, side) => !gone.has(triangleOfSide(side))),
    sources: surface.sources.filter(isKept),
    twoSided: surface.twoSided.filter(isKept),
  })
}

/** A triangle that is there both ways and has a free edge is a flap with no thickness. */
function withoutFlaps(surface: Mended): Mended {
  const flaps = new Set(surface.rims.map(triangleOfSide).filter((triangle) => surface.twoSided[triangle]))
  if (flaps.size === 0) return surface
  const rest = without(surface, flaps)
  return rest.rims.length === 0 && rest.sources.length > 0 ? rest : surface
}

/** The narrowest mending that closes the surface; failing that, the one that leaves the least open. */
function closed(surface: Mended, gaps: number[]): Mended {
  let best = surface
  for (const gap of gaps) {
    if (best.rims.length === 0) break
    const joined = welded(surface, rimEnds(surface), gap)
    const tried = withoutFlaps(joined.rims.length > 0 ? splitAtJunctions(joined, gap) : joined)
    if (tried.rims.length < best.rims.length) best = tried
  }
  return best
}

/** The same surface with the narrowest gap closed everywhere, if that welds any point and leaves it no more open. */
export function withoutSpecks(surface: Mended): Mended | undefined {
  const tried = withoutFlaps(welded(surface, surface.triangles, gapsOf(surface)[0]))
  const isOther = tried.repairs.welded.length > surface.repairs.welded.length
  return isOther && tried.sources.length > 0 && tried.rims.length <= surface.rims.length ? tried : undefined
}

/** One corner lies on the far side, but for rounding, and well away from its ends: a thin spike is no needle. */
function isNeedle(surface: Mended, triangle: number, gap: number): boolean {
  const { points, triangles } = surface
  const isLong = (side: number): boolean => distance(points, triangles[side], triangles[nextSide(side)]) > 10 * gap
  return heightOf(surface, triangle) <= gap && [0, 1, 2].every((corner) => isLong(3 * triangle + corner))
}

/**
 * The same surface without the needles among and beside the `suspects`, and with the slits closed that they had plugged.
 * Undefined if there are none, or if that leaves it more open.
 */
export function withoutNeedles(surface: Mended, suspects: number[]): Mended | undefined {
  const gaps = gapsOf(surface).slice(0, 2)
  const needles = new Set<number>()
  const near = new Set(suspects)
  for (const triangle of near) {
    if (isNeedle(surface, triangle, gaps[1])) needles.add(triangle)
    else if (!suspects.includes(triangle)) continue
    for (const side of surface.rings.subarray(3 * triangle, 3 * triangle + 3)) near.add(triangleOfSide(side))
  }
  if (needles.size === 0) return undefined
  const flat = [...surface.repairs.flat, ...Array.from(needles, (triangle) => surface.triangles[3 * triangle])]
  const tried = closed(without({ ...surface, repairs: { ...surface.repairs, flat } }, needles), gaps)
  return tried.sources.length > 0 && tried.rims.length <= surface.rims.length ? tried : undefined
}

/** Welds equal points and all within `snap`, and those on rims within one of `GAPS` where that closes the surface. */
export function mend({ points, triangles }: Triangles, snap = 0): Mended {
  const sources = new Uint32Array(triangles.length / 3).map((_, triangle) => triangle)
  const repairs = { welded: [], junctions: [], flat: [], repeated: [] }
  const exact = welded({ points, triangles, sources, repairs }, triangles, 0)
  const gaps = gapsOf(exact)
  if (snap === 0) return closed(exact, gaps)
  return closed(welded(exact, exact.triangles, snap), [...gaps.filter((gap) => gap < snap), snap])
}
