// The updates after ElGindy and Toussaint (1985): every hole is filled by the three-coins scan, then flipped.
import { isBetween, turn } from '../../geometry/predicates'
import { insertByFlips } from '../insertVertex'
import type { StarFiller } from '../removeVertex'
import type { VertexId } from '../topology'
import { fillThenFlip, type Method } from './method'

/**
 * Moves three coins along a chain and cuts off each convex corner, stepping back after a cut. Returns what is left:
 * the two ends, for a polygon that can be seen from the edge between them. A straight corner is kept, and a diagonal
 * that would run through the next vertex gives way to the one that ends there.
 */
export function threeCoins(xy: Float64Array, chain: readonly VertexId[], triangles: VertexId[]): VertexId[] {
  const stack = [chain[0]]
  for (let i = 1; i < chain.length;) {
    const [back, middle, front] = [stack[stack.length - 2], stack[stack.length - 1], chain[i]]
    if (stack.length < 2 || turn(xy, back, middle, front) <= 0) {
      stack.push(chain[i++])
    } else if (
      i + 1 < chain.length &&
      turn(xy, back, front, chain[i + 1]) === 0 &&
      isBetween(xy, back, chain[i + 1], front)
    ) {
      triangles.push(middle, front, chain[++i])
    } else {
      triangles.push(back, middle, front)
      stack.pop()
    }
  }
  return stack
}

/**
 * A line from the first vertex through the centre cuts a star-shaped polygon into two edge-visible ones, with a Steiner
 * point where it meets the far side. That point would be joined to just what each scan leaves, and taking it out again
 * opens a third edge-visible polygon. So it need never be computed, or rounded.
 */
const fillStar: StarFiller = (xy, centre, { vertices, closed }, triangles) => {
  if (!closed) return threeCoins(xy, vertices, triangles)
  const farSide = vertices.findIndex((vertex) => turn(xy, centre, vertices[0], vertex) < 0)
  const firstHalf = threeCoins(xy, vertices.slice(0, farSide), triangles)
  const secondHalf = threeCoins(xy, [...vertices.slice(farSide), vertices[0]], triangles)
  threeCoins(xy, [...secondHalf, ...firstHalf.slice(1)], triangles)
  return []
}

export const threeCoinsMethod: Method = {
  insertVertex: insertByFlips,
  insertEdge: fillThenFlip(threeCoins, 'Clear the edges that a segment crosses, and fill each side by three coins'),
  fillStar,
}
