// The lines and curves of a drawing before they are joined into a sketch, and how they move.
import { pathOf, type Curve } from '../../../geometry/curve'
import { cosOf, sinOf } from '../../../geometry/trig'
import type { Vec2 } from '../../../geometry/vector'

export interface Piece {
  from: Vec2
  to: Vec2
  curve?: Curve
}

/** Takes (x, y) to (ax + cy + e, bx + dy + f), as in SVG. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]
export const FULL_TURN = 2 * Math.PI

const turned = (m: Matrix, [x, y]: Vec2): Vec2 => [m[0] * x + m[2] * y, m[1] * x + m[3] * y]
export const moved = (m: Matrix, [x, y]: Vec2): Vec2 => [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]]

/** First `inner`, then `outer`. */
export const composed = (outer: Matrix, inner: Matrix): Matrix => [
  ...turned(outer, [inner[0], inner[1]]),
  ...turned(outer, [inner[2], inner[3]]),
  ...moved(outer, [inner[4], inner[5]]),
]

/** Cosine and sine, exact at right angles so that what is drawn square stays square. */
export function direction(degrees: number): Vec2 {
  const radians = ((degrees % 360) * Math.PI) / 180
  const [cos, sin] = [cosOf(radians), sinOf(radians)]
  return degrees % 90 === 0 ? [Math.round(cos) + 0, Math.round(sin) + 0] : [cos, sin]
}

export const samePlace = (a: Vec2, b: Vec2): boolean => a[0] === b[0] && a[1] === b[1]

export const chain = (corners: Vec2[]): Piece[] => corners.slice(1).map((to, i) => ({ from: corners[i], to }))

export const circle = ([x, y]: Vec2, radius: number): Piece => ({
  from: [x + radius, y],
  to: [x + radius, y],
  curve: { kind: 'circle', toCentre: [-radius, 0] },
})

/** Below this bulge, an arc strays from its chord by less than a drawing's rounding. */
const FLATTEST_BULGE = 1e-9
/** Past three quarters of a turn, a small move of one end changes an arc greatly. */
const FULLEST_BULGE = Math.tan((3 * Math.PI) / 8) + 1e-9

/** The arc between two points: one piece, or two where it is nearly a whole circle. */
export function bulged(from: Vec2, to: Vec2, bulge: number): Piece[] {
  if (Math.abs(bulge) < FLATTEST_BULGE || samePlace(from, to)) return [{ from, to }]
  if (Math.abs(bulge) <= FULLEST_BULGE) return [{ from, to, curve: { kind: 'arc', bulge } }]
  const middle: Vec2 = [
    (from[0] + to[0] + bulge * (to[1] - from[1])) / 2,
    (from[1] + to[1] - bulge * (to[0] - from[0])) / 2,
  ]
  const curve: Curve = { kind: 'arc', bulge: Math.tan(Math.atan(bulge) / 2) }
  return [
    { from, to: middle, curve },
    { from: middle, to, curve },
  ]
}

/** Whether a matrix takes circles to circles. */
function keepsShape([a, b, c, d]: Matrix): boolean {
  const slack = 1e-12 * Math.hypot(a, b)
  return Math.hypot(a - d, b + c) <= slack || Math.hypot(a + d, b - c) <= slack
}

/** An arc or a circle as the same curve in the form of an ellipse. */
export function asEllipse(
  curve: Extract<Curve, { kind: 'arc' | 'circle' }>,
  from: Vec2,
  to: Vec2,
): Extract<Curve, { kind: 'ellipse' }> {
  const about = ([x, y]: Vec2, sweep: number): ReturnType<typeof asEllipse> => ({
    kind: 'ellipse',
    u: [-x, -y],
    v: [y, -x],
    start: 0,
    sweep,
  })
  if (curve.kind === 'circle') return about(curve.toCentre, FULL_TURN)
  const [halfX, halfY] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]
  const lean = (1 / curve.bulge - curve.bulge) / 2
  return about([halfX - lean * halfY, halfY + lean * halfX], 4 * Math.atan(curve.bulge))
}

function movedCurve(m: Matrix, curve: Curve, from: Vec2, to: Vec2): Curve {
  if (curve.kind === 'ellipse') return { ...curve, u: turned(m, curve.u), v: turned(m, curve.v) }
  if (curve.kind === 'spline') {
    const { controls } = curve
    return { ...curve, controls: controls.flatMap((x, i) => (i % 2 === 0 ? moved(m, [x, controls[i + 1]]) : [])) }
  }
  if (!keepsShape(m)) return movedCurve(m, asEllipse(curve, from, to), from, to)
  // A mirrored circle keeps its direction. That is no loss, since a circle is always an outline by itself.
  if (curve.kind === 'circle') return { kind: 'circle', toCentre: turned(m, curve.toCentre) }
  return m[0] * m[3] < m[1] * m[2] ? { kind: 'arc', bulge: -curve.bulge } : curve
}

export function movedPiece(m: Matrix, { from, to, curve }: Piece): Piece {
  return { from: moved(m, from), to: moved(m, to), curve: curve && movedCurve(m, curve, from, to) }
}

/** The box round some pieces. Curves are sampled, so it can fall a little short. */
export class GrowingBox {
  private readonly min = [Infinity, Infinity]
  private readonly max = [-Infinity, -Infinity]

  constructor(
    pieces: Iterable<Piece> = [],
    private readonly samples = 12,
  ) {
    for (const piece of pieces) this.add(piece)
  }

  get diagonal(): number {
    return Math.hypot(...this.sides)
  }

  /** How far the other box keeps inside this one, where it comes nearest; negative if it reaches out. */
  marginAround(other: GrowingBox): number {
    return Math.min(...[0, 1].flatMap((axis) => [other.min[axis] - this.min[axis], this.max[axis] - other.max[axis]]))
  }

  get sides(): Vec2 {
    return [Math.max(0, this.max[0] - this.min[0]), Math.max(0, this.max[1] - this.min[1])]
  }

  add({ from, to, curve }: Piece): void {
    this.include(from)
    this.include(to)
    if (!curve) return
    const path = pathOf(curve, from, to)
    for (let i = 1; i < this.samples; i++) this.include(path(i / this.samples))
  }

  private include(point: Vec2): void {
    for (let axis = 0; axis < 2; axis++) {
      this.min[axis] = Math.min(this.min[axis], point[axis])
      this.max[axis] = Math.max(this.max[axis], point[axis])
    }
  }
}
