import { orientation } from '../../../geometry/predicates'
import { nearestFraction, type Vec2 } from '../../../geometry/vector'
import { bulged, composed, moved, movedPiece, samePlace, type Matrix, type Piece } from '../drawing/pieces'
import { BadValue, rotation, ValueList } from './values'

/** A run of pieces, end to end. A fill closes it whether or not it is `closed`. */
export interface Subpath {
  pieces: Piece[]
  closed: boolean
}

function bezier(...points: Vec2[]): Piece {
  const from = points[0]
  const to = points[points.length - 1]
  const isOnChord = (point: Vec2): boolean => {
    const fraction = nearestFraction(...point, ...from, ...to)
    return (
      samePlace(point, from) ||
      samePlace(point, to) ||
      (fraction > 0 && fraction < 1 && orientation(...from, ...to, ...point) === 0)
    )
  }
  if (points.every(isOnChord)) return { from, to }
  const knots = [...points.map(() => 0), ...points.map(() => 1)]
  return { from, to, curve: { kind: 'spline', degree: points.length - 1, knots, controls: points.flat() } }
}

/** An arc of an ellipse is an arc of the unit circle, stretched. Radii too small to span the ends grow to fit. */
export function ellipticalArc(
  from: Vec2,
  to: Vec2,
  [rx, ry]: Vec2,
  degrees: number,
  large: boolean,
  positive: boolean,
): Piece[] {
  if (rx === 0 || ry === 0 || samePlace(from, to)) return [{ from, to }]
  const stretch: Matrix = composed(rotation(degrees), [rx, 0, 0, ry, 0, 0])
  const chord = moved(composed([1 / rx, 0, 0, 1 / ry, 0, 0], rotation(-degrees)), [to[0] - from[0], to[1] - from[1]])
  // Near a half turn the angle is very sensitive to the chord, so rounding must not make it fall short.
  const halfChord = Math.hypot(...chord) / 2
  const halfSweep = halfChord > 1 - 1e-14 ? Math.PI / 2 : Math.asin(halfChord)
  const bulge = Math.tan((large ? Math.PI - halfSweep : halfSweep) / 2) * (positive ? 1 : -1)
  const pieces = bulged([0, 0], chord, bulge).map((piece) =>
    movedPiece(composed([1, 0, 0, 1, ...from], stretch), piece),
  )
  pieces[pieces.length - 1].to = to
  return pieces
}

const COMMAND = /[mzlhvcsqta]/iy
const FLAG = /[01]/y

class Pen {
  readonly subpaths: Subpath[] = []
  private at: Vec2 = [0, 0]
  private start: Vec2 = [0, 0]
  private open: Subpath | undefined
  /** The last control point of the previous command, which a smooth curve of the same degree reflects. */
  private control: { degree: number; at: Vec2 } | undefined

  constructor(private readonly list: ValueList) {}

  run(command: string): void {
    const { list, at, control } = this
    const [x, y] = command === command.toLowerCase() ? at : [0, 0]
    const point = (): Vec2 => [x + list.number(), y + list.number()]
    const reflected = (degree: number): Vec2 =>
      control?.degree === degree ? [2 * at[0] - control.at[0], 2 * at[1] - control.at[1]] : at
    this.control = undefined
    switch (command.toLowerCase()) {
      case 'm':
        this.open = undefined
        this.at = this.start = point()
        return
      case 'z':
        if (this.open) this.open.closed = true
        this.open = undefined
        this.at = this.start
        return
      case 'l':
        return this.draw({ from: at, to: point() })
      case 'h':
        return this.draw({ from: at, to: [x + list.number(), at[1]] })
      case 'v':
        return this.draw({ from: at, to: [at[0], y + list.number()] })
      case 'c':
        return this.curve(point(), point(), point())
      case 's':
        return this.curve(reflected(3), point(), point())
      case 'q':
        return this.curve(point(), point())
      case 't':
        return this.curve(reflected(2), point())
    }
    const radii: Vec2 = [Math.abs(list.number()), Math.abs(list.number())]
    const degrees = list.number()
    const [large, positive] = [0, 1].map(() => list.expect(FLAG, "an arc's flag, 0 or 1,") === '1')
    for (const piece of ellipticalArc(at, point(), radii, degrees, large, positive)) this.draw(piece)
  }

  private curve(...points: Vec2[]): void {
    this.draw(bezier(this.at, ...points))
    this.control = { degree: points.length, at: points[points.length - 2] }
  }

  private draw(piece: Piece): void {
    if (!this.open) this.subpaths.push((this.open = { pieces: [], closed: false }))
    this.open.pieces.push(piece)
    this.at = piece.to
  }
}

export function parsePathData(text: string): Subpath[] {
  const list = new ValueList(text.trim() === 'none' ? '' : text, 'the path data')
  const pen = new Pen(list)
  // Numbers with no command before them repeat the last, or after a move draw lines.
  for (let repeated: string | undefined, first = true; !list.done; first = false) {
    const command = repeated ? (list.take(COMMAND) ?? repeated) : list.expect(COMMAND, 'a command')
    if (first && !/m/i.test(command)) throw new BadValue('path data must start with M or m')
    pen.run(command)
    repeated = /z/i.test(command) ? undefined : command.replace('m', 'l').replace('M', 'L')
  }
  return pen.subpaths
}
