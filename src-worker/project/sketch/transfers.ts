// How sketches, edits and typed arrays pass between the page and its workers without holding the page up.
import { transfer, transferHandlers } from 'comlink'
import type { SketchEdit } from './edits'
import { packEdits, unpackEdits } from './packedEdits'
import { packSketch, unpackSketch } from './packedSketch'
import type { Sketch } from './sketch'

const EDIT_KINDS: unknown[] = ['point', 'pointDetails', 'pointValue', 'segment', 'parts'] satisfies SketchEdit['kind'][]

const isSketch = (value: unknown): value is Sketch => (value as Partial<Sketch> | null)?.pointDetails instanceof Map

const isEditList = (value: unknown): value is SketchEdit[] =>
  Array.isArray(value) && EDIT_KINDS.includes(value[0]?.kind)

function buffersIn(value: unknown, buffers = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer) buffers.add(value.buffer)
  } else if (typeof value === 'object' && value) {
    for (const part of Object.values(value)) buffersIn(part, buffers)
  }
  return buffers
}

/** Marks the typed arrays in an argument or a reply to be moved and not copied. The sender has no more use of them. */
export const handOver = <Value extends object>(value: Value): Value => transfer(value, [...buffersIn(value)])

const moved = <Packed>(packed: Packed, arrays: unknown): [Packed, ArrayBuffer[]] => [packed, [...buffersIn(arrays)]]

/** For each side to call: from then on, a sketch or a list of edits that is an argument or a reply goes packed. */
export function packTransfers(): void {
  transferHandlers.set('sketch', {
    canHandle: isSketch,
    serialize(sketch: Sketch) {
      const packed = packSketch(sketch)
      return moved(packed, [packed.points, packed.pointValues, packed.segments, packed.surface])
    },
    deserialize: unpackSketch,
  })
  transferHandlers.set('edits', {
    canHandle: isEditList,
    serialize(edits: SketchEdit[]) {
      const packed = packEdits(edits)
      return moved(packed, [packed.codes, packed.ids, packed.coordinates, packed.segments])
    },
    deserialize: unpackEdits,
  })
}
