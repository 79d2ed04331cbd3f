// Segments by added points: each is halved until its pieces are edges of the Delaunay mesh.
import { DelaunayInserter } from '../delaunay'
import { cellsAroundEdge } from '../locate'
import { distance } from '../points'
import type { Tetrahedra } from '../tetrahedra'

/** An added point is rounded, so a vertex that misses a segment by no more than a few roundings serves as well. */
const ROUNDING = 2 ** -49
/** Real segments need far fewer; the bound is there so that nothing can run for ever. */
const MOST_VERTICES_ON_A_SEGMENT = 10_000

/** A point added `fraction` of the way from a to b. */
export interface AddedPoint {
  a: number
  b: number
  fraction: number
}

const AXES = [0, 1, 2]

/** The dot product of a→b and c→d. */
const dot = (xyz: Float64Array, a: number, b: number, c: number, d: number): number =>
  AXES.reduce((sum, axis) => sum + (xyz[3 * b + axis] - xyz[3 * a + axis]) * (xyz[3 * d + axis] - xyz[3 * c + axis]), 0)

const placeAlong = (xyz: Float64Array, { a, b, fraction }: AddedPoint): number[] =>
  AXES.map((axis) => xyz[3 * a + axis] + fraction * (xyz[3 * b + axis] - xyz[3 * a + axis]))

function coincide(xyz: Float64Array, along: AddedPoint, place: ArrayLike<number>): boolean {
  const reach =
    ROUNDING * Math.max(...[along.a, along.b].flatMap((end) => AXES.map((axis) => Math.abs(xyz[3 * end + axis]))))
  return placeAlong(xyz, along).every((coordinate, axis) => Math.abs(coordinate - place[axis]) <= reach)
}

/** Where along ab the segment cd crosses it. */
function crossingOf(xyz: Float64Array, [a, b]: number[], [c, d]: number[]): AddedPoint | null {
  const [uu, uv, vv] = [dot(xyz, a, b, a, b), dot(xyz, a, b, c, d), dot(xyz, c, d, c, d)]
  const [uw, vw] = [dot(xyz, a, b, a, c), dot(xyz, c, d, a, c)]
  const onAb = { a, b, fraction: (uw * vv - vw * uv) / (uu * vv - uv * uv) }
  const onCd = { a: c, b: d, fraction: (uw * uv - vw * uu) / (uu * vv - uv * uv) }
  const isInside = ({ fraction }: AddedPoint): boolean => fraction > 0 && fraction < 1
  return isInside(onAb) && isInside(onCd) && coincide(xyz, onAb, placeAlong(xyz, onCd)) ? onAb : null
}

class Splitter {
  readonly added: AddedPoint[] = []
  private readonly inserter: DelaunayInserter

  constructor(
    private readonly mesh: Tetrahedra,
    private readonly firstAdded: number,
  ) {
    this.inserter = new DelaunayInserter(mesh)
  }

  get nextVertex(): number {
    return this.firstAdded + this.added.length
  }

  add(point: AddedPoint): number {
    this.mesh.placePoint(this.nextVertex, placeAlong(this.mesh.xyz, point))
    const vertex = this.inserter.insert(this.nextVertex, point.a)
    if (vertex === this.nextVertex) this.added.push(point)
    return vertex
  }

  /** The vertices on a segment, with their fractions, in order from a to b. */
  stopsOn([a, b]: number[]): { vertex: number; fraction: number }[] {
    const { xyz } = this.mesh
    const stops = []
    for (let vertex = 0; vertex < this.nextVertex; vertex++) {
      if (!this.mesh.hasVertex(vertex) || vertex === a || vertex === b) continue
      const fraction = dot(xyz, a, b, a, vertex) / dot(xyz, a, b, a, b)
      const isOn = fraction > 0 && fraction < 1 && coincide(xyz, { a, b, fraction }, xyz.subarray(3 * vertex))
      if (isOn) stops.push({ vertex, fraction })
    }
    stops.sort((left, right) => left.fraction - right.fraction)
    return [{ vertex: a, fraction: 0 }, ...stops, { vertex: b, fraction: 1 }]
  }

  addCrossings(segment: number[], others: number[][]): void {
    for (const other of others) {
      const crossing = crossingOf(this.mesh.xyz, segment, other)
      const isThere = ({ vertex }: { vertex: number }): boolean =>
        coincide(this.mesh.xyz, crossing!, this.mesh.xyz.subarray(3 * vertex))
      if (crossing && !this.stopsOn(segment).some(isThere)) this.add(crossing)
    }
  }

  /** Splits each piece of a segment that is not an edge, once. */
  splitMissing([a, b]: number[], corners: number): void {
    const stops = this.stopsOn([a, b])
    if (stops.length > MOST_VERTICES_ON_A_SEGMENT) return
    stops.slice(1).forEach((to, i) => {
      const from = stops[i]
      if (cellsAroundEdge(this.mesh, from.vertex, to.vertex).length > 0) return
      const share = splitShare(
        distance(this.mesh.xyz, from.vertex, to.vertex),
        from.vertex < corners,
        to.vertex < corners,
      )
      this.add({ a, b, fraction: from.fraction + share * (to.fraction - from.fraction) })
    })
  }
}

/**
 * A piece at a corner is cut at a power of two from it. Segments that meet there at a sharp angle then get their
 * points on the same spheres, and stop pushing each other out (Ruppert 1995).
 */
function splitShare(length: number, startsAtCorner: boolean, endsAtCorner: boolean): number {
  if (startsAtCorner === endsAtCorner) return 0.5
  const share = 2 ** Math.round(Math.log2(length / 2)) / length
  return startsAtCorner ? share : 1 - share
}

/**
 * Adds vertices to a Delaunay mesh, numbered from `firstAdded`, until it has the segments in pieces. Returns them, and
 * for each segment the vertices along it.
 */
export function splitSegments(
  mesh: Tetrahedra,
  segments: number[][],
  firstAdded: number,
): { added: AddedPoint[]; paths: number[][] } {
  const splitter = new Splitter(mesh, firstAdded)
  segments.forEach((segment, i) => splitter.addCrossings(segment, segments.slice(0, i)))
  const corners = splitter.nextVertex
  for (let before = -1; before !== splitter.nextVertex;) {
    before = splitter.nextVertex
    for (const segment of segments) splitter.splitMissing(segment, corners)
  }
  const paths = segments.map((segment) => splitter.stopsOn(segment).map(({ vertex }) => vertex))
  return { added: splitter.added, paths }
}
