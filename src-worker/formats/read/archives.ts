// Compressed files. What they claim to hold is checked before anything is unpacked, and nothing grows past its claim.
import { gunzipSync, unzipSync } from 'fflate/browser'
import { MeshError } from '../../geometry/problem'
import { checkLimit } from '../limits'
import { faultInFile } from '../refusals'
import { viewOf } from './binary'

/** Deflate cannot do better. */
export const DEFLATE_BEST_RATIO = 1032

function unpacking<Content>(file: string, unpack: () => Content): Content {
  try {
    return unpack()
  } catch (error) {
    if (error instanceof MeshError) throw error
    throw faultInFile(file, 'the compressed data is damaged or cut short', 'malformedFile')
  }
}

function checkClaim(file: string, size: number, packedSize: number): void {
  if (size > DEFLATE_BEST_RATIO * packedSize) throw new RangeError('More is claimed than the data can hold')
  checkLimit('bytes', size, file)
}

/** The bytes themselves unless they are gzipped. */
export function gunzipped(file: string, bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes
  return unpacking(file, () => {
    const size = viewOf(bytes).getUint32(bytes.length - 4, true)
    checkClaim(file, size, bytes.length)
    return gunzipSync(bytes, { out: new Uint8Array(size) })
  })
}

/** The files of a zip archive whose paths fit a pattern. */
export function unzipped(file: string, bytes: Uint8Array, pattern: RegExp): Map<string, Uint8Array> {
  let total = 0
  let entries = 0
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (++entries > bytes.length) throw new RangeError('More entries are claimed than the data can hold')
    if (pattern.test(name)) checkClaim(file, (total += originalSize), bytes.length)
    return pattern.test(name)
  }
  return unpacking(file, () => new Map(Object.entries(unzipSync(bytes, { filter }))))
}
