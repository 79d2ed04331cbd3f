// The three compressors that VTK and meshio apply to the blocks of an array.
import { unzlibSync } from 'fflate'
import { decompressBlock } from 'lz4js'
import { decompress } from 'lzma1'

/** Gives a block's bytes, which should be `size` long. It may throw anything for a block that is damaged. */
export type Expander = (packed: Uint8Array, size: number) => Uint8Array

/** A byte to spare shows a block that is too long. fflate passes over the Adler-32 sum that ends it. */
const zlib: Expander = (packed, size) => {
  const bytes = unzlibSync(packed, { out: new Uint8Array(size + 1) })
  let [low, high] = [1, 0]
  for (let i = 0; i < bytes.length; i++) high = (high + (low = (low + bytes[i]) % 65521)) % 65521
  const sum = new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 4)
  if (sum !== high * 65536 + low) throw new RangeError('wrong checksum')
  return bytes
}

const lz4: Expander = (packed, size) => {
  const bytes = new Uint8Array(size + 1)
  return bytes.subarray(0, decompressBlock(packed, bytes, 0, packed.length, 0))
}

const XZ_HEADER_BYTES = 12

/**
 * Each block is an .xz stream. At the 32 KB that both programs use, that holds a single LZMA2 chunk: either stored,
 * or plain LZMA that wants only its old header put back.
 */
const xz: Expander = (packed, size) => {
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

export const EXPANDERS = new Map<string, Expander>([
  ['vtkZLibDataCompressor', zlib],
  ['vtkLZ4DataCompressor', lz4],
  ['vtkLZMADataCompressor', xz],
])
