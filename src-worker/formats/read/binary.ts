// Numbers as binary files hold them.
import { faultAtByte } from '../refusals'

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

export interface NumberType {
  /** In bytes. */
  size: number
  get(view: DataView, at: number, littleEndian: boolean): number
}

export const NUMBER_TYPES = new Map<string, NumberType>([
  ['int8', { size: 1, get: (view, at) => view.getInt8(at) }],
  ['uint8', { size: 1, get: (view, at) => view.getUint8(at) }],
  ['int16', { size: 2, get: (view, at, little) => view.getInt16(at, little) }],
  ['uint16', { size: 2, get: (view, at, little) => view.getUint16(at, little) }],
  ['int32', { size: 4, get: (view, at, little) => view.getInt32(at, little) }],
  ['uint32', { size: 4, get: (view, at, little) => view.getUint32(at, little) }],
  ['int64', { size: 8, get: (view, at, little) => Number(view.getBigInt64(at, little)) }],
  ['uint64', { size: 8, get: (view, at, little) => Number(view.getBigUint64(at, little)) }],
  ['float32', { size: 4, get: (view, at, little) => view.getFloat32(at, little) }],
  ['float64', { size: 8, get: (view, at, little) => view.getFloat64(at, little) }],
])

/** The coordinate that was read at a byte of a file, unless it is one to refuse. */
export function finiteAt(file: string, byte: number, value: number): number {
  if (Number.isFinite(value)) return value
  throw faultAtByte(file, byte, `a coordinate must be finite, not ${value}`, 'notFinite')
}
