// Which segments of a drawing bound something, and which are mere lines. The segments fall into blocks, within each
// of which any two lie on a common loop. A block of one is an open line. A block that is made of whole loops bounds
// with all its segments, even-odd. Any other, such as a plate with a dividing line, bounds with its rim alone.
import { addTo } from '../../geometry/lists'
import { precedes } from '../../geometry/predicates'
import type { VertexId } from '../topology'

/** The segments that bound. `ends` holds two vertices for each segment; one with equal ends is passed over. */
export function boundingSegments(xy: Float64Array, ends: Int32Array): number[] {
  const bounding: number[] = []
  forEachBlock(ends, xy.length / 2, (block, vertexCount) => {
    if (vertexCount < 3) return
    const kept = block.length === vertexCount || isWholeLoops(ends, block) ? block : rimOf(xy, ends, block)
    for (const segment of kept) bounding.push(segment)
  })
  return bounding
}

/** Hopcroft and Tarjan's biconnected components, without recursion. An "arm" is a segment seen from one end. */
function forEachBlock(ends: Int32Array, vertices: number, visit: (block: number[], vertexCount: number) => void): void {
  const firstArm = new Int32Array(vertices).fill(-1)
  const nextArm = new Int32Array(ends.length)
  for (let arm = 0; arm < ends.length; arm++) {
    if (ends[arm] === ends[arm ^ 1]) continue
    nextArm[arm] = firstArm[ends[arm]]
    firstArm[ends[arm]] = arm
  }
  const depth = new Int32Array(vertices)
  const low = new Int32Array(vertices)
  const cameBy = new Int32Array(vertices).fill(-1)
  const pending: number[] = []
  for (const root of ends) {
    if (root < 0 || depth[root] !== 0) continue
    depth[root] = low[root] = 1
    for (let vertex = root; vertex !== root || firstArm[root] >= 0;) {
      const arm = firstArm[vertex]
      if (arm < 0) {
        const parent = ends[cameBy[vertex]]
        low[parent] = Math.min(low[parent], low[vertex])
        if (low[vertex] >= depth[parent]) {
          const arms = pending.splice(pending.lastIndexOf(cameBy[vertex]))
          const treeArms = arms.reduce((count, other) => count + Number(cameBy[ends[other ^ 1]] === other), 0)
          visit(
            arms.map((other) => other >> 1),
            treeArms + 1,
          )
        }
        vertex = parent
        continue
      }
      firstArm[vertex] = nextArm[arm]
      const other = ends[arm ^ 1]
      if (depth[other] === 0) {
        pending.push(arm)
        cameBy[other] = arm
        depth[other] = low[other] = depth[vertex] + 1
        vertex = other
      } else if (depth[other] < depth[vertex] && (arm ^ 1) !== cameBy[vertex]) {
        pending.push(arm)
        low[vertex] = Math.min(low[vertex], depth[other])
      }
    }
  }
}

const pairKey = (ends: Int32Array, segment: number): number =>
  Math.min(ends[2 * segment], ends[2 * segment + 1]) * 2 ** 26 + Math.max(ends[2 * segment], ends[2 * segment + 1])

/** Every vertex has an even number of segments, and it is not just one shape drawn twice. */
function isWholeLoops(ends: Int32Array, block: number[]): boolean {
  const oddVertices = new Set<number>()
  const oddPairs = new Set<number>()
  const toggle = (set: Set<number>, key: number): unknown => set.delete(key) || set.add(key)
  for (const segment of block) {
    toggle(oddVertices, ends[2 * segment])
    toggle(oddVertices, ends[2 * segment + 1])
    toggle(oddPairs, pairKey(ends, segment))
  }
  return oddVertices.size === 0 && oddPairs.size > 0
}

/** Walks round the outside of a block from its leftmost vertex, always taking the sharpest right turn. */
function rimOf(xy: Float64Array, ends: Int32Array, block: number[]): number[] {
  const distinct = new Map(block.map((segment) => [pairKey(ends, segment), segment]))
  const armsAt = new Map<VertexId, number[]>()
  let leftmost: VertexId = ends[2 * block[0]]
  for (const segment of distinct.values()) {
    for (const arm of [2 * segment, 2 * segment + 1]) {
      addTo(armsAt, ends[arm], arm)
      if (precedes(xy, ends[arm], leftmost)) leftmost = ends[arm]
    }
  }
  const heading = (arm: number): number =>
    Math.atan2(xy[2 * ends[arm ^ 1] + 1] - xy[2 * ends[arm] + 1], xy[2 * ends[arm ^ 1]] - xy[2 * ends[arm]])
  for (const arms of armsAt.values())
    arms.sort((a, b) => heading(a) - heading(b) || (precedes(xy, ends[a ^ 1], ends[b ^ 1]) ? -1 : 1))

  const first = armsAt.get(leftmost)![0]
  const rim = new Set<number>()
  let arm = first
  do {
    if (!rim.delete(arm >> 1)) rim.add(arm >> 1)
    const arms = armsAt.get(ends[arm ^ 1])!
    arm = arms[(arms.indexOf(arm ^ 1) + 1) % arms.length]
  } while (arm !== first)
  return [...rim]
}
