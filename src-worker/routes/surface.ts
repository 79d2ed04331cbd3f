// A surface through the values at the nodes, with faults. Each side of a barrier has its own vertices, and an
// estimate at a vertex draws only on nodes in its sight, so nothing blends across a wall.
import type { Mesh } from '../geometry/mesh'
import { orientation } from '../geometry/predicates'
import { MeshError } from '../geometry/problem'
import type { Vec2 } from '../geometry/vector'
import { ClosestNodes } from './closestNodes'
import { cloughTocher, type Knot, type Patch } from './cloughTocher'
import { freeSpaceOf, type FreeSpace } from './freeSpace'
import { leastSquares } from './leastSquares'
import { Locator } from './locator'

/** A node with a value, as seen from the vertex at which something is being estimated. */
interface Sample {
  dx: number
  dy: number
  distance: number
  value: number
}

/** A fit takes this many samples, and as many again each time that they do not settle it. */
const SAMPLES_PER_TRY = 8
/** No fit looks at more nodes than this. */
const MOST_NODES = 256
const [LEVEL, PLANE, QUADRIC] = [1, 3, 6]

export class Surface {
  readonly space: FreeSpace
  private readonly locator: Locator
  private readonly given: Float64Array
  private readonly estimates = new Map<number, number>()
  private readonly knots = new Map<number, Knot>()
  private closestNodes?: ClosestNodes

  /** The values are the mesh's first point attribute. `smooth` gives a surface with no creases but at barriers. */
  constructor(
    mesh: Mesh,
    private readonly smooth: boolean,
  ) {
    this.space = freeSpaceOf(mesh)
    this.locator = new Locator(this.space)
    this.given = Float64Array.from(this.space.nodes, (node) => mesh.pointValues[0]?.[node] ?? NaN)
    if (!this.given.some(Number.isFinite)) {
      throw new MeshError('noValues', 'No point has a value. Give the points a third coordinate or an attribute.')
    }
  }

  /** NaN inside a barrier, and where no node with a value is near. */
  valueAt(point: Vec2): number {
    const place = this.locator.locate(point)
    return place ? this.on(place.triangles[0])(...place.point) : NaN
  }

  /** The surface over one triangle. */
  on(triangle: number): (x: number, y: number) => number {
    const vertices = [...this.space.origins.subarray(3 * triangle, 3 * triangle + 3)]
    const patch = this.smooth ? cloughTocher(vertices.map((vertex) => this.knotAt(vertex))) : this.flatPatch(vertices)
    const [a, b, c] = vertices.map((vertex) => this.space.pointOf(vertex))
    return (x, y) => {
      const areas = [orientation(...b, ...c, x, y), orientation(...c, ...a, x, y), orientation(...a, ...b, x, y)]
      const whole = areas[0] + areas[1] + areas[2]
      return patch(areas.map((area) => area / whole))
    }
  }

  private flatPatch(vertices: number[]): Patch {
    const [a, b, c] = vertices.map((vertex) => this.valueOf(vertex))
    return (weights) => weights[0] * a + weights[1] * b + weights[2] * c
  }

  /** A node with no value takes one from each of its sides, which lets the surface step at a wall. */
  private valueOf(vertex: number): number {
    if (Number.isFinite(this.given[vertex])) return this.given[vertex]
    let value = this.estimates.get(vertex)
    if (value === undefined) {
      value = this.fitAt(vertex, NaN, [PLANE, LEVEL])?.[0] ?? NaN
      this.estimates.set(vertex, value)
    }
    return value
  }

  private knotAt(vertex: number): Knot {
    let knot = this.knots.get(vertex)
    if (!knot) {
      const value = this.valueOf(vertex)
      const [, slopeX = 0, slopeY = 0] = this.fitAt(vertex, value, [QUADRIC, PLANE]) ?? []
      knot = { point: this.space.pointOf(vertex), value, gradient: [slopeX, slopeY] }
      this.knots.set(vertex, knot)
    }
    return knot
  }

  /** The first of the shapes that the closest nodes settle, through `value` at the vertex unless that is NaN. */
  private fitAt(vertex: number, value: number, shapes: number[]): number[] | null {
    const samples: Sample[] = []
    for (const sample of this.samplesRound(vertex)) {
      samples.push(sample)
      const fitted = samples.length % SAMPLES_PER_TRY === 0 && fit(samples, value, shapes[0])
      if (fitted) return fitted
    }
    return shapes.map((terms) => fit(samples, value, terms)).find((fitted) => fitted !== null) ?? null
  }

  private *samplesRound(centre: number): Generator<Sample> {
    const { space, given } = this
    const [x, y] = space.pointOf(centre)
    this.closestNodes ??= new ClosestNodes(space)
    let seen = 0
    for (const { vertex, distance, inSight } of this.closestNodes.fromVertex(centre)) {
      if (inSight && distance > 0 && Number.isFinite(given[vertex])) {
        yield { dx: space.xy[2 * vertex] - x, dy: space.xy[2 * vertex + 1] - y, distance, value: given[vertex] }
      }
      if (++seen === MOST_NODES) return
    }
  }
}

/** The value and the two slopes, as far as the shape has them, of a fit in which nearer samples weigh more. */
function fit(samples: Sample[], value: number, terms: number): number[] | null {
  if (samples.length === 0) return null
  const unit = samples[samples.length - 1].distance
  const known = Number.isNaN(value) ? [] : [value]
  const base = known[0] ?? samples[0].value
  const rows = samples.map(({ dx, dy, distance }) => {
    const [x, y] = [dx / unit, dy / unit]
    return [1, x, y, x * x, x * y, y * y].slice(known.length, terms).map((term) => term / distance)
  })
  const rises = samples.map((sample) => (sample.value - base) / sample.distance)
  const solution = leastSquares(rows, rises, terms - known.length)
  if (!solution) return null
  const [height, ...slopes] = known.length > 0 ? [0, ...solution] : solution
  return [base + height, ...slopes.slice(0, 2).map((slope) => slope / unit)]
}
