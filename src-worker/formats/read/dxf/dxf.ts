// AutoCAD's drawing exchange format, R12 to current, as text or binary.
import type { Problem } from '../../../geometry/problem'
import type { Sketch } from '../../../project/sketch/sketch'
import type { Reading, ReadOptions, SourceFile } from '../../format'
import { quoted, warningInFile } from '../../refusals'
import { Drawing } from '../drawing/drawing'
import { joinPieces } from '../drawing/join'
import { GrowingBox } from '../drawing/pieces'
import { documentOf, type DxfDocument } from './document'
import { checkExpansion, drawModel, type Stroke } from './expand'
import { WORLD, type Frame } from './frames'
import { groupsOf } from './groups'
import { recordsOf } from './records'

const [X, Y, Z, ORIGIN] = WORLD

/** A sketch exported from a solid modeller stands in whichever plane it was drawn in. */
const UPRIGHT_VIEWS: [plane: string, view: Frame][] = [
  ['xz', [X, Z, Y, ORIGIN]],
  ['yz', [Z, X, Y, ORIGIN]],
]

/** Whether all that is drawn lies on a line along an axis. */
function isEdgeOn(strokes: Stroke[]): boolean {
  const box = new GrowingBox()
  for (const { pieces } of strokes) for (const piece of pieces) box.add(piece)
  const { sides } = box
  return Math.min(...sides) <= 1e-9 * Math.max(...sides)
}

function drawFacing(file: string, document: DxfDocument): { strokes: Stroke[]; warnings: Problem[] } {
  const { strokes, skipped } = drawModel(document, WORLD)
  const warnings = skipped.warnings(file, 'skipped', 'skippedContent')
  for (const [plane, view] of isEdgeOn(strokes) ? UPRIGHT_VIEWS : []) {
    const upright = drawModel(document, view).strokes
    if (isEdgeOn(upright)) continue
    const cause = `the drawing stands in the ${plane} plane, so ${plane[0]} and z were taken as x and y`
    return { strokes: upright, warnings: [...warnings, warningInFile(file, cause, 'uprightDrawing')] }
  }
  return { strokes, warnings }
}

function layersOff(file: string, { labels }: Sketch): Problem[] {
  const names = [...new Set(labels.filter(({ off }) => off).map(({ name }) => quoted(name)))]
  const listed = names.slice(0, 12).join(', ') + (names.length > 12 ? ' and others' : '')
  const cause = `the layers that the file has off or frozen stay off: ${listed}`
  return names.length > 0 ? [warningInFile(file, cause, 'layersOff')] : []
}

export function readDxf(file: SourceFile, options: ReadOptions): Reading {
  const document = documentOf(recordsOf(groupsOf(file)))
  checkExpansion(file.name, document)
  const { strokes, warnings } = drawFacing(file.name, document)
  const drawing = new Drawing(
    file.name,
    strokes.flatMap(({ pieces }) => pieces),
    false,
  )
  // A file with every layer off was still meant to be opened.
  const honoursOff = strokes.some(({ layer }) => !layer.off)
  for (const { layer, pieces } of strokes.filter(({ isPoint }) => !isPoint)) {
    for (const piece of pieces) drawing.add(piece, drawing.labelOf(layer.name, 'facet', honoursOff && layer.off))
  }
  for (const { layer, pieces } of strokes.filter(({ isPoint }) => isPoint)) {
    drawing.sketch.pointDetails.set(
      drawing.pointAt(pieces[0].from),
      drawing.labelOf(layer.name, 'point', honoursOff && layer.off),
    )
  }
  warnings.push(...layersOff(file.name, drawing.sketch))
  drawing.skipLayers(options)
  const joined = joinPieces(drawing.sketch, options.snap)
  if (document.units) joined.sketch.units = document.units
  return { sketch: joined.sketch, warnings: [...warnings, ...joined.warnings] }
}
