// SVG pictures: what is filled is solid, and with nothing filled, closed outlines nest.
import type { Fill } from '../../../project/sketch/sketch'
import type { Reading, ReadOptions, SourceFile } from '../../format'
import { gunzipped } from '../archives'
import { Drawing } from '../drawing/drawing'
import { GAP_SHARE, joinPieces } from '../drawing/join'
import { GrowingBox, type Piece } from '../drawing/pieces'
import { skipLayers } from '../layers'
import { clipThatCuts, piecesOf } from './clips'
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
  if (gap > GAP_SHARE * new GrowingBox(pieces).diagonal) return [...pieces, { from: last.to, to: start }]
  return [...pieces.slice(0, -1), { ...last, to: start }]
}

const strokeOf = (subpath: Subpath): Piece[] =>
  subpath.closed && hasArea(subpath) ? closedUp(subpath) : subpath.pieces

/** The clip paths in use, each after those that clip its own shapes. */
function clipsOf(shapes: PaintedShape[], found = new Set<PaintedShape[]>()): Set<PaintedShape[]> {
  for (const { clip } of shapes) if (clip && !found.has(clip)) clipsOf(clip, found).add(clip)
  return found
}

function addFills(drawing: Drawing, shapes: PaintedShape[], clips: Set<PaintedShape[]>): void {
  const fillsOfClip = new Map<PaintedShape[], number[]>()
  const addFill = ({ rule = 'nonzero', subpaths, layer, clip }: PaintedShape, details: Partial<Fill>): number => {
    const label = drawing.labelOf(layer, 'facet')
    const fill = drawing.sketch.fills.push({ rule, ...details, ...(clip && { within: fillsOfClip.get(clip) }) }) - 1
    for (const piece of subpaths.filter(hasArea).flatMap(closedUp)) drawing.add(piece, { ...label, fill })
    return fill
  }
  for (const clip of clips)
    fillsOfClip.set(
      clip,
      clip.map((shape) => addFill(shape, { clip: true })),
    )
  for (const shape of shapes) {
    const { subpaths, layer, stroked } = shape
    const isFilled = fillsArea(shape)
    if (isFilled) addFill(shape, drawing.labelOf(layer, 'cell'))
    const lines = subpaths.filter((subpath) => stroked && !(isFilled && hasArea(subpath)))
    for (const piece of lines.flatMap(strokeOf)) drawing.add(piece, { ...drawing.labelOf(layer, 'facet'), line: true })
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
  for (const shape of shapes) shape.clip = clipThatCuts(shape)
  const filled = shapes.filter(fillsArea)
  const clips = clipsOf(filled)
  for (const shape of shapes) if (shape.clip && shape.stroked && !fillsArea(shape)) unapplied.add('clip-path')
  const warnings = [
    ...skipped.warnings(name, 'skipped', 'skippedContent'),
    ...unapplied.warnings(name, 'shapes were read whole, without', 'unappliedClip'),
  ]
  const drawing = new Drawing(name, [shapes, ...clips].flat().flatMap(piecesOf), { rounds: true })
  if (filled.length > 0) addFills(drawing, shapes, clips)
  else addOutlines(drawing, shapes)
  skipLayers(name, drawing.sketch, options)
  if (filled.length > 0) return { sketch: drawing.sketch, warnings }
  const joined = joinPieces(drawing.sketch, options.snap)
  return { sketch: joined.sketch, warnings: [...warnings, ...joined.warnings] }
}
