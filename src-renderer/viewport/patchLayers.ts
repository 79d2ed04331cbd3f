import type { Patch } from '../plane/patchwork'
import { CellLayer, looseTriangles, type Shades } from './cellLayer'

/**
 * Brings the picture of a mesh up to date with a patch, touching no other pixel. Triangles with the same corners
 * cover the same pixels, so erasing one leaves nothing of it and takes nothing from its neighbours.
 */
export class PatchLayers {
  readonly #outdated = new CellLayer('replaces')
  readonly #gone = new CellLayer('replaces')
  readonly fresh = new CellLayer('replaces')
  /** In the order of drawing. */
  readonly all = [this.#outdated, this.#gone, this.fresh]
  #drawn?: Patch

  /** `over` is what the canvas holds: the bare mesh, or that with the last patch on it. */
  prepare(patch: Patch | undefined, shades: Shades | undefined, over: 'mesh' | 'lastPatch'): void {
    this.#outdated.setTriangles(over === 'lastPatch' ? looseTriangles(this.#drawn?.corners) : undefined)
    this.#gone.setTriangles(looseTriangles(patch?.gone))
    this.fresh.setTriangles(looseTriangles(patch?.corners))
    this.fresh.setShades(shades)
    this.#drawn = patch
  }
}
