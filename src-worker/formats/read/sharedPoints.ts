const coordinates = new Float64Array(2)
const words = new Int32Array(coordinates.buffer)

function hashOf(x: number, y: number): number {
  // Adding 0 turns -0 into 0.
  coordinates[0] = x + 0
  coordinates[1] = y + 0
  let hash = 0
  for (let i = 0; i < 4; i++) {
    hash = Math.imul(hash ^ words[i], 0x9e3779b1)
    hash ^= hash >>> 15
  }
  return Math.imul(hash, 0x85ebca6b) >>> 4
}

/** A growing list of points in the plane, in which equal positions share one id. */
export class SharedPoints {
  readonly points: number[] = []
  /** An open-addressed table of ids, at most half full. */
  private slots = new Int32Array(64).fill(-1)

  idOf(x: number, y: number): number {
    if (this.points.length >= this.slots.length) this.grow()
    const slot = this.slotOf(x, y)
    if (this.slots[slot] < 0) this.slots[slot] = this.points.push(x + 0, y + 0) / 2 - 1
    return this.slots[slot]
  }

  private slotOf(x: number, y: number): number {
    const { slots, points } = this
    const mask = slots.length - 1
    for (let slot = hashOf(x, y) & mask; ; slot = (slot + 1) & mask) {
      const id = slots[slot]
      if (id < 0 || (points[2 * id] === x && points[2 * id + 1] === y)) return slot
    }
  }

  private grow(): void {
    const { points } = this
    this.slots = new Int32Array(4 * this.slots.length).fill(-1)
    for (let i = 0; i < points.length; i += 2) this.slots[this.slotOf(points[i], points[i + 1])] = i / 2
  }
}
