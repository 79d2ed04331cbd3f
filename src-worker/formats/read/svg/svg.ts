// SVG pictures: what is filled is solid, and with nothing filled, closed outlines nest.
import type { Reading, ReadOptions, SourceFile } from '../../format'
import { gunzipped } from '../archives'
import { Drawing } from '../drawing/drawing'
import { GAP_SHARE, joinPieces } from '../drawing/join'
import { GrowingBox, type Piece } from '../drawing/pieces'
import { SvgDocument } from './document'
import { Painter, type PaintedShape } from './paint'
import type { Subpath } from './pathData'

/** A lone straight line encloses nothing, whatever its fill. */
const hasArea = ({ pieces }: Subpath): boolean => pieces.length > 1 || pieces.some(({ curve }) => curve)
const fillsArea = ({ rule, subpaths }: PaintedShape): boolean => rule !== undefined && subpaths.some(hasArea)

/** Relative coordinates add up their rounding, so a path often stops a hair from its start. It then ends there. */
function closedUp({ pieces }: Subpath): Piece[] {
  const start = pieces[0].from
  const last = pieces[pieces.length - 1]
  const gap = Math.hypot(last.to[0] - start[0], last.to[1] - start[1])
  if (gap === 0) return pieces
  const box = new GrowingBox()
  for (const piece of pieces) box.add(piece)
  if (gap > GAP_SHARE * Math.hypot(...box.sides)) return [...pieces, { from: last.to, to: start }]
  return [...pieces.slice(0, -1), { ...last, to: start }]
}

const strokeOf = (subpath: Subpath): Piece[] =>
  subpath.closed && hasArea(subpath) ? closedUp(subpath) : subpath.pieces

function addFills(drawing: Drawing, shapes: PaintedShape[]): void {
  for (const shape of shapes.filter((shape) => shape.stroked || fillsArea(shape))) {
    const { rule, layer, subpaths, stroked } = shape
    const label = drawing.labelOf(layer, 'facet')
    const fill =
      rule && fillsArea(shape) ? drawing.sketch.fills.push({ rule, ...drawing.labelOf(layer, 'cell') }) - 1 : undefined
    for (const subpath of subpaths) {
      if (fill !== undefined && hasArea(subpath))
        for (const piece of closedUp(subpath)) drawing.add(piece, { ...label, fill })
      else if (stroked) for (const piece of strokeOf(subpath)) drawing.add(piece, { ...label, line: true })
    }
  }
}

function addOutlines(drawing: Drawing, shapes: PaintedShape[]): void {
  // Shapes with no paint at all are frames round the picture, unless they are all that there is.
  const stroked = shapes.filter((shape) => shape.stroked)
  for (const { subpaths, layer } of stroked.length > 0 ? stroked : shapes) {
    for (const piece of subpaths.flatMap(strokeOf)) drawing.add(piece, drawing.labelOf(layer, 'facet'))
  }
}

export function readSvg({ name, bytes }: SourceFile, options: ReadOptions): Reading {
  const { shapes, skipped, unapplied } = new Painter(new SvgDocument({ name, bytes: gunzipped(name, bytes) }))
  const warnings = [
    ...skipped.warnings(name, 'skipped', 'skippedContent'),
    ...unapplied.warnings(name, 'shapes were read whole, without', 'unappliedClip'),
  ]
  const drawing = new Drawing(
    name,
    shapes.flatMap(({ subpaths }) => subpaths.flatMap(({ pieces }) => pieces)),
    true,
  )
  const isFilled = shapes.some(fillsArea)
  if (isFilled) addFills(drawing, shapes)
  else addOutlines(drawing, shapes)
  drawing.skipLayers(options)
  if (isFilled) return { sketch: drawing.sketch, warnings }
  const joined = joinPieces(drawing.sketch, options.snap)
  return { sketch: joined.sketch, warnings: [...warnings, ...joined.warnings] }
}
