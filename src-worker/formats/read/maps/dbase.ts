// The dBASE table beside a Shapefile, as far as it names or deletes features.
import { companionOf } from '../../fileNames'
import type { SourceFile } from '../../format'
import { faultAtByte } from '../../refusals'
import { decodeNarrow, decodeText } from '../../text/decode'
import { viewOf } from '../binary'
import { nameFieldsAmong } from './mapLayer'

interface Attributes {
  name?: string
  deleted: boolean
}

const DELETED = 0x2a
const FIELD_SIZE = 32
const END_OF_FIELDS = 0x0d

/** Each feature's row of the dBASE table, if there is one. */
export function attributesOf(file: SourceFile): Attributes[] {
  const table = companionOf(file, 'dbf')
  if (!table) return []
  const { name, bytes } = table
  const view = viewOf(bytes)
  const cutShort = (): Error => faultAtByte(name, bytes.length, 'the file ends before its last row', 'truncatedFile')
  if (bytes.length < FIELD_SIZE) throw cutShort()
  const [count, start, rowSize] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)]
  if (start + count * Math.max(rowSize, 1) > bytes.length) throw cutShort()
  const codePage = decodeText(companionOf(file, 'cpg')?.bytes ?? new Uint8Array())
  const text = (at: number, size: number): string =>
    decodeNarrow(bytes.subarray(at, at + size), codePage)
      .split('\0')[0]
      .trim()
  const fields = new Map<string, [offset: number, size: number]>()
  for (let at = FIELD_SIZE, offset = 1; at + FIELD_SIZE <= start && bytes[at] !== END_OF_FIELDS; at += FIELD_SIZE) {
    fields.set(text(at, 11), [offset, bytes[at + 16]])
    offset += bytes[at + 16]
  }
  const nameFields = nameFieldsAmong([...fields.keys()]).flatMap((field) => [fields.get(field) ?? [0, 0]])
  return Array.from({ length: count }, (_, row) => {
    const at = start + row * rowSize
    // A number that is not set is written as asterisks.
    const names = nameFields.map(([offset, size]) => text(at + offset, size)).filter((value) => /[^*]/.test(value))
    return { name: names.at(0), deleted: bytes[at] === DELETED }
  })
}
