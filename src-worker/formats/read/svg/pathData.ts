import { SVGPathData } from 'svg-pathdata'
import { orientation } from '../../../geometry/predicates'
import { nearestFraction, type Vec2 } from '../../../geometry/vector'
import { quoted } from '../../refusals'
import { bulged, composed, moved, movedPiece, samePlace, type Matrix, type Piece } from '../drawing/pieces'
import { BadValue, rotation } from './values'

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

type Command = SVGPathData['commands'][number]

/**
 * svg-pathdata reads `007` as three numbers, so padding zeros go. In an arc `00` may be two flags, and so they stay
 * unless its first radius shows that the writer pads.
 */
const withoutPadding = (text: string): string =>
  text.replace(/(a(?!\s*0\d)[^mzlhvcsqta]*)|(?<![\d.])0+(?=\d)/gi, (_, arc = '') => arc)

/** With absolute coordinates, and the control points that smooth curves imply. */
function commandsOf(data: string): Command[] {
  const text = withoutPadding(data.replace(/[\s,]/g, ' '))
  // The package would join such numbers to the next that it meets.
  if (!/^ *(m|$)/i.test(text)) throw new BadValue('path data must start with M or m')
  if (/z *[-+.\d]/i.test(text)) throw new BadValue('in the path data, numbers follow a Z')
  try {
    return new SVGPathData(text).toAbs().normalizeST().commands
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const [cause, index] = error.message.split(/ (?:ending )?at (?:index )?"?/)
    const at = parseInt(index)
    const place = Number.isNaN(at) ? 'its end' : quoted(text.slice(Math.max(0, at - 10), at + 10))
    throw new BadValue(`the path data is not valid near ${place} (${cause.toLowerCase()})`)
  }
}

function piecesOf(command: Command, from: Vec2): Piece[] {
  switch (command.type) {
    case SVGPathData.LINE_TO:
      return [{ from, to: [command.x, command.y] }]
    case SVGPathData.HORIZ_LINE_TO:
      return [{ from, to: [command.x, from[1]] }]
    case SVGPathData.VERT_LINE_TO:
      return [{ from, to: [from[0], command.y] }]
    case SVGPathData.QUAD_TO:
      return [bezier(from, [command.x1, command.y1], [command.x, command.y])]
    case SVGPathData.CURVE_TO:
      return [bezier(from, [command.x1, command.y1], [command.x2, command.y2], [command.x, command.y])]
    case SVGPathData.ARC: {
      const { x, y, rX, rY, xRot, lArcFlag, sweepFlag } = command
      return ellipticalArc(from, [x, y], [rX, rY], xRot, lArcFlag === 1, sweepFlag === 1)
    }
  }
  return []
}

export function parsePathData(data: string): Subpath[] {
  const subpaths: Subpath[] = []
  let start: Vec2 = [0, 0]
  let pieces: Piece[] = []
  const end = (closed: boolean): void => {
    if (pieces.length > 0) subpaths.push({ pieces, closed })
    pieces = []
  }
  for (const command of commandsOf(data.trim() === 'none' ? '' : data)) {
    if (!Object.values(command).every((value) => Number.isFinite(Number(value)))) {
      throw new BadValue('a number in the path data is not finite')
    }
    if (command.type === SVGPathData.CLOSE_PATH) end(true)
    else if (command.type === SVGPathData.MOVE_TO) {
      end(false)
      start = [command.x, command.y]
    } else pieces.push(...piecesOf(command, pieces.at(-1)?.to ?? start))
  }
  end(false)
  return subpaths
}
