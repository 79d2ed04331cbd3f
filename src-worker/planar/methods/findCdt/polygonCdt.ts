// The paper's XCDT: the constrained Delaunay triangulation of one face, its E-points taken as vertices.
import Flatbush from 'flatbush'
import { cutEars } from '../../cutEars'
import type { ExactPoints } from './exactPoints'
import { chain, pair, Side } from './subdivision'

/** Returns one side of each diagonal. The face may run along both sides of an edge, or of a wall. */
export function triangulateFace(points: ExactPoints, face: Side[]): Side[] {
  const triangles: number[] = []
  cutEars([...face.keys()], true, earTest(points, face), triangles)
  const leaving = [...face]
  const diagonals: Side[] = []
  for (let i = 0; i < triangles.length; i += 3) {
    const [ab, bc] = [leaving[triangles[i]], leaving[triangles[i + 1]]]
    const [ca, ac] = [new Side(bc.to), new Side(ab.from)]
    pair(ca, ac)
    chain(ab.previous, ac, bc.next)
    chain(bc, ca, ab)
    leaving[triangles[i]] = ac
    diagonals.push(ac)
  }
  flipToDelaunay(points, diagonals)
  return diagonals
}

/** Fewer dents than this are tried one by one. */
const FEWEST_INDEXED = 24

/** An ear is a convex corner whose triangle holds none of the corners that are not convex. */
function earTest(points: ExactPoints, face: Side[]): (a: number, b: number, c: number) => boolean {
  const dents = face.filter((side) => points.turn(side.previous.from, side.from, side.to) <= 0)
  const dentsNear = dents.length < FEWEST_INDEXED ? () => dents : indexOfDents(points, dents)
  return (before, tip, after) => {
    const [a, b, c] = [face[before].from, face[tip].from, face[after].from]
    return points.turn(a, b, c) > 0 && !dentsNear(a, b, c).some((dent) => holdsDent(points, a, b, c, dent))
  }
}

/** Gives the dents in the box of a triangle. */
function indexOfDents({ xy }: ExactPoints, dents: Side[]): (...corners: number[]) => Side[] {
  const index = new Flatbush(dents.length)
  for (const { from } of dents) index.add(xy[2 * from], xy[2 * from + 1])
  index.finish()
  return (...corners) => {
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => xy[2 * corner + axis]))
    return index.search(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)).map((dent) => dents[dent])
  }
}

function holdsDent(points: ExactPoints, a: number, b: number, c: number, dent: Side): boolean {
  const p = dent.from
  if (p === a || p === b || p === c) return false
  if (points.turn(c, a, p) < 0 || points.turn(a, b, p) < 0 || points.turn(b, c, p) < 0) return false
  // An E-point is there for one side of its wall only.
  const wall = points.isEPoint(p) ? (dent.wall ?? dent.previous.wall) : undefined
  return !wall || [a, b, c].some((corner) => points.turn(wall.from, wall.to, corner) > 0)
}

function flipToDelaunay(points: ExactPoints, diagonals: Side[]): void {
  const free = new Set(diagonals.flatMap((side) => [side, side.twin!]))
  for (const doubtful = [...diagonals]; doubtful.length > 0;) {
    const ab = doubtful.pop()!
    const ba = ab.twin!
    const [bc, ca, ad, db] = [ab.next, ab.previous, ba.next, ba.previous]
    if (points.inCircle(ab.from, bc.from, ca.from, db.from) <= 0) continue
    ab.from = db.from
    ba.from = ca.from
    chain(ab, ca, ad, ab)
    chain(ba, db, bc, ba)
    doubtful.push(...[bc, ca, ad, db].filter((side) => free.has(side)))
  }
}
