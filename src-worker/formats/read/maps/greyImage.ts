// The pictures that occupancy maps come as: PGM (also its colour form, PPM) and PNG.
import { convertIndexedToRgb, decode, hasPngSignature, type DecodedPng } from 'fast-png'
import type { SourceFile } from '../../format'
import { checkLimit } from '../../limits'
import { faultInFile } from '../../refusals'
import { LineScanner } from '../../text/lineScanner'
import { viewOf } from '../binary'

export interface GreyImage {
  width: number
  height: number
  /** From 0 for black to 1 for white, rows counted from the top. NaN where the picture is not opaque. */
  shadeAt(column: number, row: number): number
}

type ImageFile = Pick<SourceFile, 'name' | 'bytes'>

export function readGreyImage(file: ImageFile): GreyImage {
  return hasPngSignature(file.bytes) ? readPng(file) : readPgm(file)
}

const GAP = String.raw`(?:\s|#[^\r\n]*[\r\n])+`
const PGM_HEADER = new RegExp(String.raw`^P([2356])${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)\s`)
const LONGEST_HEADER = 8192

function readPgm(file: ImageFile): GreyImage {
  const header = PGM_HEADER.exec(String.fromCharCode(...file.bytes.subarray(0, LONGEST_HEADER)))
  if (!header) throw faultInFile(file.name, 'this is neither a PGM nor a PNG picture', 'malformedFile')
  const [kind, width, height, white] = header.slice(1).map(Number)
  if (white < 1 || white > 0xffff) throw faultInFile(file.name, `white cannot have the value ${white}`, 'malformedFile')
  const channels = kind % 3 === 0 ? 3 : 1
  const isBinary = kind > 3
  const body = file.bytes.subarray(header[0].length)
  const count = width * height * channels
  if (body.length < (isBinary && white > 0xff ? 2 : 1) * count) {
    throw faultInFile(file.name, `the file is too short to hold ${width} by ${height} pixels`, 'truncatedFile')
  }
  checkLimit('pixels', width * height, file.name)
  const plain = isBinary ? body : readPlainSamples(file, count)
  const sample = (i: number): number => (isBinary && white > 0xff ? 256 * body[2 * i] + body[2 * i + 1] : plain[i])
  return {
    width,
    height,
    shadeAt: (column, row) => meanOf(sample, (row * width + column) * channels, channels) / white,
  }
}

function readPlainSamples(file: ImageFile, count: number): Uint16Array {
  const scanner = new LineScanner(file)
  for (let field = 0; field < 4; field++) if (scanner.seekField()) scanner.skipField()
  return Uint16Array.from({ length: count }, () => {
    scanner.seekField()
    return scanner.integer('a pixel')
  })
}

function meanOf(sample: (index: number) => number, first: number, count: number): number {
  return count === 1 ? sample(first) : (sample(first) + sample(first + 1) + sample(first + 2)) / 3
}

function readPng(file: ImageFile): GreyImage {
  const { width, height, data, depth, channels, transparency } = decodePng(file)
  const white = 2 ** depth - 1
  const colours = channels < 3 ? 1 : 3
  // Samples of under 8 bits are packed, and each row starts a new byte.
  const rowLength = depth < 8 ? (8 * Math.ceil((width * depth) / 8)) / depth : width * channels
  const sample = (i: number): number =>
    depth < 8 ? (data[Math.floor((i * depth) / 8)] >> (8 - depth - ((i * depth) % 8))) & white : data[i]
  const isOpaque = (first: number): boolean =>
    channels > colours ? sample(first + colours) === white : !transparency?.every((key, i) => sample(first + i) === key)
  const shadeAt = (column: number, row: number): number => {
    const first = row * rowLength + column * channels
    return isOpaque(first) ? meanOf(sample, first, colours) / white : NaN
  }
  return { width, height, shadeAt }
}

/** Where a PNG's first chunk keeps what is checked before any of the picture is unpacked. */
const PNG_HEADER = { width: 16, height: 20, depth: 24, interlace: 28, end: 33 }

/** With its palette, if it has one, applied. */
function decodePng({ name, bytes }: ImageFile): DecodedPng {
  if (bytes.length < PNG_HEADER.end) throw faultInFile(name, 'the picture ends within its header', 'truncatedFile')
  const view = viewOf(bytes)
  checkLimit('pixels', view.getUint32(PNG_HEADER.width) * view.getUint32(PNG_HEADER.height), name)
  if (bytes[PNG_HEADER.interlace] && bytes[PNG_HEADER.depth] < 8) {
    throw faultInFile(
      name,
      'an interlaced PNG needs 8 bits a pixel or more. Save it without interlacing',
      'unsupportedContent',
    )
  }
  try {
    const png = decode(bytes, { checkCrc: true })
    if (!png.palette || png.channels > 1) return png
    // A palette gives the opacity of only its first few colours.
    const palette = png.palette.map(([red, green, blue, opacity = 255]) => [red, green, blue, opacity])
    return { ...png, data: convertIndexedToRgb({ ...png, palette }), depth: 8, channels: 4 }
  } catch (error) {
    throw faultInFile(name, `the picture is damaged (${(error as Error).message})`, 'malformedFile')
  }
}
