// From the triangles and seeds of a sketch to the surface that is filled: oriented, with its bodies, labels and sizes.
import type { ProgressListener } from '../../geometry/mesh'
import { problemAtPlaces, type Problem } from '../../geometry/problem'
import type { Vec3 } from '../../geometry/vector'
import { placeOf } from '../../volume/points'
import { findPatches } from '../../volume/surface/patches'
import { prepareSurface, type PreparedSurface } from '../../volume/surface/prepareSurface'
import { VOID, type Surface } from '../../volume/surface/surface'
import { centreOf, distanceToTriangle, type Triangles } from '../../volume/surface/triangles'
import { DEFAULT_FEATURE_ANGLE } from '../sketch/settings'
import { pointSlots, type PatchSeed, type Sketch } from '../sketch/sketch'
import { findBodies, type Bodies } from './bodies'
import { checkExtent } from './checkExtent'
import { numbered } from './numbering'

export interface LabelledSurface extends Pick<Bodies, 'bodyIn' | 'roomOfSeed'> {
  surface: Surface
  /** The patch of each triangle, counted from 0. */
  patchOf: Int32Array
  patchLabels: number[]
  /** Where each of the sketch's seeds fell, or `NO_PATCH`. */
  patchOfSeed: number[]
  warnings: Problem[]
}

const NO_PATCH = -1

const WARNINGS = {
  unusedTriangles: ['triangle borders no body and was left out', 'triangles border no body and were left out'],
  unusedPoints: [
    'point is neither a corner of the surface nor inside it, and is in no cell',
    'points are neither corners of the surface nor inside it, and are in no cell',
  ],
  seedOutside: ['seed lies on a face of no body and has no effect', 'seeds lie on faces of no body and have no effect'],
  labelOverruled: [
    'label gave way to a later one on the same patch or body',
    'labels gave way to later ones on the same patch or body',
  ],
}

const warn = (code: keyof typeof WARNINGS, at: Vec3[]): Problem[] =>
  at.length > 0 ? [problemAtPlaces(code, WARNINGS[code][0], WARNINGS[code][1], at)] : []

/** The costly half, which depends on the triangles, the domain rule and `snap` alone. */
export function prepareSketch(sketch: Sketch, onProgress?: ProgressListener): PreparedSurface {
  const input = {
    points: Float64Array.from(sketch.points),
    triangles: Uint32Array.from(sketch.surface?.triangles ?? []),
  }
  checkExtent(input.points)
  return prepareSurface(input, { snap: sketch.settings.snap, allowsRims: sketch.domain === 'enclosed', onProgress })
}

/** Throws a `MeshError` for a surface that is open or crosses itself. */
export function surfaceOf(sketch: Sketch, prepared = prepareSketch(sketch)): LabelledSurface {
  const { bodies, bodyIn, roomOfSeed, warnings } = findBodies(prepared, sketch)
  const { kept, unused, ...oriented } = orient(prepared, bodyIn)
  const { labels, triangleSizes, ...patches } = labelPatches(sketch, prepared, oriented, kept)
  const { points, rooms, freePoints, strandedPoints } = prepared
  const innerPoints = new Set(freePoints.filter((point) => bodyIn(rooms.roomAt(placeOf(points, point))) !== VOID))
  const leftOut = [...strandedPoints, ...freePoints.filter((point) => !innerPoints.has(point))]
  const unusedPoints = leftOut.map((point) => placeOf(points, point))
  const { patchSeeds = [], bodySeeds = [] } = sketch
  const astray = patchSeeds.filter((_, seed) => patches.patchOfSeed[seed] === NO_PATCH).map(({ at }) => at)
  const overruled = [
    ...overruledAmong(patchSeeds, (seed) => patches.patchLabels[patches.patchOfSeed[seed]]),
    ...overruledAmong(bodySeeds, (seed) => bodies[bodyIn(roomOfSeed[seed])]?.label),
  ]
  return {
    ...patches,
    surface: {
      ...oriented,
      labels,
      triangleSizes,
      bodies,
      innerPoints: Uint32Array.from(innerPoints),
      pointSizes: pointSizesOf(sketch),
    },
    bodyIn,
    roomOfSeed,
    warnings: [
      ...prepared.warnings,
      ...warnings,
      ...warn('unusedTriangles', unused),
      ...warn('unusedPoints', unusedPoints),
      ...warn('seedOutside', astray),
      ...warn('labelOverruled', overruled),
    ],
  }
}

