import { SPACE, type LineScanner } from '../../text/lineScanner'

/** Moves past the field at the scanner if it is this word, in any letter case. Makes no string, and so is quick. */
export function takesWord(scanner: LineScanner, word: string): boolean {
  const { bytes, position } = scanner
  for (let i = 0; i < word.length; i++) if ((bytes[position + i] | SPACE) !== word.charCodeAt(i)) return false
  if (bytes[position + word.length] > SPACE) return false
  scanner.position += word.length
  return true
}
