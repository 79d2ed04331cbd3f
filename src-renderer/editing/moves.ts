import { isConfinedTo, type SketchEdit } from '../../src-worker/project/sketch/edits'

type PointMove = Extract<SketchEdit, { kind: 'point' }> & { at: number[] }

const placesPoint = (edit: SketchEdit): edit is PointMove => edit.kind === 'point' && edit.at !== null

/** The points that some edits put in place, if they do no more than that and carry seeds along. */
export function movesIn(edits: SketchEdit[]): PointMove[] | undefined {
  const moves = edits.filter(placesPoint)
  return moves.length > 0 && edits.every((edit) => placesPoint(edit) || isConfinedTo(edit, 'seeds')) ? moves : undefined
}
