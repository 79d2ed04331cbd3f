// Which point the mesh uses in the place of each point of the input: itself, or an earlier one that it merges with.
import { distance } from './points'
import { comparePoints } from './signs'

/** The stand-in of a point that is left out. */
export const LEFT_OUT = -1

const doubles = new Float64Array(3)
const words = new Int32Array(doubles.buffer)

function hashOf(x: number, y: number, z: number): number {
  // Adding 0 turns -0 into 0.
  doubles[0] = x + 0
  doubles[1] = y + 0
  doubles[2] = z + 0
  let hash = 0
  for (let i = 0; i < words.length; i++) {
    hash = Math.imul(hash ^ words[i], 0x9e3779b1)
    hash ^= hash >>> 15
  }
  return hash
}

/** The kept points, in chains by the hash of a place. */
class Chains {
  private readonly heads: Int32Array
  readonly next: Int32Array

  constructor(count: number) {
    this.heads = new Int32Array(2 ** (33 - Math.clz32(count))).fill(LEFT_OUT)
    this.next = new Int32Array(count)
  }

  first(hash: number): number {
    return this.heads[hash & (this.heads.length - 1)]
  }

  add(hash: number, point: number): void {
    this.next[point] = this.first(hash)
    this.heads[hash & (this.heads.length - 1)] = point
  }
}

function mergeEqual(xyz: Float64Array, chains: Chains, point: number): number {
  const hash = hashOf(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2])
  for (let kept = chains.first(hash); kept !== LEFT_OUT; kept = chains.next[kept]) {
    if (comparePoints(xyz, kept, point) === 0) return kept
  }
  chains.add(hash, point)
  return point
}

/** In boxes twice as wide as `snap`, all within reach lies in the eight boxes at the nearest box corner. */
function mergeNear(xyz: Float64Array, chains: Chains, point: number, snap: number): number {
  const [x, y, z] = [0, 1, 2].map((axis) => xyz[3 * point + axis] / (2 * snap))
  let nearest = point
  let reach = snap
  for (let box = 0; box < 8; box++) {
    const hash = hashOf(Math.round(x) - (box & 1), Math.round(y) - ((box >> 1) & 1), Math.round(z) - (box >> 2))
    for (let kept = chains.first(hash); kept !== LEFT_OUT; kept = chains.next[kept]) {
      const gap = distance(xyz, kept, point)
      if (gap <= reach) [nearest, reach] = [kept, gap]
    }
  }
  if (nearest === point) chains.add(hashOf(Math.floor(x), Math.floor(y), Math.floor(z)), point)
  return nearest
}

/** Points at one place merge, and so do points within `snap`. Those that are NaN or not `isUsed` are left out. */
export function findStandIns(xyz: Float64Array, snap = 0, isUsed?: (point: number) => boolean): Int32Array {
  const standIns = new Int32Array(xyz.length / 3).fill(LEFT_OUT)
  const chains = new Chains(standIns.length)
  for (let point = 0; point < standIns.length; point++) {
    if (Number.isNaN(xyz[3 * point]) || isUsed?.(point) === false) continue
    standIns[point] = snap > 0 ? mergeNear(xyz, chains, point, snap) : mergeEqual(xyz, chains, point)
  }
  return standIns
}

/** The points that stand for themselves, ascending. */
export function keptPoints(standIns: Int32Array): Uint32Array {
  const kept = new Uint32Array(standIns.length)
  let count = 0
  for (let point = 0; point < standIns.length; point++) if (standIns[point] === point) kept[count++] = point
  return kept.subarray(0, count)
}
