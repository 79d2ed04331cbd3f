import type { Label } from '../../../geometry/mesh'
import type { Vec2 } from '../../../geometry/vector'
import { makeSketch, type Segment } from '../../../project/sketch/sketch'
import { checkLimit } from '../../limits'
import { faultInFile } from '../../refusals'
import { SharedPoints } from '../sharedPoints'
import type { Piece } from './pieces'

/** Beyond this, the square of a length is no longer a number. */
const FARTHEST = 1e150
/** Positions that agree to this many digits of the largest coordinate differ by rounding alone. */
const SURE_DIGITS = 13

function sizesIn({ from, to, curve }: Piece): number[] {
  if (!curve) return [...from, ...to]
  if (curve.kind === 'spline') return [...curve.controls, ...(curve.weights ?? []), ...curve.knots]
  if (curve.kind === 'ellipse') return [...from, ...to, ...curve.u, ...curve.v, curve.start, curve.sweep]
  return [...from, ...to, ...(curve.kind === 'arc' ? [curve.bulge] : curve.toCentre)]
}

/** Builds a sketch from pieces whose ends were computed, so that ends which differ only by rounding share a point. */
export class Drawing {
  readonly sketch = makeSketch()
  private readonly shared = new SharedPoints()
  private readonly layerNumbers = new Map<string, number>()
  private readonly labelled = new Set<string>()
  private readonly stepsPerUnit: number

  /** `pieces` are all that will be added. With `style.rounds`, points also lose the digits that rounding has spoilt. */
  constructor(
    file: string,
    pieces: Piece[],
    private readonly style = { rounds: false },
  ) {
    checkLimit('segments', pieces.length, file)
    let reach = 1 / FARTHEST
    for (const piece of pieces) {
      if (!sizesIn(piece).every((size) => Math.abs(size) < FARTHEST)) {
        throw faultInFile(file, 'a coordinate is too large to compute with once it is moved into place', 'notFinite')
      }
      reach = Math.max(reach, ...piece.from.map(Math.abs), ...piece.to.map(Math.abs))
    }
    this.stepsPerUnit = Number(`1e${SURE_DIGITS - Math.ceil(Math.log10(reach))}`)
  }

  pointAt([x, y]: Vec2): number {
    const { stepsPerUnit, sketch } = this
    const [column, row] = [Math.round(x * stepsPerUnit) + 0, Math.round(y * stepsPerUnit) + 0]
    const id = this.shared.idOf(column, row)
    if (2 * id < sketch.points.length) return id
    if (this.style.rounds) sketch.points.push(column / stepsPerUnit, row / stepsPerUnit)
    else sketch.points.push(x + 0, y + 0)
    return id
  }

  add({ from, to, curve }: Piece, details: Omit<Segment, 'a' | 'b' | 'curve'>): void {
    const [a, b] = [this.pointAt(from), this.pointAt(to)]
    if (a !== b || (curve && curve.kind !== 'arc'))
      this.sketch.segments.push({ a, b, ...(curve && { curve }), ...details })
  }

  /** The label of a layer's cells, facets or points. Layers are numbered as they are first drawn on. */
  labelOf(layer: string | undefined, of: Label['of'], off = false): { label?: number } {
    if (!layer) return {}
    const number = this.layerNumbers.get(layer) ?? this.layerNumbers.size + 1
    this.layerNumbers.set(layer, number)
    if (!this.labelled.has(of + number)) this.sketch.labels.push({ of, number, name: layer, ...(off && { off }) })
    this.labelled.add(of + number)
    return { label: number }
  }
}
