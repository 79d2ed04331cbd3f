// Pictures of what varies over free space: contours of a surface, and distance from a point.
import type { Mesh } from '../geometry/mesh'
import { turn } from '../geometry/predicates'
import { boundsOf, diagonalOf, type Vec2 } from '../geometry/vector'
import { barrierSpaceOf } from './barrierSpace'
import { freeSpaceOf, type FreeSpace } from './freeSpace'
import { Locator, type Place } from './locator'
import { PointSearch } from './pointSearch'
import { Surface } from './surface'

/** Loose triangles with a value at each corner, to be blended linearly. NaN where there is none. */
export interface Field {
  /** Six coordinates a triangle. */
  corners: Float64Array
  values: Float64Array
}

export interface Contour {
  level: number
  /** Four coordinates a line. */
  lines: Float64Array
}

/** About how many pieces a picture is cut into, beyond one a triangle. */
const PIECES = 12_000
/** A sample is drawn in toward its triangle's middle by this share, so that rounding cannot put it in a barrier. */
const INSET = 1e-6

/** The distance around barriers from a point; null if the point is inside one. */
export function distanceField(mesh: Mesh, from: Vec2): Field | null {
  const space = barrierSpaceOf(freeSpaceOf(mesh))
  const start = new Locator(space).locate(from)
  if (!start) return null
  const corners: number[] = []
  const samples: Place[] = []
  const size = pieceSize(space)
  for (let triangle = 0; triangle < space.triangleCount; triangle++) {
    const [a, b, c] = cornersOf(space, triangle)
    const [middleX, middleY] = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3]
    const triangles = [triangle]
    for (const [x, y] of cut(a, b, c, size)) {
      corners.push(x, y)
      samples.push({ point: [x + INSET * (middleX - x), y + INSET * (middleY - y)], triangles })
    }
  }
  const { lengths } = new PointSearch(space, start, samples)
  return { corners: Float64Array.from(corners), values: lengths.map((length) => (length < Infinity ? length : NaN)) }
}

/** The surface through the values at the mesh's points. */
export function surfaceField(mesh: Mesh, smooth: boolean): Field {
  const surface = new Surface(mesh, smooth)
  const { space } = surface
  const corners: number[] = []
  const values: number[] = []
  const size = smooth ? pieceSize(space) : Infinity
  for (let triangle = 0; triangle < space.triangleCount; triangle++) {
    const valueAt = surface.on(triangle)
    for (const [x, y] of cut(...cornersOf(space, triangle), size)) {
      corners.push(x, y)
      values.push(valueAt(x, y))
    }
  }
  return { corners: Float64Array.from(corners), values: Float64Array.from(values) }
}

/** Contours at round levels, at most `count` of them. */
export function contoursOf(field: Field, count: number): Contour[] {
  const { min, max } = boundsOf(field.values, 1)
  const range = max[0] - min[0]
  if (!(range > 1e-12 * Math.max(Math.abs(min[0]), Math.abs(max[0])))) return []
  const decade = 10 ** Math.floor(Math.log10(range / count))
  const step = decade * ([1, 2, 5].find((factor) => factor * decade * count >= range) ?? 10)
  const contours: Contour[] = []
  for (let index = Math.floor(min[0] / step) + 1; index * step < max[0]; index++) {
    const level = Number((index * step).toPrecision(15))
    contours.push({ level, lines: linesAt(field, level) })
  }
  return contours
}

function linesAt({ corners, values }: Field, level: number): Float64Array {
  const lines: number[] = []
  for (let first = 0; first < values.length; first += 3) {
    if (Number.isNaN(values[first] + values[first + 1] + values[first + 2])) continue
    for (let a = first + 2, b = first; b < first + 3; a = b++) {
      if (values[a] < level === values[b] < level) continue
      const share = (level - values[a]) / (values[b] - values[a])
      for (const axis of [0, 1])
        lines.push(corners[2 * a + axis] + share * (corners[2 * b + axis] - corners[2 * a + axis]))
    }
  }
  return Float64Array.from(lines)
}

type Piece = [Vec2, Vec2, Vec2]

function cornersOf(space: FreeSpace, triangle: number): Piece {
  const corner = (index: number): Vec2 => space.pointOf(space.origins[3 * triangle + index])
  return [corner(0), corner(1), corner(2)]
}

function pieceSize({ xy, origins, spare }: FreeSpace): number {
  let area = 0
  for (let edge = 0; edge < origins.length; edge += 3) {
    area += turn(xy, origins[edge], origins[edge + 1], origins[edge + 2]) / 2
  }
  // The second bound is for a domain so thin that its pieces are slivers.
  return Math.max(3 * Math.sqrt(area / PIECES), diagonalOf(boundsOf(xy.subarray(0, 2 * spare), 2)) / 200)
}

/** The corners of the pieces, made by halving the longest side until none is over `size`. Neighbours agree on theirs. */
function cut(a: Vec2, b: Vec2, c: Vec2, size: number): Vec2[] {
  const done: Vec2[] = []
  const pending: Piece[] = [[a, b, c]]
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const lengths = piece.map((p, i) => (p[0] - piece[(i + 1) % 3][0]) ** 2 + (p[1] - piece[(i + 1) % 3][1]) ** 2)
    const longest = lengths.indexOf(Math.max(...lengths))
    const [p, q, r] = [piece[longest], piece[(longest + 1) % 3], piece[(longest + 2) % 3]]
    const middle: Vec2 = [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2]
    if (lengths[longest] > size * size) pending.push([p, middle, r], [middle, q, r])
    else done.push(...piece)
  }
  return done
}
