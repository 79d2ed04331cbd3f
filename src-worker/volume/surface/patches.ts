import { cosOf } from '../../geometry/trig'
import { boundsOf, diagonalOf, dot, lengthOf } from '../../geometry/vector'
import { normalOf } from '../points'
import { DisjointSets, type Numbered } from './disjointSets'
import { edgeRings } from './edgeRings'
import { heightOf, longestSide, nextSide, previousSide, triangleOfSide, type Triangles } from './triangles'

/** A triangle lower than this fraction of the diagonal may face anywhere once its corners are rounded to singles. */
const NEEDLE_HEIGHT = 1e-6

/** For each triangle that is a needle its longest side, and -1 for the others. */
function needleSides(surface: Triangles): Int32Array {
  const lowest = NEEDLE_HEIGHT * diagonalOf(boundsOf(surface.points, 3))
  return new Int32Array(surface.triangles.length / 3).map((_, t) =>
    heightOf(surface, t) < lowest ? longestSide(surface, t) : -1,
  )
}

/** The cosine of the angle by which the surface bends between two sides on one edge, whichever way they face. */
function bendCosine({ points, triangles }: Triangles, side: number, other: number): number {
  const [a, b] = [triangles[side], triangles[nextSide(side)]]
  const one = normalOf(points, a, b, triangles[previousSide(side)])
  const two = normalOf(points, b, a, triangles[previousSide(other)])
  return dot(one, two) / lengthOf(one) / lengthOf(two)
}

/**
 * Numbers the patches from 0, in the order of their first triangles. A patch ends where the surface bends by more than
 * `featureAngle` degrees, where more than two triangles meet, and where the label changes.
 */
export function findPatches(surface: Triangles, labels: Int32Array, featureAngle: number): Numbered {
  const rings = edgeRings(surface)
  const needles = needleSides(surface)
  const patches = new DisjointSets(labels.length)
  // The slack keeps the equal bends of a regular prism on one side of an angle that names them exactly.
  const leastCosine = cosOf((featureAngle * Math.PI) / 180) - 1e-6
  rings.forEach((other, side) => {
    const [t, u] = [triangleOfSide(side), triangleOfSide(other)]
    if (other <= side || rings[other] !== side || labels[t] !== labels[u]) return
    const hasNeedle = needles[t] >= 0 || needles[u] >= 0
    const joins = hasNeedle
      ? needles[t] === side || needles[u] === other
      : bendCosine(surface, side, other) >= leastCosine
    if (joins) patches.join(t, u)
  })
  return patches.numbered()
}
