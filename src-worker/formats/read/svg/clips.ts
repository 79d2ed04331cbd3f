// Most clip paths are a frame round the picture that hides nothing. Their outlines would only clutter the sketch.
import { GAP_SHARE } from '../drawing/join'
import { GrowingBox, type Piece } from '../drawing/pieces'
import type { PaintedShape } from './paint'

/** Enough that the box round a circle falls short by about a thousandth of its radius. */
const FINE_SAMPLES = 64

export const piecesOf = ({ subpaths }: PaintedShape): Piece[] => subpaths.flatMap(({ pieces }) => pieces)

/** Whether a shape is a rectangle with its sides along the axes. */
function isFrame({ subpaths }: PaintedShape): boolean {
  if (subpaths.length !== 1 || subpaths[0].pieces.some(({ curve }) => curve)) return false
  const { pieces } = subpaths[0]
  const sides = [...pieces, { from: pieces[pieces.length - 1].to, to: pieces[0].from }]
  const moves = sides.map(({ from, to }) => (from[0] === to[0] ? '' : 'x') + (from[1] === to[1] ? '' : 'y'))
  return ['x y x y', 'y x y x'].includes(moves.filter(Boolean).join(' '))
}

/** A shape's clip, less the frames that hold all of it. */
export function clipThatCuts(shape: PaintedShape): PaintedShape[] | undefined {
  let { clip } = shape
  let own: GrowingBox | undefined
  while (clip?.length === 1 && isFrame(clip[0])) {
    const frame = new GrowingBox(piecesOf(clip[0]))
    own ??= new GrowingBox(piecesOf(shape), FINE_SAMPLES)
    if (frame.marginAround(own) < -GAP_SHARE * own.diagonal) break
    clip = clip[0].clip
  }
  return clip
}
