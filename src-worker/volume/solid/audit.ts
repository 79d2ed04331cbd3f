// The filled solid is measured against its surface, by sums that share nothing with the filling.
import { VOID, type Surface } from '../surface/surface'
import { areaOf, lengthOf, normalOf } from '../surface/triangles'
import { cornersOfTriangle } from './facets'
import { estimateVolume, measureCell } from './shape'
import type { Solid } from './solid'

export interface Extent {
  /** Of each body. */
  volumes: number[]
  /** Of all triangles, inner walls too. */
  area: number
}

export function extentOfSurface(surface: Surface): Extent {
  const volumes = surface.bodies.map(() => 0)
  // Each body is summed from a corner of its own, so that its distance from the others costs no digits.
  const origins: number[] = []
  let area = 0
  for (let triangle = 0; triangle < surface.behind.length; triangle++) {
    const [a, b, c] = cornersOfTriangle(surface, triangle)
    const [behind, inFront] = [surface.behind[triangle], surface.inFront[triangle]]
    volumes[behind] -= estimateVolume(surface.points, a, b, c, (origins[behind] ??= a)) / 6
    if (inFront !== VOID) volumes[inFront] += estimateVolume(surface.points, a, b, c, (origins[inFront] ??= a)) / 6
    area += areaOf(surface, triangle)
  }
  return { volumes, area }
}

export function extentOfSolid(solid: Solid, bodyCount: number): Extent {
  const { mesh } = solid
  const volumes = new Array(bodyCount).fill(0)
  for (const cell of solid.cells()) volumes[solid.bodies[cell]] += measureCell(mesh, cell).volume
  let area = 0
  for (const face of solid.wallFaces())
    area += lengthOf(normalOf(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face))) / 2
  return { volumes, area }
}

export const volumeOf = ({ volumes }: Extent): number => volumes.reduce((sum, volume) => sum + volume, 0)

/** By how much the bodies' volumes or the area differ, as a share of the whole. */
export function mismatch(found: Extent, expected: Extent): number {
  const volumeError = found.volumes.reduce((sum, volume, body) => sum + Math.abs(volume - expected.volumes[body]), 0)
  return Math.max(volumeError / volumeOf(expected), Math.abs(found.area / expected.area - 1))
}
