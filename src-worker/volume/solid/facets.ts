// A facet is a connected set of triangles in one plane that agree in label, size and bodies. The mesh keeps the
// outlines of the facets, its segments, and is free to cut their insides into other triangles.
import { cosOf } from '../../geometry/trig'
import { dot, lengthOf, minus, type Vec3 } from '../../geometry/vector'
import { FacePairing } from '../facePairing'
import { normalOf, placeOf } from '../points'
import { orient } from '../signs'
import type { Surface } from '../surface/surface'
import { nextSide, triangleOfSide } from '../surface/triangles'
import { squaredDistance } from './shape'
import { middleOf, plus, unit } from './vectors'

export function cornersOfTriangle({ triangles }: Surface, triangle: number): Vec3 {
  return [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]]
}

/** The exactly flat facets. */
export interface Sheets {
  /** The triangles of each. */
  members: number[][]
  sheetOf: Int32Array
  /** For each side, the first side with the same ends. */
  leaders: Int32Array
  /** For each side, the triangle across it that could be in the same facet, or -1. */
  across: Int32Array
}

/** A facet that is flat within a tolerance. */
export interface Facet {
  /** One of its triangles, which tells its label and bodies. */
  triangle: number
  origin: Vec3
  /** Of length 1, toward the front. */
  normal: Vec3
  /** Whether it is one sheet. */
  isExact: boolean
}

export function areAlike({ labels, behind, inFront, triangleSizes }: Surface, s: number, t: number): boolean {
  return (
    labels[s] === labels[t] &&
    behind[s] === behind[t] &&
    inFront[s] === inFront[t] &&
    triangleSizes?.[s] === triangleSizes?.[t]
  )
}

function findNeighbours(surface: Surface): Pick<Sheets, 'leaders' | 'across'> {
  const { triangles } = surface
  const pairing = new FacePairing()
  pairing.begin(triangles.length)
  const counts = new Int32Array(triangles.length)
  const leaders = counts.map((_, side) => {
    const [a, b] = [triangles[side], triangles[nextSide(side)]]
    const first = pairing.meet(Math.min(a, b), Math.max(a, b), 0, side)
    return first < 0 ? side : first
  })
  for (const leader of leaders) counts[leader]++
  const across = new Int32Array(triangles.length).fill(-1)
  leaders.forEach((leader, side) => {
    if (counts[leader] !== 2 || triangles[leader] === triangles[side]) return
    if (!areAlike(surface, triangleOfSide(side), triangleOfSide(leader))) return
    across[side] = triangleOfSide(leader)
    across[leader] = triangleOfSide(side)
  })
  return { leaders, across }
}

/** A `lone` triangle is a sheet of its own and has no neighbour to merge with. With `keepTriangles`, all are. */
export function findSheets(surface: Surface, keepTriangles: boolean, lone = new Set<number>()): Sheets {
  const { leaders, across } = findNeighbours(surface)
  if (keepTriangles) across.fill(-1)
  else if (lone.size > 0)
    across.forEach((other, side) => (lone.has(other) || lone.has(triangleOfSide(side))) && (across[side] = -1))
  const sheetOf = new Int32Array(across.length / 3).fill(-1)
  const members: number[][] = []
  for (let first = 0; first < sheetOf.length; first++) {
    if (sheetOf[first] >= 0) continue
    const [a, b, c] = cornersOfTriangle(surface, first)
    const isInPlane = (v: number): boolean => v === a || v === b || v === c || orient(surface.points, a, b, c, v) === 0
    const sheet = [first]
    sheetOf[first] = members.length
    for (const triangle of sheet) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const next = across[side]
        if (next < 0 || sheetOf[next] >= 0 || !cornersOfTriangle(surface, next).every(isInPlane)) continue
        sheetOf[next] = members.length
        sheet.push(next)
      }
    }
    members.push(sheet)
  }
  return { members, sheetOf, leaders, across }
}

/** The sides that bound a sheet, which lies to their left seen from the front. */
export function outlineOf({ members, sheetOf, across }: Sheets, sheet: number): number[] {
  const outline: number[] = []
  for (const triangle of members[sheet]) {
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      if (across[side] < 0 || sheetOf[across[side]] !== sheet) outline.push(side)
    }
  }
  return outline
}

