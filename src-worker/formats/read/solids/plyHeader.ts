import { quoted } from '../../refusals'
import type { LineScanner } from '../../text/lineScanner'
import { NUMBER_TYPES, type NumberType } from '../binary'

export interface Property {
  name: string
  type: NumberType
  /** The type of a list's length. */
  lengthType?: NumberType
}

export interface PlyElement {
  name: string
  count: number
  properties: Property[]
}

const ENCODINGS = ['ascii', 'binary_little_endian', 'binary_big_endian']

// prettier-ignore
const C_NAMES = new Map(Object.entries({
  char: 'int8', uchar: 'uint8', short: 'int16', ushort: 'uint16', int: 'int32', uint: 'uint32',
  float: 'float32', double: 'float64',
}))

function readProperty(scanner: LineScanner): Property {
  const typeNamed = (word: string): NumberType => {
    const type = NUMBER_TYPES.get(C_NAMES.get(word) ?? word)
    if (!type) throw scanner.fault(`${quoted(word)} is not a type of property`)
    return type
  }
  const first = scanner.word()
  const lengthType = first === 'list' ? typeNamed(scanner.word()) : undefined
  const type = typeNamed(lengthType ? scanner.word() : first)
  return { lengthType, type, name: scanner.word().toLowerCase() }
}

/** Leaves the scanner on the line "end_header". */
export function readHeader(scanner: LineScanner): { encoding: string; elements: PlyElement[] } {
  scanner.expectLine('the word "ply"')
  if (!scanner.takesWord('ply')) throw scanner.fault('a PLY file starts with the word "ply"')
  const elements: PlyElement[] = []
  let encoding = ''
  for (;;) {
    scanner.expectLine('"end_header"')
    const keyword = scanner.word()
    if (keyword === 'end_header') break
    if (keyword === 'format') {
      encoding = scanner.word()
    } else if (keyword === 'element') {
      elements.push({ name: scanner.word(), count: scanner.count('elements', 1), properties: [] })
    } else if (keyword === 'property' && elements.length > 0) {
      elements[elements.length - 1].properties.push(readProperty(scanner))
    } else if (keyword !== 'comment' && keyword !== 'obj_info' && elements.length > 0) {
      // Before the first element, old Blender signs its files on a line with no keyword.
      throw scanner.fault(`${quoted(keyword)} has no place in a header`)
    }
  }
  if (!ENCODINGS.includes(encoding))
    throw scanner.fault(`the header must give one of the formats ${ENCODINGS.join(', ')}`)
  return { encoding, elements }
}
