import type { Reading } from '../../src-worker/formats/format'
import { pointSlots, type Sketch } from '../../src-worker/project/sketch/sketch'
import { countOf } from '../format'
import { useDocument } from '../stores/document'
import { useProblems } from '../stores/problems'
import { useSelection } from '../stores/selection'
import { itemsAddedBy } from './items'
import { mergeEdits, whyNotMergeable } from './merge'
import { reportReading } from './openEnds'

/** Adds to the sketch as one step, and leaves what was added selected, ready to be moved. False when refused. */
export function addAndSelect(sketch: Sketch, label: string): boolean {
  const doc = useDocument()
  const reason = whyNotMergeable(doc.sketch, sketch)
  if (reason) {
    useProblems().refuse({ code: 'cannotMerge', message: reason, at: [] })
    return false
  }
  const edits = mergeEdits(doc.sketch, sketch)
  doc.edit(label, edits)
  useSelection().select(itemsAddedBy(edits))
  return true
}

/** For a file or a table, which may lie anywhere: the whole sketch is brought into view. */
export function addSketch(reading: Reading, label: string): void {
  if (!addAndSelect(reading.sketch, label)) return
  useDocument().additions++
  reportReading(reading.warnings)
  useProblems().announce(`Added ${countOf(pointSlots(reading.sketch), 'point')}.`)
}
