// Whether triangles meet anywhere but in the corners and edges that they share. Every test is exact, and touching counts.
import type { ProgressListener } from '../../geometry/mesh'
import { orient } from '../signs'
import type { NearPairs } from './nearPairs'
import { nextSide, previousSide, turnAbout, viewingAxis, type Triangles } from './triangles'

const sideOf = (xyz: Float64Array, a: number, b: number, c: number, p: number): number =>
  Math.sign(orient(xyz, a, b, c, p))

/** Seen along the axis, whether p, q and r are all strictly to the right of a→b, or to its left if `turn` is negative. */
function areBeyond(
  xyz: Float64Array,
  axis: number,
  turn: number,
  a: number,
  b: number,
  p: number,
  q: number,
  r: number,
): boolean {
  return (
    turn * Math.sign(turnAbout(xyz, axis, a, b, p)) < 0 &&
    turn * Math.sign(turnAbout(xyz, axis, a, b, q)) < 0 &&
    (r === q || turn * Math.sign(turnAbout(xyz, axis, a, b, r)) < 0)
  )
}

/** Seen along the axis, whether the line through an edge of abc parts p, q and r from it. */
function isPartedFrom(
  xyz: Float64Array,
  axis: number,
  a: number,
  b: number,
  c: number,
  p: number,
  q: number,
  r: number,
): boolean {
  const turn = Math.sign(turnAbout(xyz, axis, a, b, c))
  return (
    areBeyond(xyz, axis, turn, a, b, p, q, r) ||
    areBeyond(xyz, axis, turn, c, a, p, q, r) ||
    areBeyond(xyz, axis, turn, b, c, p, q, r)
  )
}

/** In one plane, two convex figures are apart just when the line through an edge of one of them parts them. */
function meetsInPlane(xyz: Float64Array, p: number, q: number, a: number, b: number, c: number): boolean {
  const axis = viewingAxis(xyz, a, b, c)
  const turn = Math.sign(turnAbout(xyz, axis, p, q, a))
  return !isPartedFrom(xyz, axis, a, b, c, p, q, q) && !areBeyond(xyz, axis, -turn, p, q, b, c, c)
}

/** Whether the segment pq, which may be one point, has a point in common with the triangle abc. */
export function segmentMeets(xyz: Float64Array, p: number, q: number, a: number, b: number, c: number): boolean {
  const side = sideOf(xyz, a, b, c, p)
  if (side === sideOf(xyz, a, b, c, q)) return side === 0 && meetsInPlane(xyz, p, q, a, b, c)
  const ab = sideOf(xyz, p, q, a, b)
  const bc = sideOf(xyz, p, q, b, c)
  const ca = sideOf(xyz, p, q, c, a)
  return Math.min(ab, bc, ca) >= 0 || Math.max(ab, bc, ca) <= 0
}

function liesToOneSide(xyz: Float64Array, p: number, q: number, r: number, a: number, b: number, c: number): boolean {
  const side = sideOf(xyz, a, b, c, p)
  return side !== 0 && side === sideOf(xyz, a, b, c, q) && side === sideOf(xyz, a, b, c, r)
}

const anEdgeMeets = (xyz: Float64Array, p: number, q: number, r: number, a: number, b: number, c: number): boolean =>
  segmentMeets(xyz, p, q, a, b, c) || segmentMeets(xyz, q, r, a, b, c) || segmentMeets(xyz, r, p, a, b, c)

/** Whether abc and abd lie folded onto each other. */
function areFolded(xyz: Float64Array, axis: number, a: number, b: number, c: number, d: number): boolean {
  return (
    Math.sign(turnAbout(xyz, axis, a, b, c)) === Math.sign(turnAbout(xyz, axis, a, b, d)) &&
    orient(xyz, a, b, c, d) === 0
  )
}

/** For two triangles that are not flat and have at most two corners in common. */
export function trianglesCross({ points: xyz, triangles }: Triangles, one: number, other: number): boolean {
  let i = 3 * one
  let j = 3 * other
  search: for (let u = 3 * one; u < 3 * one + 3; u++) {
    for (let v = 3 * other; v < 3 * other + 3; v++) {
      if (triangles[u] !== triangles[v]) continue
      i = u
      j = v
      break search
    }
  }
  const a = triangles[i]
  const b = triangles[nextSide(i)]
  const c = triangles[previousSide(i)]
  const p = triangles[j]
  const q = triangles[nextSide(j)]
  const r = triangles[previousSide(j)]
  // Neighbours on a flat face are the commonest pairs and the dearest to tell apart in space, so a view is tried first.
  const axis = viewingAxis(xyz, a, b, c)
  if (a !== p) {
    if (isPartedFrom(xyz, axis, a, b, c, p, q, r) || isPartedFrom(xyz, axis, p, q, r, a, b, c)) return false
    if (liesToOneSide(xyz, p, q, r, a, b, c) || liesToOneSide(xyz, a, b, c, p, q, r)) return false
    return anEdgeMeets(xyz, p, q, r, a, b, c) || anEdgeMeets(xyz, a, b, c, p, q, r)
  }
  if (b === q || b === r) return areFolded(xyz, axis, a, b, c, q + r - b)
  if (c === q || c === r) return areFolded(xyz, axis, a, c, b, q + r - c)
  const turn = Math.sign(turnAbout(xyz, axis, a, b, c))
  if (areBeyond(xyz, axis, turn, a, b, q, r, r) || areBeyond(xyz, axis, turn, c, a, q, r, r)) return false
  // A ray from the shared corner that stays in both triangles leaves one of them through its far edge.
  return segmentMeets(xyz, q, r, a, b, c) || segmentMeets(xyz, b, c, p, q, r)
}

/** The pairs of triangles that cross, up to `most` of them. */
export function findCrossings(nearPairs: NearPairs, most: number, onProgress?: ProgressListener): [number, number][] {
  const pairs: [number, number][] = []
  let reported = -1
  nearPairs.forEach(
    (one, other) => {
      if (pairs.length < most && trianglesCross(nearPairs.surface, one, other)) pairs.push([one, other])
    },
    (fraction) => {
      if (fraction > reported + 0.02) onProgress?.('Checking the surface', (reported = fraction))
      return pairs.length < most
    },
  )
  return pairs
}
