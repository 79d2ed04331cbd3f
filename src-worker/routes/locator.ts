import Flatbush from 'flatbush'
import { orientation } from '../geometry/predicates'
import { boundsOf, distanceToSegment, type Vec2 } from '../geometry/vector'
import { next, NONE, triangleOf } from '../planar/topology'
import type { FreeSpace } from './freeSpace'

/** A point of free space, with every triangle that holds it: several when it is on an edge or at a vertex. */
export interface Place {
  point: Vec2
  triangles: number[]
}

/** An index costs about this many scans, so one route after an edit never pays for it and a batch soon does. */
const SCANS_BEFORE_INDEXING = 24

/** Finds the triangles at a point. A walk would not do: holes and walls stand in its way. */
export class Locator {
  /** How far rounding may have moved a point that was meant to be on a barrier. */
  readonly rounding: number
  private scans = 0
  private index?: Flatbush

  constructor(private readonly space: FreeSpace) {
    const { min, max } = boundsOf(space.xy, 2)
    this.rounding = 8 * Number.EPSILON * Math.max(...[...min, ...max].map(Math.abs))
  }

  /** Null inside a barrier. A point that only rounding put there, as on a slanted wall, is moved back out. */
  locate(point: Vec2): Place | null {
    const nearby = this.nearby(...point)
    const place = this.placeAmong(nearby, point)
    if (place) return place
    const touched = nearby.find((triangle) => this.touches(triangle, point))
    return touched === undefined ? null : this.stepInto(touched, nearby, point)
  }

  /** The same point once for each side of the barriers that it lies on. */
  sidesOf({ point, triangles }: Place): Place[] {
    const left = new Set(triangles)
    const sides: Place[] = []
    for (const seed of left) {
      const side = [seed]
      left.delete(seed)
      for (const triangle of side) {
        for (const twin of this.space.twins.subarray(3 * triangle, 3 * triangle + 3)) {
          if (twin !== NONE && left.delete(triangleOf(twin))) side.push(triangleOf(twin))
        }
      }
      sides.push({ point, triangles: side })
    }
    return sides
  }

  private placeAmong(nearby: number[], point: Vec2): Place | null {
    const holds = (edge: number): boolean => orientation(...this.endsOf(edge), ...point) >= 0
    const triangles = nearby.filter((triangle) => edgesOf(triangle).every(holds))
    return triangles.length > 0 ? { point, triangles } : null
  }

  private touches(triangle: number, point: Vec2): boolean {
    return edgesOf(triangle).some((edge) => distanceToSegment(...point, ...this.endsOf(edge)) <= this.rounding)
  }

  private stepInto(triangle: number, nearby: number[], [x, y]: Vec2): Place | null {
    const [ax, ay, bx, by] = this.endsOf(3 * triangle)
    const [cx, cy] = this.endsOf(3 * triangle + 2)
    for (let share = Number.EPSILON; share <= 1; share *= 2) {
      const moved: Vec2 = [x + share * ((ax + bx + cx) / 3 - x), y + share * ((ay + by + cy) / 3 - y)]
      const place = this.placeAmong(nearby, moved)
      if (place) return place
    }
    return null
  }

  private endsOf(edge: number): [number, number, number, number] {
    const { xy, origins } = this.space
    const a = 2 * origins[edge]
    const b = 2 * origins[next(edge)]
    return [xy[a], xy[a + 1], xy[b], xy[b + 1]]
  }

  /** The triangles whose boxes reach the point, in rising order whichever way they were found. */
  private nearby(x: number, y: number): number[] {
    const box = [x - this.rounding, y - this.rounding, x + this.rounding, y + this.rounding] as const
    if (this.scans++ < SCANS_BEFORE_INDEXING || this.space.triangleCount === 0) return scan(this.space, ...box)
    this.index ??= indexOf(this.space)
    return this.index.search(...box).sort((a, b) => a - b)
  }
}

const edgesOf = (triangle: number): number[] => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2]

function scan({ xy, origins }: FreeSpace, left: number, bottom: number, right: number, top: number): number[] {
  const found: number[] = []
  for (let edge = 0; edge < origins.length; edge += 3) {
    const a = 2 * origins[edge]
    const b = 2 * origins[edge + 1]
    const c = 2 * origins[edge + 2]
    if (xy[a] < left && xy[b] < left && xy[c] < left) continue
    if (xy[a] > right && xy[b] > right && xy[c] > right) continue
    if (xy[a + 1] < bottom && xy[b + 1] < bottom && xy[c + 1] < bottom) continue
    if (xy[a + 1] > top && xy[b + 1] > top && xy[c + 1] > top) continue
    found.push(triangleOf(edge))
  }
  return found
}

function indexOf({ xy, origins, triangleCount }: FreeSpace): Flatbush {
  const index = new Flatbush(triangleCount)
  for (let edge = 0; edge < origins.length; edge += 3) {
    const a = 2 * origins[edge]
    const b = 2 * origins[edge + 1]
    const c = 2 * origins[edge + 2]
    index.add(
      Math.min(xy[a], xy[b], xy[c]),
      Math.min(xy[a + 1], xy[b + 1], xy[c + 1]),
      Math.max(xy[a], xy[b], xy[c]),
      Math.max(xy[a + 1], xy[b + 1], xy[c + 1]),
    )
  }
  index.finish()
  return index
}
