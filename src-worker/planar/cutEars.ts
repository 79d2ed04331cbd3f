import type { VertexId } from './topology'

/**
 * Cuts corners off a chain of vertices for as long as `isEar` allows, and appends the triangles to `triangles`.
 * An open chain keeps its two ends; a closed one stops at three vertices. Returns the vertices that are left.
 *
 * A cut sends its two neighbours to the back of the queue. That gives a balanced triangulation in place of a fan,
 * so few flips remain to make it Delaunay.
 */
export function cutEars(
  chain: readonly VertexId[],
  closed: boolean,
  isEar: (a: VertexId, b: VertexId, c: VertexId) => boolean,
  triangles: VertexId[],
): VertexId[] {
  const last = chain.length - 1
  const before = chain.map((_, i) => (i === 0 ? last : i - 1))
  const after = chain.map((_, i) => (i === last ? 0 : i + 1))
  const queue = chain.map((_, i) => i)
  const placeInQueue = queue.slice()
  const CUT = -1
  let left = chain.length
  for (let head = 0; head < queue.length && left > (closed ? 3 : 2); head++) {
    const tip = queue[head]
    if (placeInQueue[tip] !== head || (!closed && (tip === 0 || tip === last))) continue
    const a = before[tip]
    const c = after[tip]
    if (!isEar(chain[a], chain[tip], chain[c])) continue
    triangles.push(chain[a], chain[tip], chain[c])
    after[a] = c
    before[c] = a
    placeInQueue[tip] = CUT
    placeInQueue[a] = queue.push(a) - 1
    placeInQueue[c] = queue.push(c) - 1
    left--
  }
  return chain.filter((_, i) => placeInQueue[i] !== CUT)
}
