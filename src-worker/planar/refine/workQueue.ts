import { grown, NONE, triangleOf, type HalfEdgeId, type Topology } from '../topology'

const bits = new Float64Array(1)
const words = new Uint32Array(bits.buffer)
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0]
/** One for each half of an octave of squared length. */
const BUCKETS = 4096

/**
 * Triangles to mend, those with the shortest edges first and otherwise first come, first served: the fine parts of
 * the mesh then grow outward in layers. A triangle waits at most once, and is judged again when its turn comes.
 */
export class WorkQueue {
  /** By triangle, the bucket that it waits in, plus one. */
  private waitsIn = new Uint16Array(0)
  private readonly buckets: { items: Int32Array; head: number; tail: number }[] = new Array(BUCKETS).fill(null)
  private lowest = BUCKETS

  constructor(private readonly topology: Topology) {}

  add(edge: HalfEdgeId, shortestSquared: number): void {
    const triangle = triangleOf(edge)
    if (triangle >= this.waitsIn.length) this.waitsIn = grown(this.waitsIn, this.topology.corners.length / 3)
    bits[0] = shortestSquared
    const index = words[HIGH_WORD] >>> 19
    if (this.waitsIn[triangle] === index + 1) return
    this.waitsIn[triangle] = index + 1
    const bucket = (this.buckets[index] ??= { items: new Int32Array(64), head: 0, tail: 0 })
    if (bucket.tail === bucket.items.length) {
      bucket.tail -= bucket.head
      bucket.items.copyWithin(0, bucket.head)
      bucket.head = 0
      if (2 * bucket.tail > bucket.items.length) bucket.items = grown(bucket.items, 2 * bucket.items.length)
    }
    bucket.items[bucket.tail++] = triangle
    this.lowest = Math.min(this.lowest, index)
  }

  /** The next triangle, or NONE. */
  take(): number {
    for (; this.lowest < BUCKETS; this.lowest++) {
      const bucket = this.buckets[this.lowest]
      while (bucket && bucket.head < bucket.tail) {
        const triangle = bucket.items[bucket.head++]
        if (this.waitsIn[triangle] !== this.lowest + 1) continue
        this.waitsIn[triangle] = 0
        return triangle
      }
    }
    return NONE
  }
}
