import type { Mesh } from '../../src-worker/geometry/mesh'
import type { PatchView } from '../../src-worker/service/planeView'
import { cornersOf } from './cells'

/** How a mesh differs by now from the view of it. Triangles are six coordinates each. */
export interface Patch {
  /** The view's triangles that are no longer there. */
  gone: Float64Array
  /** What has come in their place. The rest is by these triangles, some of which have shrunk to nothing. */
  corners: Float64Array
  labels: Float64Array
  angleShades: Float32Array
  sizeShades: Float32Array
}

/** Adds up the patches to one mesh. */
export class Patchwork {
  readonly #gone: number[] = []
  readonly #corners: number[] = []
  readonly #labels: number[] = []
  readonly #angleShades: number[] = []
  readonly #sizeShades: number[] = []
  readonly #indexOfSlot = new Map<number, number>()

  constructor(readonly mesh: Mesh) {}

  add({ goneCells, slots, corners, labels, angleShades, sizeShades }: PatchView): Patch {
    for (const cell of goneCells) for (const [x, y] of cornersOf(this.mesh, cell)) this.#gone.push(x, y)
    slots.forEach((slot, i) => {
      const index = this.#indexOfSlot.get(slot) ?? this.#indexOfSlot.size
      this.#indexOfSlot.set(slot, index)
      for (let k = 0; k < 6; k++) this.#corners[6 * index + k] = corners[6 * i + k] || 0
      this.#labels[index] = labels[i]
      this.#angleShades[index] = angleShades[i]
      this.#sizeShades[index] = sizeShades[i]
    })
    return {
      gone: new Float64Array(this.#gone),
      corners: new Float64Array(this.#corners),
      labels: new Float64Array(this.#labels),
      angleShades: new Float32Array(this.#angleShades),
      sizeShades: new Float32Array(this.#sizeShades),
    }
  }
}
