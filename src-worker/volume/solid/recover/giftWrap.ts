// Fills one side of the hole that a facet cuts, cell by cell (Shewchuk 2002). The cell on a face ends at the vertex
// with the smallest sphere among those that can be seen from inside the face. Unlike a Delaunay mesh of the hole's
// vertices, this needs nothing but that the constrained Delaunay tetrahedralization exists.
import type { ExactPoints } from './exactPoints'

/** The corners run counter-clockwise seen from the room still to fill. */
export type Triangle = [number, number, number]

/** The same for the three ways to write one side of a triangle. */
function keyOf([a, b, c]: Triangle): string {
  if (a < b && a < c) return `${a} ${b} ${c}`
  return b < c ? `${b} ${c} ${a}` : `${c} ${a} ${b}`
}

function isHidden(points: ExactPoints, walls: Triangle[], eye: number, vertex: number): boolean {
  return walls.some(
    ([a, b, c]) =>
      a !== vertex &&
      b !== vertex &&
      c !== vertex &&
      points.orient(a, b, c, vertex) < 0 &&
      points.orient(a, b, c, eye) > 0 &&
      points.orient(vertex, eye, a, b) >= 0 &&
      points.orient(vertex, eye, b, c) >= 0 &&
      points.orient(vertex, eye, c, a) >= 0,
  )
}

function findApex(points: ExactPoints, walls: Triangle[], vertices: number[], [a, b, c]: Triangle): number {
  const candidates = vertices.filter((v) => v !== a && v !== b && v !== c && points.orient(a, b, c, v) > 0)
  const eye = points.probeIn(a, b, c)
  while (candidates.length > 0) {
    const best = candidates.reduce((d, e) => (points.enspheres(a, b, c, d, e) ? e : d))
    if (!isHidden(points, walls, eye, best)) return best
    candidates.splice(candidates.indexOf(best), 1)
  }
  throw new Error('A face of a cavity sees no vertex.')
}

/** The corners of the cells between `walls` and the plane that closes them off. */
export function giftWrap(points: ExactPoints, walls: Triangle[], isInPlane: (vertex: number) => boolean): number[] {
  const vertices = [...new Set(walls.flat())]
  const front = new Map(walls.map((wall) => [keyOf(wall), wall]))
  const corners: number[] = []
  for (const [key, base] of front) {
    const [a, b, c] = base
    const d = findApex(points, walls, vertices, base)
    corners.push(a, b, c, d)
    front.delete(key)
    for (const [from, to] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      const beyond: Triangle = [from, to, d]
      if (!front.delete(keyOf([to, from, d])) && !beyond.every(isInPlane)) front.set(keyOf(beyond), beyond)
    }
    if (corners.length > 4 * vertices.length ** 2) throw new Error('A cavity does not close.')
  }
  return corners
}
