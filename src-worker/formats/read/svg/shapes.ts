import type { Vec2 } from '../../../geometry/vector'
import { chain, circle, movedPiece } from '../drawing/pieces'
import { ellipticalArc, parsePathData, type Subpath } from './pathData'
import { BadValue, lengthOf, ValueList } from './values'

type Attributes = Record<string, string | undefined>

/** An attribute as a length. A percentage is of the viewport's width, height or mean diagonal, by its name. */
export function lengthsOf(attributes: Attributes, [width, height]: Vec2): (name: string) => number | undefined {
  return (name) => {
    const whole = name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(name) ? width : height
    return lengthOf(attributes[name], name, whole)
  }
}

type Length = ReturnType<typeof lengthsOf>

const pointOf = (length: Length, x: string, y: string): Vec2 => [length(x) ?? 0, length(y) ?? 0]
const radiiOf = (length: Length): Vec2 => [length('rx') ?? length('ry') ?? 0, length('ry') ?? length('rx') ?? 0]

function rectangle(length: Length): Subpath[] {
  const [left, top] = pointOf(length, 'x', 'y')
  const [width, height] = pointOf(length, 'width', 'height')
  if (width <= 0 || height <= 0) return []
  const radii = radiiOf(length)
  const [rx, ry] = radii.every((radius) => radius > 0)
    ? [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)]
    : [0, 0]
  const [right, bottom] = [left + width, top + height]
  // prettier-ignore
  const ends: Vec2[] = [
    [left + rx, top], [right - rx, top], [right, top + ry], [right, bottom - ry],
    [right - rx, bottom], [left + rx, bottom], [left, bottom - ry], [left, top + ry], [left + rx, top],
  ]
  const pieces = chain(ends).flatMap((piece, i) =>
    i % 2 === 0 ? piece : ellipticalArc(piece.from, piece.to, [rx, ry], 0, false, true),
  )
  return [{ pieces, closed: true }]
}

function ellipse(length: Length, [rx, ry]: Vec2): Subpath[] {
  if (rx <= 0 || ry <= 0) return []
  return [{ pieces: [movedPiece([rx, 0, 0, ry, ...pointOf(length, 'cx', 'cy')], circle([0, 0], 1))], closed: true }]
}

function polyline(points: string, closed: boolean): Subpath[] {
  const numbers = new ValueList(points, 'points').numbers()
  if (numbers.length % 2 !== 0) throw new BadValue('the last of the points has no y')
  const corners = Array.from({ length: numbers.length / 2 }, (_, i): Vec2 => [numbers[2 * i], numbers[2 * i + 1]])
  return corners.length > 1 ? [{ pieces: chain(corners), closed }] : []
}

/** The outline of a shape in its own coordinates; undefined if the element is no shape. */
export function outlineOf(tag: string, attributes: Attributes, viewport: Vec2): Subpath[] | undefined {
  const length = lengthsOf(attributes, viewport)
  switch (tag) {
    case 'path':
      return parsePathData(attributes.d ?? '')
    case 'rect':
      return rectangle(length)
    case 'circle':
      return ellipse(length, pointOf(length, 'r', 'r'))
    case 'ellipse':
      return ellipse(length, radiiOf(length))
    case 'line':
      return [{ pieces: chain([pointOf(length, 'x1', 'y1'), pointOf(length, 'x2', 'y2')]), closed: false }]
    case 'polyline':
    case 'polygon':
      return polyline(attributes.points ?? '', tag === 'polygon')
  }
  return undefined
}
