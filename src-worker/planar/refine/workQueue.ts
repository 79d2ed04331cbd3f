import { grown } from '../../geometry/flatArrays'
import { NONE } from '../topology'

const bits = new Float64Array(1)
const words = new Uint32Array(bits.buffer)
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0]
/** One for each half of an octave of squared length. */
const BUCKETS = 4096

/**
 * Cells to mend, those with the shortest edges first and otherwise first come, first served: the fine parts of
 * the mesh then grow outward in layers. A cell waits at most once, and is judged again when its turn comes.
 */
export class WorkQueue {
  /** By cell, the bucket that it waits in, plus one. */
  private waitsIn = new Uint16Array(0)
  private readonly buckets: { items: Int32Array; head: number; tail: number }[] = new Array(BUCKETS).fill(null)
  private lowest = BUCKETS

  add(cell: number, shortestSquared: number): void {
    if (cell >= this.waitsIn.length) this.waitsIn = grown(this.waitsIn, 2 * cell + 64)
    bits[0] = shortestSquared
    const index = words[HIGH_WORD] >>> 19
    if (this.waitsIn[cell] === index + 1) return
    this.waitsIn[cell] = index + 1
    const bucket = (this.buckets[index] ??= { items: new Int32Array(64), head: 0, tail: 0 })
    if (bucket.tail === bucket.items.length) {
      bucket.tail -= bucket.head
      bucket.items.copyWithin(0, bucket.head)
      bucket.head = 0
      if (2 * bucket.tail > bucket.items.length) bucket.items = grown(bucket.items, 2 * bucket.items.length)
    }
    bucket.items[bucket.tail++] = cell
    this.lowest = Math.min(this.lowest, index)
  }

  /** The next cell, or NONE. */
  take(): number {
    for (; this.lowest < BUCKETS; this.lowest++) {
      const bucket = this.buckets[this.lowest]
      while (bucket && bucket.head < bucket.tail) {
        const cell = bucket.items[bucket.head++]
        if (this.waitsIn[cell] !== this.lowest + 1) continue
        this.waitsIn[cell] = 0
        return cell
      }
    }
    return NONE
  }
}
