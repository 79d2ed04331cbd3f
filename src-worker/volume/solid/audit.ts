// The filled solid is measured against its surface, by sums that share nothing with the filling.
import { lengthOf } from '../../geometry/vector'
import { normalOf } from '../points'
import { VOID, type Surface } from '../surface/surface'
import { areaOf } from '../surface/triangles'
import { cellOf, type CellId } from '../tetrahedra'
import { cornersOfTriangle } from './facets'
import { estimateVolume, measureCell } from './shape'
import { OUTSIDE, type Solid } from './solid'

/** Of one body. An inner wall counts toward the area on each of its sides. */
export interface Extent {
  volume: number
  area: number
}

export function extentsOfSurface(surface: Surface): Extent[] {
  const extents = surface.bodies.map(() => ({ volume: 0, area: 0 }))
  // Each body is summed from a corner of its own, so that its distance from the others costs no digits.
  const origins: number[] = []
  const add = (triangle: number, body: number, sign: number): void => {
    const [a, b, c] = cornersOfTriangle(surface, triangle)
    extents[body].volume += (sign * estimateVolume(surface.points, a, b, c, (origins[body] ??= a))) / 6
    extents[body].area += areaOf(surface, triangle)
  }
  surface.behind.forEach((body, triangle) => add(triangle, body, -1))
  surface.inFront.forEach((body, triangle) => body !== VOID && add(triangle, body, 1))
  return extents
}

/** A cell that rounding has left with no volume. */
export const findFlatCell = (solid: Solid): CellId | undefined =>
  solid.cells().find((cell) => !(measureCell(solid.mesh, cell).volume > 0))

/** The largest share by which a body's volume or area differs from the expected; infinite with a flat cell. */
export function audit(solid: Solid, expected: Extent[]): number {
  const { mesh, bodies } = solid
  const found = expected.map(() => ({ volume: 0, area: 0 }))
  for (const cell of solid.cells()) {
    const { volume } = measureCell(mesh, cell)
    if (!(volume > 0)) return Infinity
    found[bodies[cell]].volume += volume
  }
  for (const face of solid.wallFaces()) {
    const area = lengthOf(normalOf(mesh.xyz, mesh.a(face), mesh.b(face), mesh.c(face))) / 2
    found[bodies[cellOf(face)]].area += area
    if (mesh.twin(face) !== OUTSIDE) found[bodies[cellOf(mesh.twin(face))]].area += area
  }
  return found.reduce(
    (most, { volume, area }, body) =>
      Math.max(most, Math.abs(volume / expected[body].volume - 1), Math.abs(area / expected[body].area - 1)),
    0,
  )
}
