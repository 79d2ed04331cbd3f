import type { MeshError, Problem } from '../../geometry/problem'
import type { SourceFile } from '../format'
import { faultAtLine, quoted, warningAtLine } from '../refusals'
import { checkLastNumber } from './cutNumber'
import { decodeNarrow, narrowText } from './decode'
import { COMMA, scanNumber } from './numbers'

export const LINE_FEED = 0x0a
export const CARRIAGE_RETURN = 0x0d
export const SPACE = 0x20

export const COORDINATES = ['an x coordinate', 'a y coordinate', 'a z coordinate']

/**
 * Reads a text file of fields separated by blanks, in any encoding and with any line ending. Each `what` names the
 * thing expected, for the refusal: "an x coordinate".
 */
export class LineScanner {
  readonly name: string
  readonly bytes: Uint8Array
  position = 0
  /** The line that holds `position`, counted from 1. */
  line = 1
  private started = false
  private readonly comment: number

  /** `comment` is the character that starts a comment, or '' for a format with none. */
  constructor(file: Pick<SourceFile, 'name' | 'bytes'>, comment = '#') {
    this.name = file.name
    this.bytes = narrowText(file.bytes)
    this.comment = comment ? comment.charCodeAt(0) : -1
  }

  /** Leaves the rest of this line and moves to the next that holds a field. False at the end of the file. */
  nextLine(): boolean {
    if (this.started && !this.passLineEnd()) return false
    return this.seekField()
  }

  /** Like `nextLine`, where the file must go on. */
  expectLine(what: string): void {
    if (!this.nextLine()) throw this.fault(`the file ends where ${what} should be`, 'truncatedFile')
  }

  /** The same for the next line of a list, of which `read` lines have been read. */
  expectItem(read: number, count: number, things: string): void {
    if (!this.nextLine()) throw this.fault(`the file ends after ${read} of its ${count} ${things}`, 'truncatedFile')
  }

  /** For when all has been read. Warns if more lines follow, and refuses a last number that shows a cut. */
  finish(): Problem[] {
    const cause = 'the file goes on past all that its headers announce; the rest was not read'
    if (this.nextLine()) return [warningAtLine(this.name, this.line, cause, 'extraLines')]
    checkLastNumber(this.name, this.bytes, this.line)
    return []
  }

  /** Whether the file ends on this line, with no line end. */
  get isUnterminated(): boolean {
    return this.lineEnd() === this.bytes.length
  }

  /** Moves to the next field, on this line or a later one. False at the end of the file. */
  seekField(): boolean {
    this.started = true
    while (!this.hasField()) if (!this.passLineEnd()) return false
    return true
  }

  /** Moves to the start of the next line, even an empty one. False if there is none. */
  passLineEnd(): boolean {
    const { bytes } = this
    let at = this.lineEnd()
    if (bytes[at] === CARRIAGE_RETURN) {
      // A file converted twice ends its lines with CR CR LF.
      if (bytes[at + 1] === LINE_FEED) at++
      else if (bytes[at + 1] === CARRIAGE_RETURN && bytes[at + 2] === LINE_FEED) at += 2
    }
    this.position = Math.min(at + 1, bytes.length)
    if (this.position === bytes.length) return false
    this.line++
    return true
  }

  /** Whether another field follows on this line. */
  hasField(): boolean {
    const { bytes } = this
    for (let at = this.position; at < bytes.length; at++) {
      const byte = bytes[at]
      if (byte > SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN) {
        this.position = at
        return byte > SPACE && byte !== this.comment
      }
    }
    this.position = bytes.length
    return false
  }

  /** The next field of this line, as a finite number. */
  number(what: string): number {
    if (!this.hasField()) throw this.unexpected(what)
    const start = this.position
    const value = scanNumber(this)
    if (!this.atFieldEnd() && this.bytes[this.position] === COMMA) this.position++
    if (Number.isFinite(value) && this.atFieldEnd()) return value
    this.position = start
    throw this.unexpected(what)
  }

  /** The same where a comma can only be a decimal mark, which some programs write in their user's language. */
  localNumber(what: string): number {
    this.hasField()
    const start = this.position
    let value = scanNumber(this)
    if (this.bytes[this.position] === COMMA) {
      this.position = start
      value = scanNumber(this, COMMA)
    }
    if (Number.isFinite(value) && this.atFieldEnd()) return value
    this.position = start
    return this.number(what)
  }

  integer(what: string): number {
    const start = this.position
    const value = this.number(what)
    if (Number.isInteger(value)) return value
    this.position = start
    throw this.unexpected(what)
  }

  /**
   * A header's count of `things`, each of which takes at least `bytesEach` of what is left of the file.
   * It is safe to allocate for.
   */
  count(things: string, bytesEach = 2): number {
    const count = this.integer(`the number of ${things}`)
    if (count < 0) throw this.fault(`the number of ${things} cannot be ${count}`)
    if (count * bytesEach <= this.bytes.length - this.position) return count
    throw this.fault(`${count} ${things} are announced, but the file is too short to hold them`, 'truncatedFile')
  }

  /** The next field of this line as text; empty if there is none. */
  word(): string {
    if (!this.hasField()) return ''
    const start = this.position
    this.skipField()
    return decodeNarrow(this.bytes.subarray(start, this.position))
  }

  /** Moves past the field here if it is this word, in any letter case. Makes no string, and so is quick. */
  takesWord(word: string): boolean {
    const { bytes, position } = this
    for (let i = 0; i < word.length; i++) if ((bytes[position + i] | SPACE) !== word.charCodeAt(i)) return false
    if (bytes[position + word.length] > SPACE) return false
    this.position += word.length
    return true
  }

  /** Moves past the field that `hasField` or `seekField` found. */
  skipField(): void {
    while (!this.atFieldEnd()) this.position++
  }

  /** All that is left of this line, comment included, trimmed. */
  restOfLine(): string {
    const start = this.position
    this.position = this.lineEnd()
    return decodeNarrow(this.bytes.subarray(start, this.position)).trim()
  }

  /** A refusal that names this line. */
  fault(cause: string, code?: string): MeshError {
    return faultAtLine(this.name, this.line, cause, code)
  }

  /** A refusal of the next field, or of its absence. */
  unexpected(what: string): MeshError {
    const found = this.word()
    if (/^[+-]?(nan|inf|infinity|[\d.]+[de]\+?\d{3,})$/i.test(found)) {
      return this.fault(`${what} must be finite, not ${quoted(found)}`, 'notFinite')
    }
    if (found) return this.fault(`expected ${what} but found ${quoted(found)}`)
    if (this.position < this.bytes.length) return this.fault(`the line ends where ${what} should be`)
    return this.fault(`the file ends where ${what} should be`, 'truncatedFile')
  }

  /** Where this line's last character ends. */
  lineEnd(): number {
    const { bytes } = this
    let at = this.position
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== CARRIAGE_RETURN) at++
    return at
  }

  private atFieldEnd(): boolean {
    const { bytes, position } = this
    return position >= bytes.length || bytes[position] <= SPACE || bytes[position] === this.comment
  }
}
