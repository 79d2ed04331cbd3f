// The three compressors that VTK and meshio apply to the blocks of an array.
import { unzlibSync } from 'fflate/browser'
import { decompressBlock } from 'lz4js'
import { decompress } from 'lzma1'
import { DEFLATE_BEST_RATIO } from '../archives'
import { viewOf } from '../binary'

/** Gives a block's bytes, which should be `size` long. It may throw anything for a block that is damaged. */
type Expander = (packed: Uint8Array, size: number) => Uint8Array

/** A byte to spare shows a block that is too long. fflate passes over the Adler-32 sum that ends it. */
const zlib: Expander = (packed, size) => {
  const bytes = unzlibSync(packed, { out: new Uint8Array(size + 1) })
  let [low, high] = [1, 0]
  for (let i = 0; i < bytes.length; i++) high = (high + (low = (low + bytes[i]) % 65521)) % 65521
  const sum = viewOf(packed).getUint32(packed.length - 4)
  if (sum !== high * 65536 + low) throw new RangeError('wrong checksum')
  return bytes
}

const LZ4_SHORTEST_MATCH = 4

/** How long an LZ4 block unpacks to, or NaN if it reaches outside itself. lz4js would read zeros there. */
function lz4Size(packed: Uint8Array): number {
  let [at, size] = [0, 0]
  const lengthFrom = (nibble: number): number => {
    let length = nibble
    for (let more = nibble === 15; more; more = packed[at++] === 255) length += packed[at]
    return length
  }
  for (;;) {
    const token = packed[at++]
    const literals = lengthFrom(token >> 4)
    at += literals
    size += literals
    if (at === packed.length) return size
    const distance = packed[at++] + 256 * packed[at++]
    if (!(distance > 0 && distance <= size)) return NaN
    size += lengthFrom(token & 15) + LZ4_SHORTEST_MATCH
  }
}

const lz4: Expander = (packed, size) => {
  if (lz4Size(packed) !== size) throw new RangeError('wrong size')
  const bytes = new Uint8Array(size)
  decompressBlock(packed, bytes, 0, packed.length, 0)
  return bytes
}

/** A reflected CRC of 32 or 64 bits, as 32-bit words from the lowest. The polynomial is given likewise. */
function crcOf(bytes: Uint8Array, [lowTerms, highTerms = 0]: number[]): number[] {
  let [low, high] = [-1, highTerms ? -1 : 0]
  for (let i = 0; i < bytes.length; i++) {
    low ^= bytes[i]
    for (let bit = 0; bit < 8; bit++) {
      const carry = -(low & 1)
      low = ((low >>> 1) | (high << 31)) ^ (carry & lowTerms)
      high = (high >>> 1) ^ (carry & highTerms)
    }
  }
  return highTerms ? [~low, ~high] : [~low]
}

/** By the number that an .xz header gives its check: VTK writes CRC-32, and meshio CRC-64. */
const XZ_POLYNOMIALS: Record<number, number[]> = { 1: [0xedb88320], 4: [0xd7870f42, 0xc96c5795] }
const XZ_FOOTER_BYTES = 12
const XZ_HEADER_BYTES = 12

/**
 * Each block is an .xz stream. At the 32 KB that both programs use, that holds a single LZMA2 chunk: either stored,
 * or plain LZMA that wants only its old header put back.
 */
const lzma2: Expander = (packed, size) => {
  const chunk = packed.subarray(XZ_HEADER_BYTES + 4 * (packed[XZ_HEADER_BYTES] + 1))
  const length = (((chunk[0] & 0x1f) << 16) | (chunk[1] << 8) | chunk[2]) + 1
  if (chunk[0] === 1) return chunk.subarray(3, 3 + (length & 0xffff || 0x10000))
  if (chunk[0] < 0xe0 || length !== size) throw new RangeError('not a single LZMA2 chunk')
  // Both programs write 93 here. The decoder reads it as signed, and never ends on a negative one.
  if (!(chunk[5] < 128)) throw new RangeError('unusual LZMA properties')
  const data = chunk.subarray(6, 7 + ((chunk[3] << 8) | chunk[4]))
  const stream = new Uint8Array(13 + data.length)
  const header = new DataView(stream.buffer)
  header.setUint8(0, chunk[5])
  header.setUint32(1, size, true)
  header.setUint32(5, size, true)
  stream.set(data, 13)
  return decompress(stream)
}

/** LZMA decodes damaged data to any length asked of it, so only the check before the stream's index shows damage. */
const xz: Expander = (packed, size) => {
  const bytes = lzma2(packed, size)
  const polynomial = XZ_POLYNOMIALS[packed[7]]
  if (!polynomial) return bytes
  const view = viewOf(packed)
  const footerAt = packed.length - XZ_FOOTER_BYTES
  const indexBytes = 4 * (view.getUint32(footerAt + 4, true) + 1)
  const checkAt = footerAt - indexBytes - 4 * polynomial.length
  const isIntact = crcOf(bytes, polynomial).every((word, i) => word === view.getInt32(checkAt + 4 * i, true))
  if (!isIntact) throw new RangeError('wrong checksum')
  return bytes
}

/** No block unpacks to more than `bestRatio` times its length, so a larger claim is refused before room is made. */
export const COMPRESSORS = new Map<string, { expand: Expander; bestRatio: number }>([
  ['vtkZLibDataCompressor', { expand: zlib, bestRatio: DEFLATE_BEST_RATIO }],
  ['vtkLZ4DataCompressor', { expand: lz4, bestRatio: 255 }],
  ['vtkLZMADataCompressor', { expand: xz, bestRatio: 8000 }],
])