/** The mean plane of some triangles. Its normal depends on their outline alone, so needles do not tilt it. */
interface Fit {
  origin: Vec3
  /** Twice the area long. */
  normal: Vec3
}

function joinFits(one: Fit, other: Fit): Fit {
  const share = lengthOf(other.normal) / (lengthOf(one.normal) + lengthOf(other.normal)) || 0
  return { origin: plus(one.origin, minus(other.origin, one.origin), share), normal: plus(one.normal, other.normal) }
}

function fitOf(surface: Surface, triangle: number): Fit {
  const corners = cornersOfTriangle(surface, triangle)
  return { origin: middleOf(surface.points, corners), normal: normalOf(surface.points, ...corners) }
}

function liesIn(surface: Surface, triangles: number[], { origin, normal }: Fit, tolerance: number): boolean {
  const up = unit(normal)
  const isNear = (v: number): boolean => Math.abs(dot(minus(placeOf(surface.points, v), origin), up)) <= tolerance
  return triangles.every((triangle) => cornersOfTriangle(surface, triangle).every(isNear))
}

/** However small it is, a sheet tilted by more than a degree is a feature; but rounding tilts a needle any way. */
export const LEAST_COSINE = cosOf(Math.PI / 180)
/** A triangle lower than this share of its length is a needle. */
const NEEDLE = 3e-5

const longestSideOf = (xyz: Float64Array, a: number, b: number, c: number): number =>
  Math.sqrt(Math.max(squaredDistance(xyz, a, b), squaredDistance(xyz, b, c), squaredDistance(xyz, c, a)))

/** Over its longest side. */
export const heightOf = (xyz: Float64Array, a: number, b: number, c: number): number =>
  lengthOf(normalOf(xyz, a, b, c)) / longestSideOf(xyz, a, b, c)

export const isNeedle = (xyz: Float64Array, a: number, b: number, c: number): boolean =>
  heightOf(xyz, a, b, c) < NEEDLE * longestSideOf(xyz, a, b, c)

function facesAlike(surface: Surface, triangles: number[], own: Fit, other: Fit): boolean {
  const cosine = dot(own.normal, other.normal) / (lengthOf(own.normal) * lengthOf(other.normal))
  if (cosine > LEAST_COSINE || !(cosine > 0)) return cosine > 0
  return triangles.length <= 2 && isNeedle(surface.points, ...cornersOfTriangle(surface, triangles[0]))
}

/** A sheet that was too far from the plane of a facet's first few may fit the plane of more. */
const ROUNDS_OF_GROWTH = 3

/** Joins sheets that lie within `tolerance` of one plane, the largest first. */
export function findFacets(
  surface: Surface,
  sheets: Sheets,
  tolerance: number,
): { facets: Facet[]; facetOf: Int32Array } {
  const { members, sheetOf, across } = sheets
  const fits = members.map((triangles) => triangles.map((triangle) => fitOf(surface, triangle)).reduce(joinFits))
  const areas = fits.map(({ normal }) => lengthOf(normal))
  const facetOf = new Int32Array(members.length).fill(-1)
  const facets: Facet[] = []
  const neighboursOf = (sheet: number): number[] =>
    outlineOf(sheets, sheet)
      .filter((side) => across[side] >= 0)
      .map((side) => sheetOf[across[side]])
  for (const first of members.map((_, sheet) => sheet).sort((s, t) => areas[t] - areas[s])) {
    if (facetOf[first] >= 0) continue
    facetOf[first] = facets.length
    let fit = fits[first]
    let waiting = neighboursOf(first)
    for (let round = 0, tried: Fit | null = null; round < ROUNDS_OF_GROWTH && tried !== fit; round++) {
      tried = fit
      const refused = new Set<number>()
      for (const sheet of waiting) {
        if (facetOf[sheet] >= 0 || refused.has(sheet)) continue
        if (facesAlike(surface, members[sheet], fits[sheet], fit) && liesIn(surface, members[sheet], fit, tolerance)) {
          facetOf[sheet] = facets.length
          fit = joinFits(fit, fits[sheet])
          for (const next of neighboursOf(sheet)) waiting.push(next)
        } else refused.add(sheet)
      }
      waiting = [...refused]
    }
    facets.push({
      triangle: members[first][0],
      origin: fit.origin,
      normal: unit(fit.normal),
      isExact: fit === fits[first],
    })
  }
  return { facets, facetOf }
}
