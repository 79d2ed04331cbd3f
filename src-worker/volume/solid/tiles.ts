import { edgeRings } from '../surface/edgeRings'
import type { Surface } from '../surface/surface'
import { nextSide, previousSide, triangleOfSide } from '../surface/triangles'

/** Flips in a plane come to an end, but these facets are only nearly flat; so the work is bounded. */
const MOST_VISITS_A_SIDE = 200

/** The corners of the triangles abc and bad. */
export type Quad = [a: number, b: number, c: number, d: number]

/** A copy of a surface, whose edges can be flipped. */
export class Tiles {
  readonly surface: Surface
  readonly flips: Quad[] = []
  /** For each side, the one that runs against it if they are alone on their edge, or -1. */
  private readonly twins: Int32Array
  private edges?: Set<number>

  constructor(input: Surface) {
    const { triangles, labels, triangleSizes } = input
    this.surface = {
      ...input,
      triangles: triangles.slice(),
      labels: labels.slice(),
      triangleSizes: triangleSizes?.slice(),
    }
    const rings = edgeRings(input)
    this.twins = Int32Array.from(rings, (other, side) =>
      rings[other] === side && triangles[other] !== triangles[side] ? other : -1,
    )
  }

  /** Flips the sides that `wants` picks, and looks again around each flip. It is told the triangles abc and bad. */
  flipWhile(wants: (quad: Quad, near: number, far: number) => boolean): void {
    const { twins } = this
    const { triangles } = this.surface
    const waiting = Array.from(twins.keys())
    for (let visits = MOST_VISITS_A_SIDE * twins.length; waiting.length > 0 && visits > 0; visits--) {
      const side = waiting.pop()!
      const twin = twins[side]
      if (twin < 0) continue
      const quad: Quad = [
        triangles[side],
        triangles[twin],
        triangles[previousSide(side)],
        triangles[previousSide(twin)],
      ]
      if (!wants(quad, triangleOfSide(side), triangleOfSide(twin)) || !this.flip(side, twin, quad)) continue
      for (const outer of [side, twin, previousSide(side), previousSide(twin)])
        waiting.push(outer, Math.max(twins[outer], 0))
    }
  }

  //     c             c
  //    / \           /|\     abc, bad become adc, bcd, and both take the label of bad.
  //   a---b   ->    a | b    Refused if the surface has the edge cd already.
  //    \ /           \|/
  //     d             d
  private flip(ab: number, ba: number, [a, b, c, d]: Quad): boolean {
    const { twins } = this
    const { points, triangles, labels, triangleSizes } = this.surface
    const keyOf = (u: number, v: number): number => Math.min(u, v) * points.length + Math.max(u, v)
    const edges = (this.edges ??= new Set(
      Array.from(triangles, (from, side) => keyOf(from, triangles[nextSide(side)])),
    ))
    if (edges.has(keyOf(c, d))) return false
    edges.add(keyOf(c, d)).delete(keyOf(a, b))
    const [bc, ad] = [nextSide(ab), nextSide(ba)]
    triangles[bc] = d
    triangles[ad] = c
    for (const [side, twin] of [
      [ab, twins[ad]],
      [ba, twins[bc]],
      [bc, ad],
    ]) {
      twins[side] = twin
      if (twin >= 0) twins[twin] = side
    }
    labels[triangleOfSide(ab)] = labels[triangleOfSide(ba)]
    if (triangleSizes) triangleSizes[triangleOfSide(ab)] = triangleSizes[triangleOfSide(ba)]
    this.flips.push([a, b, c, d])
    return true
  }
}
