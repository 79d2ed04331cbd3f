// Whether triangles meet anywhere but in the corners and edges that they share. Every test is exact, and touching counts.
import type { ProgressListener } from '../../geometry/mesh'
import { orient } from '../signs'
import type { BoxTree } from './boxTree'
import { nextSide, previousSide, turnAbout, viewingAxis, type Triangles } from './triangles'

const sideOf = (xyz: Float64Array, a: number, b: number, c: number, p: number): number =>
  Math.sign(orient(xyz, a, b, c, p))

/** In one plane, two convex figures are apart just when the line through an edge of one of them parts them. */
function meetsInPlane(xyz: Float64Array, p: number, q: number, a: number, b: number, c: number): boolean {
  const axis = viewingAxis(xyz, a, b, c)
  const turn = (from: number, to: number, point: number): number => Math.sign(turnAbout(xyz, axis, from, to, point))
  const outside = -turn(a, b, c)
  const parts = (from: number, to: number): boolean => turn(from, to, p) === outside && turn(from, to, q) === outside
  if (parts(a, b) || parts(b, c) || parts(c, a)) return false
  return Math.abs(turn(p, q, a) + turn(p, q, b) + turn(p, q, c)) < 3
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
function areFolded(xyz: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const axis = viewingAxis(xyz, a, b, c)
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
  if (a !== p) {
    if (liesToOneSide(xyz, p, q, r, a, b, c) || liesToOneSide(xyz, a, b, c, p, q, r)) return false
    return anEdgeMeets(xyz, p, q, r, a, b, c) || anEdgeMeets(xyz, a, b, c, p, q, r)
  }
  if (b === q || b === r) return areFolded(xyz, a, b, c, q + r - b)
  if (c === q || c === r) return areFolded(xyz, a, c, b, q + r - c)
  // A ray from the shared corner that stays in both triangles leaves one of them through its far edge.
  return segmentMeets(xyz, q, r, a, b, c) || segmentMeets(xyz, b, c, p, q, r)
}

/** The pairs of triangles that cross, up to `most` of them. */
export function findCrossings(
  surface: Triangles,
  tree: BoxTree,
  most: number,
  onProgress?: ProgressListener,
): [number, number][] {
  const pairs: [number, number][] = []
  let reported = -1
  tree.forEachPair(
    (one, other) => {
      if (pairs.length < most && trianglesCross(surface, one, other)) pairs.push([one, other])
    },
    (fraction) => {
      if (fraction > reported + 0.02) onProgress?.('Checking the surface', (reported = fraction))
      return pairs.length < most
    },
  )
  return pairs
}
