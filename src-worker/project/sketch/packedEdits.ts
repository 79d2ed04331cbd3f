// A list of edits on its way between threads, in typed arrays for the same reason as a `PackedSketch`.
import type { SketchEdit } from './edits'
import { packSegments, unpackSegments, type PackedSegments } from './packedSketch'
import type { Sketch } from './sketch'

/** The code of a point's edit is how many coordinates it gives, so at most 3. */
const SEGMENT = 4
const OTHER = 5

export interface PackedEdits extends PackedSegments {
  /** This and `ids` are by edit. Each of the rest holds, in order, what the edits of its kind say. */
  codes: Uint8Array
  ids: Int32Array
  coordinates: Float64Array
  others: SketchEdit[]
}

const coordinatesIn = (edit: SketchEdit): number => (edit.kind === 'point' && edit.at ? edit.at.length : 0)

export function packEdits(edits: readonly SketchEdit[]): PackedEdits {
  const codes = new Uint8Array(edits.length)
  const ids = new Int32Array(edits.length)
  const coordinates = new Float64Array(edits.reduce((sum, edit) => sum + coordinatesIn(edit), 0))
  const segments: Sketch['segments'] = []
  const others: SketchEdit[] = []
  let count = 0
  edits.forEach((edit, i) => {
    if (edit.kind === 'point') {
      codes[i] = coordinatesIn(edit)
      for (let axis = 0; axis < codes[i]; axis++) coordinates[count++] = edit.at![axis]
    } else if (edit.kind === 'segment') {
      codes[i] = SEGMENT
      segments.push(edit.segment)
    } else {
      codes[i] = OTHER
      others.push(edit)
    }
    if (edit.kind !== 'parts') ids[i] = edit.id
  })
  return { codes, ids, coordinates, others, ...packSegments(segments) }
}

export function unpackEdits(packed: PackedEdits): SketchEdit[] {
  const { codes, ids, coordinates } = packed
  const segments = unpackSegments(packed).values()
  const others = packed.others.values()
  let count = 0
  const nextCoordinate = (): number => coordinates[count++]
  return Array.from(codes, (code, i): SketchEdit => {
    if (code === OTHER) return others.next().value!
    if (code === SEGMENT) return { kind: 'segment', id: ids[i], segment: segments.next().value! }
    return { kind: 'point', id: ids[i], at: code > 0 ? Array.from({ length: code }, nextCoordinate) : null }
  })
}
