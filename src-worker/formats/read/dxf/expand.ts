// Draws a document's model, with every INSERT replaced by its block.
import type { Vec2, Vec3 } from '../../../geometry/vector'
import { checkLimit } from '../../limits'
import { quoted } from '../../refusals'
import { controlOf, splinePart, type Spline } from '../drawing/curveParts'
import { chain, movedPiece, type Piece } from '../drawing/pieces'
import { Tally } from '../tally'
import type { Block, DxfDocument, Entity, Layer } from './document'
import type { Insert, Shape } from './entities'
import { fromAbove, nested, placed, scaled, shifted, type Frame } from './frames'
import type { SpaceSpline } from './splines'

export interface Stroke {
  layer: Layer
  /** For a POINT, one piece that goes nowhere. */
  pieces: Piece[]
  /** Of a POINT alone. */
  height?: number
}

interface Extent {
  pieces: number
  depth: number
}

function sizeOf(shape: Exclude<Shape, Insert> | undefined): number {
  if (shape?.kind === 'spline') return shape.spline.controls.length
  return 1 + (shape?.kind === 'flat' ? shape.pieces.length : shape?.kind === 'chain' ? shape.corners.length - 2 : 0)
}

/** Refuses blocks that nest too deep, contain themselves or multiply beyond the limit, without drawing any. */
export function checkExpansion(file: string, { model, blocks }: DxfDocument): void {
  const extents = new Map<Block, Extent | 'measuring'>()
  const measure = ({ record, counts }: Insert, depth: number): Extent => {
    const block = blocks.get(record.name.toUpperCase())
    if (!block) return { pieces: 1, depth: 0 }
    let extent = extents.get(block)
    if (extent === 'measuring') throw record.fault(`puts the block ${quoted(record.name)} inside itself`)
    checkLimit('nesting', depth + (extent?.depth ?? 0), file)
    if (!extent) {
      extents.set(block, 'measuring')
      extent = { pieces: 1, depth: 0 }
      for (const { shape } of block.entities) {
        const inner =
          shape?.kind === 'insert' ? measure(shape, depth + 1) : { pieces: Math.max(1, sizeOf(shape)), depth: -1 }
        extent = { pieces: extent.pieces + inner.pieces, depth: Math.max(extent.depth, inner.depth + 1) }
      }
      extents.set(block, extent)
    }
    return { ...extent, pieces: extent.pieces * counts[0] * counts[1] }
  }
  const copied = model.reduce((sum, { shape }) => sum + (shape?.kind === 'insert' ? measure(shape, 1).pieces : 0), 0)
  checkLimit('expansion', copied, file)
}

function splinePieces({ controls, ...rest }: SpaceSpline, seen: (point: Vec3) => Vec2): Piece[] {
  const { degree, knots } = rest
  const given: Spline = { kind: 'spline', ...rest, controls: controls.flatMap(seen) }
  const count = controls.length
  const isClamped =
    knots[0] === knots[degree] &&
    knots[degree] < knots[degree + 1] &&
    knots[count - 1] < knots[count] &&
    knots[count] === knots[count + degree]
  const curve = isClamped ? given : splinePart(given, 0, 1)
  if (degree === 1) return chain(Array.from({ length: curve.controls.length / 2 }, (_, i) => controlOf(curve, i)))
  return [{ from: controlOf(curve, 0), to: controlOf(curve, -1), curve }]
}

function piecesOf(shape: Exclude<Shape, Insert>, frame: Frame): Piece[] {
  const seen = (point: Vec3): Vec2 => {
    const [x, y] = placed(frame, point)
    return [x, y]
  }
  switch (shape.kind) {
    case 'point':
      return [{ from: seen(shape.at), to: seen(shape.at) }]
    case 'chain':
      return chain(shape.corners.map(seen))
    case 'spline':
      return splinePieces(shape.spline, seen)
    case 'flat': {
      const matrix = fromAbove(nested(frame, shape.frame))
      return shape.pieces.map((piece) => movedPiece(matrix, piece))
    }
  }
}

export function drawModel({ model, blocks, layers }: DxfDocument, view: Frame): { strokes: Stroke[]; skipped: Tally } {
  const strokes: Stroke[] = []
  const skipped = new Tally()
  const layerOf = (name: string, outer?: Layer): Layer => {
    if (outer && (name === '0' || outer.frozen)) return outer
    const layer = layers.get(name.toUpperCase()) ?? { name, off: false, frozen: false }
    layers.set(name.toUpperCase(), layer)
    return layer
  }
  const drawCopies = ({ record, frame, scale, counts, spacing }: Insert, outer: Frame, layer: Layer): void => {
    const block = blocks.get(record.name.toUpperCase())
    if (!block) return skipped.add(`INSERT of ${quoted(record.name)}, which is not in the file`)
    const array = nested(outer, frame)
    const content = shifted(scale, scaled(block.base, -1))
    for (let copy = 0; copy < counts[0] * counts[1]; copy++) {
      const place = shifted(array, [(copy % counts[0]) * spacing[0], Math.floor(copy / counts[0]) * spacing[1], 0])
      draw(block.entities, nested(place, content), layer)
    }
  }
  const draw = (entities: Entity[], frame: Frame, outer?: Layer): void => {
    for (const { type, layer, shape } of entities) {
      if (!shape) skipped.add(type)
      else if (shape.kind === 'insert') drawCopies(shape, frame, layerOf(layer, outer))
      else {
        const height = shape.kind === 'point' ? placed(frame, shape.at)[2] : undefined
        strokes.push({ layer: layerOf(layer, outer), pieces: piecesOf(shape, frame), height })
      }
    }
  }
  draw(model, view)
  return { strokes, skipped }
}
