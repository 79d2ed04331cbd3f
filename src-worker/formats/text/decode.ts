// The one place where bytes become text. Number-heavy formats stay as bytes and decode only their names.

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte)

/** UTF-16 shows by its byte-order mark or, without one, by the zero beside each Latin character. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  const zeros = [0, 0]
  const sample = bytes.subarray(0, 512)
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0))
  if (Math.max(...zeros) <= sample.length / 4 || Math.min(...zeros) > sample.length / 32) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

/** The same text with one byte for each ASCII character and no byte-order mark. Copies only UTF-16. */
export function narrowText(bytes: Uint8Array): Uint8Array {
  const wide = wideEncodingOf(bytes)
  const narrow = wide ? new TextEncoder().encode(new TextDecoder(wide).decode(bytes)) : bytes
  let start = 0
  while (narrow[start] === 0xef && narrow[start + 1] === 0xbb && narrow[start + 2] === 0xbf) start += 3
  // A plain view: Node's Buffer is a subclass, and a scanner that meets both kinds slows down.
  return new Uint8Array(narrow.buffer, narrow.byteOffset + start, narrow.length - start)
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true })

/** Undefined if the bytes are not valid UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes)
  } catch {
    return undefined
  }
}

/** Names and keywords are mostly this short, and a decoder takes longer to start than they take to copy. */
const SHORT_TEXT = 24

function asShortAscii(bytes: Uint8Array): string | undefined {
  if (bytes.length > SHORT_TEXT) return undefined
  let text = ''
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] > 0x7f) return undefined
    text += String.fromCharCode(bytes[i])
  }
  return text
}

/** Narrow text as a string: UTF-8 if it is valid as that, or else in the code page given. */
export function decodeNarrow(bytes: Uint8Array, codePage = 'windows-1252'): string {
  // Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
  return asShortAscii(bytes) ?? asUtf8(bytes) ?? decoderFor(codePage).decode(bytes, { stream: true })
}

export const decodeText = (bytes: Uint8Array, codePage?: string): string => decodeNarrow(narrowText(bytes), codePage)

/** For parsers that know only one line ending. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

const NUMBERED_CODE_PAGES: Record<string, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}

/** Takes the web's names and Windows' numbers: `ISO-8859-2`, `ANSI_1251`, `932`. Any other means Windows-1252. */
function decoderFor(codePage: string): TextDecoder {
  const number = /^(?:ansi|cp|dos|oem)?[ _-]?(\d+)$/i.exec(codePage.trim())?.[1]
  const numbered = number?.startsWith('8859') ? `iso-8859-${number.slice(4)}` : `windows-${number}`
  try {
    const decoder = new TextDecoder(number ? (NUMBERED_CODE_PAGES[number] ?? numbered) : codePage)
    if (!decoder.encoding.startsWith('utf')) return decoder
  } catch {
    // A name in a strange alphabet is no reason to refuse the geometry.
  }
  return new TextDecoder('windows-1252')
}
