const SLOT = 4

/** Finds the two sides of each triangle among a batch of faces: a hash table that is emptied by changing a stamp. */
export class FacePairing {
  /** Each slot holds a triangle's three keys and the face that came first. */
  private slots = new Int32Array()
  private stamps = new Int32Array()
  private stamp = 0
  private shift = 0

  /** Forgets the last batch, and makes room for this many triangles. */
  begin(triangles: number): void {
    const bits = Math.max(33 - Math.clz32(triangles), 6)
    this.shift = 32 - bits
    if (this.stamps.length < 1 << bits || this.stamp === 0x7fffffff) {
      this.slots = new Int32Array(SLOT << bits)
      this.stamps = new Int32Array(1 << bits)
      this.stamp = 0
    }
    this.stamp++
  }

  /** The face given before with the same keys, or a negative number when this is the first. */
  meet(low: number, high: number, rest: number, face: number): number {
    const { slots, stamps, stamp, shift } = this
    let slot = (Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b) + Math.imul(rest, 0xc2b2ae35)) >>> shift
    for (; stamps[slot] === stamp; slot = (slot + 1) & (-1 >>> shift)) {
      const at = SLOT * slot
      if (slots[at] === low && slots[at + 1] === high && slots[at + 2] === rest) return slots[at + 3]
    }
    stamps[slot] = stamp
    slots[SLOT * slot] = low
    slots[SLOT * slot + 1] = high
    slots[SLOT * slot + 2] = rest
    slots[SLOT * slot + 3] = face
    return -1
  }
}
