// AutoCAD's drawing exchange format, R12 to current, as text or binary.
import type { Problem } from '../../../geometry/problem'
import { pointSlots, type Sketch } from '../../../project/sketch/sketch'
import type { Reading, ReadOptions, SourceFile } from '../../format'
import { quoted, warningInFile } from '../../refusals'
import { Drawing } from '../drawing/drawing'
import { joinPieces } from '../drawing/join'
import { GrowingBox } from '../drawing/pieces'
import { skipLayers } from '../layers'
import { documentOf, type DxfDocument, type Layer } from './document'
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
  const { sides } = new GrowingBox(strokes.flatMap(({ pieces }) => pieces))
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

/** A survey's heights become the points' values. Points that all lie at one height say nothing by it. */
function addHeights({ sketch }: Drawing, heights: Map<number, number>): void {
  if (new Set(heights.values()).size < 2) return
  sketch.pointValues = [Array.from({ length: pointSlots(sketch) }, (_, point) => heights.get(point) ?? NaN)]
}

function drawingOf(file: string, strokes: Stroke[]): Drawing {
  const all = strokes.flatMap(({ pieces }) => pieces)
  const drawing = new Drawing(file, all)
  // A file with every layer off was still meant to be opened.
  const honoursOff = strokes.some(({ layer }) => !layer.off)
  const labelOf = ({ name, off }: Layer, of: 'facet' | 'point') => drawing.labelOf(name, of, honoursOff && off)
  for (const { layer, pieces, height } of strokes) {
    if (height === undefined) for (const piece of pieces) drawing.add(piece, labelOf(layer, 'facet'))
  }
  const heights = new Map<number, number>()
  for (const { layer, pieces, height } of strokes) {
    if (height === undefined) continue
    const point = drawing.pointAt(pieces[0].from)
    drawing.sketch.pointDetails.set(point, labelOf(layer, 'point'))
    if (!heights.has(point) && Number.isFinite(height)) heights.set(point, height)
  }
  addHeights(drawing, heights)
  return drawing
}

export function readDxf(file: SourceFile, options: ReadOptions): Reading {
  const document = documentOf(recordsOf(groupsOf(file)))
  checkExpansion(file.name, document)
  const { strokes, warnings } = drawFacing(file.name, document)
  const drawing = drawingOf(file.name, strokes)
  warnings.push(...layersOff(file.name, drawing.sketch))
  skipLayers(file.name, drawing.sketch, options)
  const joined = joinPieces(drawing.sketch, options.snap)
  if (document.units) joined.sketch.units = document.units
  return { sketch: joined.sketch, warnings: [...warnings, ...joined.warnings] }
}