/** The places of the seeds whose part has ended up with another label than theirs. */
const overruledAmong = (seeds: PatchSeed[], labelUnder: (seed: number) => number | undefined): Vec3[] =>
  seeds.filter(({ label }, seed) => label !== undefined && label !== (labelUnder(seed) ?? label)).map(({ at }) => at)

interface Oriented extends Pick<Surface, 'points' | 'triangles' | 'behind' | 'inFront'> {
  /** The prepared triangle that each one was. */
  kept: number[]
  /** The places of those that border no body. */
  unused: Vec3[]
}

/** Turns each triangle's back to its body, or to the earlier of its two. */
function orient(prepared: PreparedSurface, bodyIn: Bodies['bodyIn']): Oriented {
  const { points, triangles, rooms } = prepared
  const [corners, behind, inFront, kept]: number[][] = [[], [], [], []]
  const unused: Vec3[] = []
  for (let t = 0; t < triangles.length / 3; t++) {
    const back = bodyIn(rooms.roomOfFace(2 * t))
    const front = bodyIn(rooms.roomOfFace(2 * t + 1))
    if (back === VOID && front === VOID) {
      unused.push(centreOf(prepared, t))
      continue
    }
    const turns = back === VOID || (front !== VOID && front < back)
    corners.push(triangles[3 * t], triangles[3 * t + (turns ? 2 : 1)], triangles[3 * t + (turns ? 1 : 2)])
    behind.push(turns ? front : back)
    inFront.push(turns ? back : front)
    kept.push(t)
  }
  return {
    points,
    triangles: Uint32Array.from(corners),
    behind: Int32Array.from(behind),
    inFront: Int32Array.from(inFront),
    kept,
    unused,
  }
}

type PatchParts = Pick<Surface, 'labels' | 'triangleSizes'> &
  Pick<LabelledSurface, 'patchOf' | 'patchLabels' | 'patchOfSeed'>

/** A file that labels its own triangles keeps those labels. Otherwise the patches are numbered. */
function labelPatches(sketch: Sketch, prepared: PreparedSurface, surface: Triangles, kept: number[]): PatchParts {
  const { patchSeeds = [], settings } = sketch
  const own = sketch.surface?.labels ?? []
  const given = Int32Array.from(kept, (t) => own[prepared.sources[t]] ?? 0)
  const { setOf: patchOf, count } = findPatches(surface, given, settings.featureAngle ?? DEFAULT_FEATURE_ANGLE)
  // Among all triangles, or the name of a face would pass to another body when its own is made a hole.
  const patchOfSeed = patchSeeds.map(({ at }) => patchOf[kept.indexOf(nearestTriangle(prepared, at))] ?? NO_PATCH)
  const seeds = new Array<PatchSeed | undefined>(count).fill(undefined)
  patchOfSeed.forEach((patch, seed) => {
    if (patch !== NO_PATCH) seeds[patch] = { ...seeds[patch], ...patchSeeds[seed] }
  })
  const chosen = seeds.map((seed) => seed?.label)
  if (own.length > 0) patchOf.forEach((patch, t) => (chosen[patch] ??= given[t]))
  const patchLabels = numbered(chosen, patchSeeds)
  const hasSizes = seeds.some((seed) => seed?.size)
  return {
    patchOf,
    patchOfSeed,
    patchLabels,
    labels: patchOf.map((patch) => patchLabels[patch]),
    triangleSizes: hasSizes ? Float64Array.from(patchOf, (patch) => seeds[patch]?.size ?? Infinity) : undefined,
  }
}

function nearestTriangle(surface: Triangles, at: Vec3): number {
  const { points, triangles } = surface
  let nearest = 0
  let reach = Infinity
  const isBeyond = (t: number, axis: number): boolean => {
    const [a, b, c] = [
      points[3 * triangles[3 * t] + axis],
      points[3 * triangles[3 * t + 1] + axis],
      points[3 * triangles[3 * t + 2] + axis],
    ]
    return Math.min(a, b, c) > at[axis] + reach || Math.max(a, b, c) < at[axis] - reach
  }
  for (let t = 0; t < triangles.length / 3; t++) {
    if (isBeyond(t, 0) || isBeyond(t, 1) || isBeyond(t, 2)) continue
    const distance = distanceToTriangle(surface, t, at)
    if (distance < reach) [nearest, reach] = [t, distance]
  }
  return nearest
}

function pointSizesOf(sketch: Sketch): Float64Array | undefined {
  let sizes: Float64Array | undefined
  for (const [point, { size }] of sketch.pointDetails) {
    if (size) (sizes ??= new Float64Array(pointSlots(sketch)).fill(Infinity))[point] = size
  }
  return sizes
}
