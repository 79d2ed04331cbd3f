import { bucketsOf } from '../../geometry/flatArrays'
import { nextSide, type Triangles } from './triangles'

/** For each side of a triangle, the next side on the same edge. They form a ring; a side on a rim is its own next. */
export function edgeRings({ points, triangles }: Triangles): Uint32Array {
  const pointTotal = points.length / 3
  const lowEnd = (side: number): number => Math.min(triangles[side], triangles[nextSide(side)])
  const { items } = bucketsOf(triangles.length, pointTotal, lowEnd)
  const rings = new Uint32Array(triangles.length)
  const firstToward = new Int32Array(pointTotal).fill(-1)
  for (const side of items) {
    const low = lowEnd(side)
    const high = triangles[side] + triangles[nextSide(side)] - low
    const first = firstToward[high]
    if (first >= 0 && lowEnd(first) === low) {
      rings[side] = rings[first]
      rings[first] = side
    } else rings[side] = firstToward[high] = side
  }
  return rings
}

/** The sides on the same edge as this one, itself first. */
export function sidesAround(rings: Uint32Array, side: number): number[] {
  const sides = [side]
  for (let other = rings[side]; other !== side; other = rings[other]) sides.push(other)
  return sides
}

/** The sides that no other triangle shares. */
export function rimSides(rings: Uint32Array): number[] {
  const sides: number[] = []
  for (let side = 0; side < rings.length; side++) if (rings[side] === side) sides.push(side)
  return sides
}
